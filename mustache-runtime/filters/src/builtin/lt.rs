//! Whether the value is less than the argument.

use core::cmp::Ordering;

use crate::compare::{Comparison, Order, Test};

/// The filter `lt`.
pub type Lt = Comparison<IsLess>;

/// The test of `lt`.
pub struct IsLess;

impl Test for IsLess {
    type By = Order;

    #[inline(always)]
    fn holds(order: Option<Ordering>) -> bool {
        order == Some(Ordering::Less)
    }
}
