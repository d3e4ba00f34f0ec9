//! Calling a plain function as a filter.
//!
//! For `{{user | avatar 48}}`, generated code does this:
//!
//! 1. `signature` learns from the type of `avatar` that it takes `(&User, u32)`.
//! 2. `parameter` makes each of those from its value.
//! 3. `result` calls the function, unless a value that it needs is `None`, and makes data of what
//!    it returns.

pub mod parameter;
mod result;
mod signature;

pub use result::{InTurn, Whole, as_data};
pub use signature::{Arity, Fits, Ignored, LeavesOut, Miscounted, Parameter};
