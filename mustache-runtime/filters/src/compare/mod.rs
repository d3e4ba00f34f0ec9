//! What `eq`, `lt` and the other comparisons share.

mod lost;
mod typed;
mod values;

pub use lost::{NoOwnOrder, OwnOrder};
pub(crate) use typed::{Both, Compares, Pair, typed_order};
pub use typed::{Comparison, Equality, Order, Test};
pub(crate) use values::are_equal;
