//! Escaping text: inline for a short string, and in blocks (`kernel`) for a long one.

mod block;
mod kernel;
#[cfg_attr(all(target_arch = "x86_64", target_feature = "sse2"), path = "x86.rs")]
#[cfg_attr(
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
    path = "neon.rs"
)]
#[cfg_attr(
    not(any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
    )),
    path = "portable.rs"
)]
mod native;
#[cfg(test)]
#[allow(clippy::duplicate_mod, reason = "every processor tests it, also one that has no other")]
mod portable;
mod scheme;
#[cfg(test)]
mod tests;

use block::Block;
use kernel::{OVERRUN, blockwise, bytewise, copy_medium, copy_tiny};
use native::{Narrow, any_special_in_words, escape_long};
use scheme::DATA;
pub use scheme::{ENCODED, HTML, JSON, PATH, QUERY, SCRIPT};
use scheme::{LONGEST_REPLACEMENT, Scheme, is_often_plain, specials};

use super::{AfterValue, BeforeValue, FULL, Output, SHORT_TEXT, SHORT_VALUE, has_wide_line_end};

/// The longest string that is handled without blocks.
const SHORT: usize = 16;

impl<'o> BeforeValue<'o> {
    /// Writes escaped text, with inline code if it is short and has nothing to escape.
    #[inline(always)]
    pub(crate) fn escape_inline<const SCHEME: Scheme>(self, text: &str) -> AfterValue<'o> {
        match self.copy_if_plain::<SCHEME>(text.as_bytes()) {
            Ok(out) => out,
            Err(out) => (const { ENTRY_POINTS[SCHEME as usize].1 })(out, text),
        }
    }

    /// Writes escaped text, by a call.
    #[inline(always)]
    pub fn escape<const SCHEME: Scheme>(self, text: &str) -> AfterValue<'o> {
        (const { ENTRY_POINTS[SCHEME as usize].0 })(self, text)
    }

    /// Writes the inside of a string of JSON, so that it cannot end a script or an attribute.
    #[inline(always)]
    pub fn json_text(self, text: &str, is_in_html: bool) -> AfterValue<'o> {
        // What is plain here has no wide line end either, since the scheme looks for their first byte.
        let copied = self.copy_if_plain::<DATA>(text.as_bytes());
        copied.unwrap_or_else(|out| out.any_json_text(text, is_in_html))
    }

    #[inline(never)]
    fn any_json_text(self, text: &str, is_in_html: bool) -> AfterValue<'o> {
        match has_wide_line_end(text) || (is_in_html && text.contains('"')) {
            true => self.json_characters(text, is_in_html),
            false => rest_of_data(self, text),
        }
    }

    /// Copies 4 to 16 bytes as four overlapping words, which takes no branch on the length.
    #[inline(always)]
    fn copy_if_plain<const SCHEME: Scheme>(self, text: &[u8]) -> Result<AfterValue<'o>, Self> {
        if !is_often_plain(SCHEME) || !(4..=SHORT).contains(&text.len()) {
            return Err(self);
        }
        let (second, last) = (text.len() / 8 * 4, text.len() - 4);
        let third = last - second;
        // SAFETY: `second` is 0, 4 or 8 and at most `last`, so each word is inside the text.
        // Together they cover it, and it is shorter than `SHORT_VALUE`.
        unsafe {
            let (from, to) = (text.as_ptr(), self.cursor);
            let words = [
                copy_word(from, to, 0),
                copy_word(from, to, second),
                copy_word(from, to, third),
                copy_word(from, to, last),
            ];
            if any_special_in_words::<SCHEME>(words) {
                Err(self)
            } else {
                Ok(self.advance(text.len()))
            }
        }
    }
}

impl<const ROOM: usize> Output<'_, ROOM> {
    /// Escapes a short text in place, unless it is too long or the room has run out. It leaves
    /// the room of [`BeforeValue`].
    #[inline(always)]
    pub(super) fn try_escape<const SCHEME: Scheme>(&mut self, text: &str) -> bool {
        const { assert!(ROOM <= SHORT_VALUE + SHORT_TEXT) };
        const { assert!(SHORT * LONGEST_REPLACEMENT + SHORT_VALUE + SHORT_TEXT <= FULL) };
        let fits = text.len() <= SHORT && self.cursor <= self.window.limit;
        if fits {
            let (text, to) = (text.as_bytes(), self.cursor);
            // SAFETY: up to the limit there is `FULL` room, which is enough by the assertion.
            self.cursor = unsafe {
                copy_tiny::<SCHEME>(text, to).unwrap_or_else(|| bytewise::<SCHEME>(text, to))
            };
        }
        fits
    }

    /// [`try_escape`](Self::try_escape) for one character, unless it is not ASCII.
    #[inline(always)]
    pub(super) fn try_escape_ascii<const SCHEME: Scheme>(&mut self, character: char) -> bool {
        const { assert!(ROOM + LONGEST_REPLACEMENT <= FULL) };
        let fits = character.is_ascii() && self.cursor <= self.window.limit;
        if fits {
            // SAFETY: up to the limit there is `FULL` room, and the byte is a whole character.
            self.cursor = unsafe { bytewise::<SCHEME>(&[character as u8], self.cursor) };
        }
        fits
    }
}

/// # Safety
/// Four bytes at `offset` are readable in `from` and writable in `to`.
#[inline(always)]
unsafe fn copy_word(from: *const u8, to: *mut u8, offset: usize) -> u32 {
    // SAFETY: passed on from the caller.
    unsafe {
        let word = from.add(offset).cast::<u32>().read_unaligned();
        to.add(offset).cast::<u32>().write_unaligned(word);
        word
    }
}

type EntryPoint = for<'o> fn(BeforeValue<'o>, &str) -> AfterValue<'o>;

macro_rules! entry_points {
    ($($scheme:ident: $whole:ident, $rest:ident;)*) => {
        /// For each scheme, a function for any text and one for what `copy_if_plain` turned down.
        /// They are not generic, so that they are compiled once, in this crate.
        const ENTRY_POINTS: &[(EntryPoint, EntryPoint)] = &[$(($whole, $rest)),*];

        $(
            #[inline(never)]
            fn $whole<'o>(out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
                out.copy_if_plain::<$scheme>(text.as_bytes()).unwrap_or_else(|out| $rest(out, text))
            }

            #[inline(never)]
            fn $rest<'o>(out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
                escape_rest::<$scheme>(out, text)
            }
        )*
    };
}

entry_points! {
    HTML: html, rest_of_html;
    JSON: json, rest_of_json;
    DATA: data, rest_of_data;
    SCRIPT: script, rest_of_script;
    QUERY: query, rest_of_query;
    PATH: path, rest_of_path;
    ENCODED: encoded, rest_of_encoded;
}

#[inline(always)]
fn escape_rest<'o, const SCHEME: Scheme>(out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
    let (bytes, to) = (text.as_bytes(), out.cursor);
    // SAFETY: 32 bytes are within `SHORT_VALUE`, and the build assumes the narrow block.
    match unsafe {
        copy_medium::<Narrow, SCHEME>(bytes, to).or_else(|| copy_tiny::<SCHEME>(bytes, to))
    } {
        Some(cursor) => Output { cursor, window: out.window },
        None => escape_with(out, text, escape_any::<SCHEME>),
    }
}

/// Writes the bytes, escaped. It passes the whole output on, so that calling it is a jump.
///
/// # Safety
/// There is room for [`LONGEST_REPLACEMENT`] for each byte, and for [`OVERRUN`] more.
type Kernel = for<'o> unsafe fn(Output<'o>, &[u8]) -> Output<'o>;

/// A [`Kernel`] for any length.
#[inline(always)]
unsafe fn escape_any<'o, const SCHEME: Scheme>(out: Output<'o>, text: &[u8]) -> Output<'o> {
    // SAFETY: passed on from the caller. Longer text is at least one block of 16 bytes.
    unsafe {
        if text.len() <= SHORT || (!is_often_plain(SCHEME) && text.len() <= 2 * SHORT) {
            bytewise_by_call::<SCHEME>(out, text)
        } else {
            escape_long::<SCHEME>(out, text)
        }
    }
}

#[inline(never)]
unsafe fn bytewise_by_call<'o, const SCHEME: Scheme>(out: Output<'o>, text: &[u8]) -> Output<'o> {
    // SAFETY: passed on from the caller.
    Output { cursor: unsafe { bytewise::<SCHEME>(text, out.cursor) }, ..out }
}

/// Runs a kernel on the text: at once if the worst case fits, and otherwise in pieces that do, so
/// that the buffer never has to be six times a large input.
#[inline(always)]
fn escape_with<'o>(out: BeforeValue<'o>, text: &str, kernel: Kernel) -> AfterValue<'o> {
    const { assert!(SHORT_VALUE >= OVERRUN) };
    // Rounding the divisor up makes this a shift.
    if text.len() > (out.room() - OVERRUN - SHORT_TEXT) / LONGEST_REPLACEMENT.next_power_of_two() {
        return escape_in_pieces(out.relax(), text, kernel);
    }
    // SAFETY: there is room for the worst case, and for `SHORT_TEXT` after it.
    unsafe { kernel(out.relax(), text.as_bytes()).advance(0) }
}

#[inline(never)]
fn escape_in_pieces<'o>(mut out: Output<'o>, mut text: &str, kernel: Kernel) -> AfterValue<'o> {
    while !text.is_empty() {
        out = out.reserve::<FULL>().relax();
        let most = text.len().min((out.room() - OVERRUN) / LONGEST_REPLACEMENT);
        let piece;
        (piece, text) =
            text.split_at((0..=most).rfind(|end| text.is_char_boundary(*end)).unwrap_or(0));
        // SAFETY: the piece was cut to fit.
        out = unsafe { kernel(out, piece.as_bytes()) };
    }
    out.reserve()
}
