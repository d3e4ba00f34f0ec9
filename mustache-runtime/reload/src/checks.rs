//! What the type checker would have known of a tag, worked out from the values.

use std::iter;

use mustache_core::value::{Role, Scope, Value};
use mustache_output::Error;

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
