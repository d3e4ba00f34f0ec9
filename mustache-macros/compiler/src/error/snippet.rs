//! One line of a template, with a mark under part of it.

use std::fmt;

use unicode_width::UnicodeWidthStr;

use super::Place;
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
    pub(super) fn new(Place { file, text, span }: Place<'_>, label: &str) -> Self {
        let on_line = |character: &char| !matches!(character, '\n' | '\r');
        let (before, marked) = (&text[..span.start.offset], &text[span.range()]);
        let before: Vec<_> = window(before.chars().rev().take_while(on_line)).collect();
        let shown: String = window(marked.chars().take_while(on_line)).collect();
        let after = if shown == marked { &text[span.range().end..] } else { "" };
        Self {
            file: file.into(),
            span,
            before: printable(before.into_iter().rev()),
            marked: printable(shown.chars()),
            after: printable(window(after.chars().take_while(on_line))),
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
        let indent = " ".repeat(before.width());
        let underline = format!("{indent}{} {label}", mark.repeat(marked.width().max(1)));
        write!(out, "\n{:gutter$}{arrow} {file}:{}", "", span.start)?;
        write!(out, "\n{:gutter$} |", "")?;
        write!(out, "\n{:gutter$} | {before}{marked}{after}", span.start.line)?;
        write!(out, "\n{:gutter$} | {}", "", underline.trim_end())
    }
}

/// The first characters, and an ellipsis if there are more.
fn window(characters: impl Iterator<Item = char>) -> impl Iterator<Item = char> {
    (0..=WINDOW)
        .zip(characters)
        .map(|(index, character)| if index < WINDOW { character } else { '…' })
}

/// Replaces what a terminal would move or reorder, so that the mark stays in place.
fn printable(characters: impl Iterator<Item = char>) -> String {
    let mut text = String::new();
    for character in characters {
        match character {
            '\t' => text.push_str("    "),
            '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {
                text.push(char::REPLACEMENT_CHARACTER)
            }
            _ if character.is_control() => text.push(char::REPLACEMENT_CHARACTER),
            _ => text.push(character),
        }
    }
    text
}
