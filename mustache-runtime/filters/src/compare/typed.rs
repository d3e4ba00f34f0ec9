//! Filters of two values that have one Rust type: comparing them by its own traits, and `default`.

use core::{cmp::Ordering, marker::PhantomData};

use mustache_core::typed::category::{Category, Checked, Fault, Fine, Verdict};
use mustache_core::typed::{Erased, Kind, Peel, Untyped, UsersType, View, nested};
use mustache_core::value::Value;
use mustache_output::Output;

use super::compare;
use crate::choose::{Applies, Candidates, Chosen};
use crate::{FilterTag, is_blank};

/// An `L` of the kind `KL` and an `R` of the kind `KR`.
pub struct Pair<L, KL, R, KR>(PhantomData<(L, KL, R, KR)>);

type Equality = nested!(ByPartialEq, LeftUntyped, RightUntyped, ByMembers, ByText);
type Order = nested!(ByPartialOrd, ByText);
type Defaults = nested!(Same, Mixed);

/// The rules for `eq`.
#[inline(always)]
pub fn equality<L, KL, A, R, KR, B>(
    _: View<'_, L, KL, A>,
    _: View<'_, R, KR, B>,
) -> Candidates<Pair<L, KL, R, KR>, Equality> {
    Candidates(PhantomData)
}

/// The rules for `lt` and `gt`.
#[inline(always)]
pub fn order<L, KL, A, R, KR, B>(
    _: View<'_, L, KL, A>,
    _: View<'_, R, KR, B>,
) -> Candidates<Pair<L, KL, R, KR>, Order> {
    Candidates(PhantomData)
}

/// One way to compare a pair.
pub trait Compares<L, KL, R, KR> {
    type Verdict: Verdict;

    /// Their order, or `None` to leave it to the values.
    #[inline(always)]
    fn compare(_: &L, _: &R) -> Option<Option<Ordering>> {
        None
    }
}

impl<L, KL, R, KR, Rule: Compares<L, KL, R, KR>> Applies<Pair<L, KL, R, KR>, ()> for Rule {}

impl<L, KL: Kind<L>, R, KR: Kind<R>, Rule: Compares<L, KL, R, KR>>
    Chosen<Pair<L, KL, R, KR>, Rule, ()>
{
    /// Whether the left is equal to the right, less or greater, as `wanted` says.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is<A, B>(
        self,
        wanted: Ordering,
        (left, right): (View<'_, L, KL, A>, View<'_, R, KR, B>),
        tag: FilterTag<'_>,
        out: &mut Output<'_>,
    ) -> Value<'static> {
        let typed =
            left.value.zip(right.value).and_then(|(left, right)| Rule::compare(left, right));
        let order = typed.map_or_else(|| compare(left.whole(), right.whole(), wanted, tag), Ok);
        Value::Bool(order.map_err(|error| out.set_error(error)) == Ok(Some(wanted)))
    }

    /// For code that never runs.
    pub fn mustache_verdict<W: ?Sized>(self) -> Checked<Rule::Verdict, W> {
        unreachable!()
    }
}

pub struct ByPartialEq;

impl<L, KL: Peel<L, CoreKind: UsersType>, R, KR: Peel<R, CoreKind: UsersType>>
    Compares<L, KL, R, KR> for ByPartialEq
where
    KL::Core: PartialEq<KR::Core>,
{
    type Verdict = Fine;

    #[inline(always)]
    fn compare(left: &L, right: &R) -> Option<Option<Ordering>> {
        Some((*KL::peel(left)? == *KR::peel(right)?).then_some(Ordering::Equal))
    }
}

pub struct ByPartialOrd;

impl<L, KL: Peel<L, CoreKind: UsersType>, R, KR: Peel<R, CoreKind: UsersType>>
    Compares<L, KL, R, KR> for ByPartialOrd
where
    KL::Core: PartialOrd<KR::Core>,
{
    type Verdict = Fine;

    #[inline(always)]
    fn compare(left: &L, right: &R) -> Option<Option<Ordering>> {
        Some(KL::peel(left)?.partial_cmp(KR::peel(right)?))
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
            type Verdict = <$verdict<L, KL> as Verdict>::And<$verdict<R, KR>>;
        }
    )*};
}

by_value! {
    /// The left may be anything, as JSON may.
    LeftUntyped[] where [KL: Peel<L, CoreKind: Untyped>] Incomparable;
    /// The right may.
    RightUntyped[] where [KR: Peel<R, CoreKind: Untyped>] Incomparable;
    /// Both are lists, maps or structs.
    ByMembers[A, B] where [
        KL::Category: Category<Unprintable = Fault<A>>,
        KR::Category: Category<Unprintable = Fault<B>>,
    ] Incomparable;
    /// Both must print.
    ByText[] where [] Unprintable;
}

/// A pair for `default`.
pub struct Fallback<L, KL, R, KR>(PhantomData<(L, KL, R, KR)>);

/// Both have one type, which the result keeps for the next filter.
pub struct Same;
/// They do not.
pub struct Mixed;

/// The rules for `default`.
#[inline(always)]
pub fn fallback<L, KL, A, R, KR, B>(
    _: View<'_, L, KL, A>,
    _: View<'_, R, KR, B>,
) -> Candidates<Fallback<L, KL, R, KR>, Defaults> {
    Candidates(PhantomData)
}

impl<L, KL, R, KR> Applies<Fallback<L, KL, R, KR>, ()> for Mixed {}

impl<L, KL, R, KR> Applies<Fallback<L, KL, R, KR>, ()> for Same
where
    KL: Peel<L, CoreKind: UsersType + Kind<KL::Core>>,
    KR: Peel<R, Core = KL::Core>,
{
}

impl<L, KL: Kind<L> + Peel<L>, R, KR: Peel<R, Core = KL::Core>>
    Chosen<Fallback<L, KL, R, KR>, Same, ()>
{
    /// The left, or the right if that is blank. `result` is what the values gave.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn either<'a, A, B>(
        self,
        (left, right): (View<'a, L, KL, A>, View<'a, R, KR, B>),
        _: &'a Value<'a>,
        tag: FilterTag<'_>,
        out: &mut Output<'_>,
    ) -> View<'a, KL::Core, KL::CoreKind> {
        tag.check_result(left.value(), out);
        match is_blank(left.value(), tag.scope) {
            Ok(true) => View::new(right.value.and_then(KR::peel)),
            _ => View::new(left.value.and_then(KL::peel)),
        }
    }
}

impl<L, KL, R, KR> Chosen<Fallback<L, KL, R, KR>, Mixed, ()> {
    /// See the same method for [`Same`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn either<'a, A, B>(
        self,
        _: (View<'a, L, KL, A>, View<'a, R, KR, B>),
        result: &'a Value<'a>,
        _: FilterTag<'_>,
        _: &mut Output<'_>,
    ) -> View<'a, Value<'a>, Erased> {
        View::new(Some(result))
    }
}
