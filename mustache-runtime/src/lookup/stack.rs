//! The stack itself, and the section bodies that run on it.

use core::marker::PhantomData;

use super::{Condition, Erased, Frame, Nesting, Outer, Top, Typed};
use crate::Context;
use crate::output::Output;
use crate::value::{Dyn, Object, Tagged, Unclassified, View};

/// A `T` in a frame of the sort `F`, on top of the stack `S`.
pub struct Stack<'a, T, F, S> {
    pub(crate) top: &'a Top<'a, T>,
    pub(crate) outer: &'a S,
    frame: PhantomData<fn() -> F>,
}

impl<'a, T, F, S> Stack<'a, T, F, S> {
    #[inline(always)]
    pub(crate) fn new(top: &'a Top<'a, T>, outer: &'a S) -> Self {
        Self { top, outer, frame: PhantomData }
    }

    /// The value of `{{.}}`; `.mustache_classify()` makes it a view.
    #[inline(always)]
    pub fn dot<'s>(&'s self) -> <Self as This<'s>>::Value
    where
        Self: This<'s>,
    {
        self.this()
    }
}

/// The bottom of a template's stack.
pub struct Root {
    /// Whether the template was compiled with `strict`.
    pub strict: bool,
}

/// A stack, as seen at run time.
pub trait Scope {
    /// Sets `found` from the innermost context that has the name, if any does.
    fn lookup<'a>(&'a self, name: &str, found: &mut Option<Dyn<'a>>);
    /// The innermost context.
    fn innermost(&self) -> &dyn Object;
    /// The recursion that is under way.
    fn nesting(&self) -> Nesting<'_>;
}

impl<T, F, S: Scope> Stack<'_, T, F, S> {
    #[inline(never)]
    fn lookup_below<'a>(&'a self, name: &str, found: &mut Option<Dyn<'a>>) {
        match self.top.position.and_then(|position| position.lookup(name)) {
            None => self.outer.lookup(name, found),
            position => *found = position,
        }
    }
}

impl<T, F: Frame<T>, S: Scope> Scope for Stack<'_, T, F, S> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lookup<'a>(&'a self, name: &str, found: &mut Option<Dyn<'a>>) {
        F::lookup(self.top, name, found);
        if found.is_none() {
            self.lookup_below(name, found);
        }
    }

    #[inline]
    fn innermost(&self) -> &dyn Object {
        F::object(self.top).unwrap_or_else(|| self.outer.innermost())
    }

    #[inline]
    fn nesting(&self) -> Nesting<'_> {
        self.outer.nesting()
    }
}

impl Scope for Root {
    #[inline]
    fn lookup(&self, _: &str, _: &mut Option<Dyn<'_>>) {}

    fn innermost(&self) -> &dyn Object {
        ().__object()
    }

    #[inline]
    fn nesting(&self) -> Nesting<'_> {
        Nesting::none(self.strict)
    }
}

impl Scope for &dyn Scope {
    fn lookup<'a>(&'a self, name: &str, found: &mut Option<Dyn<'a>>) {
        (**self).lookup(name, found);
    }

    fn innermost(&self) -> &dyn Object {
        (**self).innermost()
    }

    fn nesting(&self) -> Nesting<'_> {
        (**self).nesting()
    }
}

/// What `{{.}}` stands for. The result is used like that of a search.
pub trait This<'a> {
    type Value;

    fn this(&'a self) -> Self::Value;
}

impl<'a, T: 'a, M, P, S> This<'a> for Stack<'_, T, Typed<M, P>, S> {
    type Value = View<'a, T, M>;

    #[inline(always)]
    fn this(&'a self) -> View<'a, T, M> {
        View::new(Some(self.top.value))
    }
}

impl<'a, S: This<'a>> This<'a> for Stack<'_, (), Condition, S> {
    type Value = S::Value;

    #[inline(always)]
    fn this(&'a self) -> S::Value {
        self.outer.this()
    }
}

macro_rules! erased_this {
    ($([$($generics:tt)*] $stack:ty),*) => {$(
        impl<'a, $($generics)*> This<'a> for $stack {
            type Value = Unclassified<Dyn<'a>>;

            #[inline(always)]
            fn this(&'a self) -> Self::Value {
                Tagged::new(Some(Dyn::Borrowed(self.innermost())))
            }
        }
    )*};
}

erased_this!([S: Scope] Stack<'_, (), Erased, S>, [] Outer<'_>);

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
