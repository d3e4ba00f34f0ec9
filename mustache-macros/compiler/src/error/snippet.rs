//! One line of a template, with a mark under part of it.

use std::fmt;

use unicode_width::UnicodeWidthStr;

use super::Location;
use crate::Span;

/// How many characters are shown of the marked text, and of what is on each side of it.
const WINDOW: usize = 60;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Snippet {
    pub(super) file: String,
    pub(super) span: Span,
    before: String,
    marked: String,
    after: String,
    label: String,
}

impl Snippet {
    pub(super) fn new(Location { file, text, span }: Location<'_>, label: &str) -> Self {
        let marked = &text[span.range()];
        let shown = window(marked, Side::Start);
        let after = if shown == marked { &text[span.range().end..] } else { "" };
        Self {
            file: file.into(),
            span,
            before: printable(window(&text[..span.start.offset], Side::End)),
            marked: printable(shown),
            after: printable(window(after, Side::Start)),
            label: label.into(),
        }
    }

    pub(super) fn write(
        &self,
        out: &mut fmt::Formatter<'_>,
        gutter: usize,
        is_primary: bool,
    ) -> fmt::Result {
        let Self { file, span, before, marked, after, label } = self;
        let (arrow, mark) = if is_primary { ("-->", "^") } else { (":::", "-") };
        let indent = " ".repeat(width(before));
        let underline = format!("{indent}{} {label}", mark.repeat(width(marked).max(1)));
        write!(out, "\n{:gutter$}{arrow} {file}:{}", "", span.start)?;
        write!(out, "\n{:gutter$} |", "")?;
        write!(out, "\n{:gutter$} | {before}{marked}{after}", span.start.line)?;
        write!(out, "\n{:gutter$} | {}", "", underline.trim_end())
    }
}

#[derive(Clone, Copy)]
enum Side {
    Start,
    End,
}

/// The characters at one side of a text, up to a line end, with an ellipsis if they are too many.
///
/// The function runs for every tag, in a macro that is not optimised, where an index beats an iterator.
fn window(text: &str, side: Side) -> String {
    let (bytes, mut taken, mut characters) = (text.as_bytes(), 0, 0);
    while taken < bytes.len() {
        let (byte, edge) = match side {
            Side::Start => (bytes[taken], taken),
            Side::End => (bytes[bytes.len() - taken - 1], bytes.len() - taken),
        };
        let is_boundary = taken == 0 || bytes[edge] & 0xc0 != 0x80;
        match (byte, side) {
            (b'\n' | b'\r', _) => break,
            _ if !is_boundary || characters < WINDOW => {}
            (_, Side::Start) => return format!("{}…", &text[..edge]),
            (_, Side::End) => return format!("…{}", &text[edge..]),
        }
        (taken, characters) = (taken + 1, characters + is_boundary as usize);
    }
    match side {
        Side::Start => text[..taken].into(),
        Side::End => text[bytes.len() - taken..].into(),
    }
}

fn is_printable_ascii(text: &str) -> bool {
    let mut bytes = text.as_bytes();
    while let [b' '..=b'~', rest @ ..] = bytes {
        bytes = rest;
    }
    bytes.is_empty()
}

pub(crate) fn width(text: &str) -> usize {
    if is_printable_ascii(text) { text.len() } else { text.width() }
}

/// Replaces what a terminal would move or reorder, so that the mark stays in place.
pub(crate) fn printable(text: String) -> String {
    if is_printable_ascii(&text) {
        return text;
    }
    let is_hidden = |character: char| {
        matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
            || character.is_control()
    };
    text.replace('\t', "    ").replace(is_hidden, "\u{fffd}")
}
