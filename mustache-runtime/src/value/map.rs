//! Maps with string keys, whose names are only known at run time.

use alloc::collections::BTreeMap;
use core::{borrow::Borrow, marker::PhantomData};

use super::{Dyn, Dynamic, Kind, Policy, Shape, erased::contexts, nature, single_value};
use crate::Context;
use crate::lookup::Access;

/// A collection that is indexed by name.
pub trait Map {
    type Value;

    fn value(&self, name: &str) -> Option<&Self::Value>;
}

/// The kind of a [`Map`] of values of the kind `M`.
pub struct Mapped<M>(PhantomData<M>);

impl<T: Map, M: Kind<T::Value>> Kind<T> for Mapped<M> {
    type Nature = nature::Map<T>;
    single_value!(T);

    #[inline]
    fn lookup<'a>(map: &'a T, name: &str, _: Access) -> Option<Dyn<'a>>
    where
        Self: 'a,
    {
        map.value(name).map(|value| Dyn::Borrowed(M::erase(value)))
    }
}

macro_rules! map {
    ([$($generics:tt)*] $map:ty) => {
        impl<V, $($generics)*> Map for $map {
            type Value = V;

            #[inline]
            fn value(&self, name: &str) -> Option<&V> {
                self.get(name)
            }
        }

        impl<P: Policy, M, V: Shape<P::Inside, M>, $($generics)*> Shape<P, Mapped<M>> for $map {}

        contexts!([V: Context, $($generics)*] $map => Mapped<Dynamic>;);
    };
}

map!([K: Borrow<str> + Ord] BTreeMap<K, V>);
#[cfg(feature = "std")]
map! {
    [K: Borrow<str> + Eq + core::hash::Hash, S: core::hash::BuildHasher]
    std::collections::HashMap<K, V, S>
}
