//! What a value stands for, once its wrappers are off.

use mustache_core::value::{Role, Scope, Value};
use mustache_output::Error;

/// The value without one `Ok` or plain newtype. Where its type is known, this takes no work.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn peeled(value: Value<'_>) -> Value<'_> {
    if let Role::Transparent(_) | Role::Variant(_) = value.role() { value.shown() } else { value }
}

/// [`peeled`], and then without one newtype that has a `Display` of its own.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn inside(value: Value<'_>) -> Value<'_> {
    if let Role::Printed(field) = peeled(value).role() { field } else { peeled(value) }
}

/// Uses the value once every `Ok`, plain newtype and laziness is off.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn unwrapped<R>(
    value: Value<'_>,
    scope: &Scope<'_>,
    then: impl FnOnce(Value<'_>) -> R,
) -> R {
    let value = peeled(value);
    if is_wrapper(value, false) { deeper(value, false, scope, then) } else { then(value) }
}

/// Uses the value inside all its wrappers, even a newtype with a `Display` of its own.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn content<R>(
    value: Value<'_>,
    scope: &Scope<'_>,
    then: impl FnOnce(Value<'_>) -> R,
) -> R {
    let value = inside(value);
    if is_wrapper(value, true) { deeper(value, true, scope, then) } else { then(value) }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn is_wrapper(value: Value<'_>, even_printed: bool) -> bool {
    match value.role() {
        Role::Printed(_) => even_printed,
        role => role.content().is_some() || matches!(value, Value::Lazy(_)),
    }
}

fn deeper<R>(
    value: Value<'_>,
    even_printed: bool,
    scope: &Scope<'_>,
    then: impl FnOnce(Value<'_>) -> R,
) -> R {
    match (value, value.role()) {
        _ if !is_wrapper(value, even_printed) => then(value),
        (Value::Lazy(lazy), _) => deeper(lazy.force(scope).value(), even_printed, scope, then),
        (_, Role::Printed(field)) => deeper(field, even_printed, scope, then),
        _ => deeper(value.shown(), even_printed, scope, then),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn is_null(value: Value<'_>, scope: &Scope<'_>) -> bool {
    content(value, scope, |value| matches!(value, Value::Null))
}

/// Whether a value is null or an empty string.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn is_blank(value: Value<'_>, scope: &Scope<'_>) -> Result<bool, Error> {
    content(value, scope, |value| match value {
        Value::Null => Ok(true),
        Value::Text(text) => Ok(text.is_empty()),
        Value::Stream(_) => value.has(|_| true, &{ *scope }).map(|has_any| !has_any),
        _ => Ok(false),
    })
}
