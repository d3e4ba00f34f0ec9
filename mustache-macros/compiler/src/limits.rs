//! The limits that keep any input from hanging or overflowing this compiler or rustc.

use crate::{Error, ErrorKind};

/// Sections inside sections, counted through partials.
pub(crate) const SECTION_DEPTH: usize = 64;
/// Partials and parents inside one another.
pub(crate) const INCLUDE_DEPTH: usize = 64;
/// Blocks inside blocks, counted through parents.
pub(crate) const BLOCK_DEPTH: usize = 64;
/// The size of one file.
pub(crate) const FILE_BYTES: usize = 16 << 20;
/// Tags, not counting closing ones, once partials are inlined.
pub(crate) const TAGS: usize = 50_000;
/// Text, once partials are inlined and indented.
pub(crate) const TEXT_BYTES: usize = 64 << 20;
/// The length of a name or a delimiter.
pub(crate) const NAME_BYTES: usize = 1024;
/// The parts of a dotted name.
pub(crate) const NAME_PARTS: usize = 64;
/// The filters of one tag.
pub(crate) const FILTERS: usize = 16;
/// The arguments of one filter.
pub(crate) const ARGUMENTS: usize = 8;
/// The content of a tag under `extended`, which may have many arguments.
pub(crate) const TAG_BYTES: usize = 64 << 10;
/// Parentheses inside parentheses.
pub(crate) const PARENTHESES: usize = 8;
/// The local names and the values in parentheses that are in force at one point, counted through partials.
pub(crate) const LOCAL_NAMES: usize = 256;
/// Errors that one stage reports for one template.
pub(crate) const ERRORS: usize = 50;

pub(crate) fn too_deep(things: &str, limit: usize) -> Error {
    Error::new(ErrorKind::Limit, format!("{things} are nested more than {limit} deep"))
        .help("move the inner part to a template of its own, and pass that in as a value")
}

pub(crate) fn check_name(name: &str) -> Result<(), Error> {
    let too_long = |limit, unit| {
        Err(Error::new(ErrorKind::Limit, format!("this name has more than {limit} {unit}")))
    };
    if name.len() > NAME_BYTES {
        too_long(NAME_BYTES, "bytes")
    } else if name.split('.').count() > NAME_PARTS {
        too_long(NAME_PARTS, "parts")
    } else {
        Ok(())
    }
}

pub(crate) fn too_many_names() -> Error {
    Error::new(ErrorKind::Limit, format!("more than {LOCAL_NAMES} local names are in force here"))
        .help("put a `%let` in the section or the block that uses it, or pass several values as one struct")
}
