//! The content of `script`, `style` and the other elements that hold no tags.

use super::Page;
use crate::contextual::Place;
use crate::contextual::characters::ends_name;
use crate::contextual::element::{Element, Setting};
use crate::contextual::language::Language;
use crate::contextual::refusal::Refusal;
use crate::contextual::script::{Dialect, Script};
use crate::contextual::verdict::{Notices, Value, Verdict};
use crate::contextual::word::Word;

/// What a [`Content`] is written in.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Inner {
    Language(Language),
    /// A template of the page's scripts, which is a page in a page.
    Markup(Box<Page>),
}

/// Text that only its element's end tag ends.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Content {
    inner: Inner,
    /// What has come since a `<`, while it may be markup.
    markup: Word,
    /// Whether a script has had `<!--`, after which `<script` changes where it ends.
    is_in_comment: bool,
    /// Whether it is in SVG, where a browser may read tags and references in it after all.
    is_foreign: bool,
    /// In a CDATA section there, how many `]` have come.
    cdata: Option<u8>,
    /// Whether a browser would drop a line feed here.
    is_first_line: bool,
}

#[rustfmt::skip]
const MARKUP: &[&str] = &[
    "<!--", "<![cdata[", "<script", "</script", "</style", "</title", "</textarea", "</iframe", "</noembed",
    "</noframes", "</xmp",
];

impl Content {
    /// The start of an element's content, unless that is markup.
    pub(super) fn of(element: &Element, is_foreign: bool) -> Option<Self> {
        let script = |dialect| Inner::Language(Language::Script(Script::new(dialect)));
        let refused = |reason| Inner::Language(Language::Refused(reason));
        let inner = match (element.name(), element.setting) {
            ("script", Setting::Nothing | Setting::Script) => script(Dialect::Statements),
            ("script", Setting::Json) => script(Dialect::Json),
            ("script", Setting::ImportMap) => script(Dialect::ImportMap),
            ("script", Setting::Markup) => Inner::Markup(Box::default()),
            ("script", Setting::Unknown) => refused(Refusal::UnknownSwitch),
            ("script", _) => refused(Refusal::DataBlock),
            ("style", _) => Inner::Language(Language::Style(<_>::default())),
            ("title" | "textarea" | "iframe" | "noembed" | "noframes", _) => {
                Inner::Language(Language::Plain)
            }
            ("xmp" | "plaintext", _) => refused(Refusal::Undecoded),
            _ => return None,
        };
        let is_first_line = element.name() == "textarea" && !is_foreign;
        Some(Self {
            inner,
            markup: Word::default(),
            is_in_comment: false,
            cdata: None,
            is_foreign,
            is_first_line,
        })
    }

    fn is_script(&self) -> bool {
        matches!(self.inner, Inner::Language(Language::Script(_)))
    }

    /// Passes a value that is trusted to leave the place as it was.
    pub(super) fn pass_trusted(&mut self, notices: &mut Notices) {
        self.is_first_line = false;
        match &mut self.inner {
            Inner::Language(language) => language.pass_trusted(notices),
            Inner::Markup(page) => page.pass_trusted(notices),
        }
    }

    /// Returns whether the content goes on.
    pub(super) fn step(
        &mut self,
        character: char,
        element: &Element,
        notices: &mut Notices,
    ) -> Result<bool, Refusal> {
        self.is_first_line = false;
        let (markup, ends_name) = (self.markup.text(), ends_name(character));
        if ends_name && markup.strip_prefix("</") == Some(element.name()) {
            // An SVG would take that for text, and HTML for the end.
            return if self.cdata.is_some() { Err(Refusal::Foreign) } else { Ok(false) };
        }
        self.cdata = match (self.cdata, character) {
            (Some(2), '>') | (None, _) => None,
            (Some(count), ']') => Some(2.min(count + 1)),
            _ => Some(0),
        };
        let starts_tag = markup == "<" && character.is_ascii_alphabetic();
        let starts_reference = character == '&' && self.is_script();
        if self.is_foreign && (starts_tag || starts_reference) {
            return Err(Refusal::Foreign);
        }
        if ends_name && markup == "<script" && self.is_in_comment {
            return Err(Refusal::NestedScript);
        }
        if character == '<' {
            self.markup = Word::default();
        }
        if character == '<' || !markup.is_empty() {
            self.markup.push(character, MARKUP);
        }
        match self.markup.text() {
            "<![" if self.is_foreign => (self.is_foreign, self.cdata) = (false, Some(0)),
            // The `title` of a feed.
            "<![cdata[" if element.name() == "title" => self.cdata = Some(0),
            "<!--" if self.is_foreign => return Err(Refusal::Foreign),
            "<!--" => self.is_in_comment = element.name() == "script",
            _ if self.markup == Word::OTHER => self.markup = Word::default(),
            _ => {}
        }
        match &mut self.inner {
            Inner::Language(language) => language.step(character, notices),
            Inner::Markup(page) => page.step(character, notices),
        }
        Ok(true)
    }

    pub(super) fn verdict(&self) -> Result<Verdict, Refusal> {
        match self.markup.text() {
            _ if self.is_first_line => {
                return Ok(Verdict::Place(Place::FirstLine { is_markup: false }));
            }
            _ if self.cdata.is_some() && self.inner == Inner::Language(Language::Plain) => {
                return Err(Refusal::Cdata);
            }
            // What a script's value starts with cannot go on to an end tag or a comment.
            "<" if self.is_script() && !self.is_in_comment && !self.is_foreign => {}
            "" | "<!--" => {}
            markup if markup.starts_with("<![") => {}
            _ => return Err(Refusal::TagName),
        }
        match &self.inner {
            Inner::Language(language) => language.verdict(false),
            Inner::Markup(page) => page.verdict().map(Verdict::without_markup),
        }
    }

    pub(super) fn after_value(&self, value: Value<'_>, notices: &mut Notices) -> Vec<Self> {
        let after: Vec<_> = match &self.inner {
            Inner::Language(language) => {
                language.after_value(value, notices).into_iter().map(Inner::Language).collect()
            }
            Inner::Markup(page) => {
                let pages = page.after_value(value, notices).into_iter();
                pages.map(|(_, page)| Inner::Markup(Box::new(page))).collect()
            }
        };
        // An empty value leaves a `<` as it was.
        let both = |inner: Inner| {
            [self.markup, Word::default()].map(|markup| Self {
                inner: inner.clone(),
                markup,
                is_first_line: false,
                ..*self
            })
        };
        after.into_iter().flat_map(both).collect()
    }
}
