//! The filters `eq`, `lt` and `gt`.

mod typed;
mod values;

pub use typed::{equality, fallback, order};
pub(crate) use values::compare;
#[cfg(feature = "reload")]
pub use values::needs_types;
