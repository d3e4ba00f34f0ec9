//! What `eq`, `lt` and `gt` share.

mod lost;
mod typed;
mod values;

pub use lost::{NoOwnOrder, OwnOrder};
pub use typed::{Comparison, Equality, Order, Test};
pub(crate) use values::is;
