//! Paths in `Cargo.toml` that start with the name of the package's library.
//!
//! The package's binaries, tests, examples and doctests know the library by that name. In the library
//! itself the path must start with `crate`.

use std::env;
use std::path::PathBuf;

use proc_macro2::{Ident, Span};
use syn::Path;

use super::manifest::Manifest;

/// The library of a package, which it need not have.
#[derive(Clone)]
pub(super) struct Library {
    /// The name by which Rust knows it.
    pub(super) name: String,
    /// The file of its crate root.
    pub(super) root: PathBuf,
}

impl Library {
    pub(super) fn of(package: &Manifest) -> Self {
        let own = |key| package.texts(&["lib", key]).pop();
        let name = own("name").or_else(|| package.texts(&["package", "name"]).pop());
        Self {
            name: name.unwrap_or_default().replace('-', "_"),
            root: package.path.with_file_name("").join(own("path").unwrap_or("src/lib.rs")),
        }
    }

    pub(super) fn resolve(&self, path: &mut Path) {
        if let Some(first) = path.segments.first_mut().filter(|first| first.ident == self.name)
            && !self.is_other_crate()
        {
            first.ident = Ident::new("crate", Span::call_site());
            path.leading_colon = None;
        }
    }

    /// Whether the crate that is being compiled uses the library, as opposed to being it.
    pub(super) fn is_other_crate(&self) -> bool {
        if env::var("CARGO_CRATE_NAME").is_ok_and(|own| own != self.name) {
            return true;
        }
        // Another target may have the library's name. Cargo sets the first of these for a binary or an
        // example and the second for a test or a benchmark, and rustdoc sets the third.
        let variables = ["CARGO_BIN_NAME", "CARGO_TARGET_TMPDIR", "UNSTABLE_RUSTDOC_TEST_PATH"];
        let is_other_target = variables.iter().any(|name| env::var_os(name).is_some());
        (is_other_target || is_merged_doctest()) && self.root.is_file()
    }
}

/// Whether the macro is in the file that rustdoc has made of all the doctests.
fn is_merged_doctest() -> bool {
    let file = super::sources::calling_file();
    file.is_some_and(|file| {
        file.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"doctest_bundle_"))
    })
}
