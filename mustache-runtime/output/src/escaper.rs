//! The ways in which a tag can write its value, and the trait by which users add one.

use core::any::TypeId;
use core::fmt;

use mustache_common::{Lead, Place, Unencoded};

use super::{AfterValue, BeforeValue, HTML, JSON, Output, place};

/// An escaper of your own, chosen with `escape = Type`.
///
/// An escaper gets the whole text of each `{{value}}`, numbers included. The template's own text and
/// `{{{value}}}` do not pass through it.
///
/// ```
/// use mustache_runtime::{Escaper, mustache};
/// use std::fmt;
///
/// struct Shell;
///
/// impl Escaper for Shell {
///     fn escape(text: &str, out: &mut dyn fmt::Write) -> fmt::Result {
///         write!(out, "'{}'", text.replace('\'', r"'\''"))
///     }
/// }
///
/// let line = mustache!(template(source = "rm {{file}}", escape = Shell), file = "it's");
/// assert_eq!(line, r"rm 'it'\''s'");
/// ```
pub trait Escaper: 'static {
    /// Writes the escaped form of `text`.
    ///
    /// # Errors
    /// An error fails the render with [`Error::Format`](crate::Error::Format).
    fn escape(text: &str, out: &mut dyn fmt::Write) -> fmt::Result;
}

/// An [`Escaper`] with its type hidden.
pub struct Custom {
    escape: for<'o> fn(BeforeValue<'o>, &str) -> AfterValue<'o>,
    identity: fn() -> TypeId,
}

impl Custom {
    /// The escaper of `E`.
    pub const fn of<E: Escaper>() -> Self {
        // Here the type is known, so that its writes can be inlined.
        Self {
            escape: |out, text| out.with_writer(|writer| E::escape(text, writer)),
            identity: TypeId::of::<E>,
        }
    }
}

/// How one tag writes its value. In generated code it is a constant, so the choice folds away.
#[derive(Clone, Copy)]
pub enum Escape<'a> {
    /// For HTML text and quoted attributes.
    Html,
    /// For a quoted attribute, where even a nested template is a value and not markup.
    Attribute,
    /// For the inside of a JSON string.
    Json,
    /// Not at all.
    Raw,
    /// For a URL, a script, a style or a comment.
    Place(&'a Place<'a>),
    /// By the user's escaper.
    Custom(&'a Custom),
}

impl Escape<'_> {
    /// Writes one whole value, with inline code for a short one if `INLINE`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn write<'o, const INLINE: bool>(self, out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
        match self {
            Self::Html | Self::Attribute if INLINE => out.escape_inline::<HTML>(text),
            Self::Html | Self::Attribute => out.escape::<HTML>(text),
            Self::Json => out.escape::<JSON>(text),
            Self::Raw if INLINE => out.copy(text),
            Self::Raw => out.copy_by_call(text),
            Self::Place(place) => place::write(place, out, text),
            Self::Custom(custom) => (custom.escape)(out, text),
        }
    }

    /// Writes a text that the optimiser is likely to know, such as a separator.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn write_constant<'o>(self, out: Output<'o>, text: &str) -> Output<'o> {
        let is_plain = |byte| matches!(byte, b' ' | b',' | b';' | b'-' | b'/' | b'|');
        match (self, text.as_bytes()) {
            (Self::Html | Self::Attribute | Self::Json | Self::Raw, &[first] | &[first, b' '])
                if is_plain(first) =>
            {
                out.text(text)
            }
            _ => self.write::<false>(out.reserve(), text).relax(),
        }
    }

    /// Whether it may be given a value in pieces, and leaves the characters of numbers alone.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_piecewise(self) -> bool {
        match self {
            Self::Place(place) => place::is_piecewise(place),
            Self::Custom(_) => false,
            _ => true,
        }
    }

    /// Whether it would write any number or `bool` as it is, and so need not see it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn keeps_numbers(self) -> bool {
        match self {
            Self::Place(place) => place::keeps_numbers(place),
            Self::Custom(_) => false,
            _ => true,
        }
    }

    /// Whether it leaves percent-encoded text as it is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn keeps_percent_escapes(self) -> bool {
        match self {
            Self::Place(place) => {
                matches!(place, Place::UrlPart { kept: Unencoded::Escapes, lead: Lead::Free, .. })
            }
            Self::Custom(_) => false,
            _ => true,
        }
    }

    /// Whether even a value without text must be given to it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fills_blank(self) -> bool {
        matches!(self, Self::Place(place) if place::fills_blank(place))
    }

    /// Whether the text of a template with the escaper `own` needs nothing more.
    #[inline]
    pub fn accepts(self, own: Escape<'_>) -> bool {
        match (self, own) {
            (Self::Raw, _) | (Self::Html, Escape::Html) | (Self::Json, Escape::Json) => true,
            (Self::Place(Place::FirstLine { is_markup }), Escape::Html) => *is_markup,
            (Self::Custom(outer), Escape::Custom(own)) => (outer.identity)() == (own.identity)(),
            _ => false,
        }
    }
}
