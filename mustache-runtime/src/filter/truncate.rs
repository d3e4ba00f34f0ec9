//! Cutting a text that comes in pieces, between what a reader sees as characters.

use core::fmt::{self, Write};

use unicode_segmentation::GraphemeCursor;

use crate::output::Gathered;

pub(super) struct Truncation {
    /// How many more characters may start, or `None` once the text was cut.
    left: Option<usize>,
    /// The code points of the last one so far, such as a letter and its accent.
    last: Gathered,
}

impl Truncation {
    pub(super) fn after(count: usize) -> Self {
        Self { left: Some(count), last: Gathered::new() }
    }

    pub(super) fn write(&mut self, piece: &str, to: &mut impl Write) -> fmt::Result {
        let Some(mut left) = self.left else { return Ok(()) };
        for (index, point) in piece.char_indices() {
            if self.starts_character(point)? {
                if left == 0 {
                    self.left = None;
                    to.write_str(&piece[..index])?;
                    return to.write_char('…');
                }
                left -= 1;
            }
        }
        self.left = Some(left);
        to.write_str(piece)
    }

    fn starts_character(&mut self, point: char) -> Result<bool, fmt::Error> {
        let (end, before) = (self.last.as_str().len(), self.last.as_str().bytes().last());
        let starts = match before {
            None => true,
            Some(before) if before.is_ascii() && point.is_ascii() => {
                (before, point) != (b'\r', '\n')
            }
            Some(_) => {
                self.last.write_char(point)?;
                let text = self.last.as_str();
                if GraphemeCursor::new(end, text.len(), true).is_boundary(text, 0) == Ok(false) {
                    return Ok(false);
                }
                true
            }
        };
        if starts {
            self.last.clear();
        }
        self.last.write_char(point).map(|()| starts)
    }
}
