//! Maps: their keys are names at run time, and `@entries` is a list.

use alloc::collections::BTreeMap;
use core::{borrow::Borrow, marker::PhantomData, ops::Deref};

use crate::output::Output;
use crate::typed::category::{Compound, Plain};
use crate::typed::{
    Choice, Direct, Enter, Entered, First, Frame, Hole, InMap, Item, Kind, Late, Mode, No, NoNames,
    Once, Opens, Shape, Slot, Typed, category, length_of, repeat,
};
use crate::value::{Context, Found, List, Map, Scope, SectionTag, Value, Visit};

/// A way to the entries of a `T`.
pub trait Keys<T>: 'static {
    type Key;
    type Item;

    fn entries(map: &T) -> impl Iterator<Item = (&Self::Key, &Self::Item)>;

    /// The item whose key, of the kind `KK`, prints as `name`.
    fn get<'a, KK: Kind<Self::Key>>(
        map: &'a T,
        name: &str,
        scope: &Scope<'_>,
    ) -> Option<&'a Self::Item> {
        let is_named = |key| KK::value(key).text(&mut None, scope).is_ok_and(|text| text == name);
        Self::entries(map).find(|(key, _)| is_named(key)).map(|(_, item)| item)
    }
}

/// Through `IntoIterator` alone. It is also the tier of such a map.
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
    Shape<Scanned, Mapped<Scanned, KK, K>, Before, (Hole<I, K>, (Hole<Key, KK>, Before))> for T
where
    Scanned: Keys<T, Key = Key, Item = I>,
{
}

/// The kind of a map with keys of the kind `KK` and items of the kind `K`, reached by `W`.
pub struct Mapped<W, KK, K>(PhantomData<(W, KK, K)>);

impl<T, W: Keys<T>, KK: Kind<W::Key>, K: Kind<W::Item>> Kind<T> for Mapped<W, KK, K> {
    type Category = Compound<T>;
    type Names = Self;
    type Section = Once;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(map: &T) -> Value<'_> {
        Value::Map(Typed::<T, Self>::of(map))
    }
}

impl<T, W: Keys<T>, KK: Kind<W::Key>, K: Kind<W::Item>> List for Typed<T, Mapped<W, KK, K>> {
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

impl<T, W: Keys<T>, KK: Kind<W::Key>, K: Kind<W::Item>> Map for Typed<T, Mapped<W, KK, K>> {
    #[inline]
    fn get<'a>(&'a self, key: &str, scope: &Scope<'_>, found: &mut Found<'a>) {
        if let Some(item) = W::get::<KK>(&self.0, key, scope) {
            found.fill(Found::Borrowed(K::value(item)));
        }
    }
}

/// The frame of a map. Every name but `@entries` is late.
#[allow(missing_docs, non_snake_case)]
pub struct MapNames<S, At, Table> {
    pub n_Z40entries: Slot<S, At>,
    late: Table,
}

impl<S, At, Table> Deref for MapNames<S, At, Table> {
    type Target = Table;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn deref(&self) -> &Table {
        &self.late
    }
}

/// A real key `@entries` wins, so the entries only have a type if a section over that key's item
/// would have the same context as one over them.
type EntriesAt<I, K, At> =
    <<<K as Kind<I>>::Section as Enter<I, K>>::IsOnce as Choice>::Pick<At, Late>;

impl<'a, T: 'a, M: Mode, Outer, Table, W: Keys<T>, KK: 'static, K: Kind<W::Item>>
    Frame<'a, T, M, Outer, Table> for Mapped<W, KK, K>
{
    type Names = MapNames<Option<&'a Typed<T, Self>>, EntriesAt<W::Item, K, M::At>, Table>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn frame(map: Option<&'a T>, _: Outer, late: Table) -> Self::Names {
        MapNames { n_Z40entries: Slot(map.map(Typed::of), PhantomData), late }
    }
}

/// The kind of a map's `@entries`.
pub struct Entries;

type MapOf<T, W, KK, K> = Typed<T, Mapped<W, KK, K>>;

impl<T, W, KK, K, Holes> Shape<First, Entries, Holes, Holes> for MapOf<T, W, KK, K> {}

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
        Value::Map(self).member("@entries", crate::value::Access::Dotted, scope, &mut found);
        found
    }
}

impl<T, W: Keys<T>, KK: Kind<W::Key>, K: Kind<W::Item>> Enter<MapOf<T, W, KK, K>, Self>
    for Entries
{
    type Item = W::Item;
    type How = Entered<K>;
    type Place = InMap;
    type IsOnce = No;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn section<'o>(
        map: &MapOf<T, W, KK, K>,
        mut out: Output<'o>,
        scope: &Scope<'_>,
        _: &SectionTag<'_>,
        body: &impl for<'p> Fn(
            Output<'p>,
            Item<'_, W::Item, Entered<K>, InMap>,
            &Scope<'_>,
        ) -> Output<'p>,
    ) -> Output<'o> {
        if let Some(item) = W::get::<KK>(&map.0, "@entries", scope) {
            let is_falsy = K::value(item).is_falsy(&mut out, scope);
            return if is_falsy {
                out
            } else {
                body(out, Item::new(item), &scope.with(K::value(item)))
            };
        }
        let length = map.length();
        for (index, (key, item)) in W::entries(&map.0).enumerate() {
            if !out.can_go_on() {
                break;
            }
            out = repeat(out, scope, (index, length), (Some(&KK::value(key)), item), body);
        }
        out
    }
}

/// Through the map's own search. It is also the kind of the keys.
pub struct ByKey;

impl<T: Borrow<str>> Kind<T> for ByKey {
    type Category = Plain<T>;
    type Names = NoNames;
    type Section = Once;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(key: &T) -> Value<'_> {
        Value::Text(key.borrow())
    }
}

macro_rules! map {
    ([$($generics:tt)*] $map:ty) => {
        impl<V, $($generics)*> Keys<$map> for ByKey {
            type Key = Key;
            type Item = V;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn entries(map: &$map) -> impl Iterator<Item = (&Self::Key, &Self::Item)> {
                map.iter()
            }

            #[inline]
            fn get<'a, KK>(map: &'a $map, name: &str, _: &Scope<'_>) -> Option<&'a V> {
                map.get(name)
            }
        }

        impl<V, At: Opens, K, Before, After, $($generics)*>
            Shape<At, Mapped<ByKey, ByKey, K>, Before, After> for $map
        where
            V: Shape<At::Inside, K, Before, After>,
        {
        }

        impl<V: Context, $($generics)*> Context for $map {
            #[inline]
            fn __value(&self) -> Value<'_> {
                Mapped::<ByKey, ByKey, Direct>::value(self)
            }
        }
    };
}

map!([Key: Borrow<str> + Ord] BTreeMap<Key, V>);
#[cfg(feature = "std")]
map! {
    [Key: Borrow<str> + Eq + core::hash::Hash, S: core::hash::BuildHasher]
    std::collections::HashMap<Key, V, S>
}
