//! The text of a template, and places in it.

use std::fmt;
use std::ops::Range;
use std::path::{Path, PathBuf};

/// The text of one template, with the name that errors call it by.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Source {
    name: String,
    text: String,
    pub(crate) path: Option<PathBuf>,
}

impl Source {
    /// The name of a template that has none of its own.
    pub(crate) const UNNAMED: &str = "<source>";

    /// A template from memory. A leading byte-order mark is dropped.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        let mut text = text.into();
        if text.starts_with('\u{feff}') {
            text.remove(0);
        }
        Self { name: name.into(), text, path: None }
    }

    /// What errors call the template: for a file, its path from [`Options::root`](crate::Options).
    #[must_use]
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The text that positions refer to.
    #[must_use]
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The file that the text was read from.
    #[must_use]
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }
}

impl From<&str> for Source {
    fn from(text: &str) -> Self {
        Self::new(Self::UNNAMED, text)
    }
}

/// A place in a template.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// Bytes from the start, counted from 0.
    pub offset: usize,
    /// The line, counted from 1.
    pub line: usize,
    /// Characters from the start of the line, counted from 1.
    pub column: usize,
}

impl Position {
    pub(crate) const START: Self = Self { offset: 0, line: 1, column: 1 };

    /// The position after `text`, which begins at this one.
    pub(crate) fn after(self, text: &str) -> Self {
        let offset = self.offset + text.len();
        match text.rsplit_once('\n') {
            Some((lines, last)) => Self {
                offset,
                line: self.line + lines.matches('\n').count() + 1,
                column: last.chars().count() + 1,
            },
            None => Self { offset, line: self.line, column: self.column + text.chars().count() },
        }
    }
}

impl fmt::Display for Position {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}", self.line, self.column)
    }
}

/// A stretch of a template.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Span {
    /// Where it begins.
    pub start: Position,
    /// The length in bytes.
    pub length: usize,
}

impl Span {
    /// The span's bytes in the source.
    #[must_use]
    pub fn range(self) -> Range<usize> {
        self.start.offset..self.start.offset + self.length
    }
}
