//! The escapers of `escape = "contextual"`, for places where HTML's is not enough.

mod markup;
mod style;
#[cfg(test)]
mod tests;
mod url;

use core::fmt;

use mustache_common::{Lead, Place, ShortText, Unencoded, Within};

use super::{
    AfterValue, Ascii, Batch, BeforeValue, ENCODED, Error, HTML, PATH, QUERY, SCRIPT,
    has_wide_line_end,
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

/// The characters of which a place takes any text as it is, unless that is empty.
#[cfg_attr(not(debug_assertions), inline(always))]
fn unchanged(place: &Place<'_>) -> Option<&'static Ascii> {
    const WORDS: &Ascii = &Ascii::UNRESERVED.with(" ,#%?");
    Some(match *place {
        Place::Url { is_before_colon: false, is_base: false, .. } => {
            const { &Ascii::IN_URL.without(":&,") }
        }
        Place::UrlPart { lead: Lead::Slash | Lead::AfterBase | Lead::BeforeSlash, .. } => {
            return None;
        }
        Place::UrlPart { kept: Unencoded::Address, .. } => const { &Ascii::UNRESERVED.with("@+") },
        Place::UrlPart { .. } | Place::Setting => Ascii::UNRESERVED,
        Place::Style { .. } | Place::StyleString | Place::Paint { is_in_url: false } => {
            style::PLAIN
        }
        Place::Trigger | Place::FirstLine { .. } => WORDS,
        Place::Comment { .. } => const { &WORDS.without("-") },
        Place::Pattern => Ascii::ALPHANUMERIC,
        Place::Delay => Ascii::DIGITS,
        _ => return None,
    })
}

/// See [`Escape::keeps_numbers`](super::Escape::keeps_numbers).
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn keeps_numbers(place: &Place<'_>) -> bool {
    // Every set with a minus sign has the point, the digits and the letters of `NaN` too.
    is_piecewise(place) || unchanged(place).is_some_and(|characters| characters.has(b'-'))
}

/// Writes a value. The place is a constant at most tags, so only one arm is left there.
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
        Place::UrlPart { kept, lead, within } => {
            match part_in_blocks(out, text, kept, lead, within) {
                Ok(out) => out,
                Err(out) => write_any(place, out, text),
            }
        }
        Place::FirstLine { .. } if !text.starts_with(['\n', '\r']) => out.escape::<HTML>(text),
        Place::ScriptString if !has_wide_line_end(text) => out.escape::<SCRIPT>(text),
        _ => write_any(place, out, text),
    }
}

/// Writes a part of a URL by the vector escaper, or gives the output back if that cannot do it.
#[cfg_attr(not(debug_assertions), inline(always))]
fn part_in_blocks<'o>(
    out: BeforeValue<'o>,
    text: &str,
    kept: Unencoded,
    lead: Lead,
    within: Within,
) -> Result<AfterValue<'o>, BeforeValue<'o>> {
    match kept {
        _ if !url::starts_plainly(text, kept, lead) => Err(out),
        Unencoded::Nothing => Ok(out.escape::<QUERY>(text)),
        Unencoded::Slashes => Ok(out.escape::<PATH>(text)),
        Unencoded::Punctuation if within == Within::Attribute => Ok(out.escape::<ENCODED>(text)),
        _ => Err(out),
    }
}

#[inline(never)]
fn write_any<'o>(place: &Place<'_>, out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
    if !text.is_empty() && unchanged(place).is_some_and(|characters| characters.has_all(text)) {
        return out.copy(text);
    }
    write_plainly(place, out, text)
}

/// What defines the text of each place. The other ways only reach it sooner.
#[inline(never)]
fn write_plainly<'o>(place: &Place<'_>, out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
    let last = &mut out.window.last;
    match *place {
        Place::Url { schemes, purpose, is_before_colon, is_base, within } => {
            if is_base {
                last.base = url::End::of(text);
            }
            let checked: &dyn Fn(&str) -> &str =
                &|url| url::checked(url, schemes, purpose, is_before_colon);
            encoded(out, |to| url::whole(text, within, checked, to))
        }
        Place::SameSite { is_before_slash } => {
            last.base = url::End::of(text);
            if url::leaves_site(text) || (is_before_slash && last.base == url::End::Root) {
                let message = alloc::format!(
                    "{} would load a script or a stylesheet from another site",
                    last.tag
                );
                return out.fail(Error::Template(message.into())).relax();
            }
            out.escape::<HTML>(text)
        }
        Place::UrlPart { kept, lead: lead @ (Lead::AfterBase | Lead::BeforeSlash), within } => {
            let own_lead = last.base.pass(text);
            let would_start_host = lead == Lead::BeforeSlash && last.base == url::End::Root;
            let out = part_in_blocks(out, text, kept, own_lead, within).unwrap_or_else(|out| {
                encoded(out, |to| url::part(text, kept, own_lead, within, to))
            });
            if would_start_host { out.lead(".").relax() } else { out }
        }
        Place::UrlPart { kept, lead, within } => {
            encoded(out, |to| url::part(text, kept, lead, within, to))
        }
        Place::ScriptString => encoded(out, |to| to.string_escaped(text, Ascii::IN_SCRIPT)),
        Place::ScriptValue { is_in_attribute } => {
            let quote = if is_in_attribute { "&quot;" } else { "\"" };
            write_plainly(&Place::ScriptString, out.lead(quote), text).lead(quote).relax()
        }
        Place::Pattern if text.is_empty() => out.copy("(?:)"),
        Place::Pattern => encoded(out, |to| to.string_escaped(text, Ascii::ALPHANUMERIC)),
        Place::Style { is_declaration: true, quotes } => {
            encoded(out, |to| style::declarations(text, quotes, to))
        }
        Place::Style { quotes, .. } => encoded(out, |to| style::value(text, quotes, to)),
        Place::StyleString => encoded(out, |to| style::string(text, to)),
        Place::Paint { is_in_url } => out.escape::<HTML>(style::paint(text, is_in_url)),
        Place::Comment { is_conditional } => {
            encoded(out, |to| markup::comment(text, is_conditional, to))
        }
        Place::FirstLine { .. } if text.starts_with(['\n', '\r']) => {
            out.lead("\n").escape::<HTML>(text)
        }
        Place::Name(part) => {
            let name = markup::name(&part, text, &mut last.name);
            out.copy_by_call(name)
        }
        Place::Heading => {
            out.copy(if matches!(text.as_bytes(), [b'1'..=b'6']) { text } else { "6" })
        }
        Place::Delay if const { &Ascii::DIGITS.with(".") }.has_all(text) => out.copy_by_call(text),
        Place::Delay => out.relax(),
        Place::Trigger if text.contains(['[', ']']) => out.copy("unset"),
        Place::Question { before } if markup::may_start_script(before, text) => {
            out.lead(" ").escape::<HTML>(text)
        }
        Place::FirstLine { .. } | Place::Trigger | Place::Question { .. } => {
            out.escape::<HTML>(text)
        }
        Place::Setting if const { &Ascii::UNRESERVED.with("+%") }.has_all(text) => {
            out.copy_by_call(text)
        }
        Place::Setting => write_plainly(&Place::ScriptValue { is_in_attribute: true }, out, text),
    }
}

/// Writes what `encode` gives a batch.
#[inline(always)]
fn encoded<'o>(
    out: BeforeValue<'o>,
    encode: impl FnOnce(&mut Batch<'_>) -> fmt::Result,
) -> AfterValue<'o> {
    out.with_writer(|to| Batch::run(to, encode))
}
