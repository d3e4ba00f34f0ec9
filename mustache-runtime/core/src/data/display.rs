//! Types that are only known to implement `Display`.

use core::fmt::Display;

use super::prelude::*;
use crate::typed::category::DisplayOnly;

/// The kind and the strategy of such a type.
pub struct DisplayKind;

impl<T: Display, Parts> InferKind<DisplayKind, DisplayKind, Parts, Parts> for T {}

impl<T: Display> Kind<T> for DisplayKind {
    type Category = DisplayOnly<T>;
    type Names = NoNames;
    type Section = Once;

    fn value(value: &T) -> Value<'_> {
        Value::Display(value)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o, const INLINE: bool>(value: &T, to: Printing<'o, '_>) -> AfterValue<'o> {
        to.out.formatted(format_args!("{}", *value), to.escape)
    }
}
