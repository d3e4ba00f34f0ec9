//! Whether the value is greater than the argument.

use crate::compare::{Comparison, Order};

/// The filter `gt`.
pub type Gt = Comparison<Order, { core::cmp::Ordering::Greater as i8 }>;
