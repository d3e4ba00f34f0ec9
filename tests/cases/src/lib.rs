//! Tests that the build script writes, since a template must be known at compile time.
//!
//! - `files`: the cases in the folders that `MUSTACHE_CASES` lists, as `PATH` would. They are in
//!   the format of the Mustache specification, or have `"error": true` and a `"line"`.
//! - `random`: seeded random templates and data, with the text of a plain interpreter.
//!   `MUSTACHE_SEED` picks other ones.

#![cfg(test)]

mod lambdas;

mod files {
    include!(concat!(env!("OUT_DIR"), "/files.rs"));
}

mod random {
    include!(concat!(env!("OUT_DIR"), "/random.rs"));
}
