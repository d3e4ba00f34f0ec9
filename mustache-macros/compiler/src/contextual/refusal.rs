//! The places where no escaper makes a value safe, in the author's terms.

use crate::plan::Tag;
use crate::{Error, ErrorKind};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Refusal {
    TagName,
    AttributeName,
    Unquoted,
    Reference,
    Document,
    Undecoded,
    Cdata,
    DataBlock,
    UnknownSwitch,
    Origin,
    Refresh,
    Animation,
    Trigger,
    ScriptUrl,
    Scheme,
    HostOrPath,
    Backslash,
    CharacterClass,
    Slash,
    NestedScript,
    Foreign,
    Noscript,
    Ambiguous,
    TooManyPlaces,
}

impl Refusal {
    /// What to say if a tag is only refused when some sections render, or do not.
    pub(super) fn on_some_paths(self) -> Self {
        match self {
            Self::TagName | Self::AttributeName | Self::Unquoted => Self::Ambiguous,
            other => other,
        }
    }

    pub(super) fn error(self, tag: &Tag) -> Error {
        let ((place, help), name) = (self.wording(), tag.name());
        Error::new(ErrorKind::Place, format!("cannot escape `{name}`: it is {place}"))
            .with(|report| tag.site.locate(report))
            .help(help)
            .help(format_args!(
                "if no user can choose the value, `{{{{{{{name}}}}}}}` writes it as it is"
            ))
    }

    #[rustfmt::skip]
    fn wording(self) -> (&'static str, &'static str) {
        match self {
            Self::TagName => (
                "in the name of an HTML tag, or right after a `<`",
                "write each tag out in a section of its own, or `&lt;` if the `<` is text",
            ),
            Self::AttributeName => (
                "in the name of an attribute, after a quote or an `=` that has no name before it",
                "write the name right before its `=`, as in `{{name}}=\"{{value}}\"`",
            ),
            Self::Unquoted => (
                "in an attribute value without quotes, of which it is not the whole or that is not plain text",
                "put the value in quotes, as in `name=\"{{value}}\"`",
            ),
            Self::Reference => (
                "after a `&` that it could make a character reference",
                "write the `&` as `&amp;`",
            ),
            Self::Document => (
                "in a whole document inside an attribute, such as `srcdoc` or a `data:` URL",
                "serve the document at a URL of its own",
            ),
            Self::Undecoded => (
                "in `xmp` or `plaintext`, where nothing can be escaped",
                "use `<pre>`, or ordinary text",
            ),
            Self::Cdata => (
                "in CDATA, where an escape would be read as it is written",
                "leave out `<![CDATA[` and `]]>`, since escaped text means the same. If the CDATA holds HTML, put the value inside an element",
            ),
            Self::DataBlock => (
                "in a `script` whose type is not JavaScript, JSON or HTML",
                "use `type=\"application/json\"`, a `<template>` or a `data-` attribute",
            ),
            Self::UnknownSwitch => (
                "in an element whose `type`, `rel`, `http-equiv` or `attributeName` is a value too",
                "write that attribute out, in sections if it varies",
            ),
            Self::Origin => (
                "where it would choose the site that a script or stylesheet comes from",
                "write the start of the URL out, as in `src=\"/static/{{file}}\"`",
            ),
            Self::Refresh => (
                "in a `<meta>` refresh, where it could send the browser anywhere",
                "write the start of the URL out, as in `content=\"0; url=/{{path}}\"`",
            ),
            Self::Animation => (
                "in an SVG animation of a link, which can run a script",
                "put the value in the link's own `href`",
            ),
            Self::Trigger => (
                "in the condition of an `hx-trigger`, which is a script, or after one whose end is not clear",
                "put the value in a `data-` attribute, and read it from there",
            ),
            Self::ScriptUrl => (
                "in a `javascript:` URL",
                "move the script to `onclick`",
            ),
            Self::Scheme => (
                "part of a URL's scheme",
                "give the whole scheme as one value, or start a relative URL with `./`",
            ),
            Self::HostOrPath => (
                "after a URL's host, with text behind it that may be more of the host",
                "write a `/` before it if it is a path, or give the whole label after a `.`",
            ),
            Self::Backslash => (
                "after a backslash, which hides how a script or style reads it",
                "remove the backslash, or double it",
            ),
            Self::CharacterClass => (
                "in the brackets of a JavaScript pattern",
                "put the value in a string, and build the pattern with `new RegExp`",
            ),
            Self::Slash => (
                "in a script, after a `/` that may divide or start a pattern",
                "write `;` before the pattern, or parentheses around what is divided",
            ),
            Self::NestedScript => (
                "after a script with `<!--` and then `<script`, which changes where it ends",
                "write them as `\\x3C!--` and `\\x3Cscript`",
            ),
            Self::Foreign => (
                "after a `script`, `style`, `title` or CDATA in SVG that holds tags or `&`",
                "move that element out of the SVG, or put its text in `<![CDATA[…]]>`",
            ),
            Self::Noscript => (
                "after a `</noscript>` that is inside a tag, a comment or a script",
                "close those before the `noscript` ends",
            ),
            Self::Ambiguous => (
                "in one place if a section before it renders, and in another if it is skipped or repeats",
                "end each section in the place where it starts: close its quotes, tags and scripts in it",
            ),
            Self::TooManyPlaces => (
                "after sections that leave too many possible places",
                "end each section in the place where it starts: close its quotes, tags and brackets in it",
            ),
        }
    }
}
