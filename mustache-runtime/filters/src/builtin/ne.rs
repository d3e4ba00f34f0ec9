//! Whether two values differ.

use core::cmp::Ordering;

use crate::compare::{Comparison, Equality, Test};

/// The filter `ne`.
pub type Ne = Comparison<IsUnequal>;

/// The test of `ne`.
pub struct IsUnequal;

impl Test for IsUnequal {
    type By = Equality;

    #[inline(always)]
    fn holds(order: Option<Ordering>) -> bool {
        order != Some(Ordering::Equal)
    }
}
