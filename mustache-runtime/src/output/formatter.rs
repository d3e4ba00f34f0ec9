//! Connecting an [`Output`] to `core::fmt`.

use alloc::string::String;
use core::fmt::{self, Display, Write};

use super::{AfterValue, BeforeValue, Output};
use crate::Error;

struct Formatter<'o, F> {
    /// Empty while a piece is being written, and for good if that panics.
    out: Option<Output<'o>>,
    write_piece: F,
}

impl<'o, F: Fn(BeforeValue<'o>, &str) -> AfterValue<'o>> Write for Formatter<'o, F> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        let out = self.out.take().ok_or(fmt::Error)?;
        self.out = Some((self.write_piece)(out.reserve(), piece).relax());
        Ok(())
    }
}

impl<'o> BeforeValue<'o> {
    /// Prints a value by `Display`, passing each piece through `write_piece`.
    pub(crate) fn format(
        self,
        value: &dyn Display,
        write_piece: impl Fn(Self, &str) -> AfterValue<'o>,
    ) -> AfterValue<'o> {
        self.with_writer(write_piece, |writer| write!(writer, "{value}"))
    }

    /// Lends the output as a `fmt::Write` that passes each piece through `write_piece`.
    pub(crate) fn with_writer(
        self,
        write_piece: impl Fn(Self, &str) -> AfterValue<'o>,
        write: impl FnOnce(&mut dyn Write) -> fmt::Result,
    ) -> AfterValue<'o> {
        let mut formatter = Formatter { out: Some(self.relax()), write_piece };
        let result = write(&mut formatter);
        let out = formatter.out.expect("a panic in the middle of a write was caught").reserve();
        if result.is_ok() { out } else { out.fail(Error::Format) }
    }
}

/// The whole text of a `Display` value, on the stack if it is short.
pub(crate) struct Gathered {
    short: [u8; 128],
    length: usize,
    long: String,
}

impl Gathered {
    pub(crate) fn new(value: &dyn Display) -> Result<Self, fmt::Error> {
        let mut gathered = Self { short: [0; 128], length: 0, long: String::new() };
        write!(gathered, "{value}")?;
        Ok(gathered)
    }

    pub(crate) fn as_str(&self) -> &str {
        match self.short.get(..self.length) {
            Some(short) => core::str::from_utf8(short).expect("it was written as whole strings"),
            None => &self.long,
        }
    }
}

impl Write for Gathered {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        let end = self.length + piece.len();
        if let Some(space) = self.short.get_mut(self.length..end) {
            space.copy_from_slice(piece.as_bytes());
        } else {
            if self.long.is_empty() {
                self.long = self.as_str().into();
            }
            self.long.push_str(piece);
        }
        self.length = end;
        Ok(())
    }
}
