//! What was asked of the file system, so that a change to any answer can be noticed.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::glob;
use crate::limits;

#[derive(PartialEq)]
pub(crate) enum Observation {
    /// There is no file at the path.
    Absent(PathBuf),
    Content(PathBuf, Vec<u8>),
    /// The partials that match a pattern.
    Matches {
        folders: Vec<PathBuf>,
        pattern: String,
        suffixes: [String; 3],
        names: Vec<String>,
    },
}

impl Observation {
    pub(crate) fn of_file(path: PathBuf) -> Self {
        match path.is_file().then(|| content(&path)) {
            Some(Ok(bytes)) => Self::Content(path, bytes),
            _ => Self::Absent(path),
        }
    }

    pub(crate) fn still_holds(&self) -> bool {
        match self {
            Self::Absent(path) => !path.is_file(),
            Self::Content(path, bytes) => {
                path.is_file() && content(path).is_ok_and(|now| now == *bytes)
            }
            Self::Matches { folders, pattern, suffixes, names } => {
                glob::names(folders, pattern, suffixes) == *names
            }
        }
    }
}

/// A file's bytes, or one more of them than the limit.
pub(super) fn content(path: &Path) -> io::Result<Vec<u8>> {
    let (file, most) = (File::open(path)?, limits::FILE_BYTES as u64 + 1);
    let mut bytes = Vec::with_capacity(file.metadata()?.len().min(most) as usize);
    file.take(most).read_to_end(&mut bytes)?;
    Ok(bytes)
}
