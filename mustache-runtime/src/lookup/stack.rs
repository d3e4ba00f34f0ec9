//! The stack itself, and searching it at run time.

use core::marker::PhantomData;

use super::{Frame, Nesting, Top};
use crate::Context;
use crate::value::{Dyn, Object};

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
