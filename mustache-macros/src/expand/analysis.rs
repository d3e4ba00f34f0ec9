//! Telling an editor's analysis from a build.

use std::env;
use std::sync::LazyLock;

/// Whether rust-analyzer asks for the expansion. It builds nothing, so it only needs the traits that
/// users can name, and not the code that renders. Its `cargo check` runs rustc, which gets all of it.
pub(super) fn is_for_analysis() -> bool {
    static IS_ANALYZER: LazyLock<bool> = LazyLock::new(|| {
        let program = env::current_exe().unwrap_or_default();
        program.file_stem().is_some_and(|name| name == "rust-analyzer-proc-macro-srv")
    });
    *IS_ANALYZER
}
