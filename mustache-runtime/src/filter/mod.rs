//! The built-in filters, and calling the user's own.
//!
//! A filter takes and gives [`Value`]s, so one definition serves all data. Text is not made until
//! it is written, and then goes straight to the output.

mod function;
mod json;
mod number;
mod print;
mod text;

use alloc::string::ToString;
use core::cmp::Ordering;
use core::fmt::{self, Display, Write};

#[cfg(feature = "reload")]
pub use function::apply;
pub use function::{Calling, Invoke, Miscall, UserFilter, check_result, is_filter};

use crate::Error;
use crate::output::{Batch, Output};
use crate::typed::category::Plain;
use crate::typed::{Direct, Kind, NoNames, Once, View};
use crate::value::{Found, Role, Scope, Stream, Value};

/// A filter that every template with the option has. The manual says what each gives.
#[allow(missing_docs)]
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Builtin {
    Fixed,
    Upper,
    Lower,
    Truncate,
    Default,
    Join,
    Indent,
    Url,
    Encoded,
    Json,
    Eq,
    Lt,
    Gt,
    Present,
}

/// A built-in filter with its input and its argument, which its result borrows.
pub struct Applied<'a> {
    builtin: Builtin,
    input: Found<'a>,
    argument: Value<'a>,
    scope: &'a Scope<'a>,
    tag: &'static str,
}

impl<'a> Applied<'a> {
    /// Applies a filter in the tag that `tag` describes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(
        builtin: Builtin,
        input: Value<'a>,
        argument: Value<'a>,
        scope: &'a Scope<'a>,
        tag: &'static str,
    ) -> Self {
        // The input is looked at more than once, but a lambda must only be called once.
        let input = match input {
            Value::Lazy(lazy) => lazy.force(scope),
            _ => Found::Borrowed(input),
        };
        Self { builtin, input, argument, scope, tag }
    }

    /// What the filter gives. If it fails, so does the render.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn result(&self, out: &mut Output<'_>) -> Value<'_> {
        self.try_result().unwrap_or_else(|error| {
            out.set_error(error);
            Value::Null
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn try_result(&self) -> Result<Value<'_>, Error> {
        let (input, scope) = (self.input.value(), self.scope);
        match self.builtin {
            Builtin::Eq => match (input, self.argument) {
                (Value::Text(left), Value::Text(right)) => Ok(Value::Bool(left == right)),
                _ => self.is(Ordering::Equal),
            },
            Builtin::Lt => self.is(Ordering::Less),
            Builtin::Gt => self.is(Ordering::Greater),
            Builtin::Present => Ok(Value::Bool(!is_null(input, scope))),
            Builtin::Default => Ok(if is_blank(input, scope)? { self.argument } else { input }),
            Builtin::Json => Ok(Value::Stream(self)),
            _ if is_null(input, scope) => Ok(Value::Null),
            Builtin::Fixed => {
                self.count(100)?;
                match number::is_finite(input, scope)? {
                    Some(true) => Ok(Value::Digits(self)),
                    Some(false) => Ok(input),
                    None => Err(self.fault("`fixed` takes a number")),
                }
            }
            _ => Ok(Value::Stream(self)),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is(&self, order: Ordering) -> Result<Value<'_>, Error> {
        Ok(Value::Bool(
            number::compare(self.input.value(), self.argument, self.scope)? == Some(order),
        ))
    }

    /// The argument, as a whole number of at most `most`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn count(&self, most: u32) -> Result<usize, Error> {
        let count = match self.argument {
            Value::Unsigned(count) => u32::try_from(count).ok(),
            other => other.text(&mut None, self.scope)?.parse().ok(),
        };
        match count {
            Some(count) if count <= most => Ok(count as usize),
            _ => {
                Err(self.fault(format_args!("the argument is not a whole number from 0 to {most}")))
            }
        }
    }

    #[cold]
    fn fault(&self, message: impl Display) -> Error {
        Error::Filter { tag: self.tag, message: message.to_string().into() }
    }
}

impl Stream for Applied<'_> {
    fn write(&self, to: &mut dyn Write) -> Result<(), Error> {
        let (input, scope) = (self.input.value(), self.scope);
        match self.builtin {
            Builtin::Json => Batch::run(to, |to| self.json(input, to)),
            Builtin::Join => content(input, scope, |list| match list {
                Value::List(list) => {
                    let mut buffer = None;
                    let separator = self.argument.text(&mut buffer, scope)?;
                    crate::value::join(list, to, separator, scope, |item, mut to| {
                        self.read(*item, &mut to)
                    })
                }
                Value::Failed(failure) => Err(failure.error(scope)),
                _ => Err(self.fault("`join` takes a list")),
            }),
            _ => self.rewrite(input, to),
        }
    }
}

/// The result of `fixed`.
impl Display for Applied<'_> {
    fn fmt(&self, to: &mut fmt::Formatter<'_>) -> fmt::Result {
        let decimals = self.count(100).map_err(|_| fmt::Error)?;
        number::fixed(self.input.value(), decimals, self.scope, to)
    }
}

/// Uses what a value stands for, once any `Ok`, plain newtype or laziness is off.
#[cfg_attr(not(debug_assertions), inline(always))]
fn settled<R>(value: Value<'_>, scope: &Scope<'_>, then: impl FnOnce(Value<'_>) -> R) -> R {
    match value {
        Value::Lazy(_) | Value::Record(_) => unwrapped(value, false, scope, then),
        _ => then(value),
    }
}

/// The same, also for a newtype with a `Display` of its own.
#[cfg_attr(not(debug_assertions), inline(always))]
fn content<R>(value: Value<'_>, scope: &Scope<'_>, then: impl FnOnce(Value<'_>) -> R) -> R {
    match value {
        Value::Lazy(_) | Value::Record(_) => unwrapped(value, true, scope, then),
        _ => then(value),
    }
}

fn unwrapped<R>(
    value: Value<'_>,
    even_printed: bool,
    scope: &Scope<'_>,
    then: impl FnOnce(Value<'_>) -> R,
) -> R {
    match (value, value.role()) {
        (Value::Lazy(lazy), _) => unwrapped(lazy.force(scope).value(), even_printed, scope, then),
        (Value::Record(record), Role::Transparent(_) | Role::Variant(_)) => {
            unwrapped(record.text().unwrap_or(Value::Null), even_printed, scope, then)
        }
        (_, Role::Printed(field)) if even_printed => unwrapped(field, even_printed, scope, then),
        _ => then(value),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn is_null(value: Value<'_>, scope: &Scope<'_>) -> bool {
    content(value, scope, |value| matches!(value, Value::Null))
}

/// Whether a value is null or an empty string.
#[cfg_attr(not(debug_assertions), inline(always))]
fn is_blank(value: Value<'_>, scope: &Scope<'_>) -> Result<bool, Error> {
    content(value, scope, |value| match value {
        Value::Null => Ok(true),
        Value::Text(text) => Ok(text.is_empty()),
        Value::Stream(_) => value.has(|_| true, scope).map(|has_any| !has_any),
        _ => Ok(false),
    })
}

/// The kind of a filter's text, number or `bool`, which has no names.
pub struct Written;

impl<'v> Kind<Value<'v>> for Written {
    type Category = Plain<Value<'v>>;
    type Names = NoNames;
    type Section = Once;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value<'a>(value: &'a Value<'v>) -> Value<'a> {
        *value
    }
}

/// The view of such a result.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn written<'a, 'v>(result: &'a Value<'v>) -> View<'a, Value<'v>, Written> {
    View::new(Some(result))
}

/// The view of a result that may be any value.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn unchecked<'a, 'v>(result: &'a Value<'v>) -> View<'a, Value<'v>, Direct> {
    View::new(Some(result))
}
