//! The argument, in place of a value that is null or an empty string.

use mustache_core::typed::UsersType;

use crate::filter::{Written, unchecked};
use crate::prelude::*;
use crate::unwrap::is_blank;

/// The filter `default`.
pub struct Default;

impl Filter for Default {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, _: &'a mut Room<'a, Self>) -> Given<'a> {
        Ok(if is_blank(call.input, call.tag.scope())? { call.argument } else { call.input })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print_directly<'o>(call: Call<'_>, out: BeforeValue<'o>, escape: Escape<'_>) -> Printed<'o> {
        match call.input.shown() {
            Value::Text(text) if !text.is_empty() => Ok(escape.write::<true>(out, text)),
            other => other.print_scalar::<true>(out, escape),
        }
    }
}

/// The value, the argument, the result without its type, and the tag.
pub struct Sides<'a, L, KL, R, KR>(
    pub View<'a, L, KL>,
    pub View<'a, R, KR>,
    pub View<'a, Value<'a>, Written>,
    pub FilterTag<'a>,
);

impl<L, KL, R, KR> Sides<'_, L, KL, R, KR> {
    /// The result for a filter after it that needs a type, which it has if both values have one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn typed<V, Rule: Makes<Self, V>>(self, out: &mut Output<'_>) -> Made<Self, V, Rule, Same> {
        self.3.check_result(self.2.value(), out);
        (Rule::make(self), choice())
    }
}

/// Both have one type.
pub struct Same;
/// They do not.
pub struct Mixed;

in_order!(Same, Mixed);

impl<'a, L, KL, R, KR, T, K> Makes<Sides<'a, L, KL, R, KR>, View<'a, T, K>> for Same
where
    KL: Kind<L> + Peel<L, Core = T, CoreKind = K>,
    KR: Peel<R, Core = T>,
    K: UsersType + Kind<T>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(Sides(left, right, _, tag): Sides<'a, L, KL, R, KR>) -> View<'a, T, K> {
        match is_blank(left.value(), tag.scope()) {
            Ok(true) => View::new(right.value.and_then(KR::peel)),
            _ => View::new(left.value.and_then(KL::peel)),
        }
    }
}

impl<'a, L, KL, R, KR> Makes<Sides<'a, L, KL, R, KR>, View<'a, Value<'a>, Erased>> for Mixed {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(all: Sides<'a, L, KL, R, KR>) -> View<'a, Value<'a>, Erased> {
        unchecked(all.2)
    }
}
