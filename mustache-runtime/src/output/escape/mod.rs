//! Escaping text, a block of bytes at a time.
//!
//! The plain algorithm looks each byte up in a table and writes the entry; `bytewise` is that.
//! Most text has little to escape, so the others store a whole block as it is and compute a bit
//! mask of its special bytes. For each set bit they overwrite the byte with its replacement and
//! store the rest of the block again behind it. A string's last bytes are covered by two
//! overlapping blocks, so nothing outside the string is ever read.

mod block;
#[cfg(any(test, not(all(target_arch = "x86_64", target_feature = "sse2"))))]
mod portable;
mod scheme;
#[cfg(test)]
mod tests;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86;

use core::mem::MaybeUninit;
use core::ptr;

use block::Block;
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
use portable::{any_special_in_words, escape_long};
pub(crate) use scheme::{HTML, JSON};
use scheme::{LONGEST_REPLACEMENT, Scheme, replacement, specials};
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use x86::{any_special_in_words, escape_long};

use super::{AfterValue, BeforeValue, FULL, Output};

/// The longest string that is handled without blocks.
const SHORT: usize = 16;

impl<'o> BeforeValue<'o> {
    /// Writes escaped text, with inline code if it is short and has nothing to escape.
    #[inline(always)]
    pub(crate) fn escape_inline<const SCHEME: Scheme>(self, text: &str) -> AfterValue<'o> {
        match self.copy_if_plain::<SCHEME>(text.as_bytes()) {
            Ok(out) => out,
            Err(out) => escape_rest::<SCHEME>(out, text),
        }
    }

    /// Writes escaped text, by a call.
    #[inline(always)]
    pub(crate) fn escape<const SCHEME: Scheme>(self, text: &str) -> AfterValue<'o> {
        if SCHEME == HTML { escape_html(self, text) } else { escape_json(self, text) }
    }

    /// Copies 4 to 16 bytes as four overlapping words, which takes no branch on the length.
    #[inline(always)]
    fn copy_if_plain<const SCHEME: Scheme>(self, text: &[u8]) -> Result<AfterValue<'o>, Self> {
        if !(4..=SHORT).contains(&text.len()) {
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

/// Entry points that are not generic, so that they are compiled once, in this crate.
macro_rules! entry_points {
    ($scheme:ident: $whole:ident, $rest:ident) => {
        #[inline(never)]
        fn $whole<'o>(out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
            out.escape_inline::<$scheme>(text)
        }

        #[inline(never)]
        fn $rest<'o>(out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
            if text.len() <= SHORT {
                bytewise::<$scheme>(out, text)
            } else {
                escape_long::<$scheme>(out, text)
            }
        }
    };
}

entry_points!(HTML: escape_html, escape_rest_html);
entry_points!(JSON: escape_json, escape_rest_json);

/// Escapes what `copy_if_plain` turned down.
#[inline(always)]
fn escape_rest<'o, const SCHEME: Scheme>(out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
    if SCHEME == HTML { escape_rest_html(out, text) } else { escape_rest_json(out, text) }
}

#[inline(always)]
fn bytewise<'o, const SCHEME: Scheme>(out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
    let mut out: Output<'o> = out.relax();
    for piece in text.as_bytes().chunks(SHORT) {
        let ready = out.reserve::<FULL>();
        let mut written = 0;
        for &byte in piece {
            // SAFETY: `FULL` holds far more than `SHORT` replacements.
            written += unsafe { put_replacement::<SCHEME>(ready.cursor.add(written), byte) };
        }
        // SAFETY: the replacements were written one after another.
        out = unsafe { ready.advance(written) };
    }
    out.reserve()
}

/// Stores what stands for `byte`, and returns its length.
///
/// # Safety
/// Eight bytes at `to` are writable.
#[inline(always)]
unsafe fn put_replacement<const SCHEME: Scheme>(to: *mut u8, byte: u8) -> usize {
    let entry = replacement::<SCHEME>(byte);
    // SAFETY: passed on from the caller.
    unsafe { to.cast::<[u8; 8]>().write(*entry) };
    entry[7].into()
}

/// Escapes text that is at least one block long.
///
/// # Safety
/// The processor supports `B`.
#[inline(always)]
unsafe fn blockwise<'o, B: Block, const SCHEME: Scheme>(
    out: BeforeValue<'o>,
    text: &str,
) -> AfterValue<'o> {
    // Two blocks of nothing but special bytes, and the two blocks stored again after the last.
    const { assert!(B::WIDTH <= 32 && 2 * B::WIDTH * (LONGEST_REPLACEMENT + 1) <= FULL) };
    assert!(text.len() >= B::WIDTH);
    let mut out: Output<'o> = out.relax();
    let (mut from, mut left) = (text.as_ptr(), text.len());

    while left > 2 * B::WIDTH {
        let ready = out.reserve::<FULL>();
        // SAFETY: two blocks are readable at `from`, and the assertion shows that there is room.
        unsafe {
            let block = B::load(from);
            block.store(ready.cursor);
            let mask = specials::<B, SCHEME>(block);
            let growth = patch::<SCHEME>(from, ready.cursor, mask, B::WIDTH);
            out = ready.advance(B::WIDTH + growth);
            from = from.add(B::WIDTH);
        }
        left -= B::WIDTH;
    }

    let ready = out.reserve::<FULL>();
    let shift = left - B::WIDTH;
    // SAFETY: one to two blocks are left, so both loads are inside the text. `patch` reads on
    // past what is left, so it gets a copy that is four of the widest blocks long.
    unsafe {
        let (first, last) = (B::load(from), B::load(from.add(shift)));
        first.store(ready.cursor);
        last.store(ready.cursor.add(shift));
        let mask = specials::<B, SCHEME>(first) | specials::<B, SCHEME>(last) << shift;
        if mask != 0 {
            let mut copy = MaybeUninit::<[u8; 128]>::uninit();
            let copy = copy.as_mut_ptr().cast::<u8>();
            first.store(copy);
            last.store(copy.add(shift));
            left += patch::<SCHEME>(copy, ready.cursor, mask, 2 * B::WIDTH);
        }
        ready.advance::<0>(left).reserve()
    }
}

/// Replaces the bytes that `mask` marks in a copy of `from` at `to`, and returns the growth.
///
/// # Safety
/// `mask` marks only initialised bytes among the first `span`. Twice `span` bytes are in bounds
/// at `from`, and `to` has room for every replacement and `span` more bytes.
#[inline(always)]
unsafe fn patch<const SCHEME: Scheme>(
    from: *const u8,
    to: *mut u8,
    mut mask: u64,
    span: usize,
) -> usize {
    let mut growth = 0;
    while mask != 0 {
        let index = mask.trailing_zeros() as usize;
        mask &= mask - 1;
        // SAFETY: passed on from the caller.
        unsafe {
            let (from, to) = (from.add(index), to.add(index + growth));
            let length = put_replacement::<SCHEME>(to, *from);
            ptr::copy_nonoverlapping(from.add(1), to.add(length), span);
            growth += length - 1;
        }
    }
    growth
}
