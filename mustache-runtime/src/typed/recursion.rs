//! A recursive partial whose context has the same type at each level.
//!
//! The partial's function finds every name at run time. Beside it, generated code has a closure
//! for the type that the context has where the recursion starts, which finds that type's own names
//! at compile time. A deeper level uses the closure again if its context has the same type.

use super::{Entered, Item, Kind, View};
use crate::output::Output;
use crate::value::Scope;

/// A debug build takes much more stack for the closure than for the function.
const LEVELS: usize = if cfg!(debug_assertions) { 4 } else { usize::MAX };

/// The function of a recursive partial.
type LateBody = for<'o> fn(Output<'o>, &Scope<'_>) -> Output<'o>;

/// The closure, which is given itself.
pub struct Again<'b, T, K>(&'b TypedBody<'b, T, K>);

type TypedBody<'b, T, K> = dyn for<'o> Fn(Output<'o>, Item<'_, T, Entered<K>>, &Scope<'_>, &Again<'_, T, K>) -> Output<'o>
    + 'b;

impl<T, K: Kind<T>, H> View<'_, T, K, H> {
    /// Renders a recursive partial whose context is this value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn recurse<'o>(
        self,
        out: Output<'o>,
        scope: &Scope<'_>,
        body: impl for<'p> Fn(
            Output<'p>,
            Item<'_, T, Entered<K>>,
            &Scope<'_>,
            &Again<'_, T, K>,
        ) -> Output<'p>,
    ) -> Output<'o> {
        body(out, self.root(), scope, &Again(&body))
    }
}

/// A derived type without parameters, so that no two of its values differ even in a lifetime.
pub trait Closed {}

/// The closure, and the context of the next level.
pub struct Deeper<'a, T, K, Context>(pub &'a Again<'a, T, K>, pub Context);

/// The method for a context of the closure's type.
pub trait Alike {
    /// Renders the next level.
    fn mustache_recurse<'o>(
        self,
        out: Output<'o>,
        scope: &Scope<'_>,
        function: LateBody,
    ) -> Output<'o>;
}

impl<T: Closed, K: Kind<T>, H> Alike for Deeper<'_, T, K, View<'_, T, K, H>> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_recurse<'o>(
        self,
        out: Output<'o>,
        scope: &Scope<'_>,
        function: LateBody,
    ) -> Output<'o> {
        let Self(again, context) = self;
        if scope.depth() < LEVELS {
            again.0(out, context.root(), scope, again)
        } else {
            function(out, scope)
        }
    }
}

/// The same method for any other, which method lookup tries second.
pub trait Unlike {
    /// Renders the next level.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_recurse<'o>(
        &self,
        out: Output<'o>,
        scope: &Scope<'_>,
        function: LateBody,
    ) -> Output<'o> {
        function(out, scope)
    }
}

impl<T, K, Context> Unlike for Deeper<'_, T, K, Context> {}
