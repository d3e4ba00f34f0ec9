//! Whether two values are equal.

use crate::compare::{Comparison, Equality};

/// The filter `eq`.
pub type Eq = Comparison<Equality, { core::cmp::Ordering::Equal as i8 }>;
