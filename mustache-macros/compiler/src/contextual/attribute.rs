//! The values of attributes, and the language that each is in.

use super::element::Element;
use super::page::{Page, is_blank};
use super::reference::Reference;
use super::refusal::Refusal;
use super::script::Script;
use super::style::Style;
use super::url::{Purpose, Url};
use super::verdict::{Notices, TagId, Verdict};
use super::{Place, Within};

#[rustfmt::skip]
pub(super) const NAMES: &[&str] = &[
    "style", "srcdoc", "srcset", "imagesrcset", "href", "xlink:href", "src", "action", "formaction",
    "cite", "poster", "background", "longdesc", "manifest", "ping", "data",
    "type", "rel", "http-equiv", "content", "attributename", "to", "from", "by", "values",
    "hx-get", "hx-post", "hx-put", "hx-patch", "hx-delete", "hx-push-url", "hx-replace-url",
    "data-hx-get", "data-hx-post", "data-hx-put", "data-hx-patch", "data-hx-delete",
    "data-hx-push-url", "data-hx-replace-url", "ws-connect", "sse-connect",
    "hx-vals", "hx-vars", "hx-headers", "hx-request", "hx-on*", "hx-trigger",
    "data-hx-vals", "data-hx-vars", "data-hx-headers", "data-hx-request", "data-hx-on*", "data-hx-trigger",
    "x-ref", "x-teleport", "x-mask", "x-transition*", "x-*", "v-*", "on*", "@*", ":*", "#*",
];

/// What some text means to a browser, and how far it has been read.
#[derive(Clone, PartialEq, Eq)]
pub(super) enum Language {
    Plain,
    Url(Url),
    Script(Script),
    Style(Style),
    /// An `hx-trigger`, and whether it is inside the brackets of a condition.
    Trigger(bool),
    /// A template of the page's scripts.
    Markup(Box<Page>),
    Refused(Refusal),
}

impl Language {
    fn of(attribute: &str, element: &str) -> Self {
        let url = |purpose| Self::Url(Url::new(purpose, Within::Attribute));
        match (element, attribute.strip_prefix("data-").unwrap_or(attribute)) {
            (_, "style") => Self::Style(Style::default()),
            (_, "srcdoc") => Self::Refused(Refusal::Document),
            (_, "srcset" | "imagesrcset") => Self::Url(Url::new(Purpose::Image, Within::Set)),
            ("script", "src" | "href" | "xlink:href") | ("base", "href") => url(Purpose::Code),
            ("img" | "image" | "source" | "input", "src") | (_, "poster" | "background") => {
                url(Purpose::Image)
            }
            ("image" | "link", "href" | "xlink:href") => url(Purpose::Image),
            (_, "href" | "xlink:href" | "src" | "action" | "formaction" | "cite" | "longdesc")
            | (_, "manifest" | "ping" | "ws-connect" | "sse-connect")
            | (_, "hx-get" | "hx-post" | "hx-put" | "hx-patch" | "hx-delete")
            | (_, "hx-push-url" | "hx-replace-url")
            | ("object", "data") => url(Purpose::Link),
            (_, "hx-trigger") => Self::Trigger(false),
            (_, "hx-vals" | "hx-vars" | "hx-headers" | "hx-request") => {
                Self::Script(Script::default())
            }
            (_, "x-ref" | "x-teleport" | "x-mask" | "x-transition" | "x-transition*") => {
                Self::Plain
            }
            (_, name)
                if ["hx-on", "x-", "v-", "on", "@", ":", "#"]
                    .iter()
                    .any(|start| name.starts_with(start)) =>
            {
                Self::Script(Script::default())
            }
            _ => Self::Plain,
        }
    }

    pub(super) fn step(&mut self, character: char, notices: &mut Notices) {
        match self {
            Self::Url(url) => url.step(character, notices),
            Self::Script(script) => script.step(character),
            Self::Style(style) => style.step(character, notices),
            Self::Markup(page) => page.step(character, notices),
            Self::Trigger(is_inside) => *is_inside |= character == '[',
            Self::Plain | Self::Refused(_) => {}
        }
    }

    pub(super) fn verdict(&self, is_in_attribute: bool) -> Result<Verdict, Refusal> {
        match self {
            Self::Plain => Ok(Verdict::Attribute),
            Self::Url(url) => url.verdict(),
            Self::Script(script) => script.verdict(is_in_attribute),
            Self::Style(style) => style.verdict(),
            Self::Markup(page) => page.verdict().map(|verdict| verdict.without_markup()),
            Self::Trigger(false) => Ok(Verdict::Place(Place::Style)),
            Self::Trigger(true) => Err(Refusal::Trigger),
            Self::Refused(reason) => Err(*reason),
        }
    }

    pub(super) fn after_value(
        &self,
        tag: TagId,
        is_encoded: bool,
        notices: &mut Notices,
    ) -> Vec<Self> {
        match self {
            Self::Url(url) => {
                url.after_value(tag, is_encoded, notices).into_iter().map(Self::Url).collect()
            }
            Self::Script(script) => {
                script.after_value(tag, notices).into_iter().map(Self::Script).collect()
            }
            Self::Style(style) => {
                style.after_value(tag, is_encoded, notices).into_iter().map(Self::Style).collect()
            }
            Self::Markup(page) => {
                let pages = page.after_value(tag, is_encoded, notices).into_iter();
                pages.map(|page| Self::Markup(Box::new(page))).collect()
            }
            _ => vec![self.clone()],
        }
    }
}

/// The value of an attribute, as far as it has been read.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Attribute {
    pub(super) language: Language,
    quote: Option<char>,
    reference: Reference,
    is_switch: bool,
    is_guarded: bool,
}

impl Attribute {
    pub(super) fn new(name: &str, quote: Option<char>, element: &Element) -> Self {
        Self {
            language: Language::of(name, element.name()),
            quote,
            reference: Reference::None,
            is_switch: element.switch() == Some(name),
            is_guarded: element.guards(name),
        }
    }

    fn is_plain(&self) -> bool {
        self.language == Language::Plain && !self.is_switch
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

    pub(super) fn verdict(&self) -> Result<Verdict, Refusal> {
        self.quote.ok_or(Refusal::Unquoted)?;
        let verdict = self.settled(&mut Notices::new()).verdict(true)?;
        let is_after_ampersand = self.reference == Reference::Name(<_>::default());
        match verdict {
            _ if self.reference == Reference::None => Ok(verdict),
            Verdict::Attribute | Verdict::Place(Place::UrlPart { lead: super::Lead::Free, .. }) => {
                Ok(verdict)
            }
            Verdict::Code { .. } if is_after_ampersand => Ok(verdict),
            _ => Err(Refusal::Reference),
        }
    }

    pub(super) fn after_value(
        &self,
        tag: TagId,
        is_encoded: bool,
        element: &mut Element,
        notices: &mut Notices,
    ) -> Vec<Self> {
        let language = self.settled(notices);
        if self.is_switch {
            element.lose_switch();
        }
        if self.is_guarded && !matches!(&language, Language::Url(url) if !url.is_in_origin()) {
            element.guarded.get_or_insert(tag);
        }
        let languages = language.after_value(tag, is_encoded, notices).into_iter();
        languages.map(|language| Self { language, reference: Reference::None, ..*self }).collect()
    }
}
