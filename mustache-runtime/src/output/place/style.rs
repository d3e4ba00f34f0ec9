//! Values in a style.

use core::fmt::{self, Write};

use crate::output::{Ascii, Batch};

const IN_NAME: Ascii = Ascii::ALPHANUMERIC.with("-_");
const PLAIN: Ascii = IN_NAME.with(" #%.,+");

/// The functions that only compute. The empty name is that of parentheses inside one.
const FUNCTIONS: &str = " rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark calc \
    min max clamp minmax repeat var env linear-gradient radial-gradient conic-gradient translate \
    translatex translatey rotate scale scalex scaley skew matrix cubic-bezier steps blur";

/// Whether a text is colours, lengths and names, which cannot end a declaration or load anything.
pub(super) fn is_plain(text: &str) -> bool {
    let (bytes, mut depth) = (text.as_bytes(), 0_usize);
    let is_plain = |(index, &byte): (usize, &u8)| match byte {
        b'(' => {
            depth += 1;
            let name = text[..index]
                .rsplit(|letter: char| letter.is_ascii() && !IN_NAME.has(letter as u8))
                .next();
            name.is_some_and(|name| {
                (depth > 1 || !name.is_empty())
                    && FUNCTIONS.split(' ').any(|known| known.eq_ignore_ascii_case(name))
            })
        }
        b')' => depth.checked_sub(1).map(|less| depth = less).is_some(),
        // Together, or beside the template's own, they would start a comment.
        b'/' | b'*' => index > 0 && bytes.get(index + 1).is_some_and(|next| !b"/*".contains(next)),
        _ => PLAIN.has(byte) || !byte.is_ascii(),
    };
    bytes.iter().enumerate().all(is_plain) && depth == 0
}

/// Writes the inside of a string or a comment.
pub(super) fn string(text: &str, to: &mut Batch<'_>) -> fmt::Result {
    text.chars().try_for_each(|character| match character {
        '\0'..='\x7f' if !PLAIN.has(character as u8) => write!(to, "\\{:x} ", u32::from(character)),
        _ => to.write_char(character),
    })
}
