//! A search that is left to run time.

use super::{Access, Scope};
use crate::value::{Dyn, Dynamic, Kind, View, fill};

/// What a search began with, given the stack `S`: [`WholeStack`], or the view before a dot.
pub trait Origin<'a, S>: Copy {
    fn lookup(self, stack: &'a S, name: &str, found: &mut Option<Dyn<'a>>);
}

/// The origin of a name without a dot before it.
#[derive(Clone, Copy)]
pub struct WholeStack;

impl<'a, S: Scope> Origin<'a, S> for WholeStack {
    #[inline(always)]
    fn lookup(self, stack: &'a S, name: &str, found: &mut Option<Dyn<'a>>) {
        stack.lookup(name, found);
    }
}

impl<'a, S, T, M: Kind<T> + 'a> Origin<'a, S> for View<'a, T, M> {
    #[inline(always)]
    fn lookup(self, _: &S, name: &str, found: &mut Option<Dyn<'a>>) {
        fill(found, self.value.and_then(|value| M::lookup(value, name, Access::Dotted)));
    }
}

/// The outcome of a probe that cannot tell whether its frame has the name.
#[derive(Clone, Copy)]
pub struct Deferred<O> {
    pub(super) origin: O,
    pub(super) name: &'static str,
}

impl<O> Deferred<O> {
    #[inline(always)]
    pub fn mustache_probe<Next>(self, _: Next) -> Self {
        self
    }

    #[inline(always)]
    pub fn mustache_value<S>(self, stack: &S) -> Lookup<'_, O, S> {
        Lookup { search: self, stack, found: None }
    }
}

/// A deferred search with the place for its result, which lasts as long as the tag's statement.
pub struct Lookup<'a, O, S> {
    search: Deferred<O>,
    stack: &'a S,
    found: Option<Dyn<'a>>,
}

impl<'a, O: Origin<'a, S>, S> Lookup<'a, O, S> {
    /// Runs the search.
    #[inline(always)]
    pub fn mustache_classify(&mut self) -> View<'_, Dyn<'a>, Dynamic> {
        self.search.origin.lookup(self.stack, self.search.name, &mut self.found);
        View::new(self.found.as_ref())
    }
}
