//! The rules that make a parameter from the text of a value.

use alloc::string::String;
use core::{any::type_name, str::FromStr};

use mustache_core::typed::category::Category;
use mustache_core::typed::{Concrete, Untyped};
use mustache_output::{Gathered, start_of};

use super::{Fills, Read, Source};
use crate::Literal;
use crate::choose::{Doubtful, IfStrict};
use crate::prelude::*;

/// The finding of a rule that takes a value's text.
pub(super) type NeedsText<T, K> = IfStrict<<<K as Kind<T>>::Category as Category>::Unprintable>;

/// A quoted text in the template, which lasts as long as the program.
pub struct Quoted;

impl<'a, 'p> Fills<'a, &'p str, Literal, Literal> for Quoted {
    type Read = &'p str;
    type Storage = ();
    type Finding = Fine;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(Source(value, _, _): Source<'a, Literal, Literal, ()>) -> Read<&'p str> {
        Ok(value
            .value
            .map(|(Literal::Text(text) | Literal::Digits(text) | Literal::Other(text, _))| *text))
    }
}

/// The value's text.
pub struct Text;

impl<'a, T, K: Kind<T>> Fills<'a, &'a str, T, K> for Text {
    type Read = &'a str;
    type Storage = Gathered;
    type Finding = NeedsText<T, K>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(Source(value, tag, buffer): Source<'a, T, K, Gathered>) -> Read<&'a str> {
        text(value.whole(), false, buffer, tag)
    }

    fn null() -> Option<&'a str> {
        Some("")
    }
}

/// A number, a `bool` or a `String`, from any other.
pub struct Converted;

impl<'a, T, K: Kind<T>, P: Primitive> Fills<'a, P, T, K> for Converted {
    type Read = P;
    type Storage = ();
    type Finding = NeedsText<T, K>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(Source(value, tag, _): Source<'a, T, K, ()>) -> Read<P> {
        match (P::of(value.whole()), value.whole()) {
            (None, Value::Null) => Ok(None),
            (None, other) => parsed(other, FilterTag(&{ *tag.0 }, tag.1)),
            (own, _) => Ok(own),
        }
    }

    fn null() -> Option<P> {
        "".parse().ok()
    }
}

/// The value's text, parsed.
pub struct Parsed;

impl<'a, T, K: Kind<T>, P: FromStr> Fills<'a, P, T, K> for Parsed {
    type Read = P;
    type Storage = ();
    type Finding = NeedsText<T, K>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(Source(value, tag, _): Source<'a, T, K, ()>) -> Read<P> {
        parsed(value.whole(), tag)
    }

    fn null() -> Option<P> {
        "".parse().ok()
    }
}

/// [`Parsed`] for a value of the parameter's own type, which cannot be cloned. Its text may be a
/// label that does not parse.
pub struct OwnLabel;

impl<'a, T, K: Kind<T> + Peel<T, Core = P, CoreKind: Concrete>, P: FromStr> Fills<'a, P, T, K>
    for OwnLabel
{
    type Read = P;
    type Storage = ();
    type Finding = Doubtful<<K::Category as Category>::Unprintable>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(Source(value, tag, _): Source<'a, T, K, ()>) -> Read<P> {
        parsed(value.whole(), tag)
    }

    fn null() -> Option<P> {
        "".parse().ok()
    }
}

/// A reference to the parsed text of a value without a type.
pub struct ParsedRef;

impl<'a, T, K: Kind<T> + Peel<T, CoreKind: Untyped>, X: FromStr + 'a> Fills<'a, &'a X, T, K>
    for ParsedRef
{
    type Read = &'a X;
    type Storage = X;
    type Finding = NeedsText<T, K>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(Source(value, tag, storage): Source<'a, T, K, X>) -> Read<&'a X> {
        Ok(parsed(value.whole(), tag)?.map(|parsed| &*storage.insert(parsed)))
    }
}

/// Another rule, for a type that takes an empty text for `None`.
pub struct OrEmpty<Rule>(PhantomData<Rule>);

impl<'a, T, K, P: FromStr, How, Rule: Fills<'a, P, T, K, How>> Fills<'a, P, T, K, How>
    for OrEmpty<Rule>
{
    type Read = Rule::Read;
    type Storage = Rule::Storage;
    type Finding = Rule::Finding;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(source: Source<'a, T, K, Rule::Storage>) -> Read<Rule::Read> {
        Rule::read(source)
    }

    fn null() -> Option<P> {
        "".parse().ok()
    }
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
        _ => written(value, is_number_wanted, buffer.insert(Gathered::new()), tag),
    }
}

fn written<'t>(
    value: Value<'_>,
    is_number_wanted: bool,
    buffer: &'t mut Gathered,
    tag: FilterTag<'_>,
) -> Read<&'t str> {
    let is_there = unwrapped(value, tag.scope(), |value| {
        content(value, tag.scope(), |field| match value {
            Value::Null => Ok(false),
            _ if is_number_wanted && (field.is_number() || matches!(field, Value::Bool(_))) => {
                field.write(buffer, tag.scope()).map(|()| true)
            }
            _ if value.is_textless() || matches!(value, Value::List(_)) => {
                Err(tag.fault("a list, a map or a struct does not fit a filter's parameter"))
            }
            _ => value.write(buffer, tag.scope()).map(|()| true),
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
