//! Cutting a text that comes in pieces, between what a reader sees as characters.

use core::fmt::{self, Write};

use mustache_output::Gathered;
use unicode_segmentation::GraphemeCursor;

/// The largest argument of `truncate`.
pub(super) const MOST_KEPT: u32 = u32::MAX;
/// What stands for the rest.
pub(super) const ELLIPSIS: &str = "…";

/// Whether a code point is a Latin, Greek, Cyrillic, Japanese or Chinese one that never makes one
/// character with another such.
#[inline]
fn is_simple(point: char) -> bool {
    matches!(point, '\0'..='\x0c' | '\x0e'..'\u{300}' | 'Ͱ'..='҂' | 'ぁ'..='ゖ' | 'ァ'..='ヿ' | '一'..='鿿')
}

/// What is kept of a whole text, if it has more than `count` characters.
#[inline]
pub(super) fn cut(text: &str, count: usize) -> Option<&str> {
    /// The first byte of U+0300, where the combining marks start.
    const COMBINING: u8 = 0xcc;

    let mut points = (text.len() > count).then(|| text.chars())?;
    let end = text.len() - points.nth(count)?.len_utf8() - points.as_str().len();
    // Without a branch for each byte, this is vectorised.
    let is_latin = |all, &byte| all & (byte < COMBINING) & (byte != b'\r');
    match text.as_bytes()[..=end].iter().fold(true, is_latin) {
        true => Some(&text[..end]),
        false => Truncation::after(count).cut(text),
    }
}

pub(super) struct Truncation {
    /// How many more characters may start, or `None` once the text was cut.
    left: Option<usize>,
    /// The last one so far, if it is a single code point that [`is_simple`].
    simple: Option<char>,
    /// Otherwise its code points, such as a letter and its accent.
    complex: Gathered,
}

impl Truncation {
    #[inline]
    pub(super) fn after(count: usize) -> Self {
        // Any character starts after a line feed, as at the start of a text.
        Self { left: Some(count), simple: Some('\n'), complex: Gathered::new() }
    }

    pub(super) fn write(&mut self, piece: &str, to: &mut impl Write) -> fmt::Result {
        if self.left.is_none() {
            return Ok(());
        }
        match self.cut(piece) {
            Some(start) => to.write_str(start).and_then(|()| to.write_str(ELLIPSIS)),
            None => to.write_str(piece),
        }
    }

    /// What is kept of the next piece, if the cut is in it.
    #[inline]
    fn cut<'p>(&mut self, piece: &'p str) -> Option<&'p str> {
        let mut left = self.left.take()?;
        for (index, point) in piece.char_indices() {
            if self.starts_character(point) {
                let Some(fewer) = left.checked_sub(1) else { return Some(&piece[..index]) };
                left = fewer;
            }
        }
        self.left = Some(left);
        None
    }

    #[inline]
    fn starts_character(&mut self, point: char) -> bool {
        let is_simple = is_simple(point);
        let starts = (is_simple && self.simple.is_some()) || self.is_boundary_before(point);
        self.simple = (starts && is_simple).then_some(point);
        starts
    }

    /// It leaves the character that `point` is in in `complex`.
    fn is_boundary_before(&mut self, point: char) -> bool {
        if let Some(simple) = self.simple {
            self.complex.replace(simple);
        }
        let end = self.complex.as_str().len();
        self.complex.push(point.encode_utf8(&mut [0; 4]));
        let text = self.complex.as_str();
        let starts = GraphemeCursor::new(end, text.len(), true).is_boundary(text, 0) != Ok(false);
        if starts {
            self.complex.replace(point);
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
        #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..<_>::default() })]

        #[test]
        fn pieces_are_cut_as_the_whole_text_is(
            pieces in prop::collection::vec("[aaaaéя©\r\n\u{ad}\u{2ff}\u{300}\u{600}\u{200d}🇩🇪👩한ᄒ]{0,4}", 0..4),
            count in 0..8_usize,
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
