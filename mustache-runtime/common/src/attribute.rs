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

/// An attribute's name, its meaning, and the elements on which it has that. None stands for all.
type Row = (&'static str, Meaning, &'static [&'static str]);

macro_rules! rows {
    ($($meaning:expr $(, on $($element:literal)+)? => $($name:literal)+;)*) => {{
        use {Meaning::*, Purpose::*};
        &[$(&rows!(@names $meaning, &[$($($element),+)?], $($name)+)),*]
    }};
    (@names $meaning:expr, $elements:expr, $($name:literal)+) => {
        [$(($name, $meaning, $elements)),+]
    };
}

/// The first row that matches counts. A `*` stands for any ending. The names of htmx may also have
/// `data-` in front, and a modifier such as `:inherited` behind.
const TABLE: &[&[Row]] = rows! {
    // The HTML standard's index of attributes, and SVG 2's `href`.
    Url(Code), on "script" => "src" "href" "xlink:href";
    Url(Code), on "base" => "href";
    Url(Image), on "img" "image" "source" "input" => "src";
    Url(Image), on "image" "link" => "href" "xlink:href";
    Url(Image) => "poster" "background";
    Url(Link), on "object" => "data";
    Url(Link) => "href" "xlink:href" "src" "action" "formaction" "cite" "longdesc" "manifest" "ping";
    ImageSet => "srcset" "imagesrcset";
    Style => "style";
    Document => "srcdoc";
    Handler => "on*";

    // htmx 2.0 (htmx.org/reference), with its extensions `ws` and `sse`.
    Url(Request) => "hx-get" "hx-post" "hx-put" "hx-patch" "hx-delete";
    Url(Link) => "hx-push-url" "hx-replace-url" "sse-connect";
    Url(Socket) => "ws-connect";
    Values => "hx-vals" "hx-headers" "hx-request";
    Script => "hx-vars";
    Trigger => "hx-trigger";
    Handler => "hx-on*";

    // What htmx 4.0 adds (four.htmx.org/reference), with `hx-live`, `hx-ws` and `hx-sse`.
    Url(Request) => "hx-action" "hx-query" "hx-sse:connect";
    Url(Socket) => "hx-ws:connect";
    Question => "hx-confirm";
    Settings => "hx-config" "hx-status" "hx-boost";
    Script => "hx-live";

    // Alpine 3 (alpinejs.dev/directives). All but these few directives are scripts.
    Text => "x-ref" "x-teleport" "x-mask" "x-transition*";
    Handler => "x-on*" "@*";
    Script => "x-*" ":*";

    // Vue 3 (vuejs.org/api/built-in-directives), which shares `@` and `:`.
    Handler => "v-on*";
    Script => "v-*" ".*" "#*";
};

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

/// Each row of the table.
pub fn rows() -> impl Iterator<Item = Row> {
    TABLE.iter().copied().flatten().copied()
}

fn rows_of(element: &str) -> impl Iterator<Item = (&'static str, Meaning)> {
    rows().filter(move |row| row.2.is_empty() || row.2.contains(&element)).map(|row| (row.0, row.1))
}

impl Meaning {
    /// That of a name in lower case.
    pub fn of(name: &str, element: &str) -> Self {
        let name =
            name.strip_prefix("data-").filter(|rest| rest.starts_with("hx-")).unwrap_or(name);
        let matches = |known: &str| match known.strip_suffix('*') {
            Some(start) => name.starts_with(start),
            None => name.strip_prefix(known).is_some_and(|rest| {
                rest.is_empty() || (rest.starts_with(':') && known.starts_with("hx-"))
            }),
        };
        rows_of(element).find(|(known, _)| matches(known)).map_or(Self::Text, |row| row.1)
    }

    /// Those of the known names that start so, some of them several times.
    pub fn of_longer(start: &str, element: &str) -> impl Iterator<Item = Self> {
        let can_become = move |known: &str| {
            let with_prefix = b"data-".iter().chain(known.as_bytes()).take(start.len());
            known.starts_with(start)
                || (known.starts_with("hx-") && with_prefix.eq(start.as_bytes()))
        };
        rows_of(element).filter(move |(known, _)| can_become(known)).map(|row| row.1)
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
