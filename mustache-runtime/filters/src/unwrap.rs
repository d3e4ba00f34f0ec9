//! What a value stands for, once its wrappers are off.
//!
//! A *plain* wrapper prints as what it holds: an `Ok`, a newtype without `Display`, or a lazy value.
//! A newtype with a `Display` of its own is a wrapper too, but has another text than its field.

use mustache_core::value::{Role, Scope, Value};
use mustache_output::Error;

/// The value without one `Ok` or plain newtype around it. Where its type is known, this takes no work.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn skip_plain_wrapper(value: Value<'_>) -> Value<'_> {
    if let Role::Transparent(_) | Role::Variant(_) = value.role() { value.shown() } else { value }
}

/// [`skip_plain_wrapper`], and then without one newtype that has a `Display` of its own.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn skip_any_wrapper(value: Value<'_>) -> Value<'_> {
    if let Role::Printed(field) = skip_plain_wrapper(value).role() {
        field
    } else {
        skip_plain_wrapper(value)
    }
}

/// Uses the value inside all its plain wrappers.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn past_plain_wrappers<R>(
    value: Value<'_>,
    scope: &Scope<'_>,
    then: impl FnOnce(Value<'_>) -> R,
) -> R {
    let value = skip_plain_wrapper(value);
    if is_wrapper(value, false) { deeper(value, false, scope, then) } else { then(value) }
}

/// Uses the value inside all its wrappers, even a newtype with a `Display` of its own.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn past_all_wrappers<R>(
    value: Value<'_>,
    scope: &Scope<'_>,
    then: impl FnOnce(Value<'_>) -> R,
) -> R {
    let value = skip_any_wrapper(value);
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
    past_all_wrappers(value, scope, |value| matches!(value, Value::Null))
}

/// Whether a value is null or an empty string.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn is_blank(value: Value<'_>, scope: &Scope<'_>) -> Result<bool, Error> {
    past_all_wrappers(value, scope, |value| match value {
        Value::Null => Ok(true),
        Value::Text(text) => Ok(text.is_empty()),
        Value::Stream(_) => value.has(|_| true, &{ *scope }).map(|has_any| !has_any),
        _ => Ok(false),
    })
}
