//! Maps: their keys are names at run time, and `@entries` is a list.

use super::prelude::*;
use crate::typed::category::Compound;
use crate::typed::{Choice, InMap, RunTimeLookup, category, length_of};
use crate::value::{Access, Cache, List, Map, Position, Visit};

/// A way to the entries of a `T`.
pub trait Keys<T>: 'static {
    /// The type of its keys.
    type Key;
    /// The type of its items.
    type Item;

    /// The map's keys and items, in its own order.
    fn entries(map: &T) -> impl Iterator<Item = (&Self::Key, &Self::Item)>;

    /// The item whose key, of the kind `KK`, prints as `name`.
    fn get<'a, KK: Kind<Self::Key>>(
        map: &'a T,
        name: &str,
        scope: &Scope<'_>,
    ) -> Option<&'a Self::Item> {
        // The name has a meaning of its own, so only a key that is text can take it.
        let may_be_named = |key: Value<'_>, name: &str| {
            name != "@entries"
                || matches!(key, Value::Text(_))
                || matches!(key.role(), Role::Printed(_))
        };
        let keys = || Self::entries(map).map(|(key, _)| KK::value(key));
        let is_large = Self::entries(map).size_hint().0 > FEW_ENTRIES;
        let cache = if is_large { scope.cache() } else { None };
        let search = || {
            keys().position(|key| {
                may_be_named(key, name) && key.text(&mut None, scope).is_ok_and(|text| text == name)
            })
        };
        let position = match cache {
            Some(cache) => cache.position(name, search, |index| {
                for (position, key) in keys().enumerate() {
                    if let Ok(text) = key.text(&mut None, scope)
                        && may_be_named(key, text)
                    {
                        index.entry(text.into()).or_insert(position);
                    }
                }
            }),
            None => search(),
        };
        Self::entries(map).nth(position?).map(|(_, item)| item)
    }

    /// The item under an integer, if the keys are integers that the map can search for.
    fn get_by_number(_map: &T, _key: u64) -> Option<Option<&Self::Item>> {
        None
    }
}

/// A map with more entries than this gets an index, if it is searched again and again.
const FEW_ENTRIES: usize = 32;

/// Through `IntoIterator` alone. It is also the strategy of such a map.
pub struct Scanned;

impl<T, Key, I> Keys<T> for Scanned
where
    for<'a> &'a T: IntoIterator<Item = (&'a Key, &'a I)>,
{
    type Key = Key;
    type Item = I;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn entries(map: &T) -> impl Iterator<Item = (&Self::Key, &Self::Item)> {
        map.into_iter()
    }
}

impl<T, Key, I, KK, K, Before>
    InferKind<Scanned, MapKind<Scanned, KK, K>, Before, (Pending<I, K>, (Pending<Key, KK>, Before))>
    for T
where
    Scanned: Keys<T, Key = Key, Item = I>,
{
}

/// The kind of a map with keys of the kind `KK` and items of the kind `K`, reached by `W`.
pub struct MapKind<W, KK, K>(PhantomData<(W, KK, K)>);

impl<T, W: Keys<T>, KK: Kind<W::Key>, K: Kind<W::Item>> Kind<T> for MapKind<W, KK, K> {
    type Category = Compound<T>;
    type Names = Self;
    type Section = Once;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(map: &T) -> Value<'_> {
        Value::Map(Typed::<T, Self>::of(map))
    }
}

impl<T, W: Keys<T>, KK: Kind<W::Key>, K: Kind<W::Item>> List for Typed<T, MapKind<W, KK, K>> {
    fn length(&self) -> usize {
        length_of(W::entries(&self.0))
    }

    fn item(&self, index: usize) -> Found<'_> {
        let entry = W::entries(&self.0).nth(index);
        entry.map_or(Found::Nothing, |(_, item)| Found::Borrowed(K::value(item)))
    }

    fn each(&self, _: &Scope<'_>, visit: Visit<'_>) {
        _ = W::entries(&self.0).all(|(key, item)| visit(&K::value(item), Some(&KK::value(key))));
    }
}

impl<T, W: Keys<T>, KK: Kind<W::Key>, K: Kind<W::Item>> Map for Typed<T, MapKind<W, KK, K>> {
    #[inline]
    fn get<'a>(&'a self, key: &str, scope: &Scope<'_>, found: &mut Found<'a>) {
        if let Some(item) = W::get::<KK>(&self.0, key, scope) {
            found.fill(Found::Borrowed(K::value(item)));
        }
    }
}

/// The frame of a map. Every name but `@entries` is looked up at run time.
#[allow(missing_docs, non_snake_case)]
pub struct MapNames<S, At, Outer> {
    pub n_Z40entries: Slot<S, At>,
    outer: Outer,
}

impl<S, At, Outer> core::ops::Deref for MapNames<S, At, Outer> {
    type Target = Outer;

    fn deref(&self) -> &Outer {
        &self.outer
    }
}

/// A real key `@entries` wins, so the entries only have a type if a section over that key's item
/// would have the same context as one over them.
type EntriesAt<I, K, At> =
    <<<K as Kind<I>>::Section as Enter<I, K>>::IsOnce as Choice>::Pick<At, RunTimeLookup>;

impl<'a, T: 'a, M: FrameMode, Outer, Table, W: Keys<T>, KK: 'static, K: Kind<W::Item>>
    Frame<'a, T, M, Outer, Table> for MapKind<W, KK, K>
{
    type Names = MapNames<Option<&'a Typed<T, Self>>, EntriesAt<W::Item, K, M::At>, Table>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn frame(map: Option<&'a T>, _: Outer, run_time: Table) -> Self::Names {
        MapNames { n_Z40entries: Slot(map.map(Typed::of), PhantomData), outer: run_time }
    }
}

/// The kind of a map's `@entries`.
pub struct Entries;

type MapOf<T, W, KK, K> = Typed<T, MapKind<W, KK, K>>;

impl<T, W, KK, K, Parts> InferKind<BuiltIn, Entries, Parts, Parts> for MapOf<T, W, KK, K> {}

impl<T, W: Keys<T>, KK: Kind<W::Key>, K: Kind<W::Item>> Kind<MapOf<T, W, KK, K>> for Entries {
    type Category = category::EntryList<T, K::Category>;
    type Names = crate::typed::AtRunTime;
    type Section = Self;

    fn value(map: &MapOf<T, W, KK, K>) -> Value<'_> {
        Value::Lazy(map)
    }
}

impl<T, W: Keys<T>, KK: Kind<W::Key>, K: Kind<W::Item>> crate::value::Lazy for MapOf<T, W, KK, K> {
    fn force(&self, scope: &Scope<'_>) -> Found<'_> {
        let mut found = Found::Nothing;
        let scope = &scope.after_dot(Value::Map(self), None);
        Value::Map(self).member("@entries", Access::Dotted, scope, &mut found);
        found
    }

    fn member<'a>(&'a self, name: &str, access: Access, scope: &Scope<'_>, found: &mut Found<'a>) {
        let mut entries = Found::Nothing;
        Value::Map(self).member("@entries", Access::Dotted, scope, &mut entries);
        entries.into_member(name, access, &scope.after_dot(Value::Null, None), found);
    }
}

impl<T, W: Keys<T>, KK: Kind<W::Key>, K: Kind<W::Item>> Enter<MapOf<T, W, KK, K>, Self>
    for Entries
{
    type Item = W::Item;
    type How = Entered<K>;
    type Among = InMap<W::Key, KK>;
    type IsOnce = No;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn section<'o>(
        map: &MapOf<T, W, KK, K>,
        at: Entering<'o, '_>,
        body: &impl Renders<W::Item, Entered<K>, InMap<W::Key, KK>>,
    ) -> Output<'o> {
        let Entering { mut out, scope, .. } = at;
        let real = W::get::<KK>(&map.0, "@entries", &scope.after_dot(Value::Null, None));
        if real.is_some_and(|item| K::value(item).is_falsy(&mut out, scope)) {
            return out;
        }
        // One loop serves a real key too, since a body with a second call would not be inlined.
        let length = map.length();
        for (index, (key, item)) in W::entries(&map.0).enumerate() {
            if !out.can_go_on() || (real.is_some() && index > 0) {
                break;
            }
            let (item, cache) = (real.unwrap_or(item), Cache::new());
            let (entry, key) = (Item::new(item).with_key(Typed::of(key)), KK::value(key));
            let position = Position { index, length, key: Some(&key) };
            let position = real.is_none().then_some(&position);
            out = body(out, entry, &scope.with_item(K::value(item), position, &cache));
        }
        out
    }
}
