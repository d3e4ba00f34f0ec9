//! Cutting a text between what a reader sees as characters.

use core::fmt::{self, Write};

use mustache_output::Gathered;
use unicode_segmentation::GraphemeCursor;

/// What stands for the rest.
pub(crate) const ELLIPSIS: &str = "…";

/// Whether bytes start inside a code point, or with a *simple* one: a common one that never makes
/// one character with another such.
#[inline(always)]
fn is_simple(bytes: &[u8]) -> bool {
    match bytes {
        // Japanese, but for its marks of tone and voice.
        [0xe3, second, third, ..] => {
            !matches!((second, third), (0x80, 0xaa..=0xaf) | (0x82, 0x99 | 0x9a))
        }
        // A line feed would join it.
        [b'\r', ..] => false,
        // Latin, Greek and Cyrillic. Chinese and most of Korean.
        [..=0xcb | 0xce..=0xd1, ..] | [0xe4..=0xe9 | 0xeb | 0xec, ..] => true,
        // The rest of Korean, dashes and quotes, and wide punctuation.
        [0xea, 0xb0..0xc0, ..]
        | [0xed, ..0x9e, ..]
        | [0xe2, 0x80, 0x90..=0xa7, ..]
        | [0xef, 0xbc, ..] => true,
        // Most emoji, but not flags or tones of skin.
        [0xf0, 0x9f, 0x8c..=0x8e | 0x90..=0xab, ..] | [0xe2, 0x96..=0x9e, ..] => true,
        // The letters of Hebrew and Arabic.
        _ => matches!(bytes, [0xd7, 0x90..0xc0, ..] | [0xd8, 0xa0..0xc0, ..] | [0xd9, ..0x8b, ..]),
    }
}

const fn each(byte: u8) -> u64 {
    u64::from_le_bytes([byte; 8])
}

/// For each of the first eight bytes, how many characters have started, if they are all simple.
#[inline(always)]
fn started(bytes: &[u8]) -> Option<u64> {
    let word = u64::from_le_bytes(*bytes.first_chunk()?);
    // The sum carries into the top bit of each byte that is at least this, apart from top bits.
    let from = |byte: u8| (word & each(0x7f)) + each(0x80 - (byte & 0x7f));
    let returns = from(b'\r') ^ from(b'\r' + 1);
    if (word | returns) & each(0x80) == 0 {
        return Some(each(1).wrapping_mul(each(1)));
    }
    // Latin, Greek, Cyrillic and Chinese are known by their first bytes.
    let others = from(0xcc) ^ from(0xce) ^ from(0xd2) ^ from(0xe4) ^ from(0xea);
    let mut doubts = (word & others | !word & returns) & each(0x80);
    while doubts > 0 {
        is_simple(&bytes[doubts.trailing_zeros() as usize / 8..]).then_some(())?;
        doubts &= doubts - 1;
    }
    let starts = (!word | word << 1) >> 7 & each(1);
    Some(starts.wrapping_mul(each(1)))
}

/// What is kept of a whole text, if it has more than `count` characters.
pub(crate) fn cut(text: &str, mut count: usize) -> Option<&str> {
    let (bytes, mut end) = (text.as_bytes(), 0);
    let mut cursor = GraphemeCursor::new(0, text.len(), true);
    while text.len() - end > count {
        while let Some(started) = started(&bytes[end..]) {
            let Some(fewer) = count.checked_sub((started >> 56) as usize) else {
                let past = (started + each(0x7f - count as u8)) & each(0x80);
                return text.get(..end + past.trailing_zeros() as usize / 8);
            };
            (end, count) = (end + 8, fewer);
        }
        // The word that has something else, or the end of the text, is taken a byte at a time.
        let next_word = end + 8;
        while end < next_word {
            let (starts, next) = if is_simple(&bytes[end..]) {
                (text.is_char_boundary(end), end + 1)
            } else {
                cursor.set_cursor(end);
                (cursor.is_boundary(text, 0).ok()?, cursor.next_boundary(text, 0).ok()??)
            };
            let Some(fewer) = count.checked_sub(starts.into()) else { return text.get(..end) };
            (end, count) = (next, fewer);
        }
    }
    None
}

/// Writes what is kept of a whole text, and an ellipsis if that is not all.
#[inline(always)]
pub(crate) fn write_cut(text: &str, count: usize, to: &mut impl Write) -> fmt::Result {
    let Some(start) = cut(text, count) else { return to.write_str(text) };
    to.write_str(start).and_then(|()| to.write_str(ELLIPSIS))
}

/// Cuts a text that comes in pieces.
pub(crate) struct Truncation {
    /// How many more characters may start, or `None` once the text was cut.
    left: Option<usize>,
    /// The code points of the last one so far, such as a letter and its accent.
    last: Gathered,
}

impl Truncation {
    pub(crate) fn after(count: usize) -> Self {
        Self { left: Some(count), last: Gathered::default() }
    }

    pub(crate) fn write(&mut self, piece: &str, is_last: bool, to: &mut impl Write) -> fmt::Result {
        let Some(mut left) = self.left.take() else { return Ok(()) };
        if is_last && self.last.as_str().is_empty() {
            return write_cut(piece, left, to);
        }
        for (index, point) in piece.char_indices() {
            if self.starts_character(point) {
                let Some(fewer) = left.checked_sub(1) else {
                    return to.write_str(&piece[..index]).and_then(|()| to.write_str(ELLIPSIS));
                };
                left = fewer;
            }
        }
        self.left = Some(left);
        to.write_str(piece)
    }

    fn starts_character(&mut self, point: char) -> bool {
        let end = self.last.as_str().len();
        _ = self.last.write_char(point);
        let text = self.last.as_str();
        let starts = (0..text.len()).all(|at| is_simple(&text.as_bytes()[at..]))
            || GraphemeCursor::new(end, text.len(), true).is_boundary(text, 0) != Ok(false);
        if starts {
            self.last = Gathered::default();
            _ = self.last.write_char(point);
        }
        starts
    }
}

#[cfg(test)]
mod tests {
    use std::string::String;

    use proptest::{prelude::*, test_runner::RngSeed};
    use unicode_segmentation::UnicodeSegmentation;

    use super::{Truncation, cut, is_simple};

    #[test]
    fn simple_code_points_stand_alone() {
        for point in
            ('\0'..=char::MAX).filter(|point| is_simple(point.encode_utf8(&mut [0; 4]).as_bytes()))
        {
            let text = String::from_iter(['a', point, point, '\n', point, 'a']);
            assert_eq!(text.graphemes(true).count(), 6, "{point:?}");
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 20_000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..<_>::default() })]

        #[test]
        fn pieces_are_cut_as_the_whole_text_is(
            pieces in prop::collection::vec("[aaaaéя©\r\n\u{ad}\u{2ff}\u{300}\u{600}\u{200d}🇩🇪👩🏽❤\u{fe0f}한ᄒ一か\u{3099}\u{302a}’कि्]{0,4}|[a-z \r\n]{5,20}|[aéя一か한，]{3,12}", 0..4),
            count in 0..30_usize,
        ) {
            let (mut truncation, mut written) = (Truncation::after(count), String::new());
            for (number, piece) in (1..).zip(&pieces) {
                truncation.write(piece, number == pieces.len(), &mut written).unwrap();
            }
            let whole = pieces.concat();
            let end = whole.grapheme_indices(true).nth(count).map(|(end, _)| end);
            assert_eq!(cut(&whole, count), end.map(|end| &whole[..end]));
            assert_eq!(written, end.map_or(whole.clone(), |end| std::format!("{}…", &whole[..end])));
        }
    }
}
