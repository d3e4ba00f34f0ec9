//! The escapers of `escape = "contextual"`, for places where HTML's is not enough.

mod style;
mod url;

use core::fmt::{self, Write};

pub use url::{Kept, Lead, Within};

use super::{AfterValue, Ascii, Batch, BeforeValue, HTML, PATH, QUERY, SCRIPT, has_wide_line_end};

/// A place in a page. What is written for one needs no more escaping, even in an attribute.
#[allow(missing_docs, reason = "the variants explain their fields")]
#[derive(Clone, Copy)]
pub enum Place<'a> {
    /// The start of a URL, which may have the usual schemes and `schemes`.
    Url { schemes: &'a [&'a str], is_image: bool, is_before_colon: bool, within: Within },
    /// Further on in a URL.
    UrlPart { kept: Kept, lead: Lead, within: Within },
    /// Inside a string, a template literal or a comment of a script.
    ScriptString,
    /// Where a script takes an operand. Only a fragment's tags use it: others go through `json`.
    ScriptValue { is_in_attribute: bool },
    /// Inside a script's pattern.
    Pattern,
    /// Where a style takes a value.
    Style,
    /// Inside a string or a comment of a style.
    StyleString,
    /// Inside an HTML comment.
    Comment,
}

impl Place<'_> {
    /// See [`Escape::is_piecewise`](super::Escape::is_piecewise).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_piecewise(&self) -> bool {
        matches!(self, Self::ScriptString | Self::UrlPart { lead: Lead::Free, .. })
    }

    /// Whether it writes something for no text, since the text around would otherwise run together.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn fills_blank(&self) -> bool {
        matches!(
            self,
            Self::Pattern | Self::ScriptValue { .. } | Self::UrlPart { lead: Lead::NotEmpty, .. }
        )
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn write<'o>(&self, out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
        match *self {
            Self::Url { schemes, is_image, is_before_colon, within: Within::Attribute } => {
                out.escape::<HTML>(url::checked(text, schemes, is_image, is_before_colon))
            }
            Self::UrlPart { kept: Kept::Nothing, lead: Lead::Free, .. } => {
                out.escape::<QUERY>(text)
            }
            Self::UrlPart { kept: Kept::Slashes, lead: Lead::Free, .. } => out.escape::<PATH>(text),
            Self::UrlPart { kept: Kept::Slashes, lead, within: Within::Attribute }
                if lead != Lead::Slash && url::starts_plainly(text) =>
            {
                out.escape::<PATH>(text)
            }
            Self::ScriptString if !has_wide_line_end(text) => out.escape::<SCRIPT>(text),
            _ => self.write_any(out, text),
        }
    }

    #[inline(never)]
    fn write_any<'o>(&self, out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
        out.with_writer(|to| Batch::run(to, |to| self.encode(text, to)))
    }

    fn encode(&self, text: &str, to: &mut Batch<'_>) -> fmt::Result {
        match *self {
            Self::Url { schemes, is_image, is_before_colon, within } => url::whole(
                text,
                within,
                &|url| url::checked(url, schemes, is_image, is_before_colon),
                to,
            ),
            Self::UrlPart { kept, lead, within } => url::part(text, kept, lead, within, to),
            Self::ScriptString => to.string_escaped(text, Ascii::IN_SCRIPT),
            Self::ScriptValue { is_in_attribute } => {
                let quote = if is_in_attribute { "&quot;" } else { "\"" };
                to.write_str(quote)?;
                to.string_escaped(text, Ascii::IN_SCRIPT)?;
                to.write_str(quote)
            }
            Self::Pattern if text.is_empty() => to.ascii(*b"(?:)"),
            Self::Pattern => to.string_escaped(text, Ascii::ALPHANUMERIC),
            Self::Style => to.write_str(if style::is_plain(text) { text } else { "unset" }),
            Self::StyleString => style::string(text, to),
            Self::Comment => comment(text, to),
        }
    }
}

/// A comment ends with `-->` or `--!>`, of which the template may write any part.
fn comment(text: &str, to: &mut Batch<'_>) -> fmt::Result {
    text.char_indices().try_for_each(|(index, character)| {
        match (character, text.as_bytes().get(index + 1)) {
            ('<', _) => to.ascii(*b"&lt;"),
            ('>', _) => to.ascii(*b"&gt;"),
            ('-', None | Some(b'-')) => to.ascii(*b"&#45;"),
            ('!', None) if matches!(text.as_bytes()[..index], [] | [.., b'-']) => {
                to.ascii(*b"&#33;")
            }
            _ => to.write_char(character),
        }
    })
}
