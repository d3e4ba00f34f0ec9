//! The arguments that are no names.

use mustache_core::typed::category::Plain;
use mustache_core::typed::{AtRunTime, MayBeText, NoNames, Once, Tags, Untyped, leaf_kind};

use crate::prelude::*;

/// A quoted text, a number or a `bool` in a tag. It is its own kind.
#[derive(Clone, Copy)]
pub enum Literal {
    /// A text, without its quotes.
    Text(&'static str),
    /// A fraction, or an integer too large for 64 bits.
    Digits(&'static str),
    /// An integer or a `bool`, as it is written and as a value.
    Other(&'static str, Value<'static>),
}

impl Kind<Self> for Literal {
    type Category = Plain<&'static str>;
    type Names = NoNames;
    type Section = Once;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(literal: &Self) -> Value<'_> {
        match literal {
            Self::Text(text) => Value::Text(text),
            Self::Digits(digits) => Value::Digits(digits),
            Self::Other(_, value) => *value,
        }
    }
}

impl Literal {
    /// The literal as it is written, without any quotes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn text(&self) -> &'static str {
        let (Self::Text(text) | Self::Digits(text) | Self::Other(text, _)) = self;
        text
    }

    /// The literal as a value like any other.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn view(&self) -> View<'_, Self, Self> {
        View::new(Some(self))
    }
}

leaf_kind!(impl for Literal);
impl Untyped for Literal {}
impl MayBeText for Literal {}

/// The literal `none`. It is its own kind.
pub struct Nothing;

impl Kind<Self> for Nothing {
    type Category = Plain<Option<()>>;
    /// As with `None`, any name inside it is null.
    type Names = AtRunTime;
    type Section = Once;

    fn value(_: &Self) -> Value<'_> {
        Value::Null
    }
}

impl Nothing {
    /// The literal as a value like any other.
    pub fn view() -> View<'static, Self, Self> {
        View::new(Some(&Self))
    }
}

leaf_kind!(impl for Nothing);
impl Untyped for Nothing {}

/// An argument such as `9.99`, in the form that suits the `input`. With at most 15 digits its `f64`,
/// and with six its `f32`, is in the same order with any other as their texts are, so nothing need be printed or parsed.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn fraction<'a>(input: Value<'_>, float: f64, digits: &'a &str) -> Value<'a> {
    match skip_any_wrapper(input) {
        Value::Single(_) if digits.trim_start_matches('-').len() <= 7 => {
            Value::Single(float as f32)
        }
        Value::Double(_) | Value::Unsigned(_) | Value::Signed(_) | Value::Null => {
            Value::Double(float)
        }
        _ => Value::Digits(digits),
    }
}

/// Gives its signature to a closure for the tags that differ only in their texts and their literals.
pub fn shared<const INLINE: bool, Print>(print: Print) -> Print
where
    Print:
        for<'o> Fn(Output<'o>, Tags<INLINE>, usize, &'static str, &'static [Literal]) -> Output<'o>,
{
    print
}
