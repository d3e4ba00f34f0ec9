//! Sets of ASCII characters.

/// A set of ASCII characters, as a table that one load looks any byte up in.
pub struct Ascii([bool; 256]);

impl Ascii {
    const NONE: &Self = &Self([false; 256]);
    pub(crate) const ALL: &Self = &Self::NONE.with_range(0, b'\x7f');
    pub(crate) const DIGITS: &Self = &Self::NONE.with_range(b'0', b'9');
    pub(crate) const ALPHANUMERIC: &Self =
        &Self::DIGITS.with_range(b'a', b'z').with_range(b'A', b'Z');
    pub(crate) const FROM_SPACE: &Self = &Self::NONE.with_range(b' ', b'\x7f');
    /// What the filter `json` leaves alone in a string, or only puts a backslash before.
    pub(crate) const IN_DATA: &Self = &Self::FROM_SPACE.without("<>&'");
    /// What cannot end a script's string of any sort, a comment, the script or its attribute.
    pub(crate) const IN_SCRIPT: &Self = &Self::FROM_SPACE.without("\"'`${<>&/*!");
    /// What can stand in a URL without ending a style's `url()`, a string or an attribute.
    pub(crate) const IN_URL: &Self = &Self::FROM_SPACE.without(" \"'()<>\\`\x7f");
    /// What no part of a URL gives a meaning.
    pub const UNRESERVED: &Self = &Self::ALPHANUMERIC.with("-._~");

    const fn with_range(&self, mut first: u8, last: u8) -> Self {
        let mut table = self.0;
        while first <= last {
            table[first as usize] = true;
            first += 1;
        }
        Self(table)
    }

    pub(crate) const fn with(&self, characters: &str) -> Self {
        self.changed(characters, true)
    }

    pub(crate) const fn without(&self, characters: &str) -> Self {
        self.changed(characters, false)
    }

    const fn changed(&self, characters: &str, is_in_set: bool) -> Self {
        assert!(characters.is_ascii());
        let (mut table, mut bytes) = (self.0, characters.as_bytes());
        while let [byte, rest @ ..] = bytes {
            table[*byte as usize] = is_in_set;
            bytes = rest;
        }
        Self(table)
    }

    #[inline(always)]
    pub(crate) const fn has(&self, byte: u8) -> bool {
        self.0[byte as usize]
    }

    /// Whether every byte of the text is in the set.
    #[inline]
    pub(crate) fn has_all(&self, text: &str) -> bool {
        // Values are short and mostly pass, so a branch for each byte would only cost time.
        text.bytes().fold(true, |has_all, byte| has_all & self.has(byte))
    }
}
