//! Writing text quickly: the buffer, numbers, escapers and the [`Error`] that ends a render. It is a
//! part of [`mustache-runtime`](https://docs.rs/mustache-runtime), which is the crate to depend on.
//! It knows nothing of data or templates, may use only `mustache-common`, and has nearly all of the
//! runtime's `unsafe`.
//!
//! An [`Output`] is a cursor into spare capacity. It is two words and is passed and returned by
//! value, so it stays in registers. Its type says how many bytes may be written before the next
//! check, which lets the text before a value, the value and the text after it share one check.

#![no_std]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod ascii;
mod copy;
mod encode;
mod error;
mod escape;
mod escaper;
mod float;
mod formatter;
mod gathered;
mod integer;
mod parsed;
mod place;
mod size_hint;
#[cfg(test)]
mod testing;
#[cfg(test)]
mod tests;
mod window;
mod xml;

use alloc::{boxed::Box, string::String};
use core::ptr;

pub use ascii::Ascii;
use encode::has_wide_line_end;
pub use encode::{Batch, Each};
pub use error::{Error, start_of};
pub use escape::QUERY;
use escape::{ENCODED, HTML, JSON, PATH, SCRIPT};
pub use escaper::{Custom, Escape, Escaper};
pub use gathered::Gathered;
pub use size_hint::SizeHint;
use window::Window;
#[cfg(feature = "std")]
pub use window::stream_to;
pub use window::{append_to, pipe};
pub use xml::Xml;

/// The room that one check guarantees.
const FULL: usize = 512;
/// The longest text that shares a check with the value beside it.
const SHORT_TEXT: usize = 192;
/// The most that a value writes without a check of its own.
const SHORT_VALUE: usize = 64;

/// The write position of a render, with at least `ROOM` writable bytes after it.
///
/// Each render has one `Output`, branded with its own lifetime. What lies before the cursor is
/// UTF-8 whenever the `Output` is in the hands of code outside this module.
#[must_use]
pub struct Output<'o, const ROOM: usize = 0> {
    cursor: *mut u8,
    window: &'o mut Window<'o>,
}

/// An output with room for a short value and the text after it.
pub type BeforeValue<'o> = Output<'o, { SHORT_VALUE + SHORT_TEXT }>;
/// An output with room for the text after a value.
pub type AfterValue<'o> = Output<'o, SHORT_TEXT>;

impl<'o, const ROOM: usize> Output<'o, ROOM> {
    /// Writes text of the template, whose length the optimiser knows.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn text(self, text: &str) -> Output<'o> {
        if text.is_empty() {
            self.relax()
        } else if text.len() > SHORT_TEXT {
            self.write(text).relax()
        } else if ROOM >= SHORT_TEXT {
            // SAFETY: there is room for `SHORT_TEXT` bytes.
            unsafe { self.put_constant(text) }
        } else {
            // SAFETY: as above, after the check.
            unsafe { self.reserve::<SHORT_TEXT>().put_constant(text) }
        }
    }

    /// Writes one of the template's texts. Generated code would take longer to index them itself.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn piece(self, texts: &[&str], index: usize) -> Output<'o> {
        self.text(texts[index])
    }

    /// Writes any text, by a call instead of inline code.
    #[inline(always)]
    pub fn write(self, text: &str) -> BeforeValue<'o> {
        self.relax::<0>().write_any_length(text)
    }

    /// Writes text of the template, and makes room for the value that follows it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn lead(self, text: &str) -> BeforeValue<'o> {
        const { assert!(FULL >= SHORT_TEXT + SHORT_VALUE + SHORT_TEXT) };
        if text.len() > SHORT_TEXT {
            return self.write(text);
        }
        // SAFETY: by the assertion, `FULL` covers this text and the room of `BeforeValue`.
        unsafe { self.reserve::<FULL>().put_constant(text) }
    }

    /// Records the first error of the render, whose text is then thrown away.
    #[cold]
    pub fn set_error(&mut self, error: Error) {
        self.window.error.get_or_insert_with(|| Box::new(error));
    }

    /// Passes the output on, with the error recorded.
    #[inline(always)]
    pub fn fail(mut self, error: Error) -> Self {
        self.set_error(error);
        self
    }

    /// The value of a result. If there is none it records the error, and gives `otherwise`.
    #[inline(always)]
    pub fn check<T>(&mut self, result: Result<T, Error>, otherwise: T) -> T {
        result.map_err(|error| self.set_error(error)).unwrap_or(otherwise)
    }

    /// Whether a loop should go on. It only looks for a failure when the room has run out, so it
    /// costs nothing: the test takes the place of the one that the loop's body starts with.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn can_go_on(&mut self) -> bool {
        while self.cursor > self.window.limit {
            // SAFETY: this is the window's cursor, and it is replaced by the new one.
            self.cursor = unsafe { self.window.refill(self.cursor) };
            if self.has_failed() {
                return false;
            }
        }
        true
    }

    /// Whether an error has been recorded.
    #[inline]
    pub fn has_failed(&self) -> bool {
        self.window.error.is_some()
    }

    /// A buffer that lasts for the render.
    #[inline]
    pub fn scratch(&mut self) -> &mut String {
        &mut self.window.scratch
    }

    /// The name of an attribute that the last values have given.
    pub fn last_name(&self) -> &str {
        self.window.last.name.as_str()
    }

    /// Notes the place of the next tag, for a message about its URL.
    #[inline]
    pub fn at_tag(&mut self, tag: &'static str) {
        self.window.last.tag = tag;
    }

    /// How many bytes are writable. It is at least `ROOM`.
    #[inline(always)]
    fn room(&self) -> usize {
        self.window.room(self.cursor)
    }

    /// Checks for room, and makes some if there is too little.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn reserve<const WANTED: usize>(mut self) -> Output<'o, WANTED> {
        const { assert!(WANTED <= FULL) };
        if self.cursor > self.window.limit {
            // SAFETY: this is the window's cursor, and it is replaced by the new one.
            self.cursor = unsafe { self.window.refill(self.cursor) };
        }
        Output { cursor: self.cursor, window: self.window }
    }

    /// Forgets some of the room.
    #[inline(always)]
    pub fn relax<const LESS: usize>(self) -> Output<'o, LESS> {
        const { assert!(LESS <= ROOM) };
        Output { cursor: self.cursor, window: self.window }
    }

    /// Moves past bytes that were stored at the cursor.
    ///
    /// # Safety
    /// `written` bytes at the cursor are initialised, and `LEFT` more are writable.
    #[inline(always)]
    unsafe fn advance<const LEFT: usize>(self, written: usize) -> Output<'o, LEFT> {
        // SAFETY: the bytes were written, so they are in bounds.
        Output { cursor: unsafe { self.cursor.add(written) }, window: self.window }
    }

    /// Copies text, padding a short one so that a single store does it.
    ///
    /// # Safety
    /// The room is at least 8 bytes, and at least the text's length plus `LEFT`.
    #[inline(always)]
    unsafe fn put_constant<const LEFT: usize>(self, text: &str) -> Output<'o, LEFT> {
        // SAFETY: the caller vouches for the room, which no `&str` can overlap. Text that goes
        // through `word` fits in it.
        unsafe {
            if (3..8).contains(&text.len()) {
                let mut word = 0_u64;
                ptr::copy_nonoverlapping(text.as_ptr(), (&raw mut word).cast(), text.len());
                self.cursor.cast::<u64>().write_unaligned(word);
            } else {
                ptr::copy_nonoverlapping(text.as_ptr(), self.cursor, text.len());
            }
            self.advance(text.len())
        }
    }
}

impl<'o> Output<'o> {
    #[inline(never)]
    fn write_any_length(mut self, text: &str) -> BeforeValue<'o> {
        // SAFETY: this is the window's cursor, and it is replaced by the new one.
        self.cursor = unsafe { self.window.write(self.cursor, text.as_bytes()) };
        self.reserve()
    }
}

/// Logs, in a debug build, that a tag may not have given what its author meant.
#[inline]
pub fn log_doubt(tag: &str, doubt: impl core::fmt::Display) {
    #[cfg(all(feature = "log", debug_assertions))]
    log::warn!(target: "mustache_runtime", "{tag} {doubt}");
    _ = (tag, doubt);
}
