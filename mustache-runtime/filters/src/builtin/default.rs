//! The argument, in place of a value that is null or an empty string.

use mustache_core::typed::UsersType;

use crate::filter::{Written, unchecked};
use crate::prelude::*;
use crate::unwrap::is_blank;

/// The filter `default`.
pub struct Default;

impl BuiltinFilter for Default {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, _: &'a mut Room<'a, Self>) -> Given<'a> {
        Ok(if is_blank(call.input, call.tag.scope)? { call.argument } else { call.input })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print_directly<'o>(call: Call<'_>, out: BeforeValue<'o>, escape: Escape<'_>) -> Printed<'o> {
        match call.input.shown() {
            Value::Text(text) if !text.is_empty() => Ok(escape.write::<true>(out, text)),
            other => other.print_scalar::<true>(out, escape),
        }
    }
}

/// The two values of which `default` gives one.
pub struct Sides<'a, L, KL, R, KR> {
    input: View<'a, L, KL>,
    argument: View<'a, R, KR>,
    /// The result, without its type.
    result: View<'a, Value<'a>, Written>,
    tag: FilterTag<'a>,
}

impl<'a, L, KL, R, KR> Sides<'a, L, KL, R, KR> {
    /// The result for a filter after it that needs a type, which it has if both values have one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn typed<V, Rule: Makes<Self, V>>(
        input: View<'a, L, KL>,
        argument: View<'a, R, KR>,
        result: View<'a, Value<'a>, Written>,
        tag: FilterTag<'a>,
        out: &mut Output<'_>,
    ) -> Made<Self, V, Rule, Same> {
        tag.check_result(result.value(), out);
        (Rule::make(Self { input, argument, result, tag }), choice())
    }
}

/// The rule for two values of one type.
pub struct Same;
/// The rule for any other two.
pub struct Mixed;

in_order!(Same, Mixed);

impl<'a, L, KL, R, KR, T, K> Makes<Sides<'a, L, KL, R, KR>, View<'a, T, K>> for Same
where
    KL: Kind<L> + Peel<L, Core = T, CoreKind = K>,
    KR: Peel<R, Core = T>,
    K: UsersType + Kind<T>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(Sides { input, argument, tag, .. }: Sides<'a, L, KL, R, KR>) -> View<'a, T, K> {
        match is_blank(input.value(), tag.scope) {
            Ok(true) => View::new(argument.value.and_then(KR::peel)),
            _ => View::new(input.value.and_then(KL::peel)),
        }
    }
}

impl<'a, L, KL, R, KR> Makes<Sides<'a, L, KL, R, KR>, View<'a, Value<'a>, Erased>> for Mixed {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(sides: Sides<'a, L, KL, R, KR>) -> View<'a, Value<'a>, Erased> {
        unchecked(sides.result)
    }
}
