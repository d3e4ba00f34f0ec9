//! Making a filter's parameter from a value whose type is another, or is not known.

use alloc::string::String;
use core::{any::type_name, str::FromStr};

use mustache_core::value::Value;
use mustache_output::{Error, Gathered, start_of};

use crate::{FilterTag, content, settled};

/// How many characters of a value an error quotes.
const QUOTED: usize = 60;

/// The text of a value, or of the number in a newtype if that is wanted. `None` for null.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn text<'t>(
    value: Value<'t>,
    is_number_wanted: bool,
    buffer: &'t mut Option<Gathered>,
    tag: FilterTag<'_>,
) -> Result<Option<&'t str>, Error> {
    match value {
        Value::Text(text) => Ok(Some(text)),
        Value::Null => Ok(None),
        _ => written(value, is_number_wanted, buffer.insert(Gathered::new()), tag),
    }
}

fn written<'t>(
    value: Value<'_>,
    is_number_wanted: bool,
    buffer: &'t mut Gathered,
    tag: FilterTag<'_>,
) -> Result<Option<&'t str>, Error> {
    let is_there = settled(value, tag.scope, |value| {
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
pub(super) fn parsed<T: FromStr>(value: Value<'_>, tag: FilterTag<'_>) -> Result<Option<T>, Error> {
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
                match value {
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
        Value::Unsigned(number) => Some(number as Self),
        Value::Signed(number) => Some(number as Self),
    }
    f64 => {
        Value::Double(number) => Some(number),
        Value::Unsigned(number) => Some(number as Self),
        Value::Signed(number) => Some(number as Self),
    }
    bool => { Value::Bool(flag) => Some(flag), }
    String => { Value::Text(text) => Some(text.into()), }
}
