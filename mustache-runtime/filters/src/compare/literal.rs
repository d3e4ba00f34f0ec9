//! Comparing a date, a decimal or another small type with a literal, which a render parses only once.

use core::{cmp::Ordering, fmt::Display, str::FromStr};

use mustache_core::data::DisplayKind;
use mustache_core::typed::UsersType;

use super::typed::{Compares, Comparison, Relates, Test};
use crate::Literal;
use crate::filter::Written;
use crate::number::Decimal;
use crate::prelude::*;

/// [`RightParsed`](super::typed::RightParsed) for a quoted text and a type that is `Copy`.
pub struct ParsedOnce<By>(PhantomData<By>);

impl<L, KL, By> Compares<L, KL, Literal, Literal> for ParsedOnce<By>
where
    KL: Peel<L, Core: FromStr + Copy, CoreKind: UsersType>,
    By: Relates<KL::Core, KL::Core>,
{
    type Finding = Fine;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn order(left: &L, right: &Literal, _: Call<'_>) -> Option<Option<Ordering>> {
        let Literal::Text(text) = *right else { return None };
        Some(By::order(KL::peel(left)?, &text.parse().ok()?))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn order_with_literal(
        left: &L,
        right: &Literal,
        out: &mut Output<'_>,
    ) -> Option<Option<Ordering>> {
        let Literal::Text(text) = *right else { return None };
        Some(By::order(KL::peel(left)?, &out.parsed(text)?))
    }
}

/// A number as a `T`. It only parses if `T` shows every sign of being an exact number, whose own
/// order is then that of its text.
#[derive(Clone, Copy)]
struct Exact<T>(T);

impl<T: FromStr + Display + PartialOrd> FromStr for Exact<T> {
    type Err = ();

    fn from_str(number: &str) -> Result<Self, ()> {
        let read_back = |number: &str| {
            let (parsed, text) = (number.parse::<T>().ok()?, &mut Gathered::default());
            write!(text, "{parsed}").ok()?;
            Decimal::parse(text.as_str())?
                .compare(&Decimal::parse(number)?)
                .is_eq()
                .then_some(parsed)
        };
        // A rank counts downwards, a code sorts `10` before `9`, and a rounded text hides digits.
        let is_exact =
            read_back("9.123456789").zip(read_back("10")).is_some_and(|(less, more)| less < more);
        read_back(number).filter(|_| is_exact).map(Self).ok_or(())
    }
}

/// The method for a value that may be a decimal type.
pub trait MayBeDecimal {
    /// Its order with a number, if that can be told without printing it.
    fn mustache_order(self, number: &'static str, out: &mut Output<'_>) -> Option<Ordering>;
}

impl<T, K, Parts> MayBeDecimal for View<'_, T, K, Parts>
where
    K: Peel<T, Core: FromStr + Display + PartialOrd + Copy, CoreKind = DisplayKind>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_order(self, number: &'static str, out: &mut Output<'_>) -> Option<Ordering> {
        K::peel(self.value?)?.partial_cmp(&out.parsed::<Exact<K::Core>>(number)?.0)
    }
}

/// `mustache_order` for any other value, which method lookup tries second.
pub trait IsNoDecimal {
    /// Leaves the order to the values.
    #[inline(always)]
    fn mustache_order(&self, _: &str, _: &mut Output<'_>) -> Option<Ordering> {
        None
    }
}

impl<T, K, Parts> IsNoDecimal for View<'_, T, K, Parts> {}

impl<T: Test> Comparison<T> {
    /// Compares a value with a number, unless their `order` is known already.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn with_number<'a, L, KL: Kind<L>, Parts>(
        order: Option<Ordering>,
        input: View<'_, L, KL, Parts>,
        argument: Value<'_>,
        tag: FilterTag<'_>,
        storage: &'a mut Option<Value<'static>>,
        out: &mut Output<'_>,
    ) -> View<'a, Value<'static>, Written> {
        let holds = match order {
            Some(_) => T::holds(order),
            None => out.check(
                super::values::holds::<T>(Call { input: input.whole(), argument, tag }),
                false,
            ),
        };
        View::new(Some(storage.insert(Value::Bool(holds))))
    }
}
