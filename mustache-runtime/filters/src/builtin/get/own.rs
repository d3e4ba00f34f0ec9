//! Using the lookup of a map whose keys are no strings or integers, or which is another crate's.
//!
//! No trait has that lookup. So a rule picks a map and a key, and generated code writes
//! `map.get(key)`. A map that can be indexed by a key is taken to have such a method.

use core::{mem::needs_drop, ops::Index, str::FromStr};

use mustache_core::data::{Keys, MapKind, Newtype, NewtypeKind, Scanned};

use crate::prelude::*;

/// A `T` of the kind `K`, and a key `A` of the kind `KA`.
pub struct Keyed<'a, T, K, A, KA, Q> {
    map: View<'a, T, K>,
    key: View<'a, A, KA>,
    tag: FilterTag<'a>,
    /// The place for a key that is parsed.
    storage: &'a mut Option<Q>,
}

impl<'a, T, K, A, KA, Q> Keyed<'a, T, K, A, KA, Q> {
    /// The map and the key for its own lookup, or `None` if the key is to be sought by its text.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pick<Pair, Rule: Makes<Self, Pair>>(
        map: View<'a, T, K>,
        key: View<'a, A, KA>,
        tag: FilterTag<'a>,
        storage: &'a mut Option<Q>,
    ) -> Made<Self, Pair, Rule, SameType> {
        (Rule::make(Self { map, key, tag, storage }), choice())
    }

    /// The key that `make` gives for the text of ours. That is only right if it prints as the text.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn made_from_text<KQ: Kind<Q>>(self, make: impl FnOnce(&str) -> Option<Q>) -> Option<&'a Q>
    where
        KA: Kind<A>,
    {
        let (key, scope, buffer) = (self.key.whole(), self.tag.scope, &mut None);
        if is_null(key, scope) {
            return None;
        }
        let text = key.text(buffer, scope).ok()?;
        let made = &*self.storage.insert(make(text)?);
        (KQ::value(made).text(&mut None, scope) == Ok(text)).then_some(made)
    }
}

// Each rule is for a map `M` with keys `Q` of the kind `KQ`.
in_order!(SameType, AsStr, Parsed, Wrapped, ByText);

/// The key has the type of the map's.
pub struct SameType;

impl<'a, T, K, A, KA: Kind<A>, M, Q, KQ, KI>
    Makes<Keyed<'a, T, K, A, KA, Q>, Option<(&'a M, &'a Q)>> for SameType
where
    K: Peel<T, Core = M, CoreKind = MapKind<Scanned, KQ, KI>>,
    Scanned: Keys<M, Key = Q>,
    KA: Peel<A, Core = Q>,
    M: for<'k> Index<&'k Q>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(keyed: Keyed<'a, T, K, A, KA, Q>) -> Option<(&'a M, &'a Q)> {
        let map = K::peel(keyed.map.value?)?;
        Some((map, KA::peel(keyed.key.value?)?))
    }
}

/// The map takes a `&str`.
pub struct AsStr;

impl<'a, T, K, A, KA: Kind<A>, M, Q, KQ, KI>
    Makes<Keyed<'a, T, K, A, KA, Q>, Option<(&'a M, &'a str)>> for AsStr
where
    K: Peel<T, Core = M, CoreKind = MapKind<Scanned, KQ, KI>>,
    Scanned: Keys<M, Key = Q>,
    M: for<'k> Index<&'k str>,
    Q: PartialEq<str>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(keyed: Keyed<'a, T, K, A, KA, Q>) -> Option<(&'a M, &'a str)> {
        let map = K::peel(keyed.map.value?)?;
        match skip_plain_wrapper(keyed.key.whole()) {
            Value::Text(text) => Some((map, text)),
            _ => None,
        }
    }
}

/// The key's text is parsed.
pub struct Parsed;

impl<'a, T, K, A, KA: Kind<A>, M, Q, KQ, KI>
    Makes<Keyed<'a, T, K, A, KA, Q>, Option<(&'a M, &'a Q)>> for Parsed
where
    K: Peel<T, Core = M, CoreKind = MapKind<Scanned, KQ, KI>>,
    Scanned: Keys<M, Key = Q>,
    M: for<'k> Index<&'k Q>,
    Q: FromStr,
    KQ: Kind<Q>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(keyed: Keyed<'a, T, K, A, KA, Q>) -> Option<(&'a M, &'a Q)> {
        Some((K::peel(keyed.map.value?)?, keyed.made_from_text::<KQ>(|text| text.parse().ok())?))
    }
}

/// The map's keys are newtypes around a number, and the key's text is parsed as that.
pub struct Wrapped;

impl<'a, T, K, A, KA: Kind<A>, M, Q, Text, Kinds, Inner, KI>
    Makes<Keyed<'a, T, K, A, KA, Q>, Option<(&'a M, &'a Q)>> for Wrapped
where
    K: Peel<T, Core = M, CoreKind = MapKind<Scanned, NewtypeKind<Text, Kinds, Inner>, KI>>,
    Scanned: Keys<M, Key = Q>,
    M: for<'k> Index<&'k Q>,
    Q: Newtype<Inner: FromStr>,
    NewtypeKind<Text, Kinds, Inner>: Kind<Q>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(keyed: Keyed<'a, T, K, A, KA, Q>) -> Option<(&'a M, &'a Q)> {
        // A key that is made up must not be dropped as a real one is: it might close a file.
        let wrap = |text: &str| if needs_drop::<Q>() { None } else { Q::wrap(text.parse().ok()?) };
        Some((
            K::peel(keyed.map.value?)?,
            keyed.made_from_text::<NewtypeKind<Text, Kinds, Inner>>(wrap)?,
        ))
    }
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
