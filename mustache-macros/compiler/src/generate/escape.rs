//! The expressions for the runtime's `Escape`.

use mustache_common::{Meaning, Move, NamePart, Place};

use super::{Generator, Root};
use crate::Escape;
use crate::link::Escaping;
use crate::plan::Tag;

impl Generator<'_> {
    /// An `Option`, which is `None` in a fragment that takes the escaper of its place.
    pub(super) fn escape(&self, escaping: Escaping) -> String {
        let escape = match escaping {
            Escaping::Raw => usual(&Escape::None),
            Escaping::Usual if self.around.root == (Root::Fragment { has_escaper: false }) => {
                return "__mustache::None".into();
            }
            Escaping::Usual => usual(&self.options.escape),
            Escaping::Attribute => "__mustache::Escape::Attribute".into(),
            Escaping::Place(place) => format!("__mustache::Escape::Place(&{})", self.place(place)),
        };
        format!("__mustache::Some({escape})")
    }

    /// A statement that tells the output where a tag is, if a message about its URL may say so.
    pub(super) fn tag_place(&self, tag: &Tag, escaping: Escaping) -> Option<String> {
        let condition = match escaping {
            Escaping::Place(Place::SameSite { .. }) => "",
            Escaping::Place(Place::Url { .. } | Place::UrlPart { .. }) => {
                "#[cfg(debug_assertions)] "
            }
            // It takes the escaper of its place, which may be one of those.
            Escaping::Usual if self.around.root == (Root::Fragment { has_escaper: false }) => {
                "#[cfg(debug_assertions)] "
            }
            _ => return None,
        };
        Some(format!("{condition}out.at_tag({:?});", tag.site.describe()))
    }

    fn place(&self, place: Place<'_>) -> String {
        let variant = match place {
            Place::Url { purpose, is_before_colon, is_base, within, .. } => format!(
                "Url {{ schemes: &{:?}, purpose: __mustache::Purpose::{purpose:?}, \
                 is_before_colon: {is_before_colon}, is_base: {is_base}, \
                 within: __mustache::Within::{within:?} }}",
                self.options.url_schemes
            ),
            Place::UrlPart { kept, lead, within } => format!(
                "UrlPart {{ kept: __mustache::Unencoded::{kept:?}, lead: __mustache::Lead::{lead:?}, \
                 within: __mustache::Within::{within:?} }}"
            ),
            Place::Style { is_declaration, quotes } => format!(
                "Style {{ is_declaration: {is_declaration}, quotes: __mustache::Quotes::{quotes:?} }}"
            ),
            Place::Question { before } => format!("Question {{ before: __mustache::{before:?} }}"),
            Place::Name(NamePart { element, before, after, is_open, has_value, is_trusted }) => {
                format!(
                    "Name(__mustache::NamePart {{ element: {element:?}, before: {}, after: __mustache::{after:?}, \
                 is_open: {is_open}, has_value: {has_value}, is_trusted: {is_trusted} }})",
                    option(before.map(|before| format!("__mustache::{before:?}")))
                )
            }
            other => format!("{other:?}"),
        };
        format!("__mustache::Place::{variant}")
    }
}

/// A slice of the runtime's `Move`s.
pub(super) fn moves(moves: &[Move<'static>]) -> String {
    let name = |(element, meaning)| match meaning {
        Meaning::Url(purpose) => {
            format!("({element:?}, __mustache::Meaning::Url(__mustache::Purpose::{purpose:?}))")
        }
        _ => format!("({element:?}, __mustache::Meaning::{meaning:?})"),
    };
    let each = |it: &Move<'static>| {
        let (from, name, to) = (it.from, option(it.name.map(name)), it.to);
        format!("__mustache::Move {{ from: __mustache::{from:?}, name: {name}, to: {to} }}")
    };
    format!("&[{}]", moves.iter().map(each).collect::<Vec<_>>().join(", "))
}

fn option(code: Option<String>) -> String {
    code.map_or("__mustache::None".into(), |code| format!("__mustache::Some({code})"))
}

/// How a template's ordinary tags are escaped. Whoever wraps the block defines `__MustacheEscaper`.
pub fn usual(escape: &Escape) -> String {
    let variant = match escape {
        Escape::Html | Escape::Contextual => "Html",
        Escape::Json => "Json",
        Escape::None => "Raw",
        Escape::Custom(_) => "Custom(&const { __mustache::Custom::of::<__MustacheEscaper>() })",
    };
    format!("__mustache::Escape::{variant}")
}
