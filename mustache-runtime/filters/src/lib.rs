//! The built-in filters, and calling the user's own. It is a part of
//! [`mustache-runtime`](https://docs.rs/mustache-runtime), which is the crate to depend on. It may
//! use `mustache-core`, `mustache-output` and `mustache-common`.
//!
//! A built-in takes and gives [`Value`]s, so one definition serves all data. Text is not made until
//! it is written, and then goes straight to the output.

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod call;
mod choose;
mod compare;
mod get;
mod json;
mod members;
mod number;
mod print;
mod sum;
mod text;
mod truncate;
mod user;

use alloc::string::String;
use core::cmp::Ordering;
use core::fmt::{self, Display, Write};

use mustache_common::Builtin;

pub use call::FilterTag;
pub use choose::Choose;
pub use compare::needs_types;
pub use compare::{equality, fallback, order};
pub use get::{GetTyped, GetUntyped};
#[cfg(feature = "reload")]
pub use user::{pin_generics, untyped};
pub use user::{result, signature};

use mustache_core::typed::category::Plain;
use mustache_core::typed::{Erased, Kind, NoNames, Once, View, leaves};
use mustache_core::value::{Found, Role, Scope, Stream, Value, print_joined};
use mustache_output::Error;
use mustache_output::{Batch, Escape, Output, append_to};

/// A built-in filter with its input and its argument, which its result borrows.
pub struct Applied<'a> {
    builtin: Builtin,
    input: Found<'a>,
    argument: Value<'a>,
    /// See [`Applied::with_fraction`].
    fraction: Option<f64>,
    tag: FilterTag<'a>,
}

impl<'a> Applied<'a> {
    /// Applies a filter.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(
        builtin: Builtin,
        input: Value<'a>,
        argument: Value<'a>,
        tag: FilterTag<'a>,
    ) -> Self {
        // The input is looked at more than once, but a lambda must only be called once.
        let input = match input {
            Value::Lazy(lazy) => lazy.force(tag.scope),
            _ => Found::Borrowed(input),
        };
        Self { builtin, input, argument, fraction: None, tag }
    }

    /// Gives the float of an argument such as `9.99`. With at most six digits, it is in the same order
    /// with any float as their texts are, so that a comparison need not print one.
    #[must_use]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn with_fraction(mut self, fraction: f64) -> Self {
        self.fraction = Some(fraction);
        self
    }

    /// What the filter gives. If it fails, so does the render.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn result(&self, out: &mut Output<'_>) -> Value<'_> {
        if let Builtin::And | Builtin::Or = self.builtin {
            let mut is_true = |value: Value<'_>| !value.is_falsy(out, self.tag.scope);
            let first = is_true(self.input.value());
            return Value::Bool(if first == (self.builtin == Builtin::And) {
                is_true(self.argument)
            } else {
                first
            });
        }
        self.try_result().unwrap_or_else(|error| {
            out.set_error(error);
            Value::Null
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn try_result(&self) -> Result<Value<'_>, Error> {
        let (input, scope) = (self.input.value(), self.tag.scope);
        match self.builtin {
            Builtin::Eq => self.is(Ordering::Equal),
            Builtin::Lt => self.is(Ordering::Less),
            Builtin::Gt => self.is(Ordering::Greater),
            Builtin::Present => Ok(Value::Bool(!is_null(input, scope))),
            Builtin::Default => Ok(if is_blank(input, scope)? { self.argument } else { input }),
            _ if self.builtin.is_json() => Ok(Value::Stream(self)),
            _ if is_null(input, scope) => Ok(Value::Null),
            Builtin::Plus | Builtin::Minus => self.sum(),
            Builtin::Fixed => {
                self.count(100)?;
                match number::is_finite(input, scope)? {
                    Some(true) => Ok(Value::Digits(self)),
                    Some(false) => Ok(input),
                    None => Err(self.tag.fault("`fixed` takes a number")),
                }
            }
            _ => Ok(Value::Stream(self)),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is(&self, order: Ordering) -> Result<Value<'_>, Error> {
        let argument = match (self.input.value(), self.fraction) {
            (Value::Single(_), Some(fraction)) => Value::Single(fraction as f32),
            (Value::Double(_) | Value::Unsigned(_) | Value::Signed(_), Some(fraction)) => {
                Value::Double(fraction)
            }
            _ => self.argument,
        };
        Ok(Value::Bool(
            compare::compare(self.input.value(), argument, order, self.tag)? == Some(order),
        ))
    }

    /// The argument, as a whole number of at most `most`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn count(&self, most: u32) -> Result<usize, Error> {
        let count = match self.argument {
            Value::Unsigned(count) => u32::try_from(count).ok(),
            other => other.text(&mut None, self.tag.scope)?.parse().ok(),
        };
        match count {
            Some(count) if count <= most => Ok(count as usize),
            _ => Err(self
                .tag
                .fault(format_args!("the argument is not a whole number from 0 to {most}"))),
        }
    }
}

impl Stream for Applied<'_> {
    fn write(&self, to: &mut dyn Write) -> Result<(), Error> {
        let (input, scope) = (self.input.value(), self.tag.scope);
        match self.builtin {
            Builtin::Receiver if content(input, scope, |value| value.is_number()) => {
                Batch::run(to, |to| {
                    to.ascii([b'('])?;
                    self.json(input, false, to)?;
                    Ok(to.ascii([b')'])?)
                })
            }
            _ if self.builtin.is_json() => Batch::run(to, |to| self.json(input, false, to)),
            Builtin::Join => content(input, scope, |list| match list {
                Value::List(list) => {
                    let mut buffer = None;
                    let separator = self.argument.text(&mut buffer, scope)?;
                    mustache_core::value::join(list, to, separator, scope, |item, mut to| {
                        self.read(*item, &mut to)
                    })
                }
                Value::Failed(failure) => Err(failure.error(scope)),
                _ => Err(self.tag.fault("`join` takes a list")),
            }),
            _ => self.rewrite(input, to),
        }
    }

    fn has_markup(&self, escape: Escape<'_>) -> bool {
        let (input, scope) = (self.input.value(), self.tag.scope);
        match self.builtin {
            Builtin::Indent => input.has_markup(escape),
            Builtin::Join => content(input, scope, |list| {
                let mut has_markup = false;
                if let Value::List(list) = list {
                    list.each(scope, &mut |item, _| {
                        has_markup = item.has_markup(escape);
                        !has_markup && !matches!(item, Value::Text(_)) && !item.is_number()
                    });
                }
                has_markup
            }),
            _ => false,
        }
    }

    fn print<'o>(&self, out: Output<'o>, escape: Escape<'_>) -> Output<'o> {
        let (input, scope) = (self.input.value(), self.tag.scope);
        if self.builtin == Builtin::Join {
            return content(input, scope, |list| {
                match (list, self.argument.text(&mut None, scope)) {
                    (Value::List(list), Ok(separator)) => {
                        print_joined(list, out, separator, escape, scope)
                    }
                    (_, Err(error)) => out.fail(error),
                    _ => out,
                }
            });
        }
        let mut markup = String::new();
        match append_to(&mut markup, |out| input.print(out.reserve(), escape, scope).relax()) {
            Ok(()) => out
                .reserve()
                .stream(Escape::Raw, |to| self.rewrite(Value::Text(&markup), to))
                .relax(),
            Err(error) => out.fail(error),
        }
    }
}

/// The result of `fixed`, or a very large one of `plus` or `minus`.
impl Display for Applied<'_> {
    fn fmt(&self, to: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.builtin != Builtin::Fixed {
            return self.write_large_sum(to);
        }
        let decimals = self.count(100).map_err(|_| fmt::Error)?;
        number::fixed(self.input.value(), decimals, self.tag.scope, to)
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

/// Uses what a value stands for, even inside a newtype with a `Display` of its own.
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
pub fn unchecked<'a, 'v>(result: &'a Value<'v>) -> View<'a, Value<'v>, Erased> {
    View::new(Some(result))
}

/// A number, a `bool` or a quoted text in a tag: its text, and its value unless that is its digits.
#[derive(Clone, Copy)]
pub struct Literal(pub &'static str, pub Option<Value<'static>>);

impl Kind<Self> for Literal {
    type Category = Plain<&'static str>;
    type Names = NoNames;
    type Section = Once;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(literal: &Self) -> Value<'_> {
        literal.1.unwrap_or(Value::Digits(&literal.0))
    }
}

impl Literal {
    /// It as a value like any other.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn view(&self) -> View<'_, Self, Self> {
        View::new(Some(self))
    }
}

leaves! {
    [] Written: Untyped;
    [] Literal: Untyped;
}
