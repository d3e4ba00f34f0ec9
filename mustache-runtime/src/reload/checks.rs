//! What the type checker would have known of a tag, worked out from the values.

use alloc::vec::Vec;
use core::iter;

use crate::value::{Role, Scope, Value};

/// Whether the names inside a value are only known at run time, so that none of them is a mistake.
pub(super) fn is_open(value: Value<'_>) -> bool {
    match (value, value.role()) {
        // An absent value does not show which names it would have.
        (Value::Null | Value::Map(_) | Value::Lazy(_), _) | (_, Role::Open) => true,
        (Value::Unreadable { .. } | Value::Failed(_), _) => true,
        (_, role) => role.content().is_some_and(is_open),
    }
}

/// The same for the context that a section over the value has.
pub(super) fn opens_section(value: Value<'_>) -> bool {
    matches!(value, Value::Lazy(_)) || value.role().content().is_some_and(opens_section)
}

/// Whether the value is one that only a section can use.
pub(super) fn needs_section(value: Value<'_>) -> bool {
    match value {
        Value::List(_) | Value::Map(_) => true,
        Value::Record(record) => record.text().is_none_or(needs_section),
        _ => false,
    }
}

/// The names of the derived types that a search goes through.
pub(super) fn names(scope: &Scope<'_>) -> Vec<&'static str> {
    let own = |scope: &Scope<'_>| {
        if let Value::Record(record) = scope.value { record.names() } else { &[] }
    };
    iter::successors(Some(scope), |scope| scope.outer).flat_map(own).copied().collect()
}
