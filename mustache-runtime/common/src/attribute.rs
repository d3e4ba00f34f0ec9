//! What the value of an attribute means to a browser, or to a library on the page.

use crate::{Purpose, ShortText};

/// The language of an attribute's value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Meaning {
    /// Nothing reads it as more than text.
    Text,
    /// One URL.
    Url(Purpose),
    /// URLs of images, with their sizes.
    ImageSet,
    /// CSS declarations.
    Style,
    /// A colour or an effect of SVG, whose `url()` could load from another site.
    Paint,
    /// Statements that run on an event.
    Handler,
    /// A JavaScript expression.
    Script,
    /// htmx's JSON, or a script after `js:`.
    Values,
    /// htmx's options for a request, of which `action` can be a script.
    Settings,
    /// htmx's events, with scripts in brackets.
    Trigger,
    /// Text, or a script after `js:`.
    Question,
    /// A whole HTML document.
    Document,
}

/// Attributes that have one meaning.
pub struct Row {
    /// What their values mean.
    pub meaning: Meaning,
    /// The elements on which they mean that.
    pub elements: &'static [&'static str],
    /// The names of the attributes. A `*` stands for any ending.
    pub names: &'static [&'static str],
}

/// Stands for all elements.
const ANY: &[&str] = &[];

/// The first row that matches counts. The names of htmx may also have `data-` in front, and a
/// modifier such as `:inherited` behind.
pub const TABLE: &[Row] = &[
    // The HTML standard's index of attributes, and SVG 2's `href`.
    Row {
        meaning: Meaning::Url(Purpose::Code),
        elements: &["script"],
        names: &["src", "href", "xlink:href"],
    },
    Row { meaning: Meaning::Url(Purpose::Code), elements: &["base"], names: &["href"] },
    Row {
        meaning: Meaning::Url(Purpose::Image),
        elements: &["img", "image", "source", "input"],
        names: &["src"],
    },
    Row {
        meaning: Meaning::Url(Purpose::Image),
        elements: &["image", "link"],
        names: &["href", "xlink:href"],
    },
    Row { meaning: Meaning::Url(Purpose::Image), elements: ANY, names: &["poster", "background"] },
    Row { meaning: Meaning::Url(Purpose::Link), elements: &["object"], names: &["data"] },
    Row {
        meaning: Meaning::Url(Purpose::Link),
        elements: ANY,
        names: &[
            "href",
            "xlink:href",
            "src",
            "action",
            "formaction",
            "cite",
            "longdesc",
            "manifest",
            "ping",
        ],
    },
    Row { meaning: Meaning::ImageSet, elements: ANY, names: &["srcset", "imagesrcset"] },
    Row { meaning: Meaning::Style, elements: ANY, names: &["style"] },
    Row {
        meaning: Meaning::Paint,
        elements: ANY,
        names: &[
            "fill",
            "stroke",
            "mask",
            "clip-path",
            "filter",
            "marker-start",
            "marker-mid",
            "marker-end",
        ],
    },
    Row { meaning: Meaning::Document, elements: ANY, names: &["srcdoc"] },
    Row { meaning: Meaning::Handler, elements: ANY, names: &["on*"] },
    // htmx 2.0 (htmx.org/reference), with its extensions `ws` and `sse`.
    Row {
        meaning: Meaning::Url(Purpose::Request),
        elements: ANY,
        names: &["hx-get", "hx-post", "hx-put", "hx-patch", "hx-delete"],
    },
    Row {
        meaning: Meaning::Url(Purpose::Link),
        elements: ANY,
        names: &["hx-push-url", "hx-replace-url", "sse-connect"],
    },
    Row { meaning: Meaning::Url(Purpose::Socket), elements: ANY, names: &["ws-connect"] },
    Row {
        meaning: Meaning::Values,
        elements: ANY,
        names: &["hx-vals", "hx-headers", "hx-request"],
    },
    Row { meaning: Meaning::Script, elements: ANY, names: &["hx-vars"] },
    Row { meaning: Meaning::Trigger, elements: ANY, names: &["hx-trigger"] },
    Row { meaning: Meaning::Handler, elements: ANY, names: &["hx-on*"] },
    // What htmx 4.0 adds (four.htmx.org/reference), with `hx-live`, `hx-ws` and `hx-sse`.
    Row {
        meaning: Meaning::Url(Purpose::Request),
        elements: ANY,
        names: &["hx-action", "hx-query", "hx-sse:connect"],
    },
    Row { meaning: Meaning::Url(Purpose::Socket), elements: ANY, names: &["hx-ws:connect"] },
    Row { meaning: Meaning::Question, elements: ANY, names: &["hx-confirm"] },
    Row {
        meaning: Meaning::Settings,
        elements: ANY,
        names: &["hx-config", "hx-status", "hx-boost"],
    },
    Row { meaning: Meaning::Script, elements: ANY, names: &["hx-live"] },
    // Alpine 3 (alpinejs.dev/directives). All but these few directives are scripts.
    Row {
        meaning: Meaning::Text,
        elements: ANY,
        names: &["x-ref", "x-teleport", "x-mask", "x-transition*"],
    },
    Row { meaning: Meaning::Handler, elements: ANY, names: &["x-on*", "@*"] },
    Row { meaning: Meaning::Script, elements: ANY, names: &["x-*", ":*"] },
    // Vue 3 (vuejs.org/api/built-in-directives), which shares `@` and `:`.
    Row { meaning: Meaning::Handler, elements: ANY, names: &["v-on*"] },
    Row { meaning: Meaning::Script, elements: ANY, names: &["v-*", ".*", "#*"] },
];

/// The attributes whose value says what an element's others, or its content, mean.
const SWITCHES: [(&str, &str); 5] = [
    ("script", "type"),
    ("link", "rel"),
    ("meta", "http-equiv"),
    ("set", "attributename"),
    ("animate", "attributename"),
];

/// The attribute of an element that says what its others mean, as `rel` does for a link's `href`.
pub fn switch(element: &str) -> Option<&'static str> {
    SWITCHES.iter().find(|(own, _)| *own == element).map(|(_, switch)| *switch)
}

/// The names that matter on an element, with their meanings.
fn rows_of(element: &str) -> impl Iterator<Item = (&'static str, Meaning)> {
    let rows =
        TABLE.iter().filter(move |row| row.elements.is_empty() || row.elements.contains(&element));
    rows.flat_map(|row| row.names.iter().map(|name| (*name, row.meaning)))
}

impl Meaning {
    /// The meaning of a name in lower case.
    pub fn of(name: &str, element: &str) -> Self {
        let name =
            name.strip_prefix("data-").filter(|rest| rest.starts_with("hx-")).unwrap_or(name);
        let matches = |known: &str| match known.strip_suffix('*') {
            Some(start) => name.starts_with(start),
            None => name.strip_prefix(known).is_some_and(|rest| {
                rest.is_empty() || (rest.starts_with(':') && known.starts_with("hx-"))
            }),
        };
        rows_of(element)
            .find(|(known, _)| matches(known))
            .map_or(Self::Text, |(_, meaning)| meaning)
    }

    /// The meanings of the known names that start so, some of them several times.
    pub fn of_longer(start: &str, element: &str) -> impl Iterator<Item = Self> {
        let can_become = move |known: &str| {
            let with_prefix = b"data-".iter().chain(known.as_bytes()).take(start.len());
            known.starts_with(start)
                || (known.starts_with("hx-") && with_prefix.eq(start.as_bytes()))
        };
        rows_of(element).filter(move |(known, _)| can_become(known)).map(|(_, meaning)| meaning)
    }

    /// Whether an attribute may have it when data chooses the name.
    pub fn is_harmless(self) -> bool {
        use Meaning::{Document, Handler, Script, Settings, Url, Values};
        !matches!(self, Url(Purpose::Code) | Handler | Script | Values | Settings | Document)
    }
}

/// A tag that gives an attribute's name, or a part of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NamePart<'a> {
    /// The element, if it is one that matters.
    pub element: &'a str,
    /// The name before the tag, or `None` if another tag has given some of it.
    pub before: Option<ShortText>,
    /// The text of the name that follows it.
    pub after: ShortText,
    /// Whether the template may write still more of the name.
    pub is_open: bool,
    /// Whether `=` follows the name.
    pub has_value: bool,
    /// Whether it is written as it is.
    pub is_trusted: bool,
}

impl NamePart<'_> {
    /// What stands for a value that would not give a harmless name.
    pub const REPLACEMENT: &'static str = "data-invalid";
}
