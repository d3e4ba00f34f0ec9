//! Noticing `#![no_implicit_prelude]`.
//!
//! Under it rustc cannot resolve `#[diagnostic::…]`, which words our errors. A macro is not told
//! about the attribute, so this looks for it in the file that calls the macro and in the files
//! that can be modules around that one. A false alarm only makes the errors plainer.

use std::fs;
use std::path::Path;

pub(super) fn is_implicit() -> bool {
    let Some(file) = proc_macro::Span::call_site().local_file() else { return true };
    let folders = file.ancestors().skip(1).take_while(|folder| !folder.join("Cargo.toml").exists());
    let mut modules = folders.flat_map(|folder| {
        [
            folder.join("mod.rs"),
            folder.join("lib.rs"),
            folder.join("main.rs"),
            folder.with_extension("rs"),
        ]
    });
    !turns_it_off(&file) && !modules.any(|module| turns_it_off(&module))
}

fn turns_it_off(file: &Path) -> bool {
    let is_attribute = |line: &str| line.trim_start().starts_with('#') && line.contains(ATTRIBUTE);
    fs::read_to_string(file)
        .is_ok_and(|text| text.contains(ATTRIBUTE) && text.lines().any(is_attribute))
}

const ATTRIBUTE: &str = "no_implicit_prelude";
