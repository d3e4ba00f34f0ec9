//! The values of attributes, and the language that each is in.

use mustache_common::{Meaning, Purpose};

use super::characters::is_blank;
use super::element::Element;
use super::htmx::Htmx;
use super::name::Name;
use super::page::Page;
use super::reference::Reference;
use super::refresh::Refresh;
use super::refusal::Refusal;
use super::script::{Dialect, Script};
use super::style::Style;
use super::url::Url;
use super::verdict::{Notice, Notices, Value, Verdict};
use super::warning::Warning;
use super::word::Word;
use super::{Lead, Place, Within};

/// What some text means to a browser, and how far it has been read.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Language {
    Plain,
    Url(Url),
    Script(Script),
    Style(Style),
    Htmx(Htmx),
    Refresh(Refresh),
    /// A template of the page's scripts.
    Markup(Box<Page>),
    Refused(Refusal),
}

impl Language {
    fn of(name: Name, element: &str) -> Self {
        match name.meaning(element) {
            Meaning::Text if (element, name.text()) == ("meta", Some("content")) => {
                Self::Refresh(Refresh::Delay)
            }
            Meaning::Text => Self::Plain,
            Meaning::Url(Purpose::Code) if element == "script" => Self::Url(Url::of_script()),
            Meaning::Url(purpose) => Self::Url(Url::new(purpose, Within::Attribute)),
            Meaning::ImageSet => Self::Url(Url::new(Purpose::Image, Within::Set)),
            Meaning::Style => Self::Style(Style::declarations()),
            Meaning::Handler => Self::Script(Script::new(Dialect::Statements)),
            Meaning::Script => Self::Script(Script::new(Dialect::Expression)),
            Meaning::Values => Self::Htmx(Htmx::object(false, false)),
            Meaning::Settings => Self::Htmx(Htmx::object(
                true,
                name.text().is_some_and(|name| name.contains("boost")),
            )),
            Meaning::Trigger => Self::Htmx(Htmx::Trigger(0, None)),
            Meaning::Question => Self::Htmx(Htmx::Question(Word::default())),
            Meaning::Document => Self::Refused(Refusal::Document),
        }
    }

    pub(super) fn step(&mut self, character: char, notices: &mut Notices) {
        let mut starts_script = false;
        match self {
            Self::Url(url) => {
                url.step(character, notices);
                starts_script = url.is_script();
            }
            Self::Htmx(htmx) => starts_script = htmx.step(character, notices),
            Self::Refresh(refresh) => refresh.step(character, notices),
            Self::Script(script) => script.step(character, notices),
            Self::Style(style) => style.step(character, notices),
            Self::Markup(page) => page.step(character, notices),
            Self::Plain | Self::Refused(_) => {}
        }
        if starts_script {
            *self = Self::Script(Script::new(Dialect::Expression));
        }
    }

    pub(super) fn verdict(&self, is_in_attribute: bool) -> Result<Verdict, Refusal> {
        match self {
            Self::Plain => Ok(Verdict::Attribute),
            Self::Url(url) => url.verdict(),
            Self::Script(script) => script.verdict(is_in_attribute),
            Self::Style(style) => style.verdict(is_in_attribute),
            Self::Markup(page) => page.verdict().map(|verdict| verdict.without_markup()),
            Self::Htmx(htmx) => htmx.verdict(),
            Self::Refresh(refresh) => {
                Ok(Verdict::Content { first: None, in_refresh: refresh.place() })
            }
            Self::Refused(reason) => Err(*reason),
        }
    }

    pub(super) fn after_value(&self, value: Value<'_>, notices: &mut Notices) -> Vec<Self> {
        match self {
            Self::Url(url) => url.after_value(value, notices).into_iter().map(Self::Url).collect(),
            Self::Script(script) => {
                script.after_value(value, notices).into_iter().map(Self::Script).collect()
            }
            Self::Style(style) => {
                style.after_value(value, notices).into_iter().map(Self::Style).collect()
            }
            Self::Markup(page) => {
                let pages = page.after_value(value, notices).into_iter();
                pages.map(|(_, page)| Self::Markup(Box::new(page))).collect()
            }
            Self::Htmx(htmx) => {
                htmx.after_value(value, notices).into_iter().map(Self::Htmx).collect()
            }
            Self::Refresh(refresh) => {
                refresh.after_value(value, notices).into_iter().map(Self::Refresh).collect()
            }
            _ => vec![self.clone()],
        }
    }
}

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

    /// Whether a value needs no more than `"html"` and quotes here.
    pub(super) fn is_ordinary(&self) -> bool {
        self.is_plain() && !self.is_guarded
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
            Verdict::Attribute | Verdict::Place(Place::UrlPart { lead: Lead::Free, .. }) => {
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
        let language = self.settled(notices);
        if self.reference != Reference::None && !matches!(language, Language::Script(_)) {
            notices.push((value.tag, Notice::Warning(Warning::Ampersand)));
        }
        if self.is_switch {
            element.lose_switch();
        }
        if self.is_guarded && !matches!(&language, Language::Url(url) if !url.is_in_origin()) {
            element.guarded.get_or_insert(value.tag);
        }
        let languages = language.after_value(value, notices).into_iter();
        languages.map(|language| Self { language, reference: Reference::None, ..*self }).collect()
    }
}
