//! Turning the bytes of a file into text.

use crate::error::Location;
use crate::{Error, ErrorKind, Position, Span};

/// Decodes UTF-8, or UTF-16 with a byte-order mark. The mark is kept.
pub(super) fn decode(file: &str, bytes: &[u8]) -> Result<String, Error> {
    let decoded = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            Err((String::new(), "it is UTF-32".into()))
        }
        [0xff, 0xfe, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] => utf16(bytes, u16::from_be_bytes),
        _ if is_unmarked_utf16(bytes) => {
            Err((String::new(), "it looks like UTF-16 or UTF-32 without a byte-order mark".into()))
        }
        _ => utf8(bytes),
    };
    decoded.map_err(|(valid, cause)| {
        let valid = valid.strip_prefix('\u{feff}').unwrap_or(&valid);
        let text = format!("{valid}{}", char::REPLACEMENT_CHARACTER);
        let span = Span { start: Position::START.after(valid), length: text.len() - valid.len() };
        Error::new(ErrorKind::Encoding, format!("cannot decode `{file}`: {cause}"))
            .at(Location { file, text: &text, span }, "")
            .help("save the file as UTF-8")
    })
}

/// The text, or what could be decoded of it and why no more.
type Decoded = Result<String, (String, String)>;

fn utf8(bytes: &[u8]) -> Decoded {
    let Some(chunk) = bytes.utf8_chunks().next() else { return Ok(String::new()) };
    match chunk.invalid() {
        [] => Ok(chunk.valid().into()),
        [byte, ..] => Err((chunk.valid().into(), format!("byte 0x{byte:02X} is not valid UTF-8"))),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Decoded {
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::new();
    for character in char::decode_utf16(pairs.iter().copied().map(unit)) {
        match character {
            Ok(character) => text.push(character),
            Err(_) => return Err((text, "half of a UTF-16 surrogate pair is missing".into())),
        }
    }
    if odd_byte.is_empty() {
        Ok(text)
    } else {
        Err((text, "it ends in the middle of a UTF-16 character".into()))
    }
}

/// Such a file can be valid UTF-8, with every tag broken up by NULs and so taken for text.
fn is_unmarked_utf16(bytes: &[u8]) -> bool {
    if !bytes.contains(&0) {
        return false;
    }
    let (pairs, _) = bytes.as_chunks::<2>();
    let is_mostly_nul =
        |side: usize| 2 * pairs.iter().filter(|pair| pair[side] == 0).count() > pairs.len();
    let has_wide_tag = bytes.windows(3).any(|window| window == b"{\0{");
    has_wide_tag || (pairs.len() >= 2 && (is_mostly_nul(0) || is_mostly_nul(1)))
}
