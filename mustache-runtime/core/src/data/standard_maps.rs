//! `BTreeMap` and `HashMap`, whose own search finds the item for a name.

use alloc::collections::BTreeMap;
use core::{borrow::Borrow, hash::Hash, str::FromStr};
#[cfg(feature = "std")]
use std::{collections::HashMap, hash::BuildHasher};

use super::map::{Keys, MapKind};
use super::number::{Number, Scalar};
use super::prelude::*;
use super::text::{Reads, Text};

/// Through the map's own search. It is also the way to read the keys.
pub struct ByKey;

impl<T: Borrow<str>> Reads<T> for ByKey {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn text(key: &T) -> Value<'_> {
        Value::Text(key.borrow())
    }
}

/// The kind of a map from strings to contexts.
pub type StringMap = MapKind<ByKey, Text<ByKey>, Erased>;

/// Through the map's own search, for the integer that a name spells.
pub struct ByNumber;

/// An integer type.
pub trait Integer: Scalar + FromStr + TryFrom<u64> + Ord + Hash {}

impl<T: Scalar + FromStr + TryFrom<u64> + Ord + Hash> Integer for T {}

/// The integer that prints as `name`: not `01`, `+1` or `-0`.
#[inline(always)]
pub fn plain_integer<T: FromStr>(name: &str) -> Option<T> {
    let is_plain =
        name == "0" || name.trim_start_matches('-').starts_with(|c| ('1'..='9').contains(&c));
    name.parse().ok().filter(|_| is_plain)
}

impl<V, Key: Borrow<str> + Ord> Keys<BTreeMap<Key, V>> for ByKey {
    type Key = Key;
    type Item = V;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn entries(map: &BTreeMap<Key, V>) -> impl Iterator<Item = (&Key, &V)> {
        map.iter()
    }

    #[inline]
    fn get<'a, KK>(map: &'a BTreeMap<Key, V>, name: &str, _: &Scope<'_>) -> Option<&'a V> {
        map.get(name)
    }
}

impl<V, Key: Integer> Keys<BTreeMap<Key, V>> for ByNumber {
    type Key = Key;
    type Item = V;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn entries(map: &BTreeMap<Key, V>) -> impl Iterator<Item = (&Key, &V)> {
        map.iter()
    }

    #[inline]
    fn get<'a, KK>(map: &'a BTreeMap<Key, V>, name: &str, _: &Scope<'_>) -> Option<&'a V> {
        map.get(&plain_integer::<Key>(name)?)
    }

    #[inline]
    fn get_by_number(map: &BTreeMap<Key, V>, key: u64) -> Option<Option<&V>> {
        Some(map.get(&Key::try_from(key).ok()?))
    }
}

impl<V, At: EntersContainers, K, Before, After, Key: Borrow<str> + Ord>
    InferKind<At, MapKind<ByKey, Text<ByKey>, K>, Before, After> for BTreeMap<Key, V>
where
    V: InferKind<At::Inside, K, Before, After>,
{
}

impl<V, At: EntersContainers, K, Before, After, Key: Integer>
    InferKind<At, MapKind<ByNumber, Number, K>, Before, After> for BTreeMap<Key, V>
where
    V: InferKind<At::Inside, K, Before, After>,
{
}

impl<V: Context, Key: Borrow<str> + Ord> Context for BTreeMap<Key, V> {
    #[inline]
    fn __value(&self) -> Value<'_> {
        StringMap::value(self)
    }
}

#[cfg(feature = "std")]
impl<V, Key: Borrow<str> + Eq + Hash, S: BuildHasher> Keys<HashMap<Key, V, S>> for ByKey {
    type Key = Key;
    type Item = V;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn entries(map: &HashMap<Key, V, S>) -> impl Iterator<Item = (&Key, &V)> {
        map.iter()
    }

    #[inline]
    fn get<'a, KK>(map: &'a HashMap<Key, V, S>, name: &str, _: &Scope<'_>) -> Option<&'a V> {
        map.get(name)
    }
}

#[cfg(feature = "std")]
impl<V, Key: Integer, S: BuildHasher> Keys<HashMap<Key, V, S>> for ByNumber {
    type Key = Key;
    type Item = V;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn entries(map: &HashMap<Key, V, S>) -> impl Iterator<Item = (&Key, &V)> {
        map.iter()
    }

    #[inline]
    fn get<'a, KK>(map: &'a HashMap<Key, V, S>, name: &str, _: &Scope<'_>) -> Option<&'a V> {
        map.get(&plain_integer::<Key>(name)?)
    }

    #[inline]
    fn get_by_number(map: &HashMap<Key, V, S>, key: u64) -> Option<Option<&V>> {
        Some(map.get(&Key::try_from(key).ok()?))
    }
}

#[cfg(feature = "std")]
impl<V, At: EntersContainers, K, Before, After, Key: Borrow<str> + Eq + Hash, S: BuildHasher>
    InferKind<At, MapKind<ByKey, Text<ByKey>, K>, Before, After> for HashMap<Key, V, S>
where
    V: InferKind<At::Inside, K, Before, After>,
{
}

#[cfg(feature = "std")]
impl<V, At: EntersContainers, K, Before, After, Key: Integer, S: BuildHasher>
    InferKind<At, MapKind<ByNumber, Number, K>, Before, After> for HashMap<Key, V, S>
where
    V: InferKind<At::Inside, K, Before, After>,
{
}

#[cfg(feature = "std")]
impl<V: Context, Key: Borrow<str> + Eq + Hash, S: BuildHasher> Context for HashMap<Key, V, S> {
    #[inline]
    fn __value(&self) -> Value<'_> {
        StringMap::value(self)
    }
}
