//! Copying text as it is. For the short texts of a page, a call to `memcpy` costs more than the copy.

use core::ptr;

use super::{AfterValue, BeforeValue, FULL, Output, SHORT_VALUE};

/// The longest text that is copied without a call.
const SHORT: usize = 64;

impl<'o> BeforeValue<'o> {
    /// Writes a value unescaped, with inline code if it is short.
    #[inline(always)]
    pub fn copy(self, text: &str) -> AfterValue<'o> {
        const { assert!(SHORT <= SHORT_VALUE) };
        if text.len() > SHORT {
            return self.write(text).relax();
        }
        // SAFETY: the text is short, and there is room for `SHORT_VALUE` bytes before the next text.
        unsafe {
            copy_bytes(text.as_bytes(), self.cursor);
            self.advance(text.len())
        }
    }

    /// Writes a value unescaped, by a call.
    #[inline(never)]
    pub(crate) fn copy_by_call(self, text: &str) -> AfterValue<'o> {
        self.copy(text)
    }
}

impl Output<'_> {
    /// Copies a text in place, unless the room may have run out.
    #[inline(always)]
    pub(super) fn try_copy(&mut self, text: &str) -> bool {
        let fits = text.len() <= FULL && self.cursor <= self.window.limit;
        if fits {
            // SAFETY: up to the limit there is `FULL` room, which no `&str` can overlap.
            unsafe {
                copy_bytes(text.as_bytes(), self.cursor);
                self.cursor = self.cursor.add(text.len());
            }
        }
        fits
    }
}

/// Copies a short text as four pieces that overlap as needed, so that few lengths have a branch of their own.
///
/// # Safety
/// As many bytes as the text has are writable at `to`, and do not overlap it.
#[inline(always)]
pub(super) unsafe fn copy_bytes(text: &[u8], to: *mut u8) {
    // SAFETY: each arm with pieces has a text of one to four of them.
    unsafe {
        match text.len() {
            length if length > SHORT => ptr::copy_nonoverlapping(text.as_ptr(), to, length),
            16.. => copy_pieces::<16>(text, to),
            4.. => copy_pieces::<4>(text, to),
            1.. => copy_pieces::<1>(text, to),
            0 => {}
        }
    }
}

/// # Safety
/// The text has `SIZE` to four times `SIZE` bytes, and as many are writable at `to`.
#[inline(always)]
unsafe fn copy_pieces<const SIZE: usize>(text: &[u8], to: *mut u8) {
    let (second, last) = (text.len() / (2 * SIZE) * SIZE, text.len() - SIZE);
    for offset in [0, second, last - second, last] {
        // SAFETY: `second` is at most `last`, so each piece is inside the text.
        unsafe { ptr::copy_nonoverlapping(text.as_ptr().add(offset), to.add(offset), SIZE) };
    }
}

#[cfg(test)]
mod tests {
    use std::string::String;

    use crate::testing::{GuardedPage, printed};

    #[test]
    fn every_length_against_both_guard_pages() {
        let mut page = GuardedPage::new();
        for length in crate::testing::sample(0..=600) {
            let text: String = ('!'..='~').cycle().take(length).collect();
            for spare in [0, 700, 4096] {
                assert_eq!(printed(spare, |out| out.copy(page.at_start(&text, 0))), text);
                assert_eq!(printed(spare, |out| out.copy(page.at_end(&text))), text);
                let in_pieces = printed(spare, |out| {
                    let text = page.at_end(&text);
                    out.with_writer(|to| (0..3).try_for_each(|_| to.write_str(text)))
                });
                assert_eq!(in_pieces, text.repeat(3));
            }
        }
    }
}
