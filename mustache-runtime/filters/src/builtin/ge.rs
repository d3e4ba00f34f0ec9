//! Whether the value is greater than the argument, or equal to it.

use core::cmp::Ordering;

use crate::compare::{Comparison, Order, Test};

/// The filter `ge`.
pub type Ge = Comparison<IsAtLeast>;

/// The test of `ge`.
pub struct IsAtLeast;

impl Test for IsAtLeast {
    type By = Order;

    #[inline(always)]
    fn holds(order: Option<Ordering>) -> bool {
        matches!(order, Some(Ordering::Greater | Ordering::Equal))
    }
}
