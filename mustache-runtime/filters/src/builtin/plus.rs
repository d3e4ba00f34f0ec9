//! The sum of two numbers.

/// The filter `plus`.
pub type Plus = crate::number::sum::Sum<false>;
