//! What `eq`, `lt` and `gt` share.

mod typed;
mod values;

pub use typed::{Comparison, Equality, Order};
pub(crate) use values::is;
pub use values::needs_types;
