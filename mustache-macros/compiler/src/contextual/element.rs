//! The elements whose attributes or content a browser treats apart.

use mustache_common::attribute;

use super::refusal::Refusal;
use super::verdict::{Notice, Notices, TagId};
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
pub(super) enum Setting {
    #[default]
    Nothing,
    Other,
    Script,
    Json,
    ImportMap,
    Markup,
    /// The switch makes the guarded attribute load code or lead away.
    Active,
    /// A value is part of it.
    Unknown,
}

/// A tag, as far as it has been read.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Element {
    name: Word,
    pub(super) is_end: bool,
    pub(super) setting: Setting,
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
}
