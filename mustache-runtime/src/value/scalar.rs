//! Strings, numbers, `bool` and `()`.

use alloc::{borrow::Cow, boxed::Box, rc::Rc, string::String};
use core::fmt::Display;

use super::{Kind, Shape, erased::contexts, nature, own_subject, policy, single_value};
use crate::Error;
use crate::escape::{Escape, display};
use crate::lookup::{Body, Condition, Scope, Top};
use crate::output::{AfterValue, BeforeValue, Output};

/// A built-in type that prints as text.
pub trait Scalar {
    fn is_truthy(&self) -> bool;
    fn print<'o>(&self, out: BeforeValue<'o>, escape: &impl Escape) -> AfterValue<'o>;
}

/// The kind of every [`Scalar`]. They share one so that a literal such as `5` has a kind before
/// the compiler has settled on its type.
pub struct Simple;

impl<T: Scalar> Shape<policy::Shown, Simple> for T {}
impl<T: Scalar> Shape<policy::Derived, Simple> for T {}

impl<T: Scalar> Kind<T> for Simple {
    type Nature = nature::Text<T>;
    single_value!(T);

    #[inline(always)]
    fn truth(value: &T) -> Result<bool, Error> {
        Ok(value.is_truthy())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o>(
        value: &T,
        out: BeforeValue<'o>,
        escape: &impl Escape,
        _: &impl Scope,
    ) -> AfterValue<'o> {
        value.print(out, escape)
    }
}

macro_rules! scalars {
    ($($type:ty),*; |$value:ident| $truthy:expr; |$out:ident, $escape:ident| $print:expr) => {$(
        contexts!([] $type => Simple;);

        impl Scalar for $type {
            #[inline(always)]
            fn is_truthy(&self) -> bool {
                let $value = self;
                $truthy
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn print<'o>(&self, $out: BeforeValue<'o>, $escape: &impl Escape) -> AfterValue<'o> {
                let $value = self;
                $print
            }
        }
    )*};
}

scalars!(
    String, &str, &mut str, Box<str>, Rc<str>, Cow<'_, str>;
    |text| !text.is_empty();
    |out, escape| escape.text(out, text)
);
#[cfg(target_has_atomic = "ptr")]
scalars!(alloc::sync::Arc<str>; |text| !text.is_empty(); |out, escape| escape.text(out, text));

scalars!(
    char;
    |_character| true;
    |out, escape| escape.text(out, _character.encode_utf8(&mut [0; 4]))
);

scalars!(
    u8, u16, u32, u64, usize, u128, i8, i16, i32, i64, isize, i128;
    |number| *number != 0;
    |out, escape| print_integer(number, out, escape)
);

#[cfg_attr(not(debug_assertions), inline(always))]
fn print_integer<'o, N>(number: &N, out: BeforeValue<'o>, escape: &impl Escape) -> AfterValue<'o>
where
    N: Copy + Display + TryInto<u64> + TryInto<i64>,
{
    match (TryInto::<u64>::try_into(*number), TryInto::<i64>::try_into(*number)) {
        _ if !escape.is_builtin() => display(out, number, escape),
        (Ok(number), _) if escape.is_inline() => out.unsigned(number),
        (Ok(number), _) => out.integer(false, number),
        (_, Ok(negative)) => out.integer(true, negative.unsigned_abs()),
        _ => display(out, number, escape),
    }
}

scalars!(
    f32;
    |number| number.abs() > 0.0;
    |out, escape| if escape.is_builtin() { out.f32(*number) } else { display(out, number, escape) }
);

scalars!(
    f64;
    |number| number.abs() > 0.0;
    |out, escape| if escape.is_builtin() { out.f64(*number) } else { display(out, number, escape) }
);

/// The kind of `bool`, whose section pushes no context.
pub struct Flag;

impl Shape<policy::Shown, Flag> for bool {}
impl Shape<policy::Derived, Flag> for bool {}

impl Kind<bool> for Flag {
    type Nature = nature::Text<bool>;
    type Item = ();
    type Frame = Condition;
    own_subject!(bool);

    #[inline(always)]
    fn truth(value: &bool) -> Result<bool, Error> {
        Ok(*value)
    }

    #[inline]
    fn print<'o>(
        value: &bool,
        out: BeforeValue<'o>,
        escape: &impl Escape,
        _: &impl Scope,
    ) -> AfterValue<'o> {
        escape.text(out, if *value { "true" } else { "false" })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn section<'o>(value: &bool, out: Output<'o>, body: &impl Body<(), Condition>) -> Output<'o> {
        if *value { body.render(out, &Top::of(&())) } else { out }
    }
}

contexts!([] bool => Flag;);

// `()` is null.
scalars!((); |_null| false; |out, _escape| out.relax());
