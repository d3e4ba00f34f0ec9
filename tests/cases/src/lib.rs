//! Tests that the build script writes, since a template must be known at compile time.
//!
//! - `files`: the cases in the folders that `MUSTACHE_CASES` lists, as `PATH` would. They are in
//!   the format of the Mustache specification, or have `"error": true` and a `"line"`.
//! - `random`: seeded random templates and data, with the text of a plain interpreter.
//!   `MUSTACHE_SEED` picks other ones.
//! - `literals`: seeded random literals, beside the same values as fields.
//!
//! With the feature `reload`, each case is built with another template and then interpreted.

#![cfg(test)]

mod lambdas;
#[cfg(feature = "reload")]
mod reload;

#[derive(mustache_runtime::Context)]
#[allow(dead_code, reason = "whether a case has one depends on the seed")]
struct Newtype<T>(T);

fn bracket(text: &str) -> String {
    format!("[{text}]")
}

fn double(number: f64) -> f64 {
    2.0 * number
}

#[allow(deprecated, reason = "cases have the mistakes that we warn of")]
mod files {
    include!(concat!(env!("OUT_DIR"), "/files.rs"));
}

#[allow(deprecated, reason = "some local names are not used")]
#[allow(clippy::perf, clippy::complexity, reason = "the types are random")]
mod random {
    include!(concat!(env!("OUT_DIR"), "/random.rs"));
}

#[cfg(not(feature = "reload"))]
#[allow(deprecated, reason = "some arguments are not used")]
mod literals {
    include!(concat!(env!("OUT_DIR"), "/literals.rs"));
}
