//! Offsets as the protocol counts them.

use std::ops::Range;

use lsp_types::{Position, PositionEncodingKind};

/// The unit in which a client counts the characters of a line.
#[derive(Clone)]
pub(super) struct Encoding(pub(super) PositionEncodingKind);

impl Encoding {
    /// The first of those that a client offers.
    pub(super) fn among(offered: Vec<PositionEncodingKind>) -> Self {
        let known =
            offered.into_iter().find(|kind| matches!(kind.as_str(), "utf-8" | "utf-16" | "utf-32"));
        Self(known.unwrap_or(PositionEncodingKind::UTF16))
    }

    pub(super) fn range(&self, text: &str, range: &Range<usize>) -> lsp_types::Range {
        let position =
            |offset| self.positions(text).find(|(own, _)| *own >= offset).unwrap_or_default().1;
        lsp_types::Range::new(position(range.start), position(range.end))
    }

    pub(super) fn offset(&self, text: &str, position: Position) -> usize {
        self.positions(text).take_while(|(_, own)| *own <= position).last().unwrap_or_default().0
    }

    /// The offset and the position of each character, and of the end.
    fn positions(&self, text: &str) -> impl Iterator<Item = (usize, Position)> {
        let mut next = Position::default();
        text.char_indices().chain([(text.len(), ' ')]).map(move |(offset, character)| {
            let position = next;
            next.character += match self.0.as_str() {
                "utf-8" => character.len_utf8() as u32,
                "utf-16" => character.len_utf16() as u32,
                _ => 1,
            };
            if character == '\n' || (character == '\r' && !text[offset..].starts_with("\r\n")) {
                next = Position::new(position.line + 1, 0);
            }
            (offset, position)
        })
    }
}
