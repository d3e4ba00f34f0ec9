//! Comparing two values by the traits of their Rust types, where they have them.

use core::{cmp::Ordering, str::FromStr};

use mustache_core::typed::category::{Category, Fault, Verdict};
use mustache_core::typed::{MayBeText, Untyped, UsersType};

use crate::choose::{Finding, IfStrict};
use crate::filter::Written;
use crate::prelude::*;

/// An `L` of the kind `KL` and an `R` of the kind `KR`.
pub struct Pair<L, KL, R, KR>(PhantomData<(L, KL, R, KR)>);

/// The filter that tests for the [`Ordering`] with this value. `By` is [`Equality`] or [`Order`].
pub struct Comparison<By, const WANTED: i8>(PhantomData<By>);

impl<By, const WANTED: i8> BuiltinFilter for Comparison<By, WANTED> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, _: &'a mut Room<'a, Self>) -> Given<'a> {
        super::is(call, WANTED.cmp(&0)).map(Value::Bool)
    }
}

impl<By, const WANTED: i8> Comparison<By, WANTED> {
    /// Applies it to two values that may have types.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[expect(clippy::type_complexity, reason = "they are the types of the two views")]
    pub fn compare<'a, L, KL: Kind<L>, A, R, KR: Kind<R>, B, Rule: Compares<L, KL, R, KR>>(
        left: View<'_, L, KL, A>,
        right: View<'_, R, KR, B>,
        tag: FilterTag<'_>,
        storage: &'a mut Option<Value<'static>>,
        out: &mut Output<'_>,
    ) -> (View<'a, Value<'static>, Written>, Choice<Pair<L, KL, R, KR>, Rule, Both<By>>) {
        let call = Call { input: left.whole(), argument: right.whole(), tag };
        let holds = match left.value.zip(right.value).and_then(|(l, r)| Rule::order(l, r, call)) {
            Some(order) => order == Some(WANTED.cmp(&0)),
            None => out.check(super::is(call, WANTED.cmp(&0)), false),
        };
        (View::new(Some(storage.insert(Value::Bool(holds)))), choice())
    }
}

/// A trait of Rust that relates an `A` and a `B`.
pub trait Relates<A, B> {
    fn order(left: &A, right: &B) -> Option<Ordering>;
}

/// `PartialEq`
pub struct Equality;
/// `PartialOrd`
pub struct Order;

impl<A: PartialEq<B>, B> Relates<A, B> for Equality {
    #[inline(always)]
    fn order(left: &A, right: &B) -> Option<Ordering> {
        (left == right).then_some(Ordering::Equal)
    }
}

impl<A: PartialOrd<B>, B> Relates<A, B> for Order {
    #[inline(always)]
    fn order(left: &A, right: &B) -> Option<Ordering> {
        left.partial_cmp(right)
    }
}

/// One way to compare a pair.
pub trait Compares<L, KL, R, KR> {
    type Finding: Finding;

    /// Their order, or `None` to leave it to the values.
    fn order(_: &L, _: &R, _: Call<'_>) -> Option<Option<Ordering>> {
        None
    }
}

impl<L, KL, R, KR, Rule: Compares<L, KL, R, KR>> Applies<Pair<L, KL, R, KR>> for Rule {
    type Finding = Rule::Finding;
}

/// The relation holds between their types.
pub struct Both<By>(PhantomData<By>);
/// The right is a text, which is parsed as the type of the left.
pub struct RightParsed<By>(PhantomData<By>);
/// The left is a text, which is parsed as the type of the right.
pub struct LeftParsed<By>(PhantomData<By>);

in_order!(Both<Order>, RightParsed<Order>, LeftParsed<Order>, ByText);
in_order!(
    Both<Equality>,
    RightParsed<Equality>,
    LeftParsed<Equality>,
    LeftUntyped,
    RightUntyped,
    ByMembers,
    ByText
);

impl<L, KL: Peel<L, CoreKind: UsersType>, R, KR: Peel<R, CoreKind: UsersType>, By>
    Compares<L, KL, R, KR> for Both<By>
where
    By: Relates<KL::Core, KR::Core>,
{
    type Finding = Fine;

    #[inline(always)]
    fn order(left: &L, right: &R, _: Call<'_>) -> Option<Option<Ordering>> {
        Some(By::order(KL::peel(left)?, KR::peel(right)?))
    }
}

impl<L, KL, R, KR: Peel<R, CoreKind: MayBeText>, By> Compares<L, KL, R, KR> for RightParsed<By>
where
    KL: Peel<L, Core: FromStr, CoreKind: UsersType>,
    By: Relates<KL::Core, KL::Core>,
{
    type Finding = Fine;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn order(left: &L, _: &R, call: Call<'_>) -> Option<Option<Ordering>> {
        let left = KL::peel(left)?;
        unwrapped(call.argument, call.tag.scope, |right| match right {
            Value::Text(_) | Value::Display(_) => {
                Some(By::order(left, &right.text(&mut None, call.tag.scope).ok()?.parse().ok()?))
            }
            _ => None,
        })
    }
}

impl<L, KL, R, KR, By> Compares<L, KL, R, KR> for LeftParsed<By>
where
    RightParsed<By>: Compares<R, KR, L, KL>,
{
    type Finding = Fine;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn order(left: &L, right: &R, call: Call<'_>) -> Option<Option<Ordering>> {
        let swapped = Call { argument: call.input, ..call };
        Some(RightParsed::order(right, left, swapped)?.map(Ordering::reverse))
    }
}

type Unprintable<T, K> = <<K as Kind<T>>::Category as Category>::Unprintable;
type Incomparable<T, K> = <<K as Kind<T>>::Category as Category>::Incomparable;

/// Declares rules that leave it to the values, and differ in what they take for a mistake.
macro_rules! by_value {
    ($($(#[$doc:meta])* $rule:ident[$($generic:ident),*] where [$($bounds:tt)*] $verdict:ident;)*) => {$(
        $(#[$doc])*
        pub struct $rule;

        impl<L, KL: Kind<L>, R, KR: Kind<R>, $($generic),*> Compares<L, KL, R, KR> for $rule
        where
            $($bounds)*
        {
            type Finding = IfStrict<<$verdict<L, KL> as Verdict>::And<$verdict<R, KR>>>;
        }
    )*};
}

by_value! {
    /// The left may be anything, as JSON may.
    LeftUntyped[] where [KL: Peel<L, CoreKind: Untyped>] Incomparable;
    /// The right may be anything.
    RightUntyped[] where [KR: Peel<R, CoreKind: Untyped>] Incomparable;
    /// Both are lists, maps or structs.
    ByMembers[A, B] where [
        KL::Category: Category<Unprintable = Fault<A>>,
        KR::Category: Category<Unprintable = Fault<B>>,
    ] Incomparable;
    /// Both must print.
    ByText[] where [] Unprintable;
}
