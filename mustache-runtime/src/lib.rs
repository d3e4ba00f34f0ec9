//! Mustache templates, compiled to Rust.

#![no_std]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod context;
mod error;
mod escape;
mod lookup;
mod output;
mod template;
mod value;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

pub use context::Context;
pub use error::Error;
pub use escape::Escaper;
pub use mustache_macros::{Context, Template, fragment, mustache};
pub use template::Template;
#[cfg(feature = "serde")]
pub use value::Serde;
pub use value::{Fragment, Section};
