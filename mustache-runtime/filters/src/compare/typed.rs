//! Comparing two values by the traits of their Rust types, where they have them.

use core::{borrow::Borrow, cmp::Ordering, str::FromStr};

use mustache_core::data::{Iterate, ListKind};
use mustache_core::typed::category::{Category, Fault, Verdict};
use mustache_core::typed::{MayBeText, Untyped, UsersType};

use super::literal::ParsedOnce;
use super::sides::Side;
use crate::choose::{Finding, IfStrict};
use crate::filter::Written;
use crate::prelude::*;

/// An `L` of the kind `KL` and an `R` of the kind `KR`.
pub struct Pair<L, KL, R, KR>(PhantomData<(L, KL, R, KR)>);

/// What a comparison tests for.
pub trait Test {
    /// [`Equality`] or [`Order`].
    type By: Relation;

    /// Whether the test holds for an input and an argument in this order.
    fn holds(order: Option<Ordering>) -> bool;
}

/// A trait of Rust by which values are compared.
pub trait Relation {
    /// Whether it tells more than whether they are equal.
    const IS_ORDER: bool;
}

impl Relation for Equality {
    const IS_ORDER: bool = false;
}

impl Relation for Order {
    const IS_ORDER: bool = true;
}

/// Whether a test holds for the values of a call, which are `left` and `right`, by a rule if that can tell.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn typed_holds<T: Test, L, KL, R, KR, Rule: Compares<L, KL, R, KR>>(
    left: Option<&L>,
    right: Option<&R>,
    call: Call<'_>,
) -> Result<bool, Error> {
    match left.zip(right).and_then(|(left, right)| Rule::order(left, right, call)) {
        Some(order) => Ok(T::holds(order)),
        None => super::values::holds::<T>(call),
    }
}

/// The filter that makes the test `T`.
pub struct Comparison<T>(PhantomData<T>);

impl<T: Test> BuiltinFilter for Comparison<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, _: &'a mut Room<'a, Self>) -> Given<'a> {
        super::values::holds::<T>(call).map(Value::Bool)
    }
}

impl<T: Test> Comparison<T> {
    /// Compares two values that may have types.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[expect(clippy::type_complexity, reason = "they are the types of the two views")]
    pub fn compare<'a, L, KL, R, KR, Rule: Compares<L, KL, R, KR>>(
        (input, left): Side<'_, L, KL>,
        (argument, right): Side<'_, R, KR>,
        tag: FilterTag<'_>,
        storage: &'a mut Option<Value<'static>>,
        out: &mut Output<'_>,
    ) -> (View<'a, Value<'static>, Written>, Choice<Pair<L, KL, R, KR>, Rule, Both<T::By>>) {
        let call = Call { input, argument, tag };
        let known = match left.value.zip(right.value) {
            Some((left, right)) => Rule::order_with_literal(left, right, out),
            None => None,
        };
        let holds = match known {
            Some(order) => T::holds(order),
            None => out
                .check(typed_holds::<T, L, KL, R, KR, Rule>(left.value, right.value, call), false),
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

    /// The order of the two values, or `None` to leave it to the values.
    fn order(_: &L, _: &R, _: Call<'_>) -> Option<Option<Ordering>> {
        None
    }

    /// What [`order`](Self::order) gives, if the render has a quicker way to it.
    fn order_with_literal(_: &L, _: &R, _: &mut Output<'_>) -> Option<Option<Ordering>> {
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

in_order!(Both<Order>, ParsedOnce<Order>, RightParsed<Order>, LeftParsed<Order>, ByText);
in_order!(
    Both<Equality>,
    ParsedOnce<Equality>,
    RightParsed<Equality>,
    LeftParsed<Equality>,
    ItemByItem,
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
        past_plain_wrappers(call.argument, call.tag.scope, |right| match right {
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

/// The two are lists of different sorts, such as an array and a `Vec`, whose items have `PartialEq`.
pub struct ItemByItem;

impl<L, KL, R, KR, A, B, KA, KB> Compares<L, KL, R, KR> for ItemByItem
where
    KL: Peel<L, CoreKind = ListKind<A, KA>>,
    KR: Peel<R, CoreKind = ListKind<B, KB>>,
    A: Iterate<KL::Core, Item: PartialEq<B::Item>>,
    B: Iterate<KR::Core>,
{
    type Finding = Fine;

    fn order(left: &L, right: &R, _: Call<'_>) -> Option<Option<Ordering>> {
        let (mut own, mut others) = (A::items(KL::peel(left)?), B::items(KR::peel(right)?));
        let equals = |own: &A::Item, other: &B::Item| own == other;
        let are_equal =
            own.all(|own| others.next().is_some_and(|other| equals(own.borrow(), other.borrow())));
        Some((are_equal && others.next().is_none()).then_some(Ordering::Equal))
    }
}

type Unprintable<T, K> = <<K as Kind<T>>::Category as Category>::Unprintable;
type Incomparable<T, K> = <<K as Kind<T>>::Category as Category>::Incomparable;

/// The finding of a rule that compares by members.
type BothComparable<L, KL, R, KR> =
    IfStrict<<Incomparable<L, KL> as Verdict>::And<Incomparable<R, KR>>>;

// The rules from here on leave it to the values, and differ in what they take for a mistake.

/// The left may be anything, as JSON may.
pub struct LeftUntyped;

impl<L, KL: Kind<L>, R, KR: Kind<R>> Compares<L, KL, R, KR> for LeftUntyped
where
    KL: Peel<L, CoreKind: Untyped>,
{
    type Finding = BothComparable<L, KL, R, KR>;
}

/// The right may be anything.
pub struct RightUntyped;

impl<L, KL: Kind<L>, R, KR: Kind<R>> Compares<L, KL, R, KR> for RightUntyped
where
    KR: Peel<R, CoreKind: Untyped>,
{
    type Finding = BothComparable<L, KL, R, KR>;
}

/// The two are lists, maps or structs.
pub struct ByMembers;

impl<L, KL: Kind<L>, R, KR: Kind<R>, A, B> Compares<L, KL, R, KR> for ByMembers
where
    KL::Category: Category<Unprintable = Fault<A>>,
    KR::Category: Category<Unprintable = Fault<B>>,
{
    type Finding = BothComparable<L, KL, R, KR>;
}

/// The two must print.
pub struct ByText;

impl<L, KL: Kind<L>, R, KR: Kind<R>> Compares<L, KL, R, KR> for ByText {
    type Finding = IfStrict<<Unprintable<L, KL> as Verdict>::And<Unprintable<R, KR>>>;
}
