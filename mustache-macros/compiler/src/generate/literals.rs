//! The expressions for the arguments of filters that are no names.

use super::Level;
use crate::Argument;
use crate::builtin::{Builtin, Input, Takes};
use crate::link::Tag;

/// The argument as it is written, without any quotes.
pub(super) fn text(argument: &Argument) -> &str {
    match argument {
        Argument::Text(text) | Argument::Number(text) | Argument::Name(text, _) => text,
        Argument::Bool(true) => "true",
        Argument::Bool(false) => "false",
    }
}

/// A statement that leaves the literal with this index among those of its tag in `variable`.
pub(super) fn view(argument: &Argument, variable: &str, index: usize, level: Level) -> String {
    let literal = match level {
        // A hook gets its literals from the template as it is now.
        Level { is_hook: true, .. } => format!("__request.literals[{index}]"),
        Level { is_shared: true, .. } => format!("__literals[{index}]"),
        _ => literal(argument),
    };
    format!("let {variable} = __Literal::view(&{literal});")
}

/// The literals of a tag, with commas between them.
pub(super) fn all(tag: &Tag) -> String {
    let arguments = tag.text.iter().chain(tag.filters.iter().flat_map(|filter| &filter.arguments));
    arguments.filter(|it| it.name().is_none()).map(literal).collect::<Vec<_>>().join(", ")
}

fn literal(argument: &Argument) -> String {
    let text = text(argument);
    match (argument, plain_value(argument)) {
        (Argument::Text(_), _) => format!("__Literal::Text({text:?})"),
        (_, Some(value)) => format!("__Literal::Other({text:?}, {value})"),
        (_, None) => format!("__Literal::Digits({text:?})"),
    }
}

/// The literal as a `Value`, for a built-in whose input is `__value0`.
pub(super) fn value(argument: &Argument, builtin: Builtin) -> String {
    let (digits, is_beside_number) =
        (text(argument), builtin.input() == Input::Compared || builtin.takes() == Takes::Number);
    plain_value(argument).unwrap_or_else(|| {
        match short_fraction(digits).filter(|_| is_beside_number) {
            Some(float) => {
                format!("__mustache::fraction(__value0.value(), {float:?}, &{digits:?})")
            }
            None => format!("__mustache::Value::Digits(&{digits:?})"),
        }
    })
}

/// The `Value` of any literal but a number that is only known by its digits.
fn plain_value(argument: &Argument) -> Option<String> {
    let variant = match argument {
        Argument::Bool(flag) => format!("Bool({flag})"),
        Argument::Number(digits) => match digits.parse::<u64>() {
            Ok(number) => format!("Unsigned({number})"),
            Err(_) => format!("Signed({})", digits.parse::<i64>().ok()?),
        },
        _ => format!("Text({:?})", text(argument)),
    };
    Some(format!("__mustache::Value::{variant}"))
}

/// The value of a number with a point and at most 15 digits.
fn short_fraction(digits: &str) -> Option<f64> {
    let (whole, fraction) = digits.trim_start_matches('-').split_once('.')?;
    digits.parse().ok().filter(|_| whole.len() + fraction.len() <= 15)
}
