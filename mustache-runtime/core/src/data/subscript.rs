//! The kinds that lend an item by its key or its index.

use super::items::Iterate;
use super::list::ListKind;
use super::map::{Keys, MapKind};
use super::prelude::*;
use crate::value::list_index;

/// The kind of a `T` with such items.
pub trait Subscript<T> {
    /// The type of the items.
    type Item;
    /// The kind of the items.
    type ItemKind;

    /// The item whose key or index prints as `key`.
    fn get<'a>(whole: &'a T, key: &str, scope: &Scope<'_>) -> Option<&'a Self::Item>;

    /// The item under a number, if this kind can find it without printing that.
    fn get_by_number(whole: &T, key: u64) -> Option<Option<&Self::Item>>;
}

impl<T, L: Iterate<T, At = BuiltIn>, K> Subscript<T> for ListKind<L, K> {
    type Item = L::Item;
    type ItemKind = K;

    #[inline]
    fn get<'a>(list: &'a T, key: &str, _: &Scope<'_>) -> Option<&'a L::Item> {
        L::get(list, list_index(key)?)
    }

    #[inline]
    fn get_by_number(list: &T, key: u64) -> Option<Option<&L::Item>> {
        Some(L::get(list, key.try_into().ok()?))
    }
}

impl<T, W: Keys<T>, KeyKind: Kind<W::Key>, K> Subscript<T> for MapKind<W, KeyKind, K> {
    type Item = W::Item;
    type ItemKind = K;

    #[inline]
    fn get<'a>(map: &'a T, key: &str, scope: &Scope<'_>) -> Option<&'a W::Item> {
        W::get::<KeyKind>(map, key, scope)
    }

    #[inline]
    fn get_by_number(map: &T, key: u64) -> Option<Option<&W::Item>> {
        W::get_by_number(map, key)
    }
}
