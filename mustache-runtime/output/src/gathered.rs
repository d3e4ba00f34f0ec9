//! Collecting the whole text of a value.

use alloc::string::String;
use core::fmt::{self, Write};

use crate::Batch;

/// Text that is on the stack while it fits a [`Batch`].
#[derive(Default)]
pub struct Gathered {
    short: Batch<'static>,
    long: String,
}

impl Gathered {
    /// The text so far.
    #[inline]
    pub fn as_str(&self) -> &str {
        if self.long.is_empty() { self.short.as_str() } else { &self.long }
    }
}

impl Write for Gathered {
    #[inline]
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        if !self.long.is_empty() {
            self.long.push_str(piece);
        } else if self.short.write_str(piece).is_err() {
            self.long = [self.short.as_str(), piece].concat();
        }
        Ok(())
    }
}
