//! The words of a tag's content, which may be half written.

use std::ops::Range;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// A name, a number or a keyword.
    Bare,
    Quoted,
    Pipe,
    Equals,
    Open,
    Close,
}

#[derive(Clone)]
pub(super) struct Word<'t> {
    pub(super) kind: Kind,
    pub(super) text: &'t str,
    pub(super) range: Range<usize>,
}

/// The words in a range of a template. In plain Mustache all of it is one name.
pub(super) fn split(text: &str, range: Range<usize>, has_filters: bool) -> Vec<Word<'_>> {
    let (mut rest, mut words) = (text[range.clone()].trim_start(), Vec::new());
    while let Some(first) = rest.chars().next() {
        let (kind, length) = match first {
            _ if !has_filters => (Kind::Bare, rest.len()),
            '|' => (Kind::Pipe, 1),
            '=' => (Kind::Equals, 1),
            '(' => (Kind::Open, 1),
            ')' => (Kind::Close, 1),
            '"' => (Kind::Quoted, quoted_length(rest)),
            _ => (
                Kind::Bare,
                rest.find(|it: char| it.is_whitespace() || "|=()\"".contains(it))
                    .unwrap_or(rest.len()),
            ),
        };
        let start = range.end - rest.len();
        words.push(Word { kind, text: &rest[..length], range: start..start + length });
        rest = rest[length..].trim_start();
    }
    words
}

fn quoted_length(text: &str) -> usize {
    let mut characters = text.char_indices().skip(1);
    while let Some((index, character)) = characters.next() {
        match character {
            '"' => return index + 1,
            '\\' => _ = characters.next(),
            _ => {}
        }
    }
    text.len()
}

/// The first value of some words, which is one word or a group in parentheses, and the rest.
pub(super) fn first_value<'w, 't>(words: &'w [Word<'t>]) -> (&'w [Word<'t>], &'w [Word<'t>]) {
    let end = (1..=words.len()).find(|end| open_groups(&words[..*end]) == 0);
    words.split_at(end.unwrap_or(words.len()))
}

/// How many parentheses are open after the words.
pub(super) fn open_groups(words: &[Word<'_>]) -> usize {
    let count = |kind| words.iter().filter(|word| word.kind == kind).count();
    count(Kind::Open).saturating_sub(count(Kind::Close))
}

/// Each `name=value`, or `name` alone with no words for its value.
pub(super) fn bindings<'w, 't>(mut words: &'w [Word<'t>]) -> Vec<(&'w Word<'t>, &'w [Word<'t>])> {
    let mut all = Vec::new();
    while let [name, rest @ ..] = words {
        let value;
        (value, words) = match rest {
            [Word { kind: Kind::Equals, .. }, rest @ ..] => first_value(rest),
            _ => (&[][..], rest),
        };
        all.extend((name.kind == Kind::Bare).then_some((name, value)));
    }
    all
}
