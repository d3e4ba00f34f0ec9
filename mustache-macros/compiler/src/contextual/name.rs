//! The names of attributes, which the template writes or a value gives.

use mustache_common::{Meaning, NamePart, ShortText, attribute};

use super::Place;
use super::characters::ends_name;
use super::element::GUARDED;
use super::refusal::Refusal;
use super::verdict::{Notice, Notices, TagId, Value, Verdict};
use super::warning::Warning;

/// Stands for the rest of a name, once that no longer changes what it means.
const REST: &str = "?";

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Name {
    Written(ShortText),
    /// A value is part of it. The next `known` characters were taken into account for its meaning.
    Given {
        tag: TagId,
        meaning: Meaning,
        known: usize,
    },
    /// The name has a quote or starts with `=`, so it was meant as a value.
    Misread,
}

impl Default for Name {
    fn default() -> Self {
        Self::Written(ShortText::default())
    }
}

impl Name {
    pub(super) fn push(self, character: char, element: &str, notices: &mut Notices) -> Self {
        match self {
            _ if matches!(character, '=' | '"' | '\'') && !self.matters(element) => Self::Misread,
            Self::Given { tag, meaning, known } => {
                notices.extend((known == 0).then_some((tag, Notice::MoreOfName)));
                Self::Given { tag, meaning, known: known.saturating_sub(1) }
            }
            Self::Written(text) if !text.as_str().ends_with(REST) => {
                let longer = text.with(character.encode_utf8(&mut [0; 4]));
                // Forgetting what does not matter keeps the states few.
                Self::Written(match Meaning::of(longer.as_str(), element) {
                    _ if can_grow(longer.as_str(), element) => longer,
                    Meaning::Text if !longer.as_str().starts_with("x-") => ShortText::new(REST),
                    _ => longer.with(REST),
                })
            }
            _ => self,
        }
    }

    /// Whether it has a meaning that further characters will not take away.
    fn matters(self, element: &str) -> bool {
        matches!(self, Self::Written(text) if Meaning::of(text.with(REST).as_str(), element) != Meaning::Text)
    }

    /// The name, if the template writes it and it may matter.
    pub(super) fn text(&self) -> Option<&str> {
        match self {
            Self::Written(text) => Some(text.as_str()),
            Self::Given { .. } => None,
            Self::Misread => Some(REST),
        }
    }

    pub(super) fn meaning(self, element: &str) -> Meaning {
        match self {
            Self::Given { meaning, .. } => meaning,
            _ => Meaning::of(self.text().unwrap_or(REST), element),
        }
    }

    /// Notes that `=` follows it.
    pub(super) fn take_value(self, notices: &mut Notices) {
        if let Self::Given { tag, .. } = self {
            notices.push((tag, Notice::Equals));
        }
    }

    pub(super) fn verdict(self, element: &'static str) -> Result<Verdict, Refusal> {
        let before = match self {
            Self::Written(text) => Some(text),
            Self::Given { .. } => None,
            Self::Misread => return Err(Refusal::AttributeName),
        };
        let (after, is_open, has_value, is_trusted) = Default::default();
        Ok(Verdict::Place(Place::Name(NamePart {
            element,
            before,
            after,
            is_open,
            has_value,
            is_trusted,
        })))
    }

    /// The names that a value can make of it, one for each meaning, with the likeliest first.
    pub(super) fn after_value(
        self,
        value: Value<'_>,
        element: &str,
        notices: &mut Notices,
    ) -> Vec<Self> {
        let (tag, after) = (value.tag, rest_of_name(value.following));
        notices.push((
            tag,
            Notice::Name { after: ShortText::new(after), is_trusted: value.is_trusted },
        ));
        let before = self.text().unwrap_or_default();
        let replaced = ShortText::new(before).with(NamePart::REPLACEMENT);
        let mut meanings = vec![Meaning::of(replaced.as_str(), element)];
        if !meanings[0].is_harmless() && !value.is_trusted {
            notices.push((tag, Notice::Warning(Warning::HandlerName)));
        }
        let longer = Meaning::of_longer(if value.is_trusted { "" } else { before }, element);
        for meaning in longer.chain([Meaning::Text]) {
            if !meanings.contains(&meaning) && (meaning.is_harmless() || value.is_trusted) {
                meanings.push(meaning);
            }
        }
        if !meanings[0].is_harmless()
            && !value.is_trusted
            && self.matters(element)
            && !can_grow(before, element)
        {
            meanings.truncate(1);
        }
        let known = after.chars().count();
        meanings.into_iter().map(|meaning| Self::Given { tag, meaning, known }).collect()
    }
}

/// Whether a name that matters starts so.
fn can_grow(start: &str, element: &str) -> bool {
    Meaning::of_longer(start, element).next().is_some()
        || GUARDED
            .iter()
            .map(|(_, name)| *name)
            .chain(attribute::switch(element))
            .any(|name| name.starts_with(start))
}

/// The start of a text, as far as it goes on with a name.
pub(super) fn rest_of_name(text: &str) -> &str {
    text.split(|character| ends_name(character) || character == '=').next().unwrap_or(text)
}
