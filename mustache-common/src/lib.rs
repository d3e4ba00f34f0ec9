//! What the compiler and the runtime of [`mustache-runtime`](https://docs.rs/mustache-runtime) must
//! agree on. None of it is API: depend on that crate instead.

#![no_std]
#![forbid(unsafe_code)]
#![doc(hidden)]

mod builtin;
mod place;

pub use builtin::{Builtin, Input, Takes};
pub use place::{Kept, Lead, Place, Within};
