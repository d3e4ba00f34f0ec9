//! The encodings that filters and contextual escaping share.

use core::fmt::{self, Write};

use super::{AfterValue, BeforeValue, FULL};

/// A set of ASCII characters.
#[derive(Clone, Copy)]
pub(crate) struct Ascii(u128);

impl Ascii {
    pub(crate) const ALPHANUMERIC: Self =
        Self(0).with_range(b'0', b'9').with_range(b'a', b'z').with_range(b'A', b'Z');
    pub(crate) const PRINTABLE: Self = Self(0).with_range(b' ', b'~');
    /// What no part of a URL gives a meaning.
    pub(crate) const UNRESERVED: Self = Self::ALPHANUMERIC.with("-._~");

    const fn with_range(self, first: u8, last: u8) -> Self {
        Self(self.0 | (((1 << (last - first + 1)) - 1) << first))
    }

    pub(crate) const fn with(mut self, characters: &str) -> Self {
        let mut bytes = characters.as_bytes();
        while let [byte, rest @ ..] = bytes {
            (self.0, bytes) = (self.0 | (1 << *byte), rest);
        }
        self
    }

    pub(crate) const fn without(self, characters: &str) -> Self {
        Self(self.0 & !Self(0).with(characters).0)
    }

    #[inline(always)]
    pub(crate) fn has(self, byte: u8) -> bool {
        let half = if byte < 64 { self.0 as u64 } else { (self.0 >> 64) as u64 };
        byte < 128 && (half >> (byte % 64)) & 1 == 1
    }
}

#[inline(always)]
fn percent_escape(byte: u8) -> [u8; 3] {
    const HEX: &[u8; 16] = b"0123456789ABCDEF";
    [b'%', HEX[usize::from(byte >> 4)], HEX[usize::from(byte & 15)]]
}

impl<'o> BeforeValue<'o> {
    /// What [`Batch::percent_encoded`] writes, without the copy.
    #[inline(never)]
    pub(crate) fn percent_encoded(self, text: &str, kept: Ascii) -> AfterValue<'o> {
        let mut out = self.relax::<0>();
        for piece in text.as_bytes().chunks(FULL / 3) {
            let (room, mut length) = (out.reserve::<FULL>(), 0);
            // SAFETY: there is room for three bytes for each of the piece, and they are ASCII.
            out = unsafe {
                for &byte in piece {
                    let (bytes, count) =
                        if kept.has(byte) { ([byte; 3], 1) } else { (percent_escape(byte), 3) };
                    room.cursor.add(length).cast::<[u8; 3]>().write(bytes);
                    length += count;
                }
                room.advance(length)
            };
        }
        out.reserve()
    }
}

/// Collects small pieces, since each call of a `dyn Write` costs as much as many bytes.
pub(crate) struct Batch<'w> {
    bytes: [u8; Batch::SIZE],
    length: usize,
    to: &'w mut dyn Write,
}

impl<'w> Batch<'w> {
    const SIZE: usize = 128;

    /// Lends `write` a batch, and passes on all that it was given.
    #[inline(always)]
    pub(crate) fn run<E: From<fmt::Error>>(
        to: &'w mut dyn Write,
        write: impl FnOnce(&mut Self) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut batch = Self { bytes: [0; Batch::SIZE], length: 0, to };
        write(&mut batch)?;
        Ok(batch.flush()?)
    }

    fn flush(&mut self) -> fmt::Result {
        let bytes = &self.bytes[..core::mem::take(&mut self.length)];
        // SAFETY: only whole strings and ASCII are stored.
        self.to.write_str(unsafe { core::str::from_utf8_unchecked(bytes) })
    }

    /// Adds a few ASCII characters.
    #[inline(always)]
    pub(crate) fn ascii<const N: usize>(&mut self, characters: [u8; N]) -> fmt::Result {
        if self.length > Self::SIZE - N {
            self.flush()?;
        }
        self.bytes[self.length..][..N].copy_from_slice(&characters.map(|byte| byte & 0x7f));
        self.length += N;
        Ok(())
    }

    /// Percent-encodes all but the characters that are `kept`.
    #[inline]
    pub(crate) fn percent_encoded(&mut self, text: &str, kept: Ascii) -> fmt::Result {
        text.bytes().try_for_each(|byte| match kept.has(byte) {
            true => self.ascii([byte]),
            false => self.ascii(percent_escape(byte)),
        })
    }

    /// Writes the inside of a string of JSON or JavaScript. Any ASCII that is not `kept` is
    /// escaped, and so are the two line ends beyond it.
    #[inline]
    pub(crate) fn string_escaped(&mut self, text: &str, kept: Ascii) -> fmt::Result {
        const HEX: &[u8; 16] = b"0123456789abcdef";
        text.chars().try_for_each(|character| match character {
            '\\' => self.ascii(*br"\\"),
            '"' if kept.has(b'"') => self.ascii(*br#"\""#),
            '\0'..='\x7f' if kept.has(character as u8) => self.ascii([character as u8]),
            '\n' => self.ascii(*br"\n"),
            '\r' => self.ascii(*br"\r"),
            '\t' => self.ascii(*br"\t"),
            '\0'..='\x7f' | '\u{2028}' | '\u{2029}' => {
                let digit = |shift: usize| HEX[(character as usize >> shift) & 15];
                self.ascii([b'\\', b'u', digit(12), digit(8), digit(4), digit(0)])
            }
            _ => self.write_char(character),
        })
    }
}

impl Write for Batch<'_> {
    #[inline]
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        if piece.len() > Self::SIZE - self.length {
            self.flush()?;
            if piece.len() > Self::SIZE {
                return self.to.write_str(piece);
            }
        }
        self.bytes[self.length..][..piece.len()].copy_from_slice(piece.as_bytes());
        self.length += piece.len();
        Ok(())
    }
}

/// A function as a writer.
pub(crate) struct Each<F: FnMut(&str) -> fmt::Result>(pub(crate) F);

impl<F: FnMut(&str) -> fmt::Result> Write for Each<F> {
    #[inline]
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        self.0(piece)
    }
}
