//! The elements whose attributes or content a browser treats apart.

use super::attribute::Language;
use super::page::ends_name;
use super::refusal::Refusal;
use super::verdict::{Notice, Notices, TagId, Verdict};
use super::word::Word;

#[rustfmt::skip]
const NAMES: &[&str] = &[
    "script", "style", "title", "textarea", "iframe", "noembed", "noframes", "xmp", "plaintext",
    "noscript", "svg", "math", "link", "meta", "base", "object", "img", "image", "source", "input",
    "set", "animate",
];

/// The words that matter in a [`Element::switch`].
#[rustfmt::skip]
const SETTINGS: &[&str] = &[
    "javascript", "ecmascript", "jscript", "babel", "jsx", "module", "importmap", "speculationrules",
    "json", "html", "template", "tmpl", "stylesheet", "modulepreload", "import", "refresh", "href",
];

/// What the words of an element's switch say, the weakest first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Setting {
    #[default]
    Nothing,
    Other,
    Script,
    Markup,
    /// It makes the guarded attribute load code or lead away.
    Active,
    /// A value is part of it.
    Unknown,
}

/// A tag, as far as it has been read.
#[derive(Clone, Default, PartialEq, Eq)]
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
        Some(match self.name() {
            _ if self.has_switch => return None,
            "script" => "type",
            "link" => "rel",
            "meta" => "http-equiv",
            "set" | "animate" => "attributename",
            _ => return None,
        })
    }

    pub(super) fn guards(&self, attribute: &str) -> bool {
        matches!(
            (self.name(), attribute),
            ("link", "href")
                | ("meta", "content")
                | ("set" | "animate", "to" | "from" | "by" | "values")
        )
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
            ("script", word) if SETTINGS[..9].contains(&word) => Setting::Script,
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
            (Setting::Active, "link") => Refusal::Origin,
            (Setting::Active, "meta") => Refusal::Refresh,
            (Setting::Active, _) => Refusal::Animation,
            _ => return,
        };
        notices.extend(self.guarded.map(|tag| (tag, Notice::Refused(reason))));
    }

    /// The start of its content, unless that is markup.
    pub(super) fn content(&self, is_foreign: bool) -> Option<Content> {
        let language = match (self.name(), self.setting) {
            ("script", Setting::Nothing | Setting::Script) => Language::Script(<_>::default()),
            ("script", Setting::Markup) => Language::Markup(<_>::default()),
            ("script", Setting::Unknown) => Language::Refused(Refusal::UnknownSwitch),
            ("script", _) => Language::Refused(Refusal::DataBlock),
            ("style", _) => Language::Style(<_>::default()),
            ("title" | "textarea" | "iframe" | "noembed" | "noframes", _) => Language::Plain,
            ("xmp" | "plaintext", _) => Language::Refused(Refusal::Undecoded),
            _ => return None,
        };
        Some(Content { language, markup: Word::default(), is_in_comment: false, is_foreign })
    }
}

/// Text that only its element's end tag ends.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Content {
    pub(super) language: Language,
    /// What has come since a `<`, while it may be markup.
    markup: Word,
    /// Whether a script has had `<!--`, after which `<script` changes where it ends.
    is_in_comment: bool,
    /// Whether it is in SVG, where a browser may read tags and references in it after all.
    is_foreign: bool,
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
        let (markup, ends_name) = (self.markup.text(), ends_name(character));
        if ends_name && markup.strip_prefix("</") == Some(element.name()) {
            return Ok(false);
        }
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
        match (self.markup.text(), &mut self.language) {
            ("<![", _) => self.is_foreign = false,
            ("<!--", _) if self.is_foreign => return Err(Refusal::Foreign),
            ("<!--", language) => {
                self.is_in_comment = element.name() == "script";
                if let Language::Script(script) = language {
                    script.start_comment();
                }
            }
            _ if self.markup == Word::OTHER => self.markup = Word::default(),
            _ => {}
        }
        self.language.step(character, notices);
        Ok(true)
    }

    pub(super) fn verdict(&self) -> Result<Verdict, Refusal> {
        let is_script = matches!(self.language, Language::Script(_));
        match self.markup.text() {
            // What a script's value starts with cannot go on to an end tag or a comment.
            "<" if is_script && !self.is_in_comment && !self.is_foreign => {}
            "" | "<!--" | "<![" => {}
            _ => return Err(Refusal::TagName),
        }
        self.language.verdict(false)
    }

    pub(super) fn after_value(
        &self,
        tag: TagId,
        is_encoded: bool,
        notices: &mut Notices,
    ) -> Vec<Self> {
        let languages = self.language.after_value(tag, is_encoded, notices).into_iter();
        // An empty value leaves a `<` as it was.
        let both = |language: Language| {
            [self.markup, Word::default()].map(|markup| Self {
                language: language.clone(),
                markup,
                ..*self
            })
        };
        languages.flat_map(both).collect()
    }
}
