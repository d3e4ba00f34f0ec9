//! Whole URLs, and values that are part of one.

use core::fmt::{self, Write};

use mustache_common::{Lead, Purpose, Unencoded, Within};

use crate::{Ascii, Batch};

const SCHEMES: [&str; 4] = ["https", "http", "mailto", "tel"];
const IN_SCHEME: &Ascii = &Ascii::ALPHANUMERIC.with("+-.");

fn characters(kept: Unencoded) -> &'static Ascii {
    match kept {
        Unencoded::Nothing => Ascii::UNRESERVED,
        Unencoded::Slashes => const { &Ascii::UNRESERVED.with("/") },
        Unencoded::Address => const { &Ascii::UNRESERVED.with("/@+") },
        Unencoded::Escapes => const { &Ascii::UNRESERVED.with("%") },
        Unencoded::Punctuation => Ascii::IN_URL,
    }
}

/// Where the values at the start of a URL have ended.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum End {
    /// The values so far were empty.
    Start,
    /// After a `/` that one more would make the start of a host.
    Root,
    Host,
    Elsewhere,
}

impl End {
    pub(super) fn of(url: &str) -> Self {
        if is_from_root(url) {
            return Self::Elsewhere;
        }
        let is_slash = |byte: &u8| matches!(byte, b'/' | b'\\');
        let scheme = seen(url).take_while(|byte| IN_SCHEME.has(*byte)).count();
        let scheme = if seen(url).nth(scheme) == Some(b':') { scheme + 1 } else { 0 };
        let slashes = seen(url).skip(scheme).take_while(is_slash).count();
        let mut rest = seen(url).skip(scheme + slashes).peekable();
        let has_host = slashes > 1 || (scheme > 0 && seen(url).take(4).eq(*b"http"));
        match (scheme, slashes, rest.peek().is_some()) {
            (0, 0, false) => Self::Start,
            (0, 1, false) => Self::Root,
            (.., true) if has_host && !rest.any(|byte| b"/\\?#".contains(&byte)) => Self::Host,
            _ => Self::Elsewhere,
        }
    }

    /// Moves past a value, and returns the lead that it needs.
    pub(super) fn pass(&mut self, text: &str) -> Lead {
        let lead = match self {
            Self::Root => Lead::NoSlash,
            Self::Host => Lead::Slash,
            Self::Start | Self::Elsewhere => Lead::Relative,
        };
        match text {
            "" => {}
            "/" if *self == Self::Start => *self = Self::Root,
            _ => *self = Self::Elsewhere,
        }
        lead
    }
}

/// A URL as a browser reads it: without blanks at the start, or tabs and line ends anywhere.
fn seen(url: &str) -> impl Iterator<Item = u8> + Clone {
    let bytes = url.bytes().skip_while(|byte| *byte <= b' ');
    bytes.filter(|byte| !b"\t\n\r".contains(byte)).map(|byte| byte.to_ascii_lowercase())
}

/// Whether a URL starts with a scheme or with the slashes of a host.
pub(super) fn leaves_site(url: &str) -> bool {
    let slashes = || seen(url).take_while(|byte| matches!(byte, b'/' | b'\\')).count();
    !is_from_root(url) && (slashes() > 1 || has_scheme(seen(url)))
}

/// Whether the bytes have a colon after characters of a scheme, of which the first is a letter.
fn has_scheme(mut bytes: impl Iterator<Item = u8>) -> bool {
    bytes.next().is_some_and(|first| first.is_ascii_alphabetic())
        && bytes.find(|byte| !IN_SCHEME.has(*byte)) == Some(b':')
}

/// Whether a URL is plainly a path from the root of the site, as most are.
fn is_from_root(url: &str) -> bool {
    matches!(url.as_bytes(), [b'/', second, ..] if second.is_ascii_alphanumeric())
}

/// The URL if it is relative or its scheme is allowed, and otherwise one that leads nowhere.
#[inline]
pub(super) fn checked<'a>(
    url: &'a str,
    schemes: &[&str],
    purpose: Purpose,
    is_before_colon: bool,
) -> &'a str {
    let ends_any_scheme = |byte| matches!(byte, b'/' | b'?' | b'#');
    let is_relative =
        || url.bytes().find(|byte| !IN_SCHEME.has(*byte)).is_some_and(ends_any_scheme);
    let is_usual = url.starts_with("https://") || is_relative();
    if is_usual || is_allowed(url, schemes, purpose, is_before_colon) {
        url
    } else {
        "about:invalid"
    }
}

fn is_allowed(url: &str, schemes: &[&str], purpose: Purpose, is_before_colon: bool) -> bool {
    let bytes = seen(url).chain(is_before_colon.then_some(b':'));
    let starts_with = |start: &str, then: &str| {
        let wanted = start.bytes().chain(then.bytes()).map(|byte| byte.to_ascii_lowercase());
        bytes.clone().take(start.len() + then.len()).eq(wanted)
    };
    // An empty scheme is refused too.
    (!has_scheme(bytes.clone()) && bytes.clone().next() != Some(b':'))
        || SCHEMES.iter().chain(schemes).any(|scheme| starts_with(scheme, ":"))
        || (purpose == Purpose::Image && starts_with("data", ":image/"))
        || (purpose == Purpose::Socket && (starts_with("ws", ":") || starts_with("wss", ":")))
}

pub(super) fn whole(
    text: &str,
    within: Within,
    checked: &dyn Fn(&str) -> &str,
    to: &mut Batch<'_>,
) -> fmt::Result {
    if within != Within::Set {
        return encode(checked(text), Ascii::IN_URL, within, to);
    }
    let is_blank = |character: char| character.is_ascii_whitespace();
    let mut rest = text;
    while !rest.is_empty() {
        let (url, after) = rest.split_at(rest.find(is_blank).unwrap_or(rest.len()));
        let bare = url.trim_matches(',');
        let before = &url[..url.len() - url.trim_start_matches(',').len()];
        to.write_str(before)?;
        encode(checked(bare), Ascii::IN_URL, within, to)?;
        to.write_str(&url[before.len() + bare.len()..])?;
        // A size goes up to the next comma, and the next URL starts after any blanks.
        let has_size = !bare.is_empty() && !url.ends_with(',');
        let size =
            if has_size { after.find(',').map_or(after.len(), |comma| comma + 1) } else { 0 };
        rest = after[size..].trim_start_matches(is_blank);
        to.percent_encoded(
            &after[..after.len() - rest.len()],
            const { &Ascii::UNRESERVED.with(" \t\n\r\x0c,") },
        )?;
    }
    Ok(())
}

/// Whether a part needs no more than the encoding of its characters, whatever follows its start.
#[inline(always)]
pub(super) fn starts_plainly(text: &str, kept: Unencoded, lead: Lead) -> bool {
    match (lead, text.as_bytes()) {
        (Lead::Free, _) => true,
        (Lead::Relative | Lead::Slash, [b'/', second, ..]) => {
            *second != b'/' && characters(kept).has(b'/')
        }
        (Lead::Relative | Lead::NoSlash | Lead::NotEmpty, [first, ..]) => {
            *first != b'/' && !characters(kept).has(b':')
        }
        _ => false,
    }
}

pub(super) fn part(
    mut text: &str,
    kept: Unencoded,
    lead: Lead,
    within: Within,
    to: &mut Batch<'_>,
) -> fmt::Result {
    let kept = characters(kept);
    if lead == Lead::InHost {
        let colon = text.rfind(':').filter(|colon| Ascii::DIGITS.has_all(&text[colon + 1..]));
        let (host, port) = text.split_at(colon.unwrap_or(text.len()));
        let address = host.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        let is_address =
            address.is_some_and(|it| const { &Ascii::ALPHANUMERIC.with(":.") }.has_all(it));
        return to
            .percent_encoded(host, if is_address { Ascii::IN_URL } else { kept })
            .and(to.write_str(port));
    }
    let (first, slashes) = (text.bytes().next(), text.len() - text.trim_start_matches('/').len());
    let allowed_slashes = match lead {
        Lead::Free | Lead::InHost => slashes,
        Lead::Relative | Lead::Slash | Lead::AfterBase | Lead::BeforeSlash => 1,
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

fn encode(text: &str, kept: &Ascii, within: Within, to: &mut Batch<'_>) -> fmt::Result {
    // A comma at either end of a URL in a `srcset` would be a separator.
    let commas: &[char] = if within == Within::Candidate { &[','] } else { &[] };
    let (before, rest) = text.split_at(text.len() - text.trim_start_matches(commas).len());
    let (inner, after) = rest.split_at(rest.trim_end_matches(commas).len());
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

/// Why a value may not give the link that was meant.
#[cfg(all(feature = "log", debug_assertions))]
pub(super) fn doubt(place: &super::Place<'_>, text: &str) -> Option<&'static str> {
    let is_escape = |three: &[u8]| three[0] == b'%' && three[1..].iter().all(u8::is_ascii_hexdigit);
    match *place {
        super::Place::Url { schemes, purpose, is_before_colon, within, .. } => text
            .split(|it| within == Within::Set && it == ' ')
            .any(|url| !is_allowed(url, schemes, purpose, is_before_colon))
            .then_some(
                "was replaced by `about:invalid`: to allow its scheme, add that to `url_schemes`",
            ),
        super::Place::UrlPart { kept, .. } if kept < Unencoded::Escapes => {
            let doubt =
                "looks percent-encoded, and is encoded again: to keep it, add the filter `encoded`";
            text.as_bytes().windows(3).any(is_escape).then_some(doubt)
        }
        _ => None,
    }
}
