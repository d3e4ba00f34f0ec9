//! The value of an attribute: its quotes, its character references, and its language.

use super::characters::is_blank;
use super::element::Element;
use super::language::Language;
use super::name::Name;
use super::reference::Reference;
use super::refusal::Refusal;
use super::verdict::{Notice, Notices, Value, Verdict};
use super::warning::Warning;
use super::{Lead, Place};

/// The value of an attribute, as far as it has been read.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Attribute {
    pub(super) language: Language,
    quote: Option<char>,
    reference: Reference,
    is_switch: bool,
    is_guarded: bool,
}

impl Attribute {
    pub(super) fn new(name: Name, quote: Option<char>, element: &Element) -> Self {
        Self {
            language: Language::of(name, element.name()),
            quote,
            reference: Reference::None,
            is_switch: name.text().is_some() && element.switch() == name.text(),
            is_guarded: element.guards(name.text()),
        }
    }

    /// How a value is written that is the whole attribute, and has no quotes.
    pub(super) fn unquoted_verdict(&self) -> Result<Verdict, Refusal> {
        match self.language {
            Language::Paint(_) => Ok(Verdict::UnquotedPaint),
            _ if self.is_plain() && !self.is_guarded => Ok(Verdict::Unquoted),
            _ => Err(Refusal::Unquoted),
        }
    }

    fn is_plain(&self) -> bool {
        self.language == Language::Plain && !self.is_switch
    }

    pub(super) fn is_quoted(&self) -> bool {
        self.quote.is_some()
    }

    /// The quote that ends it, if no other character matters.
    pub(super) fn only_end(&self) -> Option<char> {
        self.quote.filter(|_| self.is_plain())
    }

    /// Returns whether the value goes on.
    pub(super) fn step(
        &mut self,
        character: char,
        element: &mut Element,
        notices: &mut Notices,
    ) -> bool {
        let ends =
            self.quote.map_or(is_blank(character) || character == '>', |quote| quote == character);
        if self.is_plain() {
            return !ends;
        }
        let mut decoded = |character| match self.is_switch {
            true => element.read_switch(character),
            false => self.language.step(character, notices),
        };
        if !ends {
            self.reference.read(character, &mut decoded);
        } else if self.is_switch {
            self.reference.finish(character, &mut decoded);
            element.read_switch(' ');
            element.has_switch = true;
        } else {
            self.reference.finish(character, &mut decoded);
        }
        !ends
    }

    /// The language once any `&` before a value is taken as just that.
    fn settled(&self, notices: &mut Notices) -> Language {
        let (mut language, mut reference) = (self.language.clone(), self.reference);
        reference.finish('=', &mut |character| language.step(character, notices));
        language
    }

    pub(super) fn verdict(&self, element: &Element) -> Result<Verdict, Refusal> {
        self.quote.ok_or(Refusal::Unquoted)?;
        let verdict = self.settled(&mut Notices::new()).verdict(true)?;
        let is_after_ampersand = self.reference == Reference::Name(<_>::default());
        match verdict {
            Verdict::Content { in_refresh, .. } => {
                Ok(Verdict::Content { first: element.guarded, in_refresh })
            }
            _ if self.reference == Reference::None => Ok(verdict),
            Verdict::Attribute
            | Verdict::Place(Place::Paint { .. } | Place::UrlPart { lead: Lead::Free, .. }) => {
                Ok(verdict)
            }
            Verdict::Code { .. } if is_after_ampersand => Ok(verdict),
            _ => Err(Refusal::Reference),
        }
    }

    pub(super) fn after_value(
        &self,
        value: Value<'_>,
        element: &mut Element,
        notices: &mut Notices,
    ) -> Vec<Self> {
        let mut language = self.settled(notices);
        if self.reference != Reference::None && !matches!(language, Language::Script(_)) {
            notices.push((value.tag, Notice::Warning(Warning::Ampersand)));
        }
        if self.is_switch {
            element.lose_switch();
        }
        // A literal is the author's own text, so it may say which site code comes from.
        if let (Some(literal), Language::Url(url)) = (value.literal, &mut language)
            && url.is_empty()
            && (url.is_checked() || self.is_guarded)
        {
            literal.chars().for_each(|character| url.step(character, notices));
            return vec![Self { language, reference: Reference::None, ..*self }];
        }
        let is_settled =
            matches!(&language, Language::Url(url) if !url.is_in_origin() || value.is_trusted_url);
        if self.is_guarded && !is_settled {
            element.guarded.get_or_insert(value.tag);
        }
        let languages = language.after_value(value, notices).into_iter();
        languages.map(|language| Self { language, reference: Reference::None, ..*self }).collect()
    }
}
