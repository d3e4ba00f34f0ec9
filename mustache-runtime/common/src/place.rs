//! The places of a page that `escape = "contextual"` has an escaper for.

use crate::{Meaning, NamePart, ShortText};

/// A place in a page. What is written for one needs no more escaping, even in an attribute.
#[allow(missing_docs, reason = "the variants explain their fields")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place<'a> {
    /// The start of a URL, which may have the usual schemes and `schemes`. It `is_base` if
    /// another value may follow it directly.
    Url {
        schemes: &'a [&'a str],
        purpose: Purpose,
        is_before_colon: bool,
        is_base: bool,
        within: Within,
    },
    /// The start of the URL of a script or a stylesheet, which must stay on the page's own site.
    SameSite { is_before_slash: bool },
    /// Further on in a URL.
    UrlPart { kept: Unencoded, lead: Lead, within: Within },
    /// Inside a string, a template literal or a comment of a script.
    ScriptString,
    /// Where a script takes an operand. Only a fragment's tags use it: others go through `json`.
    ScriptValue { is_in_attribute: bool },
    /// Inside a script's pattern.
    Pattern,
    /// Where a style takes a value or, if `is_declaration`, whole declarations too.
    Style { is_declaration: bool, quotes: Quotes },
    /// Inside a string or a comment of a style.
    StyleString,
    /// In an attribute of SVG such as `fill`, and whether that is right after its `url(`.
    Paint { is_in_url: bool },
    /// Inside an HTML comment, which Outlook reads as markup if it `is_conditional`.
    Comment { is_conditional: bool },
    /// At the start of `pre` or `textarea`, where a browser drops a line feed.
    FirstLine { is_markup: bool },
    /// In the name of an attribute.
    Name(NamePart<'a>),
    /// After `<h`.
    Heading,
    /// The seconds of a `<meta>` refresh.
    Delay,
    /// In an `hx-trigger`, outside its conditions.
    Trigger,
    /// In an `hx-confirm`, where `before` could still become `js:`.
    Question { before: ShortText },
    /// In htmx's `key:value` options, outside quotes.
    Setting,
}

/// What a URL is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Purpose {
    /// Going somewhere.
    Link,
    /// Showing a picture, which may be a `data:` URL.
    Image,
    /// Opening a WebSocket.
    Socket,
    /// A request of htmx, which runs a script after `js:`.
    Request,
    /// Loading a script or a stylesheet.
    Code,
}

/// How the strings of a value in a style are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Quotes {
    /// Not at all, since one would be a URL here.
    Refused,
    /// As they are.
    InElement,
    /// With character references for their quotes.
    InAttribute,
}

/// What a URL stands in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Within {
    /// An attribute that is one URL.
    Attribute,
    /// A style.
    Style,
    /// A `srcset`, of which a value at the start is all the rest.
    Set,
    /// A `srcset` that goes on after the value.
    Candidate,
}

/// What a part of a URL keeps, beside the unreserved characters, the least first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Unencoded {
    /// In a host or a query.
    Nothing,
    /// In a path.
    Slashes,
    /// In a mail address, a telephone number or a media type.
    Address,
    /// What is percent-encoded already.
    Escapes,
    /// All that has a meaning in a URL.
    Punctuation,
}

/// What keeps the start of a part from changing the scheme or the host. Each of the first four
/// also does for those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Lead {
    /// The scheme and the host are behind the part.
    Free,
    /// The part may start the URL, so it must not start with a scheme or `//`.
    Relative,
    /// The part follows the URL's first `/`, so it must not start with another.
    NoSlash,
    /// The part must not be empty either, since another may follow it.
    NotEmpty,
    /// The value is part so it must start with what ends that.
    Slash,
    /// The value is part the host.
    InHost,
    /// The part follows a value that starts the URL, and has the lead that suits the end of that.
    AfterBase,
    /// A slash follows it there, so the values must not come to just another.
    BeforeSlash,
}

/// A change of the state by which a render chooses among escapers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Move<'a> {
    /// The state before, or `None` for any.
    pub from: Option<u32>,
    /// An element, and what the name that was just written must mean on it.
    pub name: Option<(&'a str, Meaning)>,
    /// The state after.
    pub to: u32,
}

/// What the HTML escaper replaces, and with what.
pub const HTML_REFERENCES: &[(u8, &str)] =
    &[(b'&', "&amp;"), (b'<', "&lt;"), (b'>', "&gt;"), (b'"', "&quot;"), (b'\'', "&#39;")];
