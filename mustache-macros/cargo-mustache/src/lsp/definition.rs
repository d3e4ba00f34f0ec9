//! Going from a tag to the file of its partial or parent.

use std::path::{Path, PathBuf};

use mustache_compiler::__private::{partial_at, partial_file};
use mustache_compiler::Options;

use crate::package::Package;

/// The file that the tag at a byte of `text` includes. `text` is that of `file`, near `manifest`.
pub(super) fn included_file(
    file: &Path,
    (text, offset): (&str, usize),
    manifest: &Path,
) -> Option<PathBuf> {
    let find = |options: &Options| partial_file(partial_at(text, offset, options)?, file, options);
    let packages = Package::all_beside(manifest);
    // A `dir` that holds the file says more than the default, which holds the whole package.
    let all = || packages.iter().flat_map(Package::options);
    all().filter(|options| options.dir.is_some()).chain(all()).find_map(find)
}
