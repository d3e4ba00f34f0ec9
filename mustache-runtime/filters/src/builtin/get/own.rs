//! Using the lookup of a map whose keys are no strings or integers, or which is another crate's.
//!
//! No trait has that lookup. So a rule picks a map and a key, and generated code writes
//! `map.get(key)`. A map that can be indexed by a key is taken to have such a method.

use core::{ops::Index, str::FromStr};

use mustache_core::data::{Keys, MapKind, Scanned};

use super::Get;
use crate::prelude::*;

/// A `T` of the kind `K`, and a key `A` of the kind `KA`.
pub struct Keyed<'a, T, K, A, KA>(View<'a, T, K>, View<'a, A, KA>, &'a Scope<'a>);

/// What a rule picks, unless the key is to be sought by its text.
type Picked<'a, Rule, T, K, A, KA> = Option<<Rule as Picks<'a, T, K, A, KA>>::Pair>;

impl Get {
    /// The map and the key for its own lookup.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[expect(clippy::type_complexity, reason = "they are the types of the two views")]
    pub fn pick<'a, T, K, P, A, KA, PA, Rule: Picks<'a, T, K, A, KA>>(
        map: View<'a, T, K, P>,
        key: View<'a, A, KA, PA>,
        tag: FilterTag<'a>,
        storage: &'a mut Option<Rule::Storage>,
    ) -> (Picked<'a, Rule, T, K, A, KA>, Choice<Keyed<'a, T, K, A, KA>, Rule, SameType>) {
        (Rule::pick(Keyed(map.inferred(), key.inferred(), tag.scope()), storage), choice())
    }
}

/// A way to a map and a key.
pub trait Picks<'a, T, K, A, KA> {
    type Pair;
    type Storage;

    fn pick(
        keyed: Keyed<'a, T, K, A, KA>,
        storage: &'a mut Option<Self::Storage>,
    ) -> Option<Self::Pair>;
}

impl<'a, T, K, A, KA, Rule: Picks<'a, T, K, A, KA>> Applies<Keyed<'a, T, K, A, KA>> for Rule {
    type Finding = Fine;
}

/// Declares the rules for a map `M` with keys `Q` of the kind `KQ`, in order.
macro_rules! rules {
    ($(
        $(#[$doc:meta])*
        $rule:ident where [$($bounds:tt)*] => $pair:ty, in $stored:ty,
        |$map:ident, $key:ident, $scope:pat_param, $storage:pat_param| $pick:expr;
    )*) => {
        in_order!($($rule,)* ByText);
        $(
            $(#[$doc])*
            pub struct $rule;

            impl<'a, T, K, A, KA: Kind<A>, M: 'a, Q: 'a, KQ, KI> Picks<'a, T, K, A, KA> for $rule
            where
                K: Peel<T, Core = M, CoreKind = MapKind<Scanned, KQ, KI>>,
                Scanned: Keys<M, Key = Q>,
                $($bounds)*
            {
                type Pair = $pair;
                type Storage = $stored;

                #[cfg_attr(not(debug_assertions), inline(always))]
                fn pick(keyed: Keyed<'a, T, K, A, KA>, $storage: &'a mut Option<$stored>) -> Option<$pair> {
                    let ($map, $key, $scope) = (K::peel(keyed.0.value?)?, keyed.1, keyed.2);
                    Some($pick)
                }
            }
        )*
    };
}

rules! {
    /// The key has the type of the map's.
    SameType where [KA: Peel<A, Core = Q>, M: for<'k> Index<&'k Q>] => (&'a M, &'a Q), in (),
    |map, key, _, _| (map, KA::peel(key.value?)?);

    /// The map takes a `&str`.
    AsStr where [M: for<'k> Index<&'k str>, Q: PartialEq<str>] => (&'a M, &'a str), in (),
    |map, key, _, _| if let Value::Text(text) = peeled(key.whole()) { (map, text) } else { None? };

    /// The key's text is parsed. That is only right if the result prints as the text.
    Parsed where [M: for<'k> Index<&'k Q>, Q: FromStr, KQ: Kind<Q>] => (&'a M, &'a Q), in Q,
    |map, key, scope, storage| {
        let (key, buffer) = (Some(key.whole()).filter(|key| !is_null(*key, scope))?, &mut None);
        let text = key.text(buffer, scope).ok()?;
        let parsed = &*storage.insert(text.parse().ok()?);
        (KQ::value(parsed).text(&mut None, scope) == Ok(text)).then_some((map, parsed))?
    };
}

/// Any other value is left to `mustache_get`. It also stands for the map that is never picked.
pub struct ByText;

impl<T, K, A, KA> Picks<'_, T, K, A, KA> for ByText {
    type Pair = (Self, ());
    type Storage = ();

    fn pick(_: Keyed<'_, T, K, A, KA>, _: &mut Option<()>) -> Option<Self::Pair> {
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
