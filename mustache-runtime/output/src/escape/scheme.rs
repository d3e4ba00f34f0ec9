//! What the built-in escapers replace, and with what.

use super::Block;
use crate::Ascii;
use crate::encode::{percent_escape, unicode_escape};

/// One of the constants below. It is no trait, so that the set is closed.
pub type Scheme = u8;
pub const HTML: Scheme = 0;
/// The inside of a JSON string.
pub const JSON: Scheme = 1;
/// The inside of a string of the filter `json`, which must not end a script or an attribute.
pub const DATA: Scheme = 2;
/// The inside of any string or comment of a script.
pub const SCRIPT: Scheme = 3;
/// Percent-encoding of all but the unreserved characters.
pub const QUERY: Scheme = 4;
/// Percent-encoding that also keeps slashes.
pub const PATH: Scheme = 5;
/// Percent-encoding that keeps all that has a meaning in a URL, for an attribute.
pub const ENCODED: Scheme = 6;

pub(super) const LONGEST_REPLACEMENT: usize = 6;

/// For each byte, what stands for it, with the length of that in the last place.
type Table = [[u8; 8]; 256];

static HTML_TABLE: Table = with(escaping(Ascii::ALL, false), mustache_common::HTML_REFERENCES);
static JSON_TABLE: Table =
    with(in_string(Ascii::FROM_SPACE), &[(b'"', "\\\""), (b'\x08', "\\b"), (b'\x0c', "\\f")]);
static DATA_TABLE: Table = with(in_string(Ascii::IN_DATA), &[(b'"', "\\\"")]);
static SCRIPT_TABLE: Table = in_string(Ascii::IN_SCRIPT);
static QUERY_TABLE: Table = escaping(Ascii::UNRESERVED, true);
static PATH_TABLE: Table = escaping(&Ascii::UNRESERVED.with("/"), true);
static ENCODED_TABLE: Table = with(escaping(Ascii::IN_URL, true), &[(b'&', "&amp;")]);

#[inline(always)]
pub(super) fn replacement<const SCHEME: Scheme>(byte: u8) -> &'static [u8; 8] {
    let tables = [
        &HTML_TABLE,
        &JSON_TABLE,
        &DATA_TABLE,
        &SCRIPT_TABLE,
        &QUERY_TABLE,
        &PATH_TABLE,
        &ENCODED_TABLE,
    ];
    &tables[SCHEME as usize][usize::from(byte)]
}

/// Whether a short text is likely to need no escaping. What people search for has blanks.
pub(super) const fn is_often_plain(scheme: Scheme) -> bool {
    scheme != QUERY
}

/// A bit for each byte of the block that the table of a scheme changes.
#[inline(always)]
pub(super) fn specials<B: Block, const SCHEME: Scheme>(block: B) -> u64 {
    found::<B, SCHEME>(block).mask()
}

/// Sets the top bit of each byte that the table of a scheme changes.
#[inline(always)]
pub(super) fn found<B: Block, const SCHEME: Scheme>(block: B) -> B {
    let in_json = block.set_bits(0x1f).equals(0x1f).or(block.one_of(*b"\"\\"));
    let in_word = block.set_bits(0x20).between(b'a', b'z').or(block.one_of(*b"_~"));
    match SCHEME {
        QUERY => in_word.or(block.between(b'0', b'9')).or(block.between(b'-', b'.')).not(),
        PATH => in_word.or(block.between(b'-', b'9')).not(),
        ENCODED => {
            block.between(b'!', b'~').not().or(block.one_of(*b"\"&'()<>`")).or(block.equals(b'\\'))
        }
        HTML => block.one_of(*b"&<>\"'"),
        JSON => in_json,
        // The table leaves 0xe2 alone, but it may start a wide line end.
        DATA => in_json.or(block.one_of(*b"<>&'")).or(block.equals(0xe2)),
        _ => in_json.or(block.one_of(*b"'`${<>&/*!")),
    }
}

/// The escapes of a JSON string.
const fn in_string(kept: &Ascii) -> Table {
    with(escaping(kept, false), &[(b'\\', r"\\"), (b'\n', r"\n"), (b'\r', r"\r"), (b'\t', r"\t")])
}

/// Percent-encodes the bytes that are not `kept`, or else gives those in ASCII a `\u`.
const fn escaping(kept: &Ascii, is_url: bool) -> Table {
    let (mut table, mut byte) = ([[0; 8]; 256], 0);
    while byte < 256 {
        table[byte] = match kept.has(byte as u8) {
            false if is_url => entry(&percent_escape(byte as u8)),
            false if byte < 128 => entry(&unicode_escape(byte as u16)),
            _ => entry(&[byte as u8]),
        };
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
    entry.split_at_mut(text.len()).0.copy_from_slice(text);
    entry
}
