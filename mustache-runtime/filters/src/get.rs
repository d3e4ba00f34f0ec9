//! The filter `get`: a map's value or a list's item, with its type if that is known.

use mustache_core::data::Subscript;
use mustache_core::typed::{LookedUp, Peel, View};
use mustache_core::value::{Access, Found, Role, Value, list_index};
use mustache_output::Output;

use super::{Applied, content};

impl Applied<'_> {
    /// Gives `then` the text of the key, unless it is null.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn with_key<R>(&self, out: &mut Output<'_>, then: impl FnOnce(&str) -> Option<R>) -> Option<R> {
        if let Value::Text(key) = self.argument {
            return then(key);
        }
        if super::is_null(self.argument, self.tag.scope) {
            return None;
        }
        then(
            self.argument
                .text(&mut None, self.tag.scope)
                .map_err(|error| out.set_error(error))
                .ok()?,
        )
    }

    /// The item, of a value whose type is not known.
    pub fn item(&self, out: &mut Output<'_>) -> Found<'_> {
        let (mut input, scope) = (self.input.value(), self.tag.scope);
        while let Role::Transparent(content) | Role::Printed(content) | Role::Variant(content) =
            input.role()
        {
            input = content;
        }
        let is_list = content(input, scope, |value| match value {
            Value::List(_) => Some(true),
            Value::Null | Value::Map(_) => Some(false),
            _ => None,
        });
        let Some(is_list) = is_list else {
            out.set_error(self.tag.fault("`get` takes a map or a list"));
            return Found::Borrowed(Value::Null);
        };
        let found = self.with_key(out, |key| {
            let (mut found, scope) = (Found::Nothing, &scope.after_dot(input, None));
            // `length` and `@entries` are names, but no keys.
            match input {
                Value::Map(map) => map.get(key, scope, &mut found),
                _ if is_list && list_index(key).is_none() => {}
                _ => input.member(
                    key,
                    if is_list { Access::Dotted } else { Access::Bare },
                    scope,
                    &mut found,
                ),
            }
            (!found.is_nothing()).then_some(found)
        });
        found.unwrap_or(Found::Borrowed(Value::Null))
    }
}

/// The method for a typed map or list.
pub trait GetTyped<Item> {
    /// The view of its item.
    fn mustache_get(self, filter: &Applied<'_>, _: &mut Option<()>, out: &mut Output<'_>) -> Item;
}

impl<'a, T, K, Parts> GetTyped<ItemView<'a, K::Core, K::CoreKind>> for View<'a, T, K, Parts>
where
    K: Peel<T, Core: 'a, CoreKind: Subscript<K::Core>>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_get(
        self,
        filter: &Applied<'_>,
        _: &mut Option<()>,
        out: &mut Output<'_>,
    ) -> ItemView<'a, K::Core, K::CoreKind> {
        let scope = &filter.tag.scope.after_dot(Value::Null, None);
        let whole = self.value.and_then(K::peel);
        View::new(whole.and_then(|whole| {
            let by_number = match filter.argument {
                Value::Unsigned(key) => K::CoreKind::get_by_number(whole, key),
                _ => None,
            };
            by_number
                .unwrap_or_else(|| filter.with_key(out, |key| K::CoreKind::get(whole, key, scope)))
        }))
    }
}

type ItemView<'a, T, K> = View<'a, <K as Subscript<T>>::Item, <K as Subscript<T>>::ItemKind>;

/// `mustache_get` for any other value, which method lookup tries second.
pub trait GetUntyped {
    /// The item, as one that is found at run time.
    fn mustache_get<'k, 'f>(
        &self,
        filter: &'f Applied<'_>,
        kept: &'k mut Option<Found<'f>>,
        out: &mut Output<'_>,
    ) -> View<'k, Found<'f>, LookedUp> {
        View::new(Some(kept.insert(filter.item(out))))
    }
}

impl<T, K, Parts> GetUntyped for View<'_, T, K, Parts> {}
