//! Whether the value is less than the argument.

use core::cmp::Ordering;

use crate::compare::{Comparison, Order, is};
use crate::prelude::*;

/// The filter `lt`.
pub struct Lt;

impl Filter for Lt {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, _: &'a mut Room<'a, Self>) -> Given<'a> {
        is(call, Self::WANTED)
    }
}

impl Comparison for Lt {
    const WANTED: Ordering = Ordering::Less;
    type Relation = Order;
}
