//! A recursive partial whose context has the same type at each level.
//!
//! The partial's function finds every name at run time. Beside it, generated code has a closure
//! for the type that the context has where the recursion starts, which finds that type's own names
//! at compile time. A deeper level uses the closure again if its context has the same type.

use mustache_output::Output;

use super::{Entered, Item, Kind, Peel, Pointers, View};
use crate::value::Scope;

/// The closure, which is given itself.
pub struct Again<'b, T, K>(&'b TypedBody<'b, T, K>);

type TypedBody<'b, T, K> = dyn for<'o> Fn(Output<'o>, Item<'_, T, Entered<K>>, &Scope<'_>, &Again<'_, T, K>) -> Output<'o>
    + 'b;

impl<'a, T, K: Peel<T, Pointers>, Parts> View<'a, T, K, Parts> {
    /// Renders a recursive partial whose context is this value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn recurse<'o>(
        self,
        out: Output<'o>,
        scope: &Scope<'_>,
        body: impl for<'p> Fn(
            Output<'p>,
            Item<'_, K::Core, Entered<K::CoreKind>>,
            &Scope<'_>,
            &Again<'_, K::Core, K::CoreKind>,
        ) -> Output<'p>,
    ) -> Output<'o> {
        body(out, self.pointee(), scope, &Again(&body))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pointee(self) -> Item<'a, K::Core, Entered<K::CoreKind>> {
        Item::new(self.value.and_then(K::peel).expect("a context is always there"))
    }
}

/// The kind of a `T` whose deeper levels can use the closure of the first.
pub trait Recurs<T> {}

/// The closure, and the context of the next level.
pub struct NextLevel<'a, T, K, Context>(pub &'a Again<'a, T, K>, pub Context);

/// The method for a context of the closure's type.
pub trait SameType {
    /// Renders the next level: by the closure if it `may`, and otherwise by `function`.
    fn mustache_recurse<'o>(
        self,
        out: Output<'o>,
        scope: &Scope<'_>,
        may: bool,
        function: impl FnOnce(Output<'o>, &Scope<'_>) -> Output<'o>,
    ) -> Output<'o>;
}

impl<T, K: Kind<T> + Recurs<T>, Own, OwnKind, Parts> SameType
    for NextLevel<'_, T, K, View<'_, Own, OwnKind, Parts>>
where
    OwnKind: Peel<Own, Pointers, Core = T, CoreKind = K>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_recurse<'o>(
        self,
        out: Output<'o>,
        scope: &Scope<'_>,
        may: bool,
        function: impl FnOnce(Output<'o>, &Scope<'_>) -> Output<'o>,
    ) -> Output<'o> {
        let Self(again, context) = self;
        if may { again.0(out, context.pointee(), scope, again) } else { function(out, scope) }
    }
}

/// `mustache_recurse` for a context of any other type, which method lookup tries second.
pub trait OtherType {
    /// Renders the next level.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_recurse<'o>(
        &self,
        out: Output<'o>,
        scope: &Scope<'_>,
        _: bool,
        function: impl FnOnce(Output<'o>, &Scope<'_>) -> Output<'o>,
    ) -> Output<'o> {
        function(out, scope)
    }
}

impl<T, K, Context> OtherType for NextLevel<'_, T, K, Context> {}
