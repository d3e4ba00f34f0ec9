//! What a template can read, and what its tags do with that. It is a part of
//! [`mustache-runtime`](https://docs.rs/mustache-runtime), which is the crate to depend on. It may
//! use `mustache-output` and `mustache-common`, and knows nothing of filters or the interpreter.
//!
//! Each module uses only those before it:
//!
//! | module | job |
//! |---|---|
//! | [`value`] | truth, text, sections and names, for a value whose type is hidden |
//! | [`typed`] | what the type checker knows of a value |
//! | [`data`] | one file for each kind of Rust data |
//! | [`template`] | the trait that users call |

#![no_std]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

pub mod data;
pub mod template;
pub mod typed;
pub mod value;
