//! Types that are only known to implement `Display`.

use core::fmt::Display;

use crate::output::{AfterValue, BeforeValue, Escape};
use crate::typed::category::DisplayOnly;
use crate::typed::{Kind, NoNames, Once, Shape};
use crate::value::{Scope, Value};

/// The kind and the tier of such a type.
pub struct Displayed;

impl<T: Display, Holes> Shape<Displayed, Displayed, Holes, Holes> for T {}

impl<T: Display> Kind<T> for Displayed {
    type Category = DisplayOnly<T>;
    type Names = NoNames;
    type Section = Once;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(value: &T) -> Value<'_> {
        Value::Display(value)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o, const INLINE: bool>(
        value: &T,
        out: BeforeValue<'o>,
        escape: Escape<'_>,
        _: &Scope<'_>,
    ) -> AfterValue<'o> {
        out.formatted(format_args!("{}", *value), escape)
    }
}
