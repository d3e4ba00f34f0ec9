//! The elements whose attributes or content a browser treats apart.

use mustache_common::attribute;

use super::Place;
use super::attribute::Language;
use super::characters::ends_name;
use super::refusal::Refusal;
use super::script::{Dialect, Script};
use super::verdict::{Notice, Notices, TagId, Value, Verdict};
use super::word::Word;

#[rustfmt::skip]
const NAMES: &[&str] = &[
    "script", "style", "title", "textarea", "iframe", "noembed", "noframes", "xmp", "plaintext",
    "noscript", "svg", "math", "link", "meta", "base", "object", "img", "image", "source", "input",
    "set", "animate", "pre", "listing", "h1",
];

/// The attributes whose meaning depends on their element's switch.
#[rustfmt::skip]
pub(super) const GUARDED: [(&str, &str); 10] = [
    ("link", "href"), ("meta", "content"),
    ("set", "to"), ("set", "from"), ("set", "by"), ("set", "values"),
    ("animate", "to"), ("animate", "from"), ("animate", "by"), ("animate", "values"),
];

/// The words that matter in a [`Element::switch`].
#[rustfmt::skip]
const SETTINGS: &[&str] = &[
    "javascript", "ecmascript", "jscript", "babel", "jsx", "module", "importmap", "speculationrules",
    "json", "html", "template", "tmpl", "stylesheet", "modulepreload", "import", "refresh", "href",
];

/// What the words of an element's switch say, the weakest first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Setting {
    #[default]
    Nothing,
    Other,
    Script,
    Json,
    ImportMap,
    Markup,
    /// It makes the guarded attribute load code or lead away.
    Active,
    /// A value is part of it.
    Unknown,
}

/// A tag, as far as it has been read.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Element {
    name: Word,
    pub(super) is_end: bool,
    setting: Setting,
    /// The word of the switch that is being read.
    word: Word,
    /// Whether the switch has ended. A browser ignores a second one.
    pub(super) has_switch: bool,
    /// The first value in an attribute whose meaning depends on the switch.
    pub(super) guarded: Option<TagId>,
}

impl Element {
    pub(super) fn end_tag() -> Self {
        Self { name: Word::OTHER, is_end: true, ..Self::default() }
    }

    /// The element without what its attributes said.
    pub(super) fn bare(&self) -> Self {
        Self { name: self.name, ..Self::default() }
    }

    pub(super) fn push(&mut self, character: char) {
        self.name.push(character, NAMES);
    }

    pub(super) fn name(&self) -> &'static str {
        self.name.text()
    }

    /// The attribute that says what others, or the content, mean. It may come after them.
    pub(super) fn switch(&self) -> Option<&'static str> {
        attribute::switch(self.name()).filter(|_| !self.has_switch)
    }

    /// Whether an attribute is one of [`GUARDED`], or may be if its name is not known.
    pub(super) fn guards(&self, attribute: Option<&str>) -> bool {
        let own = self.name();
        GUARDED
            .iter()
            .any(|(element, name)| *element == own && attribute.is_none_or(|it| it == *name))
    }

    pub(super) fn read_switch(&mut self, character: char) {
        if character.is_ascii_alphanumeric() {
            return self.word.push(character, SETTINGS);
        }
        let setting = match (self.name(), std::mem::take(&mut self.word).text()) {
            (_, "") => Setting::Nothing,
            ("link", "stylesheet" | "modulepreload" | "import") => Setting::Active,
            ("meta", "refresh") | ("set" | "animate", "href") => Setting::Active,
            ("script", "html" | "template" | "tmpl") => Setting::Markup,
            ("script", "json") => Setting::Json,
            ("script", "importmap" | "speculationrules") => Setting::ImportMap,
            ("script", word) if SETTINGS[..6].contains(&word) => Setting::Script,
            _ => Setting::Other,
        };
        self.setting = self.setting.max(setting);
    }

    pub(super) fn lose_switch(&mut self) {
        self.setting = Setting::Unknown;
    }

    /// Refuses the guarded value, if the whole tag has turned out to make it dangerous.
    pub(super) fn check(&self, notices: &mut Notices) {
        let reason = match (self.setting, self.name()) {
            (Setting::Unknown, _) => Refusal::UnknownSwitch,
            (Setting::Active, "link") => {
                return notices.extend(self.guarded.map(|tag| (tag, Notice::SameSite)));
            }
            (Setting::Active, "meta") => {
                return notices.extend(self.guarded.map(|tag| (tag, Notice::Refresh)));
            }
            (Setting::Active, _) => Refusal::Animation,
            _ => return,
        };
        notices.extend(self.guarded.map(|tag| (tag, Notice::Refused(reason))));
    }

    /// The start of its content, unless that is markup.
    pub(super) fn content(&self, is_foreign: bool) -> Option<Content> {
        let script = |dialect| Language::Script(Script::new(dialect));
        let language = match (self.name(), self.setting) {
            ("script", Setting::Nothing | Setting::Script) => script(Dialect::Statements),
            ("script", Setting::Json) => script(Dialect::Json),
            ("script", Setting::ImportMap) => script(Dialect::ImportMap),
            ("script", Setting::Markup) => Language::Markup(<_>::default()),
            ("script", Setting::Unknown) => Language::Refused(Refusal::UnknownSwitch),
            ("script", _) => Language::Refused(Refusal::DataBlock),
            ("style", _) => Language::Style(<_>::default()),
            ("title" | "textarea" | "iframe" | "noembed" | "noframes", _) => Language::Plain,
            ("xmp" | "plaintext", _) => Language::Refused(Refusal::Undecoded),
            _ => return None,
        };
        let is_first_line = self.name() == "textarea" && !is_foreign;
        Some(Content {
            language,
            markup: Word::default(),
            is_in_comment: false,
            cdata: None,
            is_foreign,
            is_first_line,
        })
    }
}

/// Text that only its element's end tag ends.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Content {
    pub(super) language: Language,
    /// What has come since a `<`, while it may be markup.
    markup: Word,
    /// Whether a script has had `<!--`, after which `<script` changes where it ends.
    is_in_comment: bool,
    /// Whether it is in SVG, where a browser may read tags and references in it after all.
    is_foreign: bool,
    /// In a CDATA section there, how many `]` have come.
    cdata: Option<u8>,
    /// Whether a browser would drop a line feed here.
    pub(super) is_first_line: bool,
}

#[rustfmt::skip]
const MARKUP: &[&str] = &[
    "<!--", "<![", "<script", "</script", "</style", "</title", "</textarea", "</iframe", "</noembed",
    "</noframes", "</xmp",
];

impl Content {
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
        let starts_reference = character == '&' && matches!(self.language, Language::Script(_));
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
            "<!--" if self.is_foreign => return Err(Refusal::Foreign),
            "<!--" => self.is_in_comment = element.name() == "script",
            _ if self.markup == Word::OTHER => self.markup = Word::default(),
            _ => {}
        }
        self.language.step(character, notices);
        Ok(true)
    }

    pub(super) fn verdict(&self) -> Result<Verdict, Refusal> {
        let is_script = matches!(self.language, Language::Script(_));
        match self.markup.text() {
            _ if self.is_first_line => {
                return Ok(Verdict::Place(Place::FirstLine { is_markup: false }));
            }
            // What a script's value starts with cannot go on to an end tag or a comment.
            "<" if is_script && !self.is_in_comment && !self.is_foreign => {}
            "" | "<!--" | "<![" => {}
            _ => return Err(Refusal::TagName),
        }
        self.language.verdict(false)
    }

    pub(super) fn after_value(&self, value: Value<'_>, notices: &mut Notices) -> Vec<Self> {
        let languages = self.language.after_value(value, notices).into_iter();
        // An empty value leaves a `<` as it was.
        let both = |language: Language| {
            [self.markup, Word::default()].map(|markup| Self {
                language: language.clone(),
                markup,
                is_first_line: false,
                ..*self
            })
        };
        languages.flat_map(both).collect()
    }
}
