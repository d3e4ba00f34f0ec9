//! Whole URLs, and values that are part of one.

use core::fmt::{self, Write};

use mustache_common::{Kept, Lead, Within};

use crate::output::{Ascii, Batch};

const SCHEMES: [&str; 4] = ["https", "http", "mailto", "tel"];
const IN_SCHEME: Ascii = Ascii::ALPHANUMERIC.with("+-.");
/// What can stand in a URL without ending a style's `url()`, a string or an attribute.
const IN_URL: Ascii = Ascii::FROM_SPACE.without(" \"'()<>\\`\x7f");

fn characters(kept: Kept) -> Ascii {
    match kept {
        Kept::Nothing => Ascii::UNRESERVED,
        Kept::Slashes => const { Ascii::UNRESERVED.with("/") },
        Kept::Escapes => const { Ascii::UNRESERVED.with("%") },
        Kept::Punctuation => IN_URL,
    }
}

/// The URL if it is relative or its scheme is allowed, and otherwise one that leads nowhere.
#[inline]
pub(super) fn checked<'a>(
    url: &'a str,
    schemes: &[&str],
    is_image: bool,
    is_before_colon: bool,
) -> &'a str {
    let is_usual = url.starts_with('/') || url.starts_with("https://");
    if is_usual || is_allowed(url, schemes, is_image, is_before_colon) {
        url
    } else {
        "about:invalid"
    }
}

fn is_allowed(url: &str, schemes: &[&str], is_image: bool, is_before_colon: bool) -> bool {
    // A browser drops blanks from the start, and tabs and line ends from anywhere.
    let bytes =
        url.bytes().skip_while(|byte| *byte <= b' ').filter(|byte| !b"\t\n\r".contains(byte));
    let bytes = bytes.chain(is_before_colon.then_some(b':')).map(|byte| byte.to_ascii_lowercase());
    let starts_with = |start: &str, then: &str| {
        let wanted = start.bytes().chain(then.bytes()).map(|byte| byte.to_ascii_lowercase());
        bytes.clone().take(start.len() + then.len()).eq(wanted)
    };
    bytes.clone().find(|byte| !IN_SCHEME.has(*byte)) != Some(b':')
        || SCHEMES.iter().chain(schemes).any(|scheme| starts_with(scheme, ":"))
        || (is_image && starts_with("data", ":image/"))
}

pub(super) fn whole(
    text: &str,
    within: Within,
    checked: &dyn Fn(&str) -> &str,
    to: &mut Batch<'_>,
) -> fmt::Result {
    if within != Within::Set {
        return encode(checked(text), IN_URL, within, to);
    }
    let is_blank = |character: char| character.is_ascii_whitespace();
    let mut rest = text;
    while !rest.is_empty() {
        let (url, after) = rest.split_at(rest.find(is_blank).unwrap_or(rest.len()));
        let bare = url.trim_matches(',');
        let before = &url[..url.len() - url.trim_start_matches(',').len()];
        to.write_str(before)?;
        encode(checked(bare), IN_URL, within, to)?;
        to.write_str(&url[before.len() + bare.len()..])?;
        // A size goes up to the next comma, and the next URL starts after any blanks.
        let has_size = !bare.is_empty() && !url.ends_with(',');
        let size =
            if has_size { after.find(',').map_or(after.len(), |comma| comma + 1) } else { 0 };
        rest = after[size..].trim_start_matches(is_blank);
        to.percent_encoded(
            &after[..after.len() - rest.len()],
            const { Ascii::UNRESERVED.with(" \t\n\r\x0c,") },
        )?;
    }
    Ok(())
}

/// Whether a path needs no care for its start. Its colons are encoded anyway.
#[inline(always)]
pub(super) fn starts_plainly(path: &str) -> bool {
    path.bytes().next().is_some_and(|first| first != b'/')
}

pub(super) fn part(
    mut text: &str,
    kept: Kept,
    lead: Lead,
    within: Within,
    to: &mut Batch<'_>,
) -> fmt::Result {
    let kept = characters(kept);
    let (first, slashes) = (text.bytes().next(), text.len() - text.trim_start_matches('/').len());
    let allowed_slashes = match lead {
        Lead::Free | Lead::InHost => slashes,
        Lead::Relative | Lead::Slash => 1,
        Lead::NoSlash | Lead::NotEmpty => 0,
    };
    match (lead, first) {
        (Lead::NotEmpty, None) => to.ascii(*b"./")?,
        (Lead::Slash, Some(first)) if !(b"/?#".contains(&first) && kept.has(first)) => {
            to.ascii([b'/'])?
        }
        _ => {}
    }
    let scheme = text.bytes().position(|byte| !IN_SCHEME.has(byte));
    let colon = scheme.filter(|end| text.as_bytes()[*end] == b':' && lead != Lead::Free);
    if let Some(index) = (slashes > allowed_slashes).then_some(allowed_slashes).or(colon) {
        to.percent_encoded(&text[..index], kept)?;
        to.percent_encoded(&text[index..=index], Ascii::UNRESERVED)?;
        text = &text[index + 1..];
    }
    encode(text, kept, if within == Within::Set { Within::Candidate } else { within }, to)
}

fn encode(text: &str, kept: Ascii, within: Within, to: &mut Batch<'_>) -> fmt::Result {
    // A comma at either end of a URL in a `srcset` would be a separator.
    let inner = if within == Within::Candidate { text.trim_matches(',') } else { text };
    let (before, after) = text.split_once(inner).unwrap_or_default();
    to.percent_encoded(before, Ascii::UNRESERVED)?;
    for piece in inner.split_inclusive('&') {
        match piece.strip_suffix('&').filter(|_| kept.has(b'&')) {
            Some(piece) => {
                to.percent_encoded(piece, kept)?;
                to.write_str(if within == Within::Style { r"\26 " } else { "&amp;" })?;
            }
            None => to.percent_encoded(piece, kept)?,
        }
    }
    to.percent_encoded(after, Ascii::UNRESERVED)
}
