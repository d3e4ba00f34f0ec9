//! Values in names, in comments, and in text that only has to start with care.

use core::fmt::{self, Write};

use mustache_common::{Meaning, NamePart, ShortText, attribute};

use crate::{Ascii, Batch, HTML, pipe};

/// What to write for a part of an attribute's name. `whole` becomes the name that results.
pub(super) fn name<'t>(part: &NamePart<'_>, text: &'t str, whole: &mut ShortText) -> &'t str {
    let before = part.before.unwrap_or(*whole);
    // A trusted value may be whole attributes, and then the start of one more.
    let (start, own) = match text.rsplit_once([' ', '\t', '\n', '\r', '\x0c', '/', '"', '\'']) {
        Some((_, last)) => (ShortText::default(), last),
        None => (before, text),
    };
    *whole = start.with(own).with(part.after.as_str());
    let (name, element) = (whole.as_str(), part.element);
    let switch = attribute::switch(element).unwrap_or("?");
    let is_safe = || match part.is_open {
        true if switch.starts_with(name) || Meaning::of_longer(name, element).next().is_some() => {
            false
        }
        _ if name.is_empty() => !part.has_value,
        _ => name != switch && Meaning::of(name, element).is_harmless(),
    };
    if part.is_trusted || (const { &Ascii::ALPHANUMERIC.with("-_:.") }.has_all(text) && is_safe()) {
        return text;
    }
    *whole = before.with(NamePart::REPLACEMENT).with(part.after.as_str());
    NamePart::REPLACEMENT
}

/// Whether a value makes htmx's `js:` or `javascript:` of what is `before` it, or leads towards one.
pub(super) fn may_start_script(before: ShortText, text: &str) -> bool {
    if before == ShortText::default() && !text.starts_with('j') {
        return false;
    }
    let rests = ["js:", "javascript:"].map(|prefix| prefix.strip_prefix(before.as_str()));
    let overlaps = |rest: &str| rest.starts_with(text) || text.starts_with(rest);
    !text.is_empty() && rests.into_iter().flatten().any(overlaps)
}

/// Writes the text as `"html"` would.
pub(super) fn text(text: &str, to: &mut Batch<'_>) -> fmt::Result {
    pipe(to, |out| out.reserve().escape::<HTML>(text).relax()).map_err(|_| fmt::Error)
}

/// A comment ends with `-->` or `--!>`, of which the template may write any part.
pub(super) fn comment(text: &str, is_conditional: bool, to: &mut Batch<'_>) -> fmt::Result {
    text.char_indices().try_for_each(|(index, character)| {
        match (character, text.as_bytes().get(index + 1)) {
            ('-', None | Some(b'-')) => to.ascii(*b"&#45;"),
            ('!', None) if matches!(text.as_bytes()[..index], [] | [.., b'-']) => {
                to.ascii(*b"&#33;")
            }
            ('&' | '"' | '\'', _) if !is_conditional => to.write_char(character),
            ('&' | '"' | '\'' | '<' | '>', _) => self::text(&text[index..=index], to),
            _ => to.write_char(character),
        }
    })
}
