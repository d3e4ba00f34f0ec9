//! The difference of two numbers.

use crate::number::sum::{Sum, sum};
use crate::prelude::*;

/// The filter `minus`.
pub struct Minus;

impl Filter for Minus {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, room: &'a mut Room<'a, Self>) -> Given<'a> {
        sum(call, room)
    }
}

impl Sum for Minus {
    const SUBTRACTS: bool = true;
}
