//! Whether two values are equal.

use core::cmp::Ordering;

use crate::compare::{Comparison, Equality, is};
use crate::prelude::*;

/// The filter `eq`.
pub struct Eq;

impl Filter for Eq {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, _: &'a mut Room<'a, Self>) -> Given<'a> {
        is(call, Self::WANTED)
    }
}

impl Comparison for Eq {
    const WANTED: Ordering = Ordering::Equal;
    type Relation = Equality;
}
