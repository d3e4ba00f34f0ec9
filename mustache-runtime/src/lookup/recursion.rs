//! Recursive partials, which run on a stack whose types are hidden.

use core::ptr;

use super::{Erased, Frame, Scope, Stack, Top};
use crate::Error;
use crate::output::Output;
use crate::value::{Dyn, Object};

/// The thread stack that recursion may use for each level that `max_depth` allows. At the default
/// depth that is three quarters of a 2 MB stack, however large a debug build makes each level.
const STACK_PER_LEVEL: usize = 6 << 10;
const DEFAULT_MAX_DEPTH: usize = 256;

/// The stack that a recursive partial or a fragment starts with.
pub type Recursive<'a, 'b> = Stack<'a, (), Erased, Outer<'b>>;

/// Everything around a recursive partial.
pub struct Outer<'a> {
    scope: &'a dyn Scope,
    nesting: Nesting<'a>,
}

/// The state of recursion.
#[derive(Clone, Copy)]
pub struct Nesting<'a> {
    pub(crate) strict: bool,
    depth: usize,
    /// An address on the thread's stack where recursion began.
    stack_start: usize,
    margin: Option<&'a Margin<'a>>,
}

impl Nesting<'_> {
    #[inline]
    pub(super) fn none(strict: bool) -> Self {
        Self { strict, depth: 0, stack_start: 0, margin: None }
    }
}

/// The blanks that start each line, outermost first.
struct Margin<'a> {
    outer: Option<&'a Margin<'a>>,
    blanks: &'static str,
}

impl Margin<'_> {
    fn write<'o>(&self, mut out: Output<'o>) -> Output<'o> {
        if let Some(outer) = self.outer {
            out = outer.write(out);
        }
        out.write(self.blanks).relax()
    }
}

/// How a recursive partial is indented.
#[derive(Clone, Copy)]
pub enum Indent {
    /// By these blanks.
    Only(&'static str),
    /// As the recursive partial around it is, and then by these blanks.
    Further(&'static str),
}

impl Scope for Outer<'_> {
    #[inline(always)]
    fn lookup<'a>(&'a self, name: &str, found: &mut Option<Dyn<'a>>) {
        self.scope.lookup(name, found);
    }

    #[inline]
    fn innermost(&self) -> &dyn Object {
        self.scope.innermost()
    }

    #[inline]
    fn nesting(&self) -> Nesting<'_> {
        self.nesting
    }
}

impl<T, F: Frame<T>, S: Scope> Stack<'_, T, F, S> {
    /// Starts a line of a recursive partial.
    #[inline]
    pub fn indent<'o>(&self, out: Output<'o>) -> Output<'o> {
        match self.nesting().margin {
            Some(margin) => margin.write(out),
            None => out,
        }
    }
}

/// Renders one more level of `partial`, unless that is too deep or the render has failed.
#[inline]
pub fn descend<'o>(
    out: Output<'o>,
    scope: &impl Scope,
    partial: &'static str,
    max_depth: usize,
    indent: Indent,
    body: impl FnOnce(Output<'o>, &Recursive<'_, '_>) -> Output<'o>,
) -> Output<'o> {
    let Nesting { strict, depth, stack_start, margin } = scope.nesting();
    let (outer, blanks) = match indent {
        Indent::Only(blanks) => (None, blanks),
        Indent::Further(blanks) => (margin, blanks),
    };
    let margin = Margin { outer, blanks };

    let here = ptr::from_ref(&margin).addr();
    let stack_start = if depth == 0 { here } else { stack_start };
    let stack_allowed = max_depth.max(DEFAULT_MAX_DEPTH).saturating_mul(STACK_PER_LEVEL);
    if out.has_failed() || depth >= max_depth || stack_start.abs_diff(here) > stack_allowed {
        return out.fail(Error::TooDeep { partial, depth });
    }

    let margin = if blanks.is_empty() { outer } else { Some(&margin) };
    let nesting = Nesting { strict, depth: depth + 1, stack_start, margin };
    // Repeating the innermost context changes no result, and most names are found in it.
    let top = Top { object: Some(scope.innermost()), ..Top::of(&()) };
    body(out, &Stack::new(&top, &Outer { scope, nesting }))
}
