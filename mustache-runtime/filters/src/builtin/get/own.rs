//! Using the lookup of a map whose keys are no strings or integers, or which is another crate's.
//!
//! No trait has that lookup. So a rule picks a map and a key, and generated code writes
//! `map.get(key)`. A map that can be indexed by a key is taken to have such a method.

use core::{ops::Index, str::FromStr};

use mustache_core::data::{Keys, MapKind, Scanned};

use crate::prelude::*;

/// A `T` of the kind `K`, a key `A` of the kind `KA`, and a place for a key that is parsed.
pub struct Keyed<'a, T, K, A, KA, Q>(
    pub View<'a, T, K>,
    pub View<'a, A, KA>,
    pub FilterTag<'a>,
    pub &'a mut Option<Q>,
);

impl<T, K, A, KA, Q> Keyed<'_, T, K, A, KA, Q> {
    /// The map and the key for its own lookup, or `None` if the key is to be sought by its text.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pick<Pair, Rule: Makes<Self, Pair>>(self) -> Made<Self, Pair, Rule, SameType> {
        (Rule::make(self), choice())
    }
}

/// Declares the rules for a map `M` with keys `Q` of the kind `KQ`, in order.
macro_rules! rules {
    ($(
        $(#[$doc:meta])*
        $rule:ident where [$($bounds:tt)*] => $taken:ty,
        |$key:ident, $scope:pat_param, $storage:pat_param| $pick:expr;
    )*) => {
        in_order!($($rule,)* ByText);
        $(
            $(#[$doc])*
            pub struct $rule;

            impl<'a, T, K, A, KA: Kind<A>, M, Q, KQ, KI> Makes<Keyed<'a, T, K, A, KA, Q>, Option<(&'a M, $taken)>> for $rule
            where
                K: Peel<T, Core = M, CoreKind = MapKind<Scanned, KQ, KI>>,
                Scanned: Keys<M, Key = Q>,
                $($bounds)*
            {
                #[cfg_attr(not(debug_assertions), inline(always))]
                fn make(Keyed(map, $key, FilterTag($scope, _), $storage): Keyed<'a, T, K, A, KA, Q>) -> Option<(&'a M, $taken)> {
                    Some((K::peel(map.value?)?, $pick))
                }
            }
        )*
    };
}

rules! {
    /// The key has the type of the map's.
    SameType where [KA: Peel<A, Core = Q>, M: for<'k> Index<&'k Q>] => &'a Q,
    |key, _, _| KA::peel(key.value?)?;

    /// The map takes a `&str`.
    AsStr where [M: for<'k> Index<&'k str>, Q: PartialEq<str>] => &'a str,
    |key, _, _| if let Value::Text(text) = peeled(key.whole()) { text } else { None? };

    /// The key's text is parsed. That is only right if the result prints as the text.
    Parsed where [M: for<'k> Index<&'k Q>, Q: FromStr, KQ: Kind<Q>] => &'a Q,
    |key, scope, storage| {
        let (key, buffer) = (Some(key.whole()).filter(|key| !is_null(*key, scope))?, &mut None);
        let text = key.text(buffer, scope).ok()?;
        let parsed = &*storage.insert(text.parse().ok()?);
        (KQ::value(parsed).text(&mut None, scope) == Ok(text)).then_some(parsed)?
    };
}

/// Any other value is left to `mustache_get`. It also stands for the map that is never picked.
pub struct ByText;

impl<T, K, A, KA> Makes<Keyed<'_, T, K, A, KA, ()>, Option<(Self, ())>> for ByText {
    fn make(_: Keyed<'_, T, K, A, KA, ()>) -> Option<(Self, ())> {
        None
    }
}

impl ByText {
    pub fn get<Item>(self, (): ()) -> Option<Item> {
        None
    }
}

/// `get` for a map that has none.
pub trait Search<Q: ?Sized, Item> {
    /// The item of the first equal key.
    fn get(&self, key: &Q) -> Option<&Item>;
}

impl<M, Q: ?Sized, Item> Search<Q, Item> for M
where
    Scanned: Keys<M, Key: PartialEq<Q>, Item = Item>,
{
    fn get(&self, key: &Q) -> Option<&Item> {
        Scanned::entries(self).find(|(own, _)| *own == key).map(|(_, item)| item)
    }
}
