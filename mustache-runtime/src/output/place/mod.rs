//! The escapers of `escape = "contextual"`, for places where HTML's is not enough.

mod style;
mod url;

use core::fmt::{self, Write};

use mustache_common::{Kept, Lead, Place, Within};

use super::{AfterValue, Ascii, Batch, BeforeValue, HTML, PATH, QUERY, SCRIPT, has_wide_line_end};

/// See [`Escape::is_piecewise`](super::Escape::is_piecewise).
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn is_piecewise(place: &Place<'_>) -> bool {
    matches!(place, Place::ScriptString | Place::UrlPart { lead: Lead::Free, .. })
}

/// Whether it writes something for no text, since the text around would otherwise run together.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn fills_blank(place: &Place<'_>) -> bool {
    matches!(
        place,
        Place::Pattern | Place::ScriptValue { .. } | Place::UrlPart { lead: Lead::NotEmpty, .. }
    )
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn write<'o>(place: &Place<'_>, out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
    match *place {
        Place::Url { schemes, is_image, is_before_colon, within: Within::Attribute } => {
            out.escape::<HTML>(url::checked(text, schemes, is_image, is_before_colon))
        }
        Place::UrlPart { kept: Kept::Nothing, lead: Lead::Free, .. } => out.escape::<QUERY>(text),
        Place::UrlPart { kept: Kept::Slashes, lead: Lead::Free, .. } => out.escape::<PATH>(text),
        Place::UrlPart { kept: Kept::Slashes, lead, within: Within::Attribute }
            if lead != Lead::Slash && url::starts_plainly(text) =>
        {
            out.escape::<PATH>(text)
        }
        Place::ScriptString if !has_wide_line_end(text) => out.escape::<SCRIPT>(text),
        _ => write_any(place, out, text),
    }
}

#[inline(never)]
fn write_any<'o>(place: &Place<'_>, out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
    out.with_writer(|to| Batch::run(to, |to| encode(place, text, to)))
}

fn encode(place: &Place<'_>, text: &str, to: &mut Batch<'_>) -> fmt::Result {
    match *place {
        Place::Url { schemes, is_image, is_before_colon, within } => url::whole(
            text,
            within,
            &|url| url::checked(url, schemes, is_image, is_before_colon),
            to,
        ),
        Place::UrlPart { kept, lead, within } => url::part(text, kept, lead, within, to),
        Place::ScriptString => to.string_escaped(text, Ascii::IN_SCRIPT),
        Place::ScriptValue { is_in_attribute } => {
            let quote = if is_in_attribute { "&quot;" } else { "\"" };
            to.write_str(quote)?;
            to.string_escaped(text, Ascii::IN_SCRIPT)?;
            to.write_str(quote)
        }
        Place::Pattern if text.is_empty() => to.ascii(*b"(?:)"),
        Place::Pattern => to.string_escaped(text, Ascii::ALPHANUMERIC),
        Place::Style => to.write_str(if style::is_plain(text) { text } else { "unset" }),
        Place::StyleString => style::string(text, to),
        Place::Comment => comment(text, to),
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
