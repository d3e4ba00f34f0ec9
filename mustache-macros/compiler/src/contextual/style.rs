//! Enough CSS to know strings, comments and URLs.

use mustache_common::{Purpose, Quotes};

use super::characters::is_blank;
use super::refusal::Refusal;
use super::url::Url;
use super::verdict::{Notices, Value, Verdict};
use super::word::Word;
use super::{Place, Within};

const NAMES: &[&str] = &["url", "@import", "image-set", "-webkit-image-set", "image", "src", "\\*"];

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Style {
    state: State,
    /// Whether the last character was a backslash that escapes the next.
    is_escaping: bool,
    /// Whether this is an `@import`, whose URL is that of a stylesheet.
    is_import: bool,
    /// Whether this declaration has a function whose strings are URLs.
    has_images: bool,
    /// Whether no `:` has come since the start of a declaration.
    is_declaration: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum State {
    /// With the name that is being read.
    Code(Word),
    Slash,
    /// With whether the last character was `*`.
    Comment(bool),
    Text(char),
    /// After `url(`.
    BeforeUrl,
    /// With the character that ends it.
    Url(char, Url),
    Lost,
}

impl Default for State {
    fn default() -> Self {
        Self::Code(Word::default())
    }
}

impl Style {
    /// The start of a `style` attribute.
    pub(super) fn declarations() -> Self {
        Self { is_declaration: true, ..Self::default() }
    }

    fn url(&self, end: char) -> State {
        let purpose = if self.is_import { Purpose::Code } else { Purpose::Image };
        State::Url(end, Url::new(purpose, Within::Style))
    }

    pub(super) fn step(&mut self, character: char, notices: &mut Notices) {
        let is_escaped = std::mem::take(&mut self.is_escaping);
        self.is_escaping =
            character == '\\' && !is_escaped && !matches!(self.state, State::Comment(_));
        self.state = match (self.state, character) {
            (State::Slash, '*') => State::Comment(false),
            (State::Comment(true), '/') => State::default(),
            (State::Comment(_), _) => State::Comment(character == '*'),
            (State::Url(..), '\\') => State::Lost,
            (state, _) if is_escaped => state,
            (State::Slash, _) => self.code(Word::default(), character),
            (State::Code(word), _) => self.code(word, character),
            (State::Text(end) | State::Url(end, _), _) if character == end => State::default(),
            (State::Text(_), '\n') | (State::Url('"' | '\'', _), '\n') => State::default(),
            (State::BeforeUrl, '"' | '\'') => self.url(character),
            (State::BeforeUrl, _) if !is_blank(character) => {
                (self.state, self.is_escaping) = (self.url(')'), false);
                return self.step(character, notices);
            }
            (State::Url(end, mut url), _) => {
                url.step(character, notices);
                State::Url(end, url)
            }
            (state, _) => state,
        };
    }

    fn code(&mut self, mut word: Word, character: char) -> State {
        if character.is_alphanumeric() || matches!(character, '-' | '_' | '@' | '\\') {
            // A name with an escape in it could be any name.
            if character == '\\' {
                word = Word::default();
            }
            word.push(character, NAMES);
            return State::Code(word);
        }
        self.is_import =
            (self.is_import || word.text() == "@import") && !matches!(character, ';' | '{');
        let takes_images =
            matches!(word.text(), "image-set" | "-webkit-image-set" | "image" | "src");
        self.has_images = (self.has_images || (takes_images && character == '('))
            && !matches!(character, ';' | '{' | '}');
        self.is_declaration = matches!(character, ';' | '{')
            || (self.is_declaration && !matches!(character, ':' | '(' | '}'));
        match (word.text(), character) {
            ("url", '(') => State::BeforeUrl,
            ("\\*", '(') => State::Lost,
            (_, '"' | '\'') if self.is_import || self.has_images => self.url(character),
            (_, '"' | '\'') => State::Text(character),
            (_, '/') => State::Slash,
            _ => State::default(),
        }
    }

    /// The state in which a value is read.
    fn settled(&self) -> State {
        if self.state == State::BeforeUrl { self.url(')') } else { self.state }
    }

    pub(super) fn verdict(&self, is_in_attribute: bool) -> Result<Verdict, Refusal> {
        match self.settled() {
            State::Lost => Err(Refusal::Backslash),
            _ if self.is_escaping => Err(Refusal::Backslash),
            State::Url(_, url) => url.verdict(),
            State::Text(_) | State::Comment(_) => Ok(Verdict::Place(Place::StyleString)),
            State::Code(word) if word.text().starts_with('@') => Err(Refusal::Origin),
            _ => {
                let quotes = match is_in_attribute {
                    _ if self.is_import || self.has_images => Quotes::Refused,
                    true => Quotes::InAttribute,
                    false => Quotes::InElement,
                };
                Ok(Verdict::Place(Place::Style { is_declaration: self.is_declaration, quotes }))
            }
        }
    }

    pub(super) fn after_value(&self, value: Value<'_>, notices: &mut Notices) -> Vec<Self> {
        let with = |state| Self { state, ..*self };
        match self.settled() {
            State::Url(end, url) => {
                let urls = url.after_value(value, notices).into_iter();
                urls.map(|url| with(State::Url(end, url))).collect()
            }
            State::Comment(_) => vec![*self, with(State::Comment(false))],
            State::Code(_) | State::Slash => vec![*self, with(State::Code(Word::OTHER))],
            _ => vec![*self],
        }
    }
}
