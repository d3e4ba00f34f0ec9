//! The start of a name, without allocation.

use core::fmt;

/// Up to 23 ASCII characters in lower case, which is more than any name that matters has.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct ShortText {
    bytes: [u8; 23],
    length: u8,
}

impl ShortText {
    /// The start of a text.
    pub const fn new(text: &str) -> Self {
        Self { bytes: [0; 23], length: 0 }.with(text)
    }

    /// The text with more text, as far as it fits. What is not ASCII becomes `?`.
    #[must_use]
    pub const fn with(mut self, text: &str) -> Self {
        let mut rest = text.as_bytes();
        while let ([byte, later @ ..], ..23) = (rest, self.length) {
            self.bytes[self.length as usize] =
                if byte.is_ascii() { byte.to_ascii_lowercase() } else { b'?' };
            (self.length, rest) = (self.length + 1, later);
        }
        self
    }

    /// The text.
    pub fn as_str(&self) -> &str {
        str::from_utf8(&self.bytes[..self.length.into()]).expect("`with` only stores ASCII")
    }
}

/// As Rust, which generated code uses.
impl fmt::Debug for ShortText {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "ShortText::new({:?})", self.as_str())
    }
}
