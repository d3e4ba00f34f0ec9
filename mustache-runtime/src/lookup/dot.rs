//! The value of `{{.}}`: the innermost context, past any sections that pushed none.

use super::{Condition, Erased, Scope, Stack, Typed};
use crate::value::{Dyn, Tagged, Unclassified, View};

impl<T, F, S> Stack<'_, T, F, S> {
    /// The value of `{{.}}`; `.mustache_classify()` makes it a view.
    #[inline(always)]
    pub fn dot<'s>(&'s self) -> <Self as This<'s>>::Value
    where
        Self: This<'s>,
    {
        self.this()
    }
}

/// A stack's innermost context: a view if its type is known, and otherwise erased.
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

impl<'a, S: Scope> This<'a> for Stack<'_, (), Erased, S> {
    type Value = Unclassified<Dyn<'a>>;

    #[inline(always)]
    fn this(&'a self) -> Self::Value {
        Tagged::new(Some(Dyn::Borrowed(self.innermost())))
    }
}
