//! What `eq`, `lt` and `gt` share.

mod typed;
mod values;

pub use typed::{Comparison, Equality, Order};
pub use values::needs_types;
pub(crate) use values::{are_equal, is};
