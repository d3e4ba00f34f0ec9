//! Connecting an [`Output`] to `core::fmt`.

use core::fmt::{self, Write};

use super::{AfterValue, Ascii, Batch, BeforeValue, Each, Error, Escape, Gathered, HTML, Output};

type Writes<'a> = &'a dyn Fn(&mut dyn Write) -> Result<(), Error>;

/// Escapes each piece that it is given.
struct Pieces<'o, 'e> {
    /// Empty while a piece is being written, and for good if that panics.
    out: Option<Output<'o>>,
    escape: Escape<'e>,
}

impl Write for Pieces<'_, '_> {
    #[inline(never)]
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        let out = self.out.take().ok_or(fmt::Error)?;
        let out = self.out.insert(self.escape.write::<true>(out.reserve(), piece).relax());
        if out.has_failed() { Err(fmt::Error) } else { Ok(()) }
    }
}

/// Escapes pieces for HTML. It is made for the few bytes at a time that `Display` gives.
struct HtmlPieces<'o>(Pieces<'o, 'static>);

impl Write for HtmlPieces<'_> {
    #[inline]
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        let is_written = self.0.out.as_mut().is_some_and(|out| out.try_escape::<HTML>(piece));
        if is_written { Ok(()) } else { self.0.write_str(piece) }
    }
}

/// Writes each piece as it is.
struct RawPieces<'o>(Option<Output<'o>>);

impl Write for RawPieces<'_> {
    #[inline]
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        let mut out = self.0.take().ok_or(fmt::Error)?;
        if out.try_copy(piece) {
            self.0 = Some(out);
            return Ok(());
        }
        if self.0.insert(out.write(piece).relax()).has_failed() { Err(fmt::Error) } else { Ok(()) }
    }
}

/// Takes the output back from a writer.
#[inline(always)]
fn finish(out: Option<Output<'_>>, result: Result<(), impl Into<Error>>) -> AfterValue<'_> {
    let out = out.expect("a panic in the middle of a write was caught").reserve();
    match result {
        Ok(()) => out,
        Err(error) => out.fail(error.into()),
    }
}

impl<'o> BeforeValue<'o> {
    /// Prints a formatted text as one value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn formatted(self, text: fmt::Arguments<'_>, escape: Escape<'_>) -> AfterValue<'o> {
        match escape {
            Escape::Html | Escape::Attribute => self.formatted_as_html(text),
            Escape::Raw => self.with_writer(|to| to.write_fmt(text)),
            _ => self.formatted_otherwise(text, escape),
        }
    }

    #[inline(never)]
    fn formatted_as_html(self, text: fmt::Arguments<'_>) -> AfterValue<'o> {
        let mut pieces = HtmlPieces(Pieces { out: Some(self.relax()), escape: Escape::Html });
        let result = fmt::write(&mut pieces, text);
        finish(pieces.0.out, result)
    }

    #[inline(never)]
    fn formatted_otherwise(self, text: fmt::Arguments<'_>, escape: Escape<'_>) -> AfterValue<'o> {
        self.stream(escape, |to| to.write_fmt(text).map_err(Error::from))
    }

    /// Writes the text that `write` gives, escaped as one value.
    pub fn stream(
        self,
        escape: Escape<'_>,
        write: impl FnOnce(&mut dyn Write) -> Result<(), Error>,
    ) -> AfterValue<'o> {
        if escape.is_piecewise() {
            let mut pieces = Pieces { out: Some(self.relax()), escape };
            let result = write(&mut pieces);
            return finish(pieces.out, result);
        }
        let mut whole = Gathered::default();
        match write(&mut whole) {
            Ok(()) => escape.write::<false>(self, whole.as_str()),
            Err(error) => self.fail(error).relax(),
        }
    }

    /// [`json_text`](Self::json_text) for a text in pieces. Only its quotes mean anything to HTML.
    pub fn json_pieces(self, is_in_html: bool, write: Writes<'_>) -> AfterValue<'o> {
        self.stream(if is_in_html { Escape::Html } else { Escape::Raw }, |to| {
            Batch::run(to, |to| write(&mut Each(|piece| to.string_escaped(piece, Ascii::IN_DATA))))
        })
    }

    /// Lends the output as a `fmt::Write` that escapes nothing.
    #[inline]
    pub(crate) fn with_writer(
        self,
        write: impl FnOnce(&mut dyn Write) -> fmt::Result,
    ) -> AfterValue<'o> {
        let mut pieces = RawPieces(Some(self.relax()));
        let result = write(&mut pieces);
        finish(pieces.0, result)
    }
}
