//! Why a render can fail.

use alloc::{borrow::Cow, boxed::Box, format};
use core::fmt;

/// Why a render failed.
///
/// Mistakes in a template are compile errors, so only data, or a template that is reloaded,
/// can cause one of these.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// A partial kept including itself, past `max_depth` or the stack space allowed for it.
    #[non_exhaustive]
    TooDeep {
        /// The name of the partial.
        partial: &'static str,
        /// How many levels were open when rendering stopped.
        depth: usize,
    },
    /// A `Display` implementation or an [`Escaper`](crate::Escaper) returned an error.
    Format,
    /// A `Serialize` implementation returned an error, with this message.
    Serialize(Box<str>),
    /// A lookup at run time found a value of a type that templates cannot read.
    #[non_exhaustive]
    Unreadable {
        /// The name of the type.
        type_name: &'static str,
    },
    /// A lookup at run time found a function that its tag cannot call.
    #[non_exhaustive]
    Uncallable {
        /// The name of its type.
        type_name: &'static str,
    },
    /// A tag printed an `Err`, which had this text.
    Failed(Box<str>),
    /// A filter returned an `Err`, or was given a value that does not fit it.
    #[non_exhaustive]
    Filter {
        /// The tag, with its file, line and column.
        tag: &'static str,
        /// What went wrong.
        message: Box<str>,
    },
    /// A mistake that could not be found at compile time: in a template that was edited under
    /// `reload`, or of data that leaves a tag where it cannot be escaped. This says what and where.
    Template(Box<str>),
}

/// Only this crate can name a variant that is not exhaustive, and the other parts raise them.
#[doc(hidden)]
impl Error {
    pub fn __too_deep(partial: &'static str, depth: usize) -> Self {
        Self::TooDeep { partial, depth }
    }

    pub fn __unreadable(type_name: &'static str) -> Self {
        Self::Unreadable { type_name }
    }

    pub fn __uncallable(type_name: &'static str) -> Self {
        Self::Uncallable { type_name }
    }

    pub fn __filter(tag: &'static str, message: Box<str>) -> Self {
        Self::Filter { tag, message }
    }
}

impl From<fmt::Error> for Error {
    fn from(_: fmt::Error) -> Self {
        Self::Format
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooDeep { partial, depth } => write!(
                formatter,
                "partial `{partial}` is still recursing after {depth} levels: give each leaf an \
                 empty value for the key that recurses, or raise `max_depth`"
            ),
            Self::Format => formatter.write_str("a `Display` or `Escaper` returned an error"),
            Self::Serialize(message) => write!(formatter, "cannot serialize a value: {message}"),
            Self::Unreadable { type_name } => write!(
                formatter,
                "a template cannot read `{type_name}` here: the type, or the generic parameter \
                 that stands for it, needs `Context` or `Display`"
            ),
            Self::Uncallable { type_name } => write!(
                formatter,
                "a tag cannot call `{type_name}` here: a lambda is `Fn() -> R` or, for a section, \
                 `Fn(&str) -> R` or `Fn(Section<'_>) -> R`"
            ),
            Self::Failed(text) => write!(formatter, "cannot print an `Err`: {text}"),
            Self::Filter { tag, message } => write!(formatter, "in {tag}: {message}"),
            Self::Template(message) => formatter.write_str(message),
        }
    }
}

impl core::error::Error for Error {}

/// At most so many characters of a text, so that a large value does not make a large error.
pub fn start_of(text: &str, characters: usize) -> Cow<'_, str> {
    match text.char_indices().nth(characters) {
        Some((end, _)) => format!("{}…", &text[..end]).into(),
        None => text.into(),
    }
}
