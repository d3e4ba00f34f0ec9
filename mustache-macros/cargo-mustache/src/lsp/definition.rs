//! Going from a tag to the file of its partial or parent.

use std::path::{Path, PathBuf};

use mustache_compiler::__private::{partial_file, tag_at};
use mustache_compiler::{Options, TagKind, TokenKind};

use crate::package::Package;

/// The file that the tag at a byte of `text` includes. `text` is that of `file`, near `manifest`.
pub(super) fn included_file(
    file: &Path,
    (text, offset): (&str, usize),
    manifest: &Path,
) -> Option<PathBuf> {
    let find = |options: &Options| match tag_at(text, offset, options)?.kind {
        TokenKind::Tag { kind: TagKind::Partial | TagKind::Parent, name } => {
            partial_file(name, file, options)
        }
        _ => None,
    };
    let packages = Package::all_beside(manifest);
    // A `dir` that holds the file says more than the default, which holds the whole package.
    let all = || packages.iter().flat_map(Package::options);
    all().filter(|options| options.dir.is_some()).chain(all()).find_map(find)
}
