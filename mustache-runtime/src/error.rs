//! Why a render can fail.

use alloc::boxed::Box;
use core::fmt;

/// Why a render failed.
///
/// Mistakes in a template are compile errors, so only data can cause one of these.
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
        }
    }
}

impl core::error::Error for Error {}
