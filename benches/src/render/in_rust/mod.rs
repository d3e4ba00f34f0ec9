//! The workloads in the engines whose templates are Rust macros.
//!
//! Each module has a function for each template, with the fields of that as its parameters.

pub mod markup;
pub mod maud_syntax;
pub mod vy;

/// The start of the page, which these engines would spell in capitals.
const DOCTYPE: &str = "<!doctype html>\n";
