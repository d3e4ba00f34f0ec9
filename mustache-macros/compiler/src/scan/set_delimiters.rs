//! The two spellings of a Set Delimiters tag.
//!
//! A new delimiter may contain `=` and the current closing delimiter, so the tag cannot be cut at
//! the first closing delimiter as others are.

use super::BLANKS;
use crate::{Delimiters, limits};

/// The new pair and the text after the tag, if `inside` starts with the rest of such a tag.
pub(super) fn read<'a>(inside: &'a str, close: &str) -> Option<(Delimiters, &'a str)> {
    long_form(inside, close).or_else(|| short_form(inside, close))
}

/// `=OPEN CLOSE=`
fn long_form<'a>(inside: &'a str, close: &str) -> Option<(Delimiters, &'a str)> {
    let tag_end = |text: &'a str| {
        text.trim_start_matches(BLANKS)
            .strip_prefix('=')?
            .trim_start_matches(BLANKS)
            .strip_prefix(close)
    };
    let first = inside.strip_prefix('=')?.trim_start_matches(BLANKS);
    let open = word(first);
    if open.contains(&format!("={close}")) {
        return None;
    }
    let second = first[open.len()..].trim_start_matches(BLANKS);
    word(second).char_indices().find_map(|(index, last)| {
        let (new_close, rest) = second.split_at(index + last.len_utf8());
        let rest = tag_end(rest)?;
        Some((Delimiters::new(open, new_close)?, rest))
    })
}

/// `OPEN= =CLOSE`
fn short_form<'a>(inside: &'a str, close: &str) -> Option<(Delimiters, &'a str)> {
    let first = word(inside);
    // `{{!== ==!}}` is a comment with a border.
    let open =
        first.strip_suffix('=').filter(|open| !open.starts_with('!') && !open.contains(close))?;
    let second = inside[first.len()..].trim_start_matches(BLANKS).strip_prefix('=')?;
    let braces = open.matches('{').count();
    let ends = word(second).char_indices().filter_map(|(index, last)| {
        let (new_close, rest) = second.split_at(index + last.len_utf8());
        Some((new_close, rest.trim_start_matches(BLANKS).strip_prefix(close)?))
    });
    // In `{{{== ==}}}` the first `}}` comes too early: it would leave a brace unmatched.
    let (new_close, rest) = ends.reduce(|chosen, next| {
        let is_short = chosen.0.matches('}').count() < braces;
        if is_short && next.0.strip_suffix('}') == Some(chosen.0) { next } else { chosen }
    })?;
    Some((Delimiters::new(open, new_close)?, rest))
}

/// The text up to the first white space, cut off beyond the longest that a delimiter can be.
fn word(text: &str) -> &str {
    let is_end = |&(index, character): &(usize, char)| {
        index > limits::NAME_BYTES || character.is_whitespace()
    };
    text.char_indices().find(is_end).map_or(text, |(index, _)| &text[..index])
}
