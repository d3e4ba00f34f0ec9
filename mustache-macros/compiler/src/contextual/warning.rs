//! The places where a value is safe, or was so far, but is likely not to do what was meant.

use crate::plan::Tag;
use crate::{Error, ErrorKind};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Warning {
    Ampersand,
    Statement,
    JoinsName,
    Source,
    Slash,
    HandlerName,
    NoBraces,
    Action,
}

impl Warning {
    pub(super) fn error(self, tag: &Tag) -> Error {
        let (what, help) = self.wording();
        Error::new(ErrorKind::DoubtfulPlace, format!("`{}` {what}", tag.name()))
            .with(|report| tag.site.locate(report))
            .help(help)
    }

    #[rustfmt::skip]
    fn wording(self) -> (&'static str, &'static str) {
        match self {
            Self::Ampersand => (
                "follows a bare `&`, with which a value such as `copy` makes a character reference",
                "write the `&` as `&amp;`",
            ),
            Self::Statement => (
                "starts a script, where it is written as a JSON value and does not run",
                "write the code out, as in `go({{value}})`, or use three braces if no user can choose it",
            ),
            Self::JoinsName => (
                "touches a name in a script, but a string is written with its quotes",
                "use it as a key, as in `charts[{{id}}]`",
            ),
            Self::Source => (
                "says where a script comes from, so it can load any code",
                "write the start of the URL out, as in `\"/static/{{file}}\"`",
            ),
            Self::Slash => (
                "comes after a `/` that is taken to start a pattern, but may divide",
                "write parentheses around the pattern, or around what is divided",
            ),
            Self::HandlerName => (
                "is in the name of an attribute that runs code, so it is always replaced",
                "write each such attribute out in a section of its own",
            ),
            Self::NoBraces => (
                "is in htmx's `key:value` form, which has no escapes",
                "write JSON, as in `{\"key\": {{value}} }`",
            ),
            Self::Action => (
                "gives an htmx option that can run a script",
                "use the attribute of that name, such as `hx-action`, whose value is checked",
            ),
        }
    }
}
