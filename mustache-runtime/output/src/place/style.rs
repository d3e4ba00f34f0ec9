//! Values in a style.

use core::fmt::{self, Write};

use mustache_common::Quotes;

use super::markup;
use crate::{Ascii, Batch};

const IN_NAME: &Ascii = &Ascii::ALPHANUMERIC.with("-_");
pub(super) const PLAIN: &Ascii = &IN_NAME.with(" #%.,+");

/// The functions that only compute, from MDN's list of CSS value functions. The empty name is that
/// of parentheses inside one.
const FUNCTIONS: &str = " rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark \
    contrast-color calc calc-size min max clamp round mod rem abs sign sin cos tan asin acos atan \
    atan2 pow sqrt hypot log exp minmax repeat fit-content var env counter counters symbols anchor \
    anchor-size linear-gradient radial-gradient conic-gradient repeating-linear-gradient \
    repeating-radial-gradient repeating-conic-gradient translate translatex translatey translatez \
    translate3d rotate rotatex rotatey rotatez rotate3d scale scalex scaley scalez scale3d skew \
    skewx skewy matrix matrix3d perspective cubic-bezier steps linear scroll view blur brightness \
    contrast drop-shadow grayscale hue-rotate invert opacity saturate sepia circle ellipse inset \
    polygon rect xywh path shape ray";

/// Writes each declaration that is plain, and `unset` for the value of any other.
pub(super) fn declarations(text: &str, quotes: Quotes, to: &mut Batch<'_>) -> fmt::Result {
    for (index, declaration) in text.split(';').enumerate() {
        to.write_str(if index > 0 { ";" } else { "" })?;
        let name = declaration.split_once(':').map(|(name, _)| name);
        let name = name.filter(|name| IN_NAME.has_all(name.trim_ascii()));
        let (name, rest) = declaration.split_at(name.map_or(0, |name| name.len() + 1));
        to.write_str(name)?;
        value(rest, quotes, to)?;
    }
    Ok(())
}

/// Writes the value if it is plain, and otherwise `unset`.
pub(super) fn value(text: &str, quotes: Quotes, to: &mut Batch<'_>) -> fmt::Result {
    if PLAIN.has_all(text) {
        return to.write_str(text);
    }
    match is_plain(text, quotes) {
        true if quotes == Quotes::InAttribute => markup::text(text, to),
        true => to.write_str(text),
        false => to.ascii(*b"unset"),
    }
}

/// Whether a text is colours, lengths and names, which cannot end a declaration or load anything.
fn is_plain(text: &str, quotes: Quotes) -> bool {
    let (bytes, mut depth, mut quote) = (text.as_bytes(), 0_usize, None);
    let is_plain = |(index, &byte): (usize, &u8)| match byte {
        b'"' | b'\'' if quote.is_none_or(|open| open == byte) => {
            quote = quote.xor(Some(byte));
            quotes != Quotes::Refused
        }
        _ if quote.is_some() => PLAIN.has(byte) || !byte.is_ascii(),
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
        b'!' => text[index + 1..].trim_ascii().eq_ignore_ascii_case("important"),
        _ => PLAIN.has(byte) || byte.is_ascii_whitespace() || !byte.is_ascii(),
    };
    bytes.iter().enumerate().all(is_plain) && depth == 0 && quote.is_none()
}

/// Writes the inside of a string or a comment.
pub(super) fn string(text: &str, to: &mut Batch<'_>) -> fmt::Result {
    text.chars().try_for_each(|character| match character {
        '\0'..='\x7f' if !PLAIN.has(character as u8) => write!(to, "\\{:x} ", u32::from(character)),
        _ => to.write_char(character),
    })
}

/// The value of an attribute such as `fill`, unless it has a `url()` that is not `url(#id)`.
///
/// Elements outside SVG have attributes of these names too, so any other text stays.
pub(super) fn paint(text: &str, is_in_url: bool) -> &str {
    let names_id = |url: &str| url.trim_start_matches([' ', '"', '\'']).starts_with('#');
    if is_in_url && !names_id(text) {
        return "#";
    }
    if !text.contains('(') {
        return text;
    }
    let is_safe = |(index, _): (usize, &str)| {
        let (before, after) = (&text.as_bytes()[..index], &text[index + 1..]);
        let ends_with = |name: &str| {
            before.len() >= name.len()
                && before[before.len() - name.len()..].eq_ignore_ascii_case(name.as_bytes())
        };
        // A value before this one may have given the start of the name.
        let may_load = ["url", "src", "image", "image-set"].into_iter().any(ends_with)
            || matches!(before, b"l" | b"L" | [b'r' | b'R', b'l' | b'L'])
            || (before.is_empty() && (after.contains([':', '/']) || !after.contains(')')));
        !may_load || (ends_with("url") && names_id(after))
    };
    if !text.contains('\\') && text.match_indices('(').all(is_safe) { text } else { "none" }
}
