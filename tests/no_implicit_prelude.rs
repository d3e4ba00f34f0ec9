//! Generated code needs no name from the prelude.

#![no_implicit_prelude]

extern crate core;

#[path = "crates/edition-2021/src/everything.rs"]
mod everything;
