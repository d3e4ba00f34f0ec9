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
}

/// The value and the argument, and the result without its type.
pub struct Sides<'a, L, KL, R, KR>(
    pub View<'a, L, KL>,
    pub View<'a, R, KR>,
    pub View<'a, Value<'a>, Written>,
);

impl Default {
    /// The result for a filter after it that needs a type, which it has if both values have one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[allow(clippy::type_complexity)]
    pub fn typed<'a, L, KL, R, KR, Rule: Keeps<Sides<'a, L, KL, R, KR>>>(
        all: Sides<'a, L, KL, R, KR>,
        tag: FilterTag<'_>,
        out: &mut Output<'_>,
    ) -> (Rule::View, Choice<Sides<'a, L, KL, R, KR>, Rule, OneType>) {
        tag.check_result(all.2.value(), out);
        (Rule::view(all, tag), choice())
    }
}

/// A way to see the result.
pub trait Keeps<Sides> {
    type View;

    fn view(all: Sides, tag: FilterTag<'_>) -> Self::View;
}

impl<'a, L, KL, R, KR, Rule> Applies<Sides<'a, L, KL, R, KR>> for Rule
where
    Rule: Keeps<Sides<'a, L, KL, R, KR>>,
{
    type Finding = Fine;
}

/// Both have one type.
pub struct OneType;
/// They do not.
pub struct Mixed;

in_order!(OneType, Mixed);

impl<'a, L, KL, R, KR> Keeps<Sides<'a, L, KL, R, KR>> for OneType
where
    KL: Kind<L> + Peel<L, Core: 'a, CoreKind: UsersType + Kind<KL::Core>>,
    KR: Peel<R, Core = KL::Core>,
{
    type View = View<'a, KL::Core, KL::CoreKind>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn view(Sides(left, right, _): Sides<'a, L, KL, R, KR>, tag: FilterTag<'_>) -> Self::View {
        match is_blank(left.value(), tag.scope()) {
            Ok(true) => View::new(right.value.and_then(KR::peel)),
            _ => View::new(left.value.and_then(KL::peel)),
        }
    }
}

impl<'a, L, KL, R, KR> Keeps<Sides<'a, L, KL, R, KR>> for Mixed {
    type View = View<'a, Value<'a>, Erased>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn view(all: Sides<'a, L, KL, R, KR>, _: FilterTag<'_>) -> Self::View {
        unchecked(all.2)
    }
}
