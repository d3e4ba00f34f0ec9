//! Whether the value is greater than the argument.

use core::cmp::Ordering;

use crate::compare::{Comparison, Order, Test};

/// The filter `gt`.
pub type Gt = Comparison<IsGreater>;

/// The test of `gt`.
pub struct IsGreater;

impl Test for IsGreater {
    type By = Order;

    #[inline(always)]
    fn holds(order: Option<Ordering>) -> bool {
        order == Some(Ordering::Greater)
    }
}
