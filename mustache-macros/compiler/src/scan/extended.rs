//! What the option `extended` changes in a tag: more sigils, and where it ends.

use super::TagKind;
use crate::{Error, ErrorKind, limits};

/// Takes the sigil or the keyword, if it is one of the option's, off the inside of a tag.
pub(super) fn split<'a>(inside: &'a str, close: &str) -> Option<(TagKind, &'a str)> {
    let is_end = |rest: &str| rest.strip_prefix('~').unwrap_or(rest).starts_with(close);
    let after = |text: &'a str, keyword: &str| {
        let rest = text.strip_prefix(keyword)?;
        (is_end(rest)
            || rest.starts_with(|next: char| next.is_whitespace() || "#?^".contains(next)))
        .then_some(rest)
    };
    if let Some(rest) = inside.strip_prefix('?') {
        return Some((TagKind::Test, rest));
    }
    if let Some(rest) = after(inside, "else") {
        return Some((
            if is_end(rest.trim_start()) { TagKind::Else } else { TagKind::ElseSection },
            rest,
        ));
    }
    let directive = inside.strip_prefix('%')?.trim_start();
    let with = |keyword, kind| Some((kind, after(directive, keyword)?));
    with("let", TagKind::Let).or_else(|| with("args", TagKind::Args))
}

/// Why a tag has no end.
pub(super) enum Unclosed {
    Tag,
    Quote,
    Parenthesis,
}

/// The length of a tag's content, up to the first closing delimiter outside quotes and parentheses.
pub(super) fn content_length(inside: &str, open: &str, close: &str) -> Result<usize, Unclosed> {
    let (mut rest, mut depth) = (inside, 0_usize);
    while inside.len() - rest.len() <= limits::TAG_BYTES {
        let mut characters = rest.chars();
        rest = match characters.next() {
            Some(_) if depth == 0 && rest.starts_with(close) => {
                return Ok(inside.len() - rest.len());
            }
            Some('"') => after_string(characters.as_str(), close).ok_or(Unclosed::Quote)?,
            // A delimiter may be made of parentheses.
            Some(character) if character == '(' || !rest.starts_with(open) => {
                match character {
                    '(' => depth += 1,
                    ')' => depth = depth.saturating_sub(1),
                    _ if rest.starts_with(close) => break,
                    _ => {}
                }
                characters.as_str()
            }
            _ => break,
        };
    }
    Err(if depth > 0 { Unclosed::Parenthesis } else { Unclosed::Tag })
}

/// What follows the string whose content `text` starts with.
fn after_string<'a>(text: &'a str, close: &str) -> Option<&'a str> {
    let mut characters = text.chars();
    while text.len() - characters.as_str().len() <= limits::TAG_BYTES {
        match characters.next()? {
            '\\' => _ = characters.next(),
            '"' => {
                // Otherwise the string has run on, and this quote opens an attribute of the page.
                let rest = characters.as_str();
                let may_follow = |next: char| next.is_whitespace() || "|)~},".contains(next);
                return (rest.is_empty()
                    || rest.starts_with(may_follow)
                    || rest.starts_with(close))
                .then_some(rest);
            }
            _ => {}
        }
    }
    None
}

impl Unclosed {
    /// `None` if it is only the closing delimiter that is missing.
    pub(super) fn error(&self) -> Option<Error> {
        let (message, help) = match self {
            Self::Tag => return None,
            Self::Quote => (
                "this tag has an unclosed string",
                r#"end it with `"`, and write `\"` for a quote inside it"#,
            ),
            Self::Parenthesis => {
                ("this tag has an unclosed parenthesis", "close it with `)` before the tag ends")
            }
        };
        Some(Error::new(ErrorKind::UnterminatedTag, message).help(help))
    }
}
