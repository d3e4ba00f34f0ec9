//! What the type checker would have known of a tag, worked out from the values.

use std::iter;
use std::ops::ControlFlow::{Break, Continue};

use mustache_core::value::{Found, List, Role, Scope, Value, fold_items};
use mustache_output::Error;

use super::filters::FilterValue;

/// Whether the names inside a value are only known at run time, so that none of them is a mistake.
pub(super) fn is_open(value: Value<'_>) -> bool {
    match (value, value.role()) {
        // An absent value does not show which names it would have.
        (Value::Null | Value::Map(_) | Value::Lazy(_), _) | (_, Role::Open) => true,
        (Value::Unreadable { .. } | Value::Failed(_), _) => true,
        (_, role) => role.content().is_some_and(is_open),
    }
}

/// Whether the context of a section over the value is only known at run time.
pub(super) fn opens_section(value: Value<'_>) -> bool {
    matches!(value, Value::Lazy(_)) || value.role().content().is_some_and(opens_section)
}

/// Why a tag cannot take the text of the value, if it cannot.
pub(super) fn lacks_text(value: Value<'_>) -> Option<&'static str> {
    const NEEDS_SECTION: &str = "use it as a section";
    match value {
        Value::List(_) | Value::Map(_) | Value::Lambda(_) => Some(NEEDS_SECTION),
        Value::Record(record) => record.text().map_or(Some(NEEDS_SECTION), lacks_text),
        Value::Unreadable { .. } => Some("it must implement `Display`"),
        _ => None,
    }
}

/// Whether nothing is known of the value's type.
pub(super) fn is_opaque(value: Value<'_>) -> bool {
    match value.role() {
        Role::Transparent(content) => is_opaque(content),
        _ => matches!(value, Value::Unreadable { .. }),
    }
}

/// What is wrong with the value, if it is a function that no tag can call.
pub(super) fn uncallable(value: Value<'_>, scope: &Scope<'_>) -> Option<Error> {
    let Value::Failed(failure) = value else { return None };
    Some(failure.error(scope)).filter(|error| matches!(error, Error::Uncallable { .. }))
}

/// The names of the derived types that a search goes through.
pub(super) fn names(scope: &Scope<'_>) -> Vec<&'static str> {
    let own = |scope: &Scope<'_>| {
        if let Value::Record(record) = scope.value { record.names() } else { &[] }
    };
    iter::successors(Some(scope), |scope| scope.searched_next()).flat_map(own).copied().collect()
}

/// Whether compiled code may compare two values by the traits of their types.
pub(super) fn needs_types(
    left: FilterValue<'_>,
    right: FilterValue<'_>,
    scope: &Scope<'_>,
) -> bool {
    let is_own = |it: FilterValue<'_>| it.is_typed && may_have_traits(it.value(), scope);
    // An enum is compared with the name of a variant as it is here.
    let is_parsed = |text: Value<'_>, typed: Value<'_>| {
        let is_variant = |name| {
            typed.layout().is_some_and(|it| it.variant.is_some() && it.fields.contains(&name))
        };
        let text =
            if let Value::Lazy(lazy) = text { &lazy.force(scope) } else { &Found::Borrowed(text) };
        matches!(text.value(), Value::Text(text) if !is_variant(text))
            || matches!(text.value(), Value::Display(_))
    };
    // Two sets are equal in any order, and two lists have an order, only by their traits.
    let is_collection =
        |it: FilterValue<'_>| it.is_typed && matches!(bare(it.value()), Value::List(_));
    (is_collection(left) && is_collection(right))
        || (is_own(left) && (is_own(right) || is_parsed(right.value(), left.value())))
        || (is_own(right) && is_parsed(left.value(), right.value()))
}

/// Whether compiled code may compare the items of a list with a value by the traits of their types.
pub(super) fn items_need_types(
    list: FilterValue<'_>,
    sought: FilterValue<'_>,
    scope: &Scope<'_>,
) -> bool {
    let is_typed = list.is_typed && !opens_section(list.value());
    let forced = scope.forced(list.value().role().content().unwrap_or(list.value()));
    let Value::List(items) = forced.value() else { return false };
    fold_items(items, scope, false, |_, _, item, _| {
        let item = FilterValue {
            found: &Found::Borrowed(item),
            is_typed: is_typed && !opens_section(item),
        };
        if needs_types(item, sought, scope) { Break(true) } else { Continue(false) }
    })
}

/// Whether compiled code may find a key by the map's own lookup, where its text would find another item.
pub(super) fn key_needs_type(map: FilterValue<'_>, key: FilterValue<'_>) -> bool {
    let is_more_than_text = match bare(key.value()) {
        Value::List(_) | Value::Display(_) => true,
        Value::Record(record) => {
            let has_data =
                record.layout().is_none_or(|layout| layout.variant.is_none_or(|it| it.has_data));
            has_data && record.as_any().is_none()
        }
        // A path.
        _ => {
            matches!(key.value(), Value::Record(record) if record.own_order(key.value(), false).is_some() && record.as_any().is_none())
        }
    };
    map.is_typed && key.is_typed && matches!(bare(map.value()), Value::Map(_)) && is_more_than_text
}

/// The value inside all its wrappers.
fn bare(value: Value<'_>) -> Value<'_> {
    value.role().content().map_or(value, bare)
}

fn may_have_traits(value: Value<'_>, scope: &Scope<'_>) -> bool {
    let items: &dyn List = match value {
        Value::List(list) => list,
        Value::Map(map) => map,
        Value::Record(_) | Value::Display(_) | Value::Unreadable { .. } => return true,
        _ => return false,
    };
    fold_items(items, scope, false, |_, _, item, _| {
        if may_have_traits(item, scope) { Break(true) } else { Continue(false) }
    })
}
