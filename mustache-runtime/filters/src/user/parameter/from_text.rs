//! The rules that make a parameter from the text of a value.

use alloc::string::String;
use core::{any::type_name, str::FromStr};

use mustache_core::typed::category::Category;
use mustache_core::typed::{Concrete, Untyped};
use mustache_output::start_of;

use super::{Fills, Read, Source, rule};
use crate::Literal;
use crate::choose::{Doubtful, IfStrict};
use crate::prelude::*;

/// The finding of a rule that takes a value's text.
pub(super) type NeedsText<T, K> = IfStrict<<<K as Kind<T>>::Category as Category>::Unprintable>;

rule! {
    /// A quoted text in the template, which lasts as long as the program.
    Quoted: impl['p]
    Fills<&'p str, Literal, Literal>, reads &'p str, in (), finds Fine,
    |Source(value, _, _)| Ok(value
        .value
        .map(|(Literal::Text(text) | Literal::Digits(text) | Literal::Other(text, _))| *text))
}

rule! {
    /// The value's text.
    Text: impl[T, K: Kind<T>]
    Fills<&'a str, T, K>, reads &'a str, in Gathered, finds NeedsText<T, K>, or Some(""),
    |Source(value, tag, buffer)| text(value.whole(), false, buffer, tag)
}

rule! {
    /// A number, a `bool` or a `String`, from any other.
    Converted: impl[T, K: Kind<T>, P: Primitive]
    Fills<P, T, K>, reads P, in (), finds NeedsText<T, K>, or "".parse().ok(),
    |Source(value, tag, _)| match (P::of(value.whole()), value.whole()) {
        (None, Value::Null) => Ok(None),
        (None, other) => parsed(other, FilterTag::new(&{ *tag.scope }, tag.place)),
        (own, _) => Ok(own),
    }
}

rule! {
    /// The value's text, parsed.
    Parsed: impl[T, K: Kind<T>, P: FromStr]
    Fills<P, T, K>, reads P, in (), finds NeedsText<T, K>, or "".parse().ok(),
    |Source(value, tag, _)| parsed(value.whole(), tag)
}

rule! {
    /// [`Parsed`] for a value of the parameter's own type, which cannot be cloned. Its text may be a
    /// label that does not parse.
    OwnLabel: impl[T, K: Kind<T> + Peel<T, Core = P, CoreKind: Concrete>, P: FromStr]
    Fills<P, T, K>, reads P, in (), finds Doubtful<<K::Category as Category>::Unprintable>, or "".parse().ok(),
    |Source(value, tag, _)| parsed(value.whole(), tag)
}

rule! {
    /// A reference to the parsed text of a value without a type.
    ParsedRef: impl[T, K: Kind<T> + Peel<T, CoreKind: Untyped>, X: FromStr + 'a]
    Fills<&'a X, T, K>, reads &'a X, in X, finds NeedsText<T, K>,
    |Source(value, tag, storage)| Ok(parsed(value.whole(), tag)?.map(|parsed| &*storage.insert(parsed)))
}

rule! {
    /// Another rule, for a type that takes an empty text for `None`.
    OrEmpty<Rule>: impl[T, K, P: FromStr, How, Rule: Fills<'a, P, T, K, How>]
    Fills<P, T, K, How>, reads Rule::Read, in Rule::Storage, finds Rule::Finding, or "".parse().ok(),
    |source| Rule::read(source)
}

/// How many characters of a value an error quotes.
const QUOTED: usize = 60;

/// The text of a value, or of the number in a newtype if that is wanted. `None` for null.
#[cfg_attr(not(debug_assertions), inline(always))]
fn text<'t>(
    value: Value<'t>,
    is_number_wanted: bool,
    buffer: &'t mut Option<Gathered>,
    tag: FilterTag<'_>,
) -> Read<&'t str> {
    match peeled(value) {
        Value::Text(text) => Ok(Some(text)),
        Value::Null => Ok(None),
        _ => written(value, is_number_wanted, buffer.insert(Gathered::default()), tag),
    }
}

fn written<'t>(
    value: Value<'_>,
    is_number_wanted: bool,
    buffer: &'t mut Gathered,
    tag: FilterTag<'_>,
) -> Read<&'t str> {
    let is_there = unwrapped(value, tag.scope, |value| {
        content(value, tag.scope, |field| match value {
            Value::Null => Ok(false),
            _ if is_number_wanted && (field.is_number() || matches!(field, Value::Bool(_))) => {
                field.write(buffer, tag.scope).map(|()| true)
            }
            _ if value.is_textless() || matches!(value, Value::List(_)) => {
                Err(tag.fault("a list, a map or a struct does not fit a filter's parameter"))
            }
            _ => value.write(buffer, tag.scope).map(|()| true),
        })
    })?;
    Ok(is_there.then_some(buffer.as_str()))
}

/// Parses the text of a value. `None` for null.
fn parsed<T: FromStr>(value: Value<'_>, tag: FilterTag<'_>) -> Read<T> {
    let mut buffer = None;
    let Some(text) = text(value, true, &mut buffer, tag)? else { return Ok(None) };
    let misfit =
        |_| tag.fault(format_args!("{:?} is not a `{}`", start_of(text, QUOTED), type_name::<T>()));
    text.parse().map(Some).map_err(misfit)
}

/// A standard type that most values can become without being printed.
pub trait Primitive: FromStr {
    /// The value as one, if parsing its text would give just that.
    fn of(value: Value<'_>) -> Option<Self>;
}

macro_rules! primitives {
    (@one $type:ty { $($pattern:pat => $result:expr,)* }) => {
        impl Primitive for $type {
            #[cfg_attr(not(debug_assertions), inline(always))]
            #[allow(clippy::useless_conversion, clippy::unnecessary_fallible_conversions)]
            fn of(value: Value<'_>) -> Option<Self> {
                match peeled(value) {
                    $($pattern => $result,)*
                    _ => None,
                }
            }
        }
    };
    ($($($type:ty),* => $arms:tt)*) => {$($(primitives!(@one $type $arms);)*)*};
}

primitives! {
    u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize => {
        Value::Unsigned(number) => number.try_into().ok(),
        Value::Signed(number) => number.try_into().ok(),
    }
    f32 => {
        Value::Single(number) => Some(number),
        // Halfway between two `f32`, its text decides.
        Value::Double(it) => (it.next_down() as Self == it.next_up() as Self).then_some(it as Self),
        Value::Unsigned(number) => Some(number as Self),
        Value::Signed(number) => Some(number as Self),
    }
    f64 => {
        Value::Double(number) => Some(number),
        Value::Single(number) => crate::number::widened(number),
        Value::Unsigned(number) => Some(number as Self),
        Value::Signed(number) => Some(number as Self),
    }
    bool => { Value::Bool(flag) => Some(flag), }
    String => { Value::Text(text) => Some(text.into()), }
}
