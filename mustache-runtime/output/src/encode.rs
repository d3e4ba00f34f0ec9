//! The encodings that filters and contextual escaping share.

use core::fmt::{self, Write};
use core::{mem::MaybeUninit, slice};

use crate::Ascii;

#[inline(always)]
pub(super) const fn percent_escape(byte: u8) -> [u8; 3] {
    const HEX: &[u8; 16] = b"0123456789ABCDEF";
    [b'%', HEX[byte as usize >> 4], HEX[byte as usize & 15]]
}

pub(super) const fn unicode_escape(code: u16) -> [u8; 6] {
    const HEX: &[u8; 16] = b"0123456789abcdef";
    let code = code as usize;
    [b'\\', b'u', HEX[code >> 12], HEX[code >> 8 & 15], HEX[code >> 4 & 15], HEX[code & 15]]
}

/// Whether a text may have U+2028 or U+2029, the line ends that no table of bytes can escape.
#[inline]
pub(crate) fn has_wide_line_end(text: &str) -> bool {
    // Without a branch for each byte, this is vectorised.
    !text.is_ascii()
        && text.bytes().fold(false, |has, byte| has | (byte == 0xe2))
        && text.contains(['\u{2028}', '\u{2029}'])
}

/// Collects small pieces, since each call of a `dyn Write` costs as much as many bytes.
pub struct Batch<'w> {
    /// The first `length` are whole strings.
    bytes: [MaybeUninit<u8>; Batch::SIZE],
    length: usize,
    to: Option<&'w mut dyn Write>,
}

impl<'w> Batch<'w> {
    /// How many bytes it holds.
    pub const SIZE: usize = 256;

    /// Lends `write` a batch, and passes on all that it was given.
    #[inline(always)]
    pub fn run<E: From<fmt::Error>>(
        to: &'w mut dyn Write,
        write: impl FnOnce(&mut Self) -> Result<(), E>,
    ) -> Result<(), E> {
        let batch = &mut Self::default();
        batch.to = Some(to);
        write(batch)?;
        Ok(batch.flush("")?)
    }

    /// The text that has not been passed on.
    #[inline(always)]
    pub fn as_str(&self) -> &str {
        // SAFETY: so many bytes have been written, as whole strings.
        unsafe {
            str::from_utf8_unchecked(slice::from_raw_parts(self.bytes.as_ptr().cast(), self.length))
        }
    }

    /// Passes on its text, and then `more`.
    fn flush(&mut self, more: &str) -> fmt::Result {
        let to = self.to.take().ok_or(fmt::Error)?;
        let written = [self.as_str(), more]
            .into_iter()
            .filter(|piece| !piece.is_empty())
            .try_for_each(|piece| to.write_str(piece));
        (self.length, self.to) = (0, Some(to));
        written
    }

    /// Stores `bytes`, of which the first `length` are a whole string.
    #[inline(always)]
    fn put(&mut self, bytes: &[u8], length: usize) -> fmt::Result {
        if self.length > Self::SIZE - bytes.len() {
            self.flush("")?;
            self.length = 0;
        }
        let space = &mut self.bytes[self.length..][..bytes.len()];
        // SAFETY: the space is as long as the bytes, and is borrowed exclusively.
        unsafe { super::copy::copy_bytes(bytes, space.as_mut_ptr().cast()) };
        self.length += length;
        Ok(())
    }

    /// Adds a few ASCII characters.
    #[inline(always)]
    pub fn ascii<const N: usize>(&mut self, characters: [u8; N]) -> fmt::Result {
        if characters.is_ascii() { self.put(&characters, N) } else { Err(fmt::Error) }
    }

    /// Percent-encodes all but the characters that are `kept`.
    #[inline]
    pub fn percent_encoded(&mut self, text: &str, kept: &Ascii) -> fmt::Result {
        text.bytes().try_for_each(|byte| match kept.has(byte) {
            true => self.ascii([byte]),
            false => self.ascii(percent_escape(byte)),
        })
    }

    /// Writes the inside of a string of JSON or JavaScript. Any ASCII that is not `kept` is
    /// escaped, and so are the two line ends beyond it.
    #[inline]
    pub(crate) fn string_escaped(&mut self, text: &str, kept: &Ascii) -> fmt::Result {
        text.chars().try_for_each(|character| match character {
            '\\' => self.ascii(*br"\\"),
            '"' if kept.has(b'"') => self.ascii(*br#"\""#),
            '\0'..='\x7f' if kept.has(character as u8) => self.ascii([character as u8]),
            '\n' => self.ascii(*br"\n"),
            '\r' => self.ascii(*br"\r"),
            '\t' => self.ascii(*br"\t"),
            '\0'..='\x7f' | '\u{2028}' | '\u{2029}' => self.ascii(unicode_escape(character as u16)),
            _ => self.write_char(character),
        })
    }
}

/// A batch that passes nothing on, and so fails once it is full.
impl Default for Batch<'_> {
    #[inline(always)]
    fn default() -> Self {
        Self { bytes: [const { MaybeUninit::uninit() }; Batch::SIZE], length: 0, to: None }
    }
}

impl Write for Batch<'_> {
    #[inline(always)]
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        if piece.len() > Self::SIZE {
            self.flush(piece)
        } else {
            self.put(piece.as_bytes(), piece.len())
        }
    }

    #[inline(always)]
    fn write_char(&mut self, character: char) -> fmt::Result {
        let mut bytes = [0; 4];
        let length = character.encode_utf8(&mut bytes).len();
        self.put(&bytes, length)
    }
}

impl fmt::Display for Batch<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.as_str())
    }
}

/// A function as a writer.
pub struct Each<F: FnMut(&str) -> fmt::Result>(pub F);

impl<F: FnMut(&str) -> fmt::Result> Write for Each<F> {
    #[inline(always)]
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        self.0(piece)
    }
}
