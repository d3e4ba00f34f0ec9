//! Whether the value is less than the argument.

use crate::compare::{Comparison, Order};

/// The filter `lt`.
pub type Lt = Comparison<Order, { core::cmp::Ordering::Less as i8 }>;
