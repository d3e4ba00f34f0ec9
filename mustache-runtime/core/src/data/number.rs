//! Numbers, `char` and `()`.

use core::num::{NonZero, Saturating, Wrapping};

use super::prelude::*;
use crate::typed::Simple;

/// A built-in type that is small and prints.
pub trait Scalar<Sort = ()>: Context {
    /// For `char`, which is the one that may need escaping.
    const AS_CHAR: Option<fn(&Self) -> char> = None;
}

/// The kind of every [`Scalar`]. They share one so that a literal such as `5` has a kind before
/// the compiler has settled on its type.
pub struct Number<Sort = ()>(PhantomData<Sort>);

/// The sort of `NonZero` and its like. Unlike a bare number, one keeps its type through `default`.
pub struct Wrapped;

impl<T: Scalar, Parts> InferKind<BuiltIn, Number, Parts, Parts> for T {}

impl<T: Scalar<Sort>, Sort: 'static> Kind<T> for Number<Sort> {
    type Category = Plain<T>;
    type Names = NoNames;
    type Section = Once;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(number: &T) -> Value<'_> {
        number.__value()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o, const INLINE: bool>(number: &T, to: Printing<'o, '_>) -> AfterValue<'o> {
        let Printing { out, escape, scope } = to;
        if let Some(as_char) = T::AS_CHAR {
            return escape.write::<false>(out, as_char(number).encode_utf8(&mut [0; 4]));
        }
        let printed = number.__value().print_scalar::<INLINE>(out, escape);
        printed.unwrap_or_else(|out| number.__value().print_any(out, escape, scope))
    }
}

macro_rules! scalars {
    ($($($type:ty $({ $constant:item })?),* => |$number:pat_param| $value:expr;)*) => {$($(
        impl Scalar for $type { $($constant)? }

        impl Simple for $type {
            type Kind = Number;
        }

        impl Context for $type {
            #[inline]
            fn __value(&self) -> Value<'_> {
                let $number = self;
                $value
            }
        }
    )*)*};
}

scalars! {
    u8, u16, u32, usize => |number| Value::Unsigned(*number as u64);
    u64 => |number| Value::Unsigned(*number);
    i8, i16, i32, isize => |number| Value::Signed(*number as i64);
    i64 => |number| Value::Signed(*number);
    u128 => |number| Value::integer(false, *number);
    i128 => |number| Value::integer(*number < 0, number.unsigned_abs());
    f32 => |number| Value::Single(*number);
    f64 => |number| Value::Double(*number);
    char { const AS_CHAR: Option<fn(&Self) -> char> = Some(|own| *own); }
        => |character| printable(*character).map_or(Value::Display(character), Value::Text);
    () => |()| Value::Null;
}

/// The text of a printable ASCII character. As a string it is many times quicker to compare.
/// A digit is left out, since it compares as the number that it prints as.
#[inline(always)]
fn printable(character: char) -> Option<&'static str> {
    const ALL: &str = r##" !"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\]^_`abcdefghijklmnopqrstuvwxyz{|}~"##;
    ALL.get((character as usize).checked_sub(32)?..)?
        .get(..1)
        .filter(|_| !character.is_ascii_digit())
}

macro_rules! wrappers {
    ($($integer:ty)*) => {$(
        wrappers!(NonZero<$integer>, |number| number.get());
        wrappers!(Wrapping<$integer>, |number| number.0);
        wrappers!(Saturating<$integer>, |number| number.0);
    )*};
    ($wrapper:ty, |$number:ident| $inner:expr) => {
        impl Scalar<Wrapped> for $wrapper {}
        impl<Parts> InferKind<BuiltIn, Number<Wrapped>, Parts, Parts> for $wrapper {}

        impl Context for $wrapper {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn __value(&self) -> Value<'_> {
                let $number = self;
                let (is_negative, size) = $inner.__value().sign_and_size().unwrap_or_default();
                Value::integer(is_negative, size)
            }
        }
    };
}

wrappers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
