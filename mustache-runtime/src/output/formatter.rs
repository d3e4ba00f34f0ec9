//! Connecting an [`Output`] to `core::fmt`.

use core::fmt::{self, Display, Write};

use super::{AfterValue, BeforeValue, Escape, Gathered, Output};
use crate::Error;

/// Escapes each piece that it is given.
struct Pieces<'o, 'e> {
    /// Empty while a piece is being written, and for good if that panics.
    out: Option<Output<'o>>,
    escape: Escape<'e>,
}

impl Write for Pieces<'_, '_> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        let out = self.out.take().ok_or(fmt::Error)?;
        let out = self.out.insert(self.escape.write::<true>(out.reserve(), piece).relax());
        if out.has_failed() { Err(fmt::Error) } else { Ok(()) }
    }
}

impl<'o> BeforeValue<'o> {
    /// Prints a value by its `Display`.
    #[inline(never)]
    pub(crate) fn display(self, value: &dyn Display, escape: Escape<'_>) -> AfterValue<'o> {
        self.stream(escape, |to| write!(to, "{value}").map_err(Error::from))
    }

    /// Writes the text that `write` gives, escaped as one value.
    pub(crate) fn stream(
        self,
        escape: Escape<'_>,
        write: impl FnOnce(&mut dyn Write) -> Result<(), Error>,
    ) -> AfterValue<'o> {
        if escape.is_piecewise() {
            return self.in_pieces(escape, write);
        }
        let mut whole = Gathered::new();
        match write(&mut whole) {
            Ok(()) => escape.write::<false>(self, whole.as_str()),
            Err(error) => self.fail(error).relax(),
        }
    }

    /// Lends the output as a `fmt::Write` that escapes nothing.
    pub(crate) fn with_writer(
        self,
        write: impl FnOnce(&mut dyn Write) -> fmt::Result,
    ) -> AfterValue<'o> {
        self.in_pieces(Escape::Raw, |writer| write(writer).map_err(Error::from))
    }

    fn in_pieces(
        self,
        escape: Escape<'_>,
        write: impl FnOnce(&mut dyn Write) -> Result<(), Error>,
    ) -> AfterValue<'o> {
        let mut pieces = Pieces { out: Some(self.relax()), escape };
        let result = write(&mut pieces);
        let out = pieces.out.expect("a panic in the middle of a write was caught").reserve();
        result.err().into_iter().fold(out, Output::fail)
    }
}
