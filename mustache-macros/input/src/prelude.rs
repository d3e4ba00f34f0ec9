//! Noticing `#![no_implicit_prelude]`.
//!
//! Under it rustc cannot resolve `#[diagnostic::…]`, which words our errors. A macro is not told
//! about the attribute, so this looks for it in the calling file and in those of the modules around
//! that. A false alarm only makes errors plainer.

use std::fs;
use std::path::Path;

use super::sources::{files_around, has_attribute, lex};

const ATTRIBUTE: &str = "no_implicit_prelude";

pub(super) fn is_implicit(package: &Path) -> bool {
    !files_around(package).iter().any(|file| turns_it_off(file))
}

fn turns_it_off(file: &Path) -> bool {
    // A file without the word need not be lexed.
    let text = fs::read_to_string(file).ok().filter(|text| text.contains(ATTRIBUTE));
    text.and_then(|text| lex(&text)).is_some_and(|tokens| has_attribute(tokens, ATTRIBUTE))
}
