//! The input is a template and two partials, separated by form feeds.

#![no_main]

#[path = "../../../mustache-macros/compiler/tests/compiler/invariants.rs"]
mod invariants;

libfuzzer_sys::fuzz_target!(|input: &str| {
    // A partial's name can be an absolute path, and the fuzzer is not to read the machine's files.
    let is_absolute = |rest: &str| rest.trim_start().starts_with(['/', '\\']);
    if input.split(['>', '<']).skip(1).any(is_absolute) {
        return;
    }
    let mut parts = input.splitn(3, '\x0c');
    let mut part = || parts.next().unwrap_or("");
    invariants::check(part(), [part(), part()]);
});
