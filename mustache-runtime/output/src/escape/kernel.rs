//! The escaping algorithms, on memory that is known to be large enough.
//!
//! The plain one, [`bytewise`], looks each byte up in a table and writes the entry. Most text has
//! little to escape, so [`blockwise`] stores a whole block as it is and computes a bit mask of its
//! special bytes. For each set bit it overwrites the byte with its replacement and stores the rest
//! of the block again behind it. A string's last bytes are covered by two overlapping blocks, so
//! nothing outside the string is ever read.

use core::mem::MaybeUninit;
use core::ptr;

use super::scheme::{found, is_often_plain, replacement};
use super::{Block, Output, Scheme, specials};

/// How far past its result a kernel may write: two of the widest blocks.
pub(super) const OVERRUN: usize = 64;

/// Copies 1 to 3 bytes that need no escaping, without a branch on their number, and returns the
/// pointer after them.
///
/// # Safety
/// Three bytes at `to` are writable.
#[inline(always)]
pub(super) unsafe fn copy_tiny<const SCHEME: Scheme>(text: &[u8], to: *mut u8) -> Option<*mut u8> {
    if !(1..=3).contains(&text.len()) {
        return None;
    }
    let mut lengths = 0;
    for index in [0, text.len() / 2, text.len() - 1] {
        let byte = text[index];
        // SAFETY: the index is under three.
        unsafe { to.add(index).write(byte) };
        lengths |= replacement::<SCHEME>(byte)[7];
    }
    // Only a byte that stays as it is has a length of 1.
    (lengths == 1).then(|| to.wrapping_add(text.len()))
}

/// Copies 17 to 32 bytes that need no escaping, as two overlapping halves.
///
/// # Safety
/// 32 bytes at `to` are writable. The processor supports `B`, which has at most 16 bytes.
#[inline(always)]
pub(super) unsafe fn copy_medium<B: Block, const SCHEME: Scheme>(
    text: &[u8],
    to: *mut u8,
) -> Option<*mut u8> {
    if !is_often_plain(SCHEME) || !(17..=32).contains(&text.len()) {
        return None;
    }
    let mut mask = 0;
    for start in (0..16).step_by(B::WIDTH) {
        let offsets = [start, start + text.len() - 16];
        // SAFETY: each block is inside the text, which fits at `to`.
        let [first, last] = offsets.map(|offset| unsafe { B::load(text.as_ptr().add(offset)) });
        // SAFETY: as above.
        unsafe {
            first.store(to.add(offsets[0]));
            last.store(to.add(offsets[1]));
        }
        mask |= found::<B, SCHEME>(first).or(found::<B, SCHEME>(last)).mask();
    }
    (mask == 0).then(|| to.wrapping_add(text.len()))
}

/// Escapes the bytes to the pointer, and returns the pointer after the result.
///
/// # Safety
/// That of a [`Kernel`](super::Kernel).
#[inline(always)]
pub(super) unsafe fn bytewise<const SCHEME: Scheme>(text: &[u8], to: *mut u8) -> *mut u8 {
    // SAFETY: passed on from the caller.
    text.iter().fold(to, |to, &byte| unsafe { to.add(put_replacement::<SCHEME>(to, byte)) })
}

/// # Safety
/// That of a [`Kernel`](super::Kernel). The processor supports `B`, and the text fills one.
#[inline(always)]
pub(super) unsafe fn blockwise<'o, B: Block, const SCHEME: Scheme>(
    out: Output<'o>,
    text: &[u8],
) -> Output<'o> {
    const { assert!(2 * B::WIDTH <= OVERRUN) };
    let (mut from, mut to, mut left) = (text.as_ptr(), out.cursor, text.len());

    // SAFETY: each step leaves more than a block of text, which `patch` may read.
    unsafe {
        while left > 3 * B::WIDTH {
            to = step::<B, SCHEME>(from, to);
            to = step::<B, SCHEME>(from.add(B::WIDTH), to);
            (from, left) = (from.add(2 * B::WIDTH), left - 2 * B::WIDTH);
        }
        if left > 2 * B::WIDTH {
            to = step::<B, SCHEME>(from, to);
            (from, left) = (from.add(B::WIDTH), left - B::WIDTH);
        }
    }

    let shift = left - B::WIDTH;
    // SAFETY: one to two blocks are left, so both loads are inside the text. `patch` reads on
    // past what is left, so it gets a copy that is four blocks long.
    unsafe {
        let (first, last) = (B::load(from), B::load(from.add(shift)));
        first.store(to);
        last.store(to.add(shift));
        let mask = specials::<B, SCHEME>(first) | specials::<B, SCHEME>(last) << shift;
        if mask != 0 {
            let mut copy = MaybeUninit::<[B; 4]>::uninit();
            let copy = copy.as_mut_ptr().cast::<u8>();
            first.store(copy);
            last.store(copy.add(shift));
            to = patch::<SCHEME>(copy, to, mask, 2 * B::WIDTH);
        }
        Output { cursor: to.add(left), ..out }
    }
}

/// Escapes one block.
///
/// # Safety
/// That of [`blockwise`], with two blocks readable at `from`.
#[inline(always)]
unsafe fn step<B: Block, const SCHEME: Scheme>(from: *const u8, to: *mut u8) -> *mut u8 {
    // SAFETY: passed on from the caller.
    unsafe {
        let block = B::load(from);
        block.store(to);
        patch::<SCHEME>(from, to, specials::<B, SCHEME>(block), B::WIDTH).add(B::WIDTH)
    }
}

/// Replaces the bytes that `mask` marks in a copy of `from` at `to`, and returns `to` moved on by
/// as much as the text has grown.
///
/// # Safety
/// `mask` marks only initialised bytes among the first `span`. Twice `span` bytes are in bounds
/// at `from`, and `to` has room for every replacement and `span` more bytes.
#[inline(always)]
unsafe fn patch<const SCHEME: Scheme>(
    from: *const u8,
    mut to: *mut u8,
    mut mask: u64,
    span: usize,
) -> *mut u8 {
    while mask != 0 {
        let index = mask.trailing_zeros() as usize;
        mask &= mask - 1;
        // SAFETY: passed on from the caller. No replacement is empty.
        unsafe {
            to = to.add(put_replacement::<SCHEME>(to.add(index), *from.add(index)) - 1);
            ptr::copy_nonoverlapping(from.add(index + 1), to.add(index + 1), span);
        }
    }
    to
}

/// Stores what stands for `byte`, and returns its length.
///
/// # Safety
/// Eight bytes at `to` are writable.
#[inline(always)]
unsafe fn put_replacement<const SCHEME: Scheme>(to: *mut u8, byte: u8) -> usize {
    let entry = u64::from_le_bytes(*replacement::<SCHEME>(byte));
    // SAFETY: passed on from the caller.
    unsafe { to.cast::<u64>().write_unaligned(entry.to_le()) };
    (entry >> 56) as usize
}
