//! A map's value or a list's item.

mod own;
mod typed;

use core::ops::ControlFlow;

use mustache_core::value::{Access, Lazy, Map, Role, list_index};
pub use own::{Keyed, Search};
pub use typed::{GetTyped, GetUntyped};

use crate::compare::are_equal;
use crate::prelude::*;

/// The filter `get`.
pub struct Get;

impl BuiltinFilter for Get {
    fn result<'a>(call: Call<'a>, room: &'a mut Room<'a, Self>) -> Given<'a> {
        Ok(match item(call)? {
            Found::Nothing => Value::Null,
            Found::Borrowed(item) => item,
            Found::Owned(_) => Value::Lazy(Deferred::new(call, &mut room.deferred)),
        })
    }
}

/// An item that is made anew each time, as that of a range is.
impl Lazy for Deferred<'_, Get> {
    fn force(&self, _: &Scope<'_>) -> Found<'_> {
        item(self.call()).unwrap_or_default()
    }
}

pub(super) fn item(call: Call<'_>) -> Result<Found<'_>, Error> {
    let (mut whole, scope) = (call.input, call.tag.scope);
    while let Some(content) = whole.role().content() {
        whole = content;
    }
    let is_list = past_all_wrappers(whole, scope, |value| match value {
        Value::List(_) => Ok(true),
        Value::Null | Value::Map(_) => Ok(false),
        _ => Err(call.tag.fault("`get` takes a map or a list")),
    })?;
    let inside = &scope.after_dot(whole, None);
    match whole {
        Value::Map(map) if is_more_than_text(call.argument) => return by_equality(map, call),
        Value::Map(map) => return in_map(map, call.argument, inside),
        _ => {}
    }
    let found = by_text(call.argument, scope, |key| {
        let mut found = Found::Nothing;
        // `length` and `@entries` are names, but no keys.
        if !is_list {
            whole.member(key, Access::Bare, inside, &mut found);
        } else if list_index(key).is_some() {
            whole.member(key, Access::Dotted, inside, &mut found);
        }
        (!found.is_nothing()).then_some(found)
    });
    Ok(found?.unwrap_or_default())
}

/// The item whose key has the text of `key`. `inside` is the scope whose context the map is.
fn in_map<'a>(map: &'a dyn Map, key: Value<'_>, inside: &Scope<'_>) -> Result<Found<'a>, Error> {
    let found = by_text(key, inside.before_dots(), |key| {
        let mut found = Found::Nothing;
        map.get(key, inside, &mut found);
        (!found.is_nothing()).then_some(found)
    });
    Ok(found?.unwrap_or_default())
}

/// What `find` gives for the text of a key. A newtype with `Display` is its field first, and then its own text.
#[cfg_attr(not(debug_assertions), inline(always))]
fn by_text<Item>(
    key: Value<'_>,
    scope: &Scope<'_>,
    find: impl Fn(&str) -> Option<Item>,
) -> Result<Option<Item>, Error> {
    if let Value::Text(text) = key {
        return Ok(find(text));
    }
    past_plain_wrappers(key, scope, |key| {
        let by_field = match key.role() {
            Role::Printed(_) => {
                past_all_wrappers(key, scope, |field| find(field.text(&mut None, scope).ok()?))
            }
            _ => None,
        };
        match by_field {
            None if !is_null(key, scope) => Ok(find(key.text(&mut None, scope)?)),
            found => Ok(found),
        }
    })
}

/// Whether two such keys may differ and yet print alike, as `Page(1)` and `Page(2)` do.
fn is_more_than_text(key: Value<'_>) -> bool {
    key.layout().is_some_and(|layout| layout.variant.is_none_or(|variant| variant.has_data))
}

fn by_equality<'a>(map: &'a dyn Map, call: Call<'_>) -> Result<Found<'a>, Error> {
    let found = fold_items(map, call.tag.scope, Ok(None), |_, index, _, key| {
        match are_equal(Call { input: key.copied().unwrap_or(Value::Null), ..call }) {
            Ok(false) => ControlFlow::Continue(Ok(None)),
            is_equal => ControlFlow::Break(is_equal.map(|_| Some(index))),
        }
    });
    Ok(found?.map_or(Found::Nothing, |index| map.item(index)))
}
