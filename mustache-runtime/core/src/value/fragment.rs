//! The compiled templates that lambdas can return.

use alloc::boxed::Box;
use core::fmt;

use mustache_output::{Escape, Output};

use super::{Context, Indent, Scope, Value};

type FragmentBody<'a> = dyn for<'o> Fn(Output<'o>, &Scope<'_>) -> Output<'o> + 'a;

/// A template compiled by `fragment!`, which a lambda returns to have it
/// rendered against the context that the lambda was called in.
pub struct Fragment<'a> {
    body: Box<FragmentBody<'a>>,
    max_depth: usize,
}

impl<'a> Fragment<'a> {
    #[doc(hidden)]
    pub fn __new(
        max_depth: usize,
        body: impl for<'o> Fn(Output<'o>, &Scope<'_>) -> Output<'o> + 'a,
    ) -> Self {
        Self { body: Box::new(body), max_depth }
    }

    /// A fragment can name the lambda that returned it, so it counts as a level of recursion.
    #[inline]
    pub(super) fn write<'o>(
        &self,
        out: Output<'o>,
        scope: &Scope<'_>,
        escape: Option<Escape<'_>>,
    ) -> Output<'o> {
        scope.descend(out, ("fragment!", self.max_depth), Indent::default(), escape, &*self.body)
    }
}

impl Context for Fragment<'_> {
    fn __value(&self) -> Value<'_> {
        Value::Fragment(self)
    }
}

impl fmt::Debug for Fragment<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Fragment").finish_non_exhaustive()
    }
}
