//! The rules that make a parameter from the text of a value.

use alloc::string::String;
use core::{any::type_name, str::FromStr};

use mustache_core::typed::category::Category;
use mustache_core::typed::{Concrete, Untyped};
use mustache_output::start_of;

use super::{Fills, Passed, Read};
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
    fn read(passed: Passed<'a, Literal, Literal, ()>) -> Read<&'p str> {
        Ok(passed.value.value.map(Literal::text))
    }
}

/// The value's text.
pub struct Text;

impl<'a, T, K: Kind<T>> Fills<'a, &'a str, T, K> for Text {
    type Read = &'a str;
    type Storage = Gathered;
    type Finding = NeedsText<T, K>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(passed: Passed<'a, T, K, Gathered>) -> Read<&'a str> {
        text(passed.value.whole(), false, passed.storage, passed.tag)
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
    fn read(Passed { value, tag, .. }: Passed<'a, T, K, ()>) -> Read<P> {
        match (P::of(value.whole()), value.whole()) {
            (None, Value::Null) => Ok(None),
            // The call gets a copy, so that the other ways can keep the scope in registers.
            (None, other) => parsed(other, FilterTag::new(&{ *tag.scope }, tag.place)),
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
    fn read(passed: Passed<'a, T, K, ()>) -> Read<P> {
        parsed(passed.value.whole(), passed.tag)
    }

    fn null() -> Option<P> {
        "".parse().ok()
    }
}

/// [`Parsed`] for a value of the parameter's own type, which cannot be cloned. Its text may be a
/// label that does not parse.
pub struct OwnLabel;

impl<'a, T, K, P: FromStr> Fills<'a, P, T, K> for OwnLabel
where
    K: Kind<T> + Peel<T, Core = P, CoreKind: Concrete>,
{
    type Read = P;
    type Storage = ();
    type Finding = Doubtful<<K::Category as Category>::Unprintable>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(passed: Passed<'a, T, K, ()>) -> Read<P> {
        parsed(passed.value.whole(), passed.tag)
    }

    fn null() -> Option<P> {
        "".parse().ok()
    }
}

/// A reference to the parsed text of a value without a type.
pub struct ParsedRef;

impl<'a, T, K, X: FromStr + 'a> Fills<'a, &'a X, T, K> for ParsedRef
where
    K: Kind<T> + Peel<T, CoreKind: Untyped>,
{
    type Read = &'a X;
    type Storage = X;
    type Finding = NeedsText<T, K>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(Passed { value, tag, storage }: Passed<'a, T, K, X>) -> Read<&'a X> {
        Ok(parsed(value.whole(), tag)?.map(|parsed| &*storage.insert(parsed)))
    }
}

/// Another rule, for a type that takes an empty text for `None`.
pub struct OrEmpty<Rule>(PhantomData<Rule>);

impl<'a, T, K, P: FromStr, How, Rule> Fills<'a, P, T, K, How> for OrEmpty<Rule>
where
    Rule: Fills<'a, P, T, K, How>,
{
    type Read = Rule::Read;
    type Storage = Rule::Storage;
    type Finding = Rule::Finding;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(passed: Passed<'a, T, K, Rule::Storage>) -> Read<Rule::Read> {
        Rule::read(passed)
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
    match skip_plain_wrapper(value) {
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
    let is_there = past_plain_wrappers(value, tag.scope, |value| {
        past_all_wrappers(value, tag.scope, |field| match value {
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

macro_rules! impl_for_integers {
    ($($integer:ty),*) => {$(
        impl Primitive for $integer {
            #[cfg_attr(not(debug_assertions), inline(always))]
            #[allow(clippy::useless_conversion, clippy::unnecessary_fallible_conversions)]
            fn of(value: Value<'_>) -> Option<Self> {
                match skip_plain_wrapper(value) {
                    Value::Unsigned(number) => number.try_into().ok(),
                    Value::Signed(number) => number.try_into().ok(),
                    _ => None,
                }
            }
        }
    )*};
}

impl_for_integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

impl Primitive for f32 {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn of(value: Value<'_>) -> Option<Self> {
        match skip_plain_wrapper(value) {
            Value::Single(number) => Some(number),
            // Halfway between two `f32`, its text decides.
            Value::Double(it) => {
                (it.next_down() as Self == it.next_up() as Self).then_some(it as Self)
            }
            Value::Unsigned(number) => Some(number as Self),
            Value::Signed(number) => Some(number as Self),
            _ => None,
        }
    }
}

impl Primitive for f64 {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn of(value: Value<'_>) -> Option<Self> {
        match skip_plain_wrapper(value) {
            Value::Double(number) => Some(number),
            Value::Single(number) => crate::number::widened(number),
            Value::Unsigned(number) => Some(number as Self),
            Value::Signed(number) => Some(number as Self),
            _ => None,
        }
    }
}

impl Primitive for bool {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn of(value: Value<'_>) -> Option<Self> {
        match skip_plain_wrapper(value) {
            Value::Bool(flag) => Some(flag),
            _ => None,
        }
    }
}

impl Primitive for String {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn of(value: Value<'_>) -> Option<Self> {
        match skip_plain_wrapper(value) {
            Value::Text(text) => Some(text.into()),
            _ => None,
        }
    }
}
