//! The sum of two numbers.

use crate::number::sum::{Sum, sum};
use crate::prelude::*;

/// The filter `plus`.
pub struct Plus;

impl Filter for Plus {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, room: &'a mut Room<'a, Self>) -> Given<'a> {
        sum(call, room)
    }
}

impl Sum for Plus {
    const SUBTRACTS: bool = false;
}
