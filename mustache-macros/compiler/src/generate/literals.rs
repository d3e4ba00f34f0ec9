//! The expressions for the values that a template spells.

use super::Level;
use crate::plan::{Input, Literal, Row, Tag, Takes};

/// A statement that leaves the literal with this index among those of its tag in `variable`.
pub(super) fn view(literal: &Literal, variable: &str, index: usize, level: Level) -> String {
    if *literal == Literal::None {
        return format!("let {variable} = __mustache::Nothing::view();");
    }
    let literal = match level {
        // A hook gets its literals from the template as it is now.
        Level { is_hook: true, .. } => format!("__request.literals[{index}]"),
        Level { is_shared: true, .. } => format!("__literals[{index}]"),
        _ => constant(literal),
    };
    format!("let {variable} = __Literal::view(&{literal});")
}

/// The literals of a tag, with commas between them.
pub(super) fn all(tag: &Tag) -> String {
    tag.literals().map(constant).collect::<Vec<_>>().join(", ")
}

/// The literal as the runtime's `Literal`.
fn constant(literal: &Literal) -> String {
    match literal {
        Literal::Text(text) => format!("__Literal::Text({text:?})"),
        Literal::Digits(digits) => format!("__Literal::Digits({digits:?})"),
        Literal::Bool(_) | Literal::Integer(_) | Literal::None => {
            format!("__Literal::Other({:?}, {})", literal.text(), value(literal))
        }
    }
}

/// The literal as a `Value`, for a built-in whose input is `__value0`.
pub(super) fn argument(literal: &Literal, filter: Row) -> String {
    let is_beside_number =
        matches!(filter.input, Input::Equatable | Input::Ordered) || filter.takes == Takes::Number;
    if let Literal::Digits(digits) = literal
        && let Some(float) = short_fraction(digits).filter(|_| is_beside_number)
    {
        return format!("__mustache::fraction(__value0.value(), {float:?}, &{digits:?})");
    }
    value(literal)
}

fn value(literal: &Literal) -> String {
    let variant = match literal {
        Literal::Text(text) => format!("Text({text:?})"),
        Literal::Bool(flag) => format!("Bool({flag})"),
        Literal::Integer(digits) => match digits.parse::<u64>() {
            Ok(number) => format!("Unsigned({number})"),
            Err(_) => format!("Signed({digits})"),
        },
        Literal::None => "Null".into(),
        Literal::Digits(digits) => format!("Digits(&{digits:?})"),
    };
    format!("__mustache::Value::{variant}")
}

/// The value of a number with a point and at most 15 digits.
fn short_fraction(digits: &str) -> Option<f64> {
    let (whole, fraction) = digits.trim_start_matches('-').split_once('.')?;
    digits.parse().ok().filter(|_| whole.len() + fraction.len() <= 15)
}
