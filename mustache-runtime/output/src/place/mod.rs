//! The escapers of `escape = "contextual"`, for places where HTML's is not enough.

mod markup;
mod style;
mod url;

use core::fmt::{self, Write};
use core::mem;

use mustache_common::{Lead, Place, ShortText, Unencoded, Within};

use super::{
    AfterValue, Ascii, Batch, BeforeValue, Error, HTML, PATH, QUERY, SCRIPT, has_wide_line_end,
};

/// What the last values were, where the escaper of the next depends on that.
pub(super) struct Last {
    /// The name of an attribute that values have given.
    pub(super) name: ShortText,
    base: url::End,
    /// The tag that is being written, if a message may need its place.
    pub(super) tag: &'static str,
}

impl Last {
    pub(super) const NOTHING: Self =
        Self { name: ShortText::new(""), base: url::End::Elsewhere, tag: "a tag" };
}

/// See [`Escape::is_piecewise`](super::Escape::is_piecewise).
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn is_piecewise(place: &Place<'_>) -> bool {
    matches!(place, Place::ScriptString | Place::UrlPart { lead: Lead::Free, .. })
}

/// Whether it writes something for no text, since the text around would otherwise run together,
/// or has to note that there was none.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn fills_blank(place: &Place<'_>) -> bool {
    matches!(
        place,
        Place::Pattern
            | Place::Name(_)
            | Place::Heading
            | Place::Url { is_base: true, .. }
            | Place::ScriptValue { .. }
            | Place::SameSite { .. }
            | Place::UrlPart { lead: Lead::NotEmpty | Lead::BeforeSlash, .. }
    )
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn write<'o>(place: &Place<'_>, out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
    #[cfg(all(feature = "log", debug_assertions))]
    if let Some(doubt) = url::doubt(place, text) {
        crate::log_doubt(out.window.last.tag, doubt);
    }
    match *place {
        Place::Url { schemes, purpose, is_before_colon, is_base, within: Within::Attribute } => {
            let url = url::checked(text, schemes, purpose, is_before_colon);
            if is_base {
                out.window.last.base = url::End::of(url);
            }
            out.escape::<HTML>(url)
        }
        Place::Paint { is_in_url } => out.escape::<HTML>(style::paint(text, is_in_url)),
        Place::FirstLine { .. } if !text.starts_with(['\n', '\r']) => out.escape::<HTML>(text),
        Place::UrlPart { kept: Unencoded::Nothing, lead: Lead::Free, .. } => {
            out.escape::<QUERY>(text)
        }
        Place::UrlPart { kept: Unencoded::Slashes, lead: Lead::Free, .. } => {
            out.escape::<PATH>(text)
        }
        Place::UrlPart { kept: Unencoded::Slashes, lead, within: Within::Attribute }
            if lead < Lead::Slash && url::starts_plainly(text) =>
        {
            out.escape::<PATH>(text)
        }
        Place::ScriptString if !has_wide_line_end(text) => out.escape::<SCRIPT>(text),
        _ => write_any(place, out, text),
    }
}

#[inline(never)]
fn write_any<'o>(place: &Place<'_>, out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
    let (mut place, last, mut end) = (*place, &mut out.window.last, "");
    match &mut place {
        Place::Name(part) => {
            let text = markup::name(part, text, &mut last.name);
            return out.write(text).relax();
        }
        Place::Url { is_base: true, .. } => last.base = url::End::of(text),
        Place::SameSite { is_before_slash } => {
            last.base = url::End::of(text);
            if url::leaves_site(text) || (*is_before_slash && last.base == url::End::Root) {
                let message = alloc::format!(
                    "{} would load a script or a stylesheet from another site",
                    last.tag
                );
                return out.fail(Error::Template(message.into())).relax();
            }
        }
        Place::UrlPart { lead: lead @ (Lead::AfterBase | Lead::BeforeSlash), .. } => {
            let is_before_slash = mem::replace(lead, last.base.pass(text)) == Lead::BeforeSlash;
            end = if is_before_slash && last.base == url::End::Root { "." } else { "" };
        }
        _ => {}
    }
    out.with_writer(|to| Batch::run(to, |to| encode(&place, text, to)).and(to.write_str(end)))
}

fn encode(place: &Place<'_>, text: &str, to: &mut Batch<'_>) -> fmt::Result {
    match *place {
        Place::Url { schemes, purpose, is_before_colon, within, .. } => url::whole(
            text,
            within,
            &|url| url::checked(url, schemes, purpose, is_before_colon),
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
        Place::Style { is_declaration: true, quotes } => style::declarations(text, quotes, to),
        Place::Style { quotes, .. } => style::value(text, quotes, to),
        Place::Paint { is_in_url } => markup::text("", style::paint(text, is_in_url), to),
        Place::StyleString => style::string(text, to),
        Place::Comment { is_conditional } => markup::comment(text, is_conditional, to),
        Place::FirstLine { .. } => markup::text("\n", text, to),
        Place::SameSite { .. } => markup::text("", text, to),
        Place::Name(_) => Ok(()),
        Place::Heading => {
            to.write_str(if matches!(text.as_bytes(), [b'1'..=b'6']) { text } else { "6" })
        }
        Place::Delay if is_all(text, const { Ascii::DIGITS.with(".") }) => to.write_str(text),
        Place::Delay => Ok(()),
        Place::Trigger => {
            markup::text("", if text.contains(['[', ']']) { "unset" } else { text }, to)
        }
        Place::Question { before } => {
            markup::text(if markup::may_start_script(before, text) { " " } else { "" }, text, to)
        }
        Place::Setting if is_all(text, const { Ascii::UNRESERVED.with("+%") }) => {
            to.write_str(text)
        }
        Place::Setting => encode(&Place::ScriptValue { is_in_attribute: true }, text, to),
    }
}

fn is_all(text: &str, allowed: Ascii) -> bool {
    text.bytes().all(|byte| allowed.has(byte))
}
