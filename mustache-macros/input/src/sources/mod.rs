//! Reading the user's Rust around a macro, for the few facts that rustc does not tell one.
//!
//! A file is read as tokens, so a comment or a string never counts. Only the files that the crate's
//! `mod` items lead to are opened. Whoever asks must do without an answer, since rust-analyzer may
//! not say which file a macro is in.

mod item;
mod modules;
mod scope;

use std::path::PathBuf;

pub(super) use item::{Declaration, Import, Item, has_attribute};
pub(super) use modules::{files_around, only_root, scope_around};
pub(super) use scope::{Scope, Sort, lex};

/// The file that calls the macro, if it is Rust. A doctest may be in Markdown, and rustc reports what it cannot lex.
pub(super) fn calling_file() -> Option<PathBuf> {
    let file = proc_macro::is_available().then(proc_macro::Span::call_site)?.local_file()?;
    file.canonicalize()
        .ok()
        .filter(|file| file.extension().is_some_and(|extension| extension == "rs"))
}
