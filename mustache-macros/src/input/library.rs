//! Paths in `Cargo.toml` that start with the name of the package's library.
//!
//! The package's binaries, tests, examples and doctests know the library by that name. In the library
//! itself the path must start with `crate`.

use std::{env, fs};

use proc_macro2::{Ident, Span};
use syn::Path;

#[derive(Clone)]
pub(super) struct Library(pub(super) String);

impl Library {
    pub(super) fn resolve(&self, path: &mut Path) {
        if let Some(first) = path.segments.first_mut().filter(|first| first.ident == self.0)
            && !self.is_other_crate()
        {
            (first.ident, path.leading_colon) = (Ident::new("crate", Span::call_site()), None);
        }
    }

    fn is_other_crate(&self) -> bool {
        if env::var("CARGO_CRATE_NAME").is_ok_and(|own| own != self.0) {
            return true;
        }
        // A binary or a doctest may have the library's name. Then only rustc's arguments tell.
        let arguments = env::args_os().map(|argument| argument.to_string_lossy().into_owned());
        let mut arguments = arguments.map(|argument| match argument.strip_prefix('@') {
            Some(file) => fs::read_to_string(file).unwrap_or_default(),
            None => argument,
        });
        let start = format!("{}=", self.0);
        arguments.any(|text| {
            text.lines().any(|line| line.trim_start_matches("--extern=").starts_with(&start))
        })
    }
}
