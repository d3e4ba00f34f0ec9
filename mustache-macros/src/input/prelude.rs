//! Noticing `#![no_implicit_prelude]`.
//!
//! Under it rustc cannot resolve `#[diagnostic::…]`, which words our errors. A macro is not told
//! about the attribute, so this looks for it in the crate root, in the file that calls the macro,
//! and in the files that can be modules between them. A false alarm only makes errors plainer.

use std::path::{Path, PathBuf};
use std::{env, fs};

const ATTRIBUTE: &str = "no_implicit_prelude";

pub(super) fn is_implicit() -> bool {
    let caller = proc_macro::Span::call_site().local_file();
    // A macro runs inside rustc, whose arguments name the crate root.
    let arguments = env::args_os().map(PathBuf::from);
    let root = arguments.filter(|path| path.extension().is_some_and(|extension| extension == "rs"));
    let folders = caller.iter().flat_map(|file| file.ancestors().skip(1));
    let modules = folders
        .take_while(|folder| !folder.join("Cargo.toml").exists())
        .flat_map(|folder| [folder.join("mod.rs"), folder.with_extension("rs")]);
    !root.chain(caller.clone()).chain(modules).any(|file| turns_it_off(&file))
}

fn turns_it_off(file: &Path) -> bool {
    let has_attribute = |line: &str| {
        let code = line.split("//").next().unwrap_or(line);
        code.split_once(ATTRIBUTE).is_some_and(|(before, _)| before.contains('#'))
    };
    fs::read_to_string(file)
        .is_ok_and(|text| text.contains(ATTRIBUTE) && text.lines().any(has_attribute))
}
