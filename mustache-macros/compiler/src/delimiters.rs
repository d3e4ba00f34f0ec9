//! The pair of strings around a tag.

use std::fmt;
use std::str::FromStr;

use crate::{Error, ErrorKind, limits};

/// The strings that open and close a tag. The default is `{{` and `}}`.
///
/// ```
/// let delimiters: mustache_compiler::Delimiters = "<% %>".parse()?;
/// assert_eq!((delimiters.open(), delimiters.close()), ("<%", "%>"));
/// # Ok::<(), mustache_compiler::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Delimiters {
    open: String,
    close: String,
}

impl Delimiters {
    /// The pair, unless one is empty, has white space in it or is too long.
    pub(crate) fn new(open: &str, close: &str) -> Option<Self> {
        let is_valid = |delimiter: &str| {
            (1..=limits::NAME_BYTES).contains(&delimiter.len())
                && !delimiter.contains(char::is_whitespace)
        };
        (is_valid(open) && is_valid(close)).then(|| Self { open: open.into(), close: close.into() })
    }

    /// What opens a tag.
    #[must_use]
    pub fn open(&self) -> &str {
        &self.open
    }

    /// What closes a tag.
    #[must_use]
    pub fn close(&self) -> &str {
        &self.close
    }
}

impl Default for Delimiters {
    fn default() -> Self {
        Self { open: "{{".into(), close: "}}".into() }
    }
}

impl FromStr for Delimiters {
    type Err = Error;

    fn from_str(pair: &str) -> Result<Self, Error> {
        pair.trim()
            .split_once(char::is_whitespace)
            .and_then(|(open, close)| Self::new(open, close.trim_start()))
            .ok_or_else(|| {
                Error::new(
                    ErrorKind::BadDelimiters,
                    format!("`{pair}` is not a pair of delimiters"),
                )
                .help("write two delimiters with a space between them, as in `<% %>`")
            })
    }
}

impl fmt::Display for Delimiters {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} {}", self.open, self.close)
    }
}
