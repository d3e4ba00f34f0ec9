//! Collecting the whole text of a value.

use alloc::string::String;
use core::fmt::{self, Write};

/// Text that is on the stack while it is short.
pub struct Gathered {
    short: [u8; Self::SHORT],
    length: usize,
    long: String,
}

impl Gathered {
    /// The most bytes that it holds without an allocation.
    pub const SHORT: usize = 128;

    /// The text so far.
    #[inline]
    pub fn as_str(&self) -> &str {
        match self.short.get(..self.length) {
            // SAFETY: the bytes were written as whole strings.
            Some(short) => unsafe { core::str::from_utf8_unchecked(short) },
            None => &self.long,
        }
    }
}

impl Write for Gathered {
    #[inline]
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        let end = self.length + piece.len();
        if let Some(space) = self.short.get_mut(self.length..end) {
            space.copy_from_slice(piece.as_bytes());
        } else {
            if self.long.is_empty() {
                self.long = self.as_str().into();
            }
            self.long.push_str(piece);
        }
        self.length = end;
        Ok(())
    }
}

impl Default for Gathered {
    #[inline]
    fn default() -> Self {
        Self { short: [0; Self::SHORT], length: 0, long: String::new() }
    }
}
