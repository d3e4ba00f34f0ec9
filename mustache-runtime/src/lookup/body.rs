//! The section bodies that generated code supplies.

use super::{Scope, Stack, Top};
use crate::output::Output;

/// The source text of a section, as a range of its file so that nested sections share it.
#[derive(Clone, Copy)]
pub struct Source(pub &'static str, pub u32, pub u32);

impl Source {
    pub(crate) fn text(self) -> &'static str {
        self.0.get(self.1 as usize..self.2 as usize).unwrap_or_default()
    }
}

/// The body of a section, compiled for a `T` in a frame of the sort `F`.
pub trait Body<T, F> {
    /// Renders the body once, with `top` pushed.
    fn render<'o>(&self, out: Output<'o>, top: &Top<'_, T>) -> Output<'o>;
    /// The text that it was compiled from.
    fn source(&self) -> Source;
    /// The stack around the section.
    fn scope(&self) -> &dyn Scope;
}

/// The [`Body`] that generated code supplies.
pub(crate) struct Push<'s, S, L, B> {
    pub(crate) outer: &'s S,
    /// The same stack, if the section's value has a use for it.
    pub(crate) scope: &'s L,
    pub(crate) source: Source,
    pub(crate) body: B,
}

impl<T, F, S, L: Scope, B> Body<T, F> for Push<'_, S, L, B>
where
    B: for<'o> Fn(Output<'o>, &Stack<'_, T, F, S>) -> Output<'o>,
{
    #[inline(always)]
    fn render<'o>(&self, out: Output<'o>, top: &Top<'_, T>) -> Output<'o> {
        (self.body)(out, &Stack::new(top, self.outer))
    }

    fn source(&self) -> Source {
        self.source
    }

    fn scope(&self) -> &dyn Scope {
        self.scope
    }
}

/// Renders part of a long body as a function of its own. The compiler's time grows faster than
/// the size of a function, so this keeps it linear in the size of the template.
#[inline(never)]
pub fn part<'o, S>(
    out: Output<'o>,
    stack: &S,
    body: impl FnOnce(Output<'o>, &S) -> Output<'o>,
) -> Output<'o> {
    body(out, stack)
}

/// Renders some text, and then a tag that a body repeats. Hiding the closure's type spares the
/// borrow checker all that it captures.
pub type Printer<'a> = &'a dyn for<'o> Fn(Output<'o>, &str) -> Output<'o>;
