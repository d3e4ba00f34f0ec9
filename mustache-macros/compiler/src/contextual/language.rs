//! The languages that can stand inside HTML: in the value of an attribute, or in a script or a style.

use mustache_common::{Meaning, Purpose};

use super::htmx::Htmx;
use super::name::Name;
use super::refresh::Refresh;
use super::refusal::Refusal;
use super::script::{Dialect, Script};
use super::style::Style;
use super::url::Url;
use super::verdict::{Notices, Value, Verdict};
use super::word::Word;
use super::{Place, Within};

/// What some text means to a browser, and how far it has been read.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Language {
    Plain,
    Url(Url),
    Script(Script),
    Style(Style),
    /// With as much of `url(` as has just come.
    Paint(Word),
    Htmx(Htmx),
    Refresh(Refresh),
    Refused(Refusal),
}

impl Language {
    pub(super) fn of(name: Name, element: &str) -> Self {
        match name.meaning(element) {
            Meaning::Text if (element, name.text()) == ("meta", Some("content")) => {
                Self::Refresh(Refresh::Delay)
            }
            Meaning::Text => Self::Plain,
            Meaning::Url(Purpose::Code) if element == "script" => Self::Url(Url::of_script()),
            Meaning::Url(purpose) => Self::Url(Url::new(purpose, Within::Attribute)),
            Meaning::ImageSet => Self::Url(Url::new(Purpose::Image, Within::Set)),
            Meaning::Style => Self::Style(Style::declarations()),
            Meaning::Paint => Self::Paint(Word::default()),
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
            Self::Paint(word) if word.text() == "url(" && matches!(character, ' ' | '"' | '\'') => {
            }
            Self::Paint(word) => {
                word.push(character, &["url("]);
                if *word == Word::OTHER {
                    *word = Word::default();
                }
            }
            Self::Plain | Self::Refused(_) => {}
        }
        if starts_script {
            *self = Self::Script(Script::new(Dialect::Expression));
        }
    }

    pub(super) fn verdict(&self, is_in_attribute: bool) -> Result<Verdict, Refusal> {
        match self {
            Self::Plain => Ok(Verdict::Attribute),
            Self::Paint(word) => {
                Ok(Verdict::Place(Place::Paint { is_in_url: word.text() == "url(" }))
            }
            Self::Url(url) => url.verdict(),
            Self::Script(script) => script.verdict(is_in_attribute),
            Self::Style(style) => style.verdict(is_in_attribute),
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
            Self::Htmx(htmx) => {
                htmx.after_value(value, notices).into_iter().map(Self::Htmx).collect()
            }
            Self::Refresh(refresh) => {
                refresh.after_value(value, notices).into_iter().map(Self::Refresh).collect()
            }
            Self::Paint(_) => vec![Self::Paint(Word::default())],
            _ => vec![self.clone()],
        }
    }

    /// Passes a value that is trusted to leave the place as it was.
    pub(super) fn pass_trusted(&mut self, notices: &mut Notices) {
        match self {
            Self::Script(script) => script.pass_operand(),
            Self::Url(url) => url.pass_trusted(notices),
            _ => {}
        }
    }
}
