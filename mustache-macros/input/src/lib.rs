//! Reading and validating the Rust and the options that a macro is given. It is a part of
//! [`mustache-runtime`](https://docs.rs/mustache-runtime), which is the crate to depend on.
//!
//! The macros and `cargo mustache` both read with it, so an editor offers the names that a derive gives.

#![forbid(unsafe_code)]
#![doc(hidden)]

extern crate proc_macro;

mod call;
mod case;
mod defaults;
mod expressions;
mod functions;
mod item;
pub mod known_names;
mod library;
mod list;
mod manifest;
mod options;
mod prelude;
mod problems;
mod quoted;
mod remote;
mod response;
mod serde;
mod settings;
mod shape;
mod sources;
pub mod spelling;
mod values;
mod workspace;

pub use call::{Data, Invocation};
pub use defaults::of_package;
pub use item::{Item, Method, Role};
pub use problems::Problems;
pub use remote::Remote;
pub use response::Framework;
pub use settings::{Settings, TemplateLiteral};
pub use shape::{Field, Shape, Variant};
