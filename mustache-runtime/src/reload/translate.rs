//! The runtime's form of what a program says, which generated code has as constants.

use mustache_compiler::__private::{self as compiled, Escaping};

use crate::filter::Builtin;
use crate::output::{Escape, Kept, Lead, Place, Within};

/// The variant of the runtime's enum that has the same name.
macro_rules! same {
    ($value:expr, $name:ident: $($variant:ident)*) => {
        match $value { $(compiled::$name::$variant => $name::$variant,)* }
    };
}

/// `None` for the template's usual escaper.
pub(super) fn escape<'a>(
    escaping: Escaping,
    schemes: &'a [&'a str],
    keep: &'a mut Option<Place<'a>>,
) -> Option<Escape<'a>> {
    Some(match escaping {
        Escaping::Usual => return None,
        Escaping::Raw => Escape::Raw,
        Escaping::Attribute => Escape::Attribute,
        Escaping::Place(given) => Escape::Place(keep.insert(place(given, schemes))),
    })
}

fn place<'a>(place: compiled::Place, schemes: &'a [&'a str]) -> Place<'a> {
    let inside = |within| same!(within, Within: Attribute Style Set Candidate);
    match place {
        compiled::Place::Url { is_image, is_before_colon, within } => {
            Place::Url { schemes, is_image, is_before_colon, within: inside(within) }
        }
        compiled::Place::UrlPart { kept, lead, within } => Place::UrlPart {
            kept: same!(kept, Kept: Nothing Slashes Escapes Punctuation),
            lead: same!(lead, Lead: Free Relative NoSlash NotEmpty Slash InHost),
            within: inside(within),
        },
        compiled::Place::ScriptString => Place::ScriptString,
        compiled::Place::ScriptValue { is_in_attribute } => Place::ScriptValue { is_in_attribute },
        compiled::Place::Pattern => Place::Pattern,
        compiled::Place::Style => Place::Style,
        compiled::Place::StyleString => Place::StyleString,
        compiled::Place::Comment => Place::Comment,
    }
}

pub(super) fn builtin(name: &str) -> Option<Builtin> {
    Some(match name {
        "fixed" => Builtin::Fixed,
        "upper" => Builtin::Upper,
        "lower" => Builtin::Lower,
        "truncate" => Builtin::Truncate,
        "default" => Builtin::Default,
        "join" => Builtin::Join,
        "indent" => Builtin::Indent,
        "url" => Builtin::Url,
        "encoded" => Builtin::Encoded,
        "json" => Builtin::Json,
        "eq" => Builtin::Eq,
        "lt" => Builtin::Lt,
        "gt" => Builtin::Gt,
        "present" => Builtin::Present,
        _ => return None,
    })
}
