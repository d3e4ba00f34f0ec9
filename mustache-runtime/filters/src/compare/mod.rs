//! What `eq`, `lt` and the other comparisons share.

mod literal;
pub mod lost;
mod sides;
mod typed;
mod values;

pub use literal::{IsNoDecimal, MayBeDecimal};
pub use sides::{IsSide, Reveals};
pub(crate) use typed::{Both, Compares, Pair, typed_holds};
pub use typed::{Comparison, Equality, Order, Test};
pub(crate) use values::are_equal;
