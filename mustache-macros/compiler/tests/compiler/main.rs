//! The compiler's public API.

mod contextual;
mod errors;
mod expansions;
mod extended;
mod files;
mod filters;
mod invariants;
mod limits;
mod properties;
mod stages;

use std::fs;

use mustache_compiler::{ErrorKind, Errors, Options};
use tempfile::TempDir;

/// An error's kind, line and column.
type Summary = (ErrorKind, usize, usize);

fn summary(errors: &Errors) -> Vec<Summary> {
    let place = |error: &mustache_compiler::Error| {
        error.position().map_or((0, 0), |at| (at.line, at.column))
    };
    errors.iter().map(|error| (error.kind(), place(error).0, place(error).1)).collect()
}

/// Options whose root is a new folder with these files in `templates`.
fn project(files: &[(&str, impl AsRef<[u8]>)]) -> (TempDir, Options) {
    let root = TempDir::with_prefix("mes modèles ").unwrap();
    for (name, content) in files {
        let path = root.path().join("templates").join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }
    let mut options = Options::default();
    options.root = root.path().into();
    (root, options)
}
