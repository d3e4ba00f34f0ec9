//! The small languages of htmx's attributes.

use mustache_common::ShortText;

use super::Place;
use super::refusal::Refusal;
use super::script::{Dialect, Script};
use super::verdict::{Notice, Notices, Value, Verdict};
use super::warning::Warning;
use super::word::Word;

/// What makes a script of the rest of an attribute.
const PREFIXES: &[&str] = &["js:", "javascript:"];
/// The options whose values htmx 4 can run, or take for HTML.
const ACTIONS: &[&str] = &["action", "confirm", "text"];

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Htmx {
    /// In an `hx-trigger`, with how many brackets are open, and any quote inside them.
    Trigger(u8, Option<char>),
    /// After a condition whose end the versions of htmx may not agree on.
    Lost,
    /// In an `hx-confirm`, with what it starts with.
    Question(Word),
    Object(Object),
}

/// The JSON or the `key:value` pairs of `hx-vals`, `hx-config` and their like.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Object {
    are_settings: bool,
    /// Whether a word such as `true` can be all of it.
    may_be_word: bool,
    start: Word,
    has_braces: bool,
    /// The word that is being read, and whether one of [`ACTIONS`] has come since the last comma.
    key: Word,
    is_action: bool,
    script: Script,
}

impl Htmx {
    pub(super) fn object(are_settings: bool, may_be_word: bool) -> Self {
        let (start, has_braces, key, is_action) = Default::default();
        let script = Script::new(Dialect::Json);
        Self::Object(Object {
            are_settings,
            may_be_word,
            start,
            has_braces,
            key,
            is_action,
            script,
        })
    }

    /// Returns whether a script follows.
    pub(super) fn step(&mut self, character: char, notices: &mut Notices) -> bool {
        let start = match self {
            Self::Question(start) => start,
            Self::Object(object) => {
                object.step(character, notices);
                if object.start.is_empty() && character.is_whitespace() && !object.are_settings {
                    return false;
                }
                &mut object.start
            }
            &mut Self::Trigger(depth, quote) => {
                *self = match (character, quote) {
                    ('[' | ']' | '\\', Some(_)) | ('/', None) if depth > 0 => Self::Lost,
                    ('[', _) if depth < 4 => Self::Trigger(depth + 1, None),
                    ('[', _) => Self::Lost,
                    (']', _) => Self::Trigger(depth.saturating_sub(1), None),
                    ('"' | '\'' | '`', None) if depth > 0 => Self::Trigger(depth, Some(character)),
                    _ => Self::Trigger(depth, quote.filter(|open| *open != character)),
                };
                return false;
            }
            Self::Lost => return false,
        };
        start.push_exactly(character, PREFIXES);
        PREFIXES.contains(&start.text())
    }

    pub(super) fn verdict(&self) -> Result<Verdict, Refusal> {
        Ok(match self {
            Self::Trigger(0, _) => Verdict::Place(Place::Trigger),
            Self::Trigger(..) | Self::Lost => return Err(Refusal::Trigger),
            Self::Question(Word::OTHER) => Verdict::Attribute,
            Self::Question(start) => {
                Verdict::Place(Place::Question { before: ShortText::new(start.text()) })
            }
            Self::Object(object) => match object.script.verdict(true)? {
                Verdict::Code { .. } if object.are_settings && !object.has_braces => {
                    Verdict::Place(Place::Setting)
                }
                verdict => verdict,
            },
        })
    }

    pub(super) fn after_value(&self, value: Value<'_>, notices: &mut Notices) -> Vec<Self> {
        let Self::Object(object) = self else { return vec![self.clone()] };
        let is_whole = object.start.is_empty();
        let is_word = self.verdict() == Ok(Verdict::Place(Place::Setting));
        let lacks_escapes = match is_whole {
            true => object.are_settings && !object.may_be_word,
            false => !object.has_braces && !is_word,
        };
        notices.extend(lacks_escapes.then_some((value.tag, Notice::Warning(Warning::NoBraces))));
        notices.extend(object.is_action.then_some((value.tag, Notice::Warning(Warning::Action))));
        let scripts = object.script.after_value(value, notices).into_iter();
        scripts
            .map(|script| Self::Object(Object { script, start: Word::OTHER, ..*object }))
            .collect()
    }
}

impl Object {
    fn step(&mut self, character: char, notices: &mut Notices) {
        self.has_braces |= self.start.is_empty() && character == '{';
        self.script.step(character, notices);
        if character.is_alphanumeric() && self.are_settings {
            self.key.push_exactly(character, ACTIONS);
        } else {
            let key = std::mem::take(&mut self.key).text();
            self.is_action = (self.is_action || ACTIONS.contains(&key)) && character != ',';
        }
    }
}
