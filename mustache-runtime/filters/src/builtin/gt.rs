//! Whether the value is greater than the argument.

use core::cmp::Ordering;

use crate::compare::{Comparison, Order, is};
use crate::prelude::*;

/// The filter `gt`.
pub struct Gt;

impl Filter for Gt {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, _: &'a mut Room<'a, Self>) -> Given<'a> {
        is(call, Self::WANTED)
    }
}

impl Comparison for Gt {
    const WANTED: Ordering = Ordering::Greater;
    type Relation = Order;
}
