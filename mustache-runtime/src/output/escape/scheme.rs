//! What the built-in escapers replace, and with what.

use super::Block;

/// [`HTML`] or [`JSON`]. A constant, not a trait, so that the set is closed.
pub(crate) type Scheme = u8;
pub(crate) const HTML: Scheme = 0;
pub(crate) const JSON: Scheme = 1;

pub(super) const LONGEST_REPLACEMENT: usize = 6;

/// For each byte, what stands for it, with the length of that in the last place.
type Table = [[u8; 8]; 256];

static HTML_TABLE: Table = with(
    unchanged(),
    &[(b'&', "&amp;"), (b'<', "&lt;"), (b'>', "&gt;"), (b'"', "&quot;"), (b'\'', "&#39;")],
);

static JSON_TABLE: Table = with(
    with_control_codes(unchanged()),
    &[
        (b'"', "\\\""),
        (b'\\', "\\\\"),
        (b'\x08', "\\b"),
        (b'\x0c', "\\f"),
        (b'\n', "\\n"),
        (b'\r', "\\r"),
        (b'\t', "\\t"),
    ],
);

#[inline(always)]
pub(super) fn replacement<const SCHEME: Scheme>(byte: u8) -> &'static [u8; 8] {
    &(if SCHEME == HTML { &HTML_TABLE } else { &JSON_TABLE })[usize::from(byte)]
}

/// A bit for each byte of the block that the table changes.
#[inline(always)]
pub(super) fn specials<B: Block, const SCHEME: Scheme>(block: B) -> u64 {
    if SCHEME == HTML {
        block.one_of(*b"&<>\"'").mask()
    } else {
        let control_codes = block.set_bits(0x1f).equals(0x1f);
        control_codes.or(block.one_of(*b"\"\\")).mask()
    }
}

const fn unchanged() -> Table {
    let mut table = [[0; 8]; 256];
    let mut byte = 0;
    while byte < 256 {
        table[byte] = entry(&[byte as u8]);
        byte += 1;
    }
    table
}

const fn with_control_codes(mut table: Table) -> Table {
    let hex = b"0123456789abcdef";
    let mut byte = 0;
    while byte < 0x20 {
        table[byte] = entry(&[b'\\', b'u', b'0', b'0', hex[byte / 16], hex[byte % 16]]);
        byte += 1;
    }
    table
}

const fn with(mut table: Table, mut replacements: &[(u8, &str)]) -> Table {
    while let [(byte, text), rest @ ..] = replacements {
        table[*byte as usize] = entry(text.as_bytes());
        replacements = rest;
    }
    table
}

const fn entry(text: &[u8]) -> [u8; 8] {
    assert!(text.len() <= LONGEST_REPLACEMENT);
    let mut entry = [0, 0, 0, 0, 0, 0, 0, text.len() as u8];
    let mut index = 0;
    while index < text.len() {
        entry[index] = text[index];
        index += 1;
    }
    entry
}
