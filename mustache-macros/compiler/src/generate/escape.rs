//! The expressions for the runtime's `Escape`.

use mustache_common::Place;

use super::{Generator, Root};
use crate::Escape;
use crate::link::Escaping;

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

    fn place(&self, place: Place<'_>) -> String {
        let variant = match place {
            Place::Url { is_image, is_before_colon, within, .. } => format!(
                "Url {{ schemes: &{:?}, is_image: {is_image}, is_before_colon: {is_before_colon}, \
                 within: __mustache::Within::{within:?} }}",
                self.options.url_schemes
            ),
            Place::UrlPart { kept, lead, within } => format!(
                "UrlPart {{ kept: __mustache::Kept::{kept:?}, lead: __mustache::Lead::{lead:?}, \
                 within: __mustache::Within::{within:?} }}"
            ),
            other => format!("{other:?}"),
        };
        format!("__mustache::Place::{variant}")
    }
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
