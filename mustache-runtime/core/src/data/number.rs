//! Numbers, `char` and `()`.

use core::num::{NonZero, Saturating, Wrapping};

use super::prelude::*;
use crate::typed::Simple;

/// A built-in type that is small and prints.
pub trait Scalar<Sort = ()>: Context {
    /// For `char`, which is the one that may need escaping.
    const AS_CHAR: Option<fn(&Self) -> char> = None;
}

/// The kind of every `Scalar`. They share one so that a literal such as `5` has a kind before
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

macro_rules! impl_scalar {
    ($($type:ty),*) => {$(
        impl Scalar for $type {}

        impl Simple for $type {
            type Kind = Number;
        }
    )*};
}

impl_scalar!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64, ());

impl Scalar for char {
    const AS_CHAR: Option<fn(&Self) -> char> = Some(|own| *own);
}

impl Simple for char {
    type Kind = Number;
}

/// Implements `Context` for integers that fit a variant of [`Value`].
macro_rules! impl_context {
    ($variant:path, $($integer:ty),*) => {$(
        impl Context for $integer {
            #[inline]
            fn __value(&self) -> Value<'_> {
                $variant(*self as _)
            }
        }
    )*};
}

impl_context!(Value::Unsigned, u8, u16, u32, u64, usize);
impl_context!(Value::Signed, i8, i16, i32, i64, isize);

impl Context for u128 {
    #[inline]
    fn __value(&self) -> Value<'_> {
        Value::integer(false, *self)
    }
}

impl Context for i128 {
    #[inline]
    fn __value(&self) -> Value<'_> {
        Value::integer(*self < 0, self.unsigned_abs())
    }
}

impl Context for f32 {
    #[inline]
    fn __value(&self) -> Value<'_> {
        Value::Single(*self)
    }
}

impl Context for f64 {
    #[inline]
    fn __value(&self) -> Value<'_> {
        Value::Double(*self)
    }
}

impl Context for char {
    #[inline]
    fn __value(&self) -> Value<'_> {
        printable(*self).map_or(Value::Display(self), Value::Text)
    }
}

impl Context for () {
    #[inline]
    fn __value(&self) -> Value<'_> {
        Value::Null
    }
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

/// The value of an integer, which does not borrow it.
#[cfg_attr(not(debug_assertions), inline(always))]
fn integer(number: impl Context) -> Value<'static> {
    let (is_negative, size) = number.__value().sign_and_size().expect("it is an integer");
    Value::integer(is_negative, size)
}

macro_rules! impl_wrapped {
    ($($integer:ty),*) => {$(
        impl Scalar<Wrapped> for NonZero<$integer> {}
        impl<Parts> InferKind<BuiltIn, Number<Wrapped>, Parts, Parts> for NonZero<$integer> {}

        impl Context for NonZero<$integer> {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn __value(&self) -> Value<'_> {
                integer(self.get())
            }
        }

        impl Scalar<Wrapped> for Wrapping<$integer> {}
        impl<Parts> InferKind<BuiltIn, Number<Wrapped>, Parts, Parts> for Wrapping<$integer> {}

        impl Context for Wrapping<$integer> {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn __value(&self) -> Value<'_> {
                integer(self.0)
            }
        }

        impl Scalar<Wrapped> for Saturating<$integer> {}
        impl<Parts> InferKind<BuiltIn, Number<Wrapped>, Parts, Parts> for Saturating<$integer> {}

        impl Context for Saturating<$integer> {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn __value(&self) -> Value<'_> {
                integer(self.0)
            }
        }
    )*};
}

impl_wrapped!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
