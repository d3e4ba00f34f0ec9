//! Calling a plain function as a filter.
//!
//! For `{{user | avatar 48}}`, generated code does this:
//!
//! 1. `signature` learns from the type of `avatar` that it takes `(&User, u32)`.
//! 2. `parameter` chooses a way to make each of those from its value, and makes it.
//! 3. The function is called, unless a value that it needs is `None`.
//! 4. `result` collects the result if it is an iterator. It is then data like any other.

mod from_text;
mod inside;
mod parameter;
mod result;
mod signature;
#[cfg(feature = "reload")]
mod untyped;

pub use result::result;
pub use signature::signature;
#[cfg(feature = "reload")]
pub use untyped::{pin_generics, untyped};
