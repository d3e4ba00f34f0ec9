//! The tests of `crates/edition-2021`, in this package's edition.

#![forbid(unsafe_code)]
#![deny(warnings, unused_qualifications, unreachable_pub, clippy::pedantic)]

#[path = "crates/edition-2021/src/everything.rs"]
mod everything;
#[path = "crates/edition-2021/src/surroundings.rs"]
mod surroundings;
