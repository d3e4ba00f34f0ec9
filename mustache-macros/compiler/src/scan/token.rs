//! What the scanner produces.

use crate::{Delimiters, Position, Span};

/// A piece of a template. The texts of all its tokens, in order, are the template.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token<'a> {
    /// What it is.
    pub kind: TokenKind<'a>,
    /// The token's source, with the delimiters of a tag.
    pub text: &'a str,
    /// Where it begins.
    pub position: Position,
    /// Whether it has a trim mark at its start, and at its end.
    pub(crate) marks: [bool; 2],
}

impl Token<'_> {
    /// Where it is.
    #[must_use]
    pub fn span(&self) -> Span {
        Span { start: self.position, length: self.text.len() }
    }
}

/// What a [`Token`] is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TokenKind<'a> {
    /// Text that is always rendered.
    Text,
    /// Blanks from the start of a line to a tag, between two tags, or from a tag through the end
    /// of its line. They are rendered unless the line is standalone.
    Padding,
    /// A tag.
    Tag {
        /// What its sigil makes it.
        kind: TagKind,
        /// What follows the sigil, without the white space around it.
        name: &'a str,
    },
    /// A Set Delimiters tag, with the new pair.
    Delimiters(Delimiters),
}

/// What a tag's sigil makes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TagKind {
    /// `{{name}}`
    Variable,
    /// `{{{name}}}` or `{{&name}}`
    Unescaped,
    /// `{{#name}}`
    Section,
    /// `{{^name}}`
    Inverted,
    /// `{{^}}`, or `{{else}}` with the option `extended`, which starts the other branch of a section
    Else,
    /// `{{/name}}`
    Close,
    /// `{{!text}}`
    Comment,
    /// `{{>name}}`, or `{{>*name}}` with the star in the name
    Partial,
    /// `{{<name}}`
    Parent,
    /// `{{$name}}`
    Block,
    /// `{{?name}}`, with the option `extended`
    Test,
    /// `{{else #name}}`, with that option. The name starts with the sigil of the new section.
    ElseSection,
    /// `{{%let a=x}}`, with that option
    Let,
    /// `{{%args a b="text"}}`, with that option
    Args,
}

impl TagKind {
    /// Takes the sigil, if there is one, off the inside of a tag.
    pub(super) fn split(inside: &str) -> (Self, &str) {
        let kind = match inside.as_bytes().first() {
            Some(b'&') => Self::Unescaped,
            Some(b'#') => Self::Section,
            Some(b'^') => Self::Inverted,
            Some(b'/') => Self::Close,
            Some(b'!') => Self::Comment,
            Some(b'>') => Self::Partial,
            Some(b'<') => Self::Parent,
            Some(b'$') => Self::Block,
            _ => return (Self::Variable, inside),
        };
        (kind, &inside[1..])
    }

    pub(crate) fn opens(self) -> bool {
        matches!(self, Self::Section | Self::Inverted | Self::Test | Self::Parent | Self::Block)
    }
}
