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
        pass_through(&mut self.out, |out| self.escape.write::<false>(out, piece))
    }
}

/// Takes the output from a writer for one write, and puts it back.
#[inline(always)]
fn pass_through<'o>(
    held: &mut Option<Output<'o>>,
    write: impl FnOnce(BeforeValue<'o>) -> AfterValue<'o>,
) -> fmt::Result {
    let out = held.take().ok_or(fmt::Error)?;
    if held.insert(write(out.reserve()).relax()).has_failed() { Err(fmt::Error) } else { Ok(()) }
}

/// Escapes pieces for HTML. It is made for the few bytes at a time that `Display` gives.
struct HtmlPieces<'o>(Option<Output<'o>>);

impl HtmlPieces<'_> {
    #[inline(never)]
    fn write_long(&mut self, piece: &str) -> fmt::Result {
        pass_through(&mut self.0, |out| out.escape::<HTML>(piece))
    }
}

impl Write for HtmlPieces<'_> {
    #[inline]
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        let is_written = self.0.as_mut().is_some_and(|out| out.try_escape::<HTML>(piece));
        if is_written { Ok(()) } else { self.write_long(piece) }
    }

    /// Dates and times come a digit at a time.
    #[inline]
    fn write_char(&mut self, character: char) -> fmt::Result {
        let is_written = self.0.as_mut().is_some_and(|out| out.try_escape_ascii::<HTML>(character));
        if is_written { Ok(()) } else { self.write_long(character.encode_utf8(&mut [0; 4])) }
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
        let mut pieces = HtmlPieces(Some(self.relax()));
        let result = fmt::write(&mut pieces, text);
        finish(pieces.0, result)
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

    /// [`json_text`](Self::json_text) for a text in pieces.
    pub fn json_pieces(self, is_in_html: bool, write: Writes<'_>) -> AfterValue<'o> {
        let mut held = Some(self.relax());
        let result = write(&mut Each(|piece| {
            pass_through(&mut held, |out| out.json_text(piece, is_in_html))
        }));
        finish(held, result)
    }

    /// [`json_text`](Self::json_text) a character at a time. Only its quotes mean anything to HTML.
    pub(super) fn json_characters(self, text: &str, is_in_html: bool) -> AfterValue<'o> {
        self.stream(if is_in_html { Escape::Html } else { Escape::Raw }, |to| {
            Ok(Batch::run(to, |to| to.string_escaped(text, Ascii::IN_DATA))?)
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
