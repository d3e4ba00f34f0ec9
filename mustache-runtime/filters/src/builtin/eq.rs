//! Whether two values are equal.

use core::cmp::Ordering;

use crate::compare::{Comparison, Equality, Test};

/// The filter `eq`.
pub type Eq = Comparison<IsEqual>;

/// The test of `eq`.
pub struct IsEqual;

impl Test for IsEqual {
    type By = Equality;

    #[inline(always)]
    fn holds(order: Option<Ordering>) -> bool {
        order == Some(Ordering::Equal)
    }
}
