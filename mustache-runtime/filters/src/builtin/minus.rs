//! The difference of two numbers.

/// The filter `minus`.
pub type Minus = crate::number::sum::Sum<true>;
