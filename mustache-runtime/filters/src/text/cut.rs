//! Cutting a text between what a reader sees as characters.

use core::fmt::{self, Write};

use mustache_output::Gathered;
use unicode_segmentation::{GraphemeCursor, UnicodeSegmentation};

/// What stands for the rest.
pub(crate) const ELLIPSIS: &str = "…";

/// Whether a code point is a common one that never makes one character with another such.
fn is_simple(point: char) -> bool {
    matches!(point, '\0'..='\x0c' | '\x0e'..'\u{300}' | 'Ͱ'..='҂' | 'Ҋ'..='֊' | 'א'..='ת' | 'ؠ'..='ي')
        || matches!(point, '‐'..='‧' | '、'..='〩' | 'ぁ'..='ゖ' | 'ァ'..='ヿ' | '䀀'..='鿿' | '가'..='힣')
}

/// How many bytes the code point at an index has if it [`is_simple`], and otherwise 0.
#[inline(always)]
fn simple_width(text: &str, index: usize) -> Option<usize> {
    Some(match *text.as_bytes().get(index)? {
        byte @ ..0x80 => usize::from(byte != b'\r'),
        0xd0 | 0xd1 | 0xc2..=0xcb | 0xce | 0xcf => 2,
        0xe4..=0xe9 => 3,
        _ => {
            text[index..].chars().next().filter(|point| is_simple(*point)).map_or(0, char::len_utf8)
        }
    })
}

/// Whether eight bytes are eight characters: ASCII without a return, which a line feed would join.
#[inline(always)]
fn is_plain(bytes: &[u8; 8]) -> bool {
    let (word, each) = (u64::from_ne_bytes(*bytes), |byte| u64::from_ne_bytes([byte; 8]));
    (word | (word ^ each(b'\r')).wrapping_sub(each(1))) & each(0x80) == 0
}

/// What is kept of a whole text, if it has more than `count` characters.
pub(crate) fn cut(text: &str, mut count: usize) -> Option<&str> {
    // `open` is the start of the last character that was counted, if what follows may join it.
    let (mut end, mut open) = (0, None);
    while text.len() - end > count {
        while text.as_bytes()[end..].first_chunk().is_some_and(is_plain) {
            let Some(fewer) = count.checked_sub(8) else { return text.get(..end + count) };
            (end, open, count) = (end + 8, Some(end + 7), fewer);
        }
        // After a word that was not plain, so many are taken singly before the next is tried.
        for _ in 0..8 {
            let width = simple_width(text, end)?;
            if width == 0 {
                let start = open.take();
                let from = start.unwrap_or(end);
                if start.is_none() {
                    let Some(fewer) = count.checked_sub(1) else { return text.get(..end) };
                    count = fewer;
                }
                end = from + text[from..].graphemes(true).next()?.len();
                break;
            }
            let Some(fewer) = count.checked_sub(1) else { return text.get(..end) };
            (end, open, count) = (end + width, Some(end), fewer);
        }
    }
    None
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

    pub(crate) fn write(&mut self, piece: &str, to: &mut impl Write) -> fmt::Result {
        let Some(mut left) = self.left.take() else { return Ok(()) };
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
        let starts = text.chars().all(is_simple)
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
        for point in ('\0'..=char::MAX).filter(|point| is_simple(*point)) {
            let text = String::from_iter(['a', point, point, '\n', point, 'a']);
            assert_eq!(text.graphemes(true).count(), 6, "{point:?}");
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 20_000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..<_>::default() })]

        #[test]
        fn pieces_are_cut_as_the_whole_text_is(
            pieces in prop::collection::vec("[aaaaéя©\r\n\u{ad}\u{2ff}\u{300}\u{600}\u{200d}🇩🇪👩한ᄒ一]{0,4}|[a-z \r\n]{5,20}", 0..4),
            count in 0..30_usize,
        ) {
            let (mut truncation, mut written) = (Truncation::after(count), String::new());
            pieces.iter().try_for_each(|piece| truncation.write(piece, &mut written)).unwrap();
            let whole = pieces.concat();
            let end = whole.grapheme_indices(true).nth(count).map(|(end, _)| end);
            assert_eq!(cut(&whole, count), end.map(|end| &whole[..end]));
            assert_eq!(written, end.map_or(whole.clone(), |end| std::format!("{}…", &whole[..end])));
        }
    }
}
