//! The first stage: text to tokens.

mod extended;
mod set_delimiters;
mod tag;
mod token;

pub use token::{TagKind, Token, TokenKind};

use crate::error::Location;
use crate::{Delimiters, Error, Options, Position, limits};

pub(crate) const BLANKS: [char; 2] = [' ', '\t'];

/// A token, and the mistake in it. A faulty tag is read as what it was most likely meant to be.
pub(crate) type Scanned<'a> = (Token<'a>, Option<Error>);

/// What the options add to the specification's tags.
#[derive(Clone, Copy)]
struct Syntax {
    has_marks: bool,
    is_extended: bool,
}

/// Yields the tokens of a text, and stops early after too many mistakes.
pub(crate) struct Scanner<'a> {
    file: &'a str,
    text: &'a str,
    position: Position,
    delimiters: Delimiters,
    syntax: Syntax,
    follows_tag: bool,
    mistakes: usize,
}

impl<'a> Scanner<'a> {
    pub(crate) fn new(file: &'a str, text: &'a str, options: &Options) -> Self {
        Self {
            file,
            text,
            position: Position::START,
            delimiters: options.delimiters.clone(),
            syntax: Syntax { has_marks: options.has_trim_marks(), is_extended: options.extended },
            follows_tag: false,
            mistakes: 0,
        }
    }

    fn tag(&mut self, rest: &'a str) -> Scanned<'a> {
        let tag::Tag { kind, length, marks, mistake } =
            tag::read(rest, &self.delimiters, self.syntax);
        if let TokenKind::Delimiters(delimiters) = &kind {
            self.delimiters = delimiters.clone();
        }
        let token = Token { marks, ..self.take(kind, &rest[..length]) };
        let place = Location { file: self.file, text: self.text, span: token.span() };
        self.mistakes += usize::from(mistake.is_some());
        (token, mistake.map(|error| error.at(place, "")))
    }

    /// The next token of `gap`, which runs up to a tag or the end of the text.
    fn between_tags(&mut self, gap: &'a str, ends_at_tag: bool) -> Token<'a> {
        let unindented = gap.trim_start_matches(BLANKS);
        let next_line = ["\n", "\r\n"].into_iter().find_map(|end| unindented.strip_prefix(end));
        if unindented.is_empty() && (self.follows_tag || ends_at_tag) {
            return self.take(TokenKind::Padding, gap);
        }
        if let (true, Some(next_line)) = (self.follows_tag, next_line) {
            return self.take(TokenKind::Padding, &gap[..gap.len() - next_line.len()]);
        }
        let lines = gap.trim_end_matches(BLANKS);
        self.take(TokenKind::Text, if ends_at_tag && lines.ends_with('\n') { lines } else { gap })
    }

    fn take(&mut self, kind: TokenKind<'a>, text: &'a str) -> Token<'a> {
        let position = self.position;
        self.position = position.after(text);
        self.follows_tag = !matches!(kind, TokenKind::Text | TokenKind::Padding);
        Token { kind, text, position, marks: [false; 2] }
    }
}

impl<'a> Iterator for Scanner<'a> {
    type Item = Scanned<'a>;

    fn next(&mut self) -> Option<Scanned<'a>> {
        let rest = &self.text[self.position.offset..];
        if rest.is_empty() || self.mistakes >= limits::ERRORS {
            return None;
        }
        Some(match rest.find(self.delimiters.open()) {
            Some(0) => self.tag(rest),
            Some(tag) => (self.between_tags(&rest[..tag], true), None),
            None => (self.between_tags(rest, false), None),
        })
    }
}
