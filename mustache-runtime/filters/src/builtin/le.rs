//! Whether the value is less than the argument, or equal to it.

use core::cmp::Ordering;

use crate::compare::{Comparison, Order, Test};

/// The filter `le`.
pub type Le = Comparison<IsAtMost>;

/// The test of `le`.
pub struct IsAtMost;

impl Test for IsAtMost {
    type By = Order;

    #[inline(always)]
    fn holds(order: Option<Ordering>) -> bool {
        matches!(order, Some(Ordering::Less | Ordering::Equal))
    }
}
