//! `get` on a map or a list whose type is known, which keeps the type of the item.

use mustache_core::data::Subscript;

use super::{Get, by_text, in_map, is_more_than_text};
use crate::filter::{Storage, unchecked};
use crate::prelude::*;

/// The method for a typed map or list.
pub trait GetTyped<'a, Item, K> {
    /// The item. `own` is what the map's own lookup gave, if it was asked.
    fn mustache_get(
        self,
        own: Option<Option<&'a Item>>,
        key: Value<'_>,
        tag: FilterTag<'_>,
        storage: &mut Option<()>,
        out: &mut Output<'_>,
    ) -> View<'a, Item, K>;
}

impl<'a, T, K, Parts, Item, ItemKind> GetTyped<'a, Item, ItemKind> for View<'a, T, K, Parts>
where
    K: Peel<T, Core: 'a, CoreKind: Subscript<K::Core, Item = Item, ItemKind = ItemKind>>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_get(
        self,
        own: Option<Option<&'a Item>>,
        key: Value<'_>,
        tag: FilterTag<'_>,
        _: &mut Option<()>,
        out: &mut Output<'_>,
    ) -> View<'a, Item, ItemKind> {
        let Some(whole) = self.value.and_then(K::peel) else { return View::new(None) };
        let number =
            crate::number::whole(skip_any_wrapper(key)).and_then(|number| number.try_into().ok());
        let found = own.or_else(|| K::CoreKind::get_by_number(whole, number?));
        View::new(found.unwrap_or_else(|| {
            let scope = &self.inside(Value::Null, tag.scope);
            out.check(by_text(key, tag.scope, |text| K::CoreKind::get(whole, text, scope)), None)
        }))
    }
}

/// `mustache_get` for any other value, which method lookup tries second.
pub trait GetUntyped<'v> {
    /// The item, as one that is found at run time.
    fn mustache_get<'a>(
        &self,
        own: Option<Option<&()>>,
        key: Value<'a>,
        tag: FilterTag<'a>,
        storage: &'a mut Option<Storage<'a, 'v, Get>>,
        out: &mut Output<'_>,
    ) -> View<'a, Value<'a>, Erased>;
}

impl<'v, T, K: Kind<T>, Parts> GetUntyped<'v> for View<'v, T, K, Parts> {
    fn mustache_get<'a>(
        &self,
        _: Option<Option<&()>>,
        key: Value<'a>,
        tag: FilterTag<'a>,
        storage: &'a mut Option<Storage<'a, 'v, Get>>,
        out: &mut Output<'_>,
    ) -> View<'a, Value<'a>, Erased> {
        if let Value::Map(map) = self.whole()
            && !is_more_than_text(key)
        {
            let found = in_map(map, key, &self.inside(Value::Map(map), tag.scope));
            let item = out.check(found, Found::Nothing);
            return unchecked(Storage::holding(item, storage));
        }
        unchecked(Get::apply(*self, key, tag, storage, out))
    }
}
