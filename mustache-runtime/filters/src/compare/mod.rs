//! The filters `eq`, `lt` and `gt`.

mod typed;
mod values;

pub use typed::{equality, fallback, order};
pub(crate) use values::compare;
pub use values::needs_types;
