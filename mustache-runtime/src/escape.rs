//! Escapers: the trait that users implement, and the one that values print through.

use core::any::TypeId;
use core::fmt::{self, Display};
use core::marker::PhantomData;

use crate::Error;
use crate::output::{AfterValue, BeforeValue, Gathered, HTML, JSON};

/// An escaper of your own, chosen with `escape = Type`.
///
/// It gets the whole text of each `{{value}}`, numbers included. The template's own text and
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
    /// An error fails the render with [`Error::Format`].
    fn escape(text: &str, out: &mut dyn fmt::Write) -> fmt::Result;
}

/// How one tag writes its value.
pub trait Escape {
    /// Writes one whole value.
    fn text<'o>(&self, out: BeforeValue<'o>, text: &str) -> AfterValue<'o>;

    /// Whether it works a character at a time and leaves those of numbers alone.
    fn is_builtin(&self) -> bool;

    /// Whether the tag is worth inline code.
    fn is_inline(&self) -> bool;

    /// Whether text that `escaper` has escaped needs nothing more.
    fn accepts(&self, escaper: TypeId) -> bool;
}

/// Prints a value by its `Display`.
pub(crate) fn display<'o>(
    out: BeforeValue<'o>,
    value: &dyn Display,
    escape: &dyn Escape,
) -> AfterValue<'o> {
    if escape.is_builtin() {
        return out.format(value, |out, piece| escape.text(out, piece));
    }
    match Gathered::new(value) {
        Ok(text) => escape.text(out, text.as_str()),
        Err(fmt::Error) => out.fail(Error::Format).relax(),
    }
}

macro_rules! builtin_escape {
    ($(#[$doc:meta])* $name:ident, $scheme:ident) => {
        $(#[$doc])*
        pub struct $name<const INLINE: bool = false>;

        impl<const INLINE: bool> Escape for $name<INLINE> {
            #[inline(always)]
            fn text<'o>(&self, out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
                if INLINE {
                    out.escape_inline::<$scheme>(text)
                } else {
                    out.escape::<$scheme>(text)
                }
            }

            builtin_escape!(@facts);

            #[inline(always)]
            fn accepts(&self, escaper: TypeId) -> bool {
                escaper == TypeId::of::<$name>()
            }
        }
    };
    (@facts) => {
        #[inline(always)]
        fn is_builtin(&self) -> bool {
            true
        }

        #[inline(always)]
        fn is_inline(&self) -> bool {
            INLINE
        }
    };
}

builtin_escape! {
    /// Escapes for HTML text and quoted attributes.
    Html, HTML
}

builtin_escape! {
    /// Escapes for the inside of a JSON string.
    Json, JSON
}

/// Escapes nothing.
pub struct Raw<const INLINE: bool = false>;

impl<const INLINE: bool> Escape for Raw<INLINE> {
    #[inline(always)]
    fn text<'o>(&self, out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
        out.write(text).relax()
    }

    builtin_escape!(@facts);

    #[inline(always)]
    fn accepts(&self, _: TypeId) -> bool {
        true
    }
}

/// Escapes with the user's [`Escaper`].
pub struct Custom<E>(PhantomData<fn() -> E>);

impl<E: Escaper> Custom<E> {
    /// The only value.
    pub const NEW: Self = Self(PhantomData);
}

impl<E: Escaper> Escape for Custom<E> {
    fn text<'o>(&self, out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
        out.with_writer(|out, piece| out.write(piece).relax(), |writer| E::escape(text, writer))
    }

    fn is_builtin(&self) -> bool {
        false
    }

    fn is_inline(&self) -> bool {
        false
    }

    fn accepts(&self, escaper: TypeId) -> bool {
        escaper == TypeId::of::<Self>()
    }
}

impl Escape for &dyn Escape {
    #[inline]
    fn text<'o>(&self, out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
        (**self).text(out, text)
    }

    #[inline]
    fn is_builtin(&self) -> bool {
        (**self).is_builtin()
    }

    /// Code that takes any escaper exists once for each type of value, so its size is no concern.
    #[inline]
    fn is_inline(&self) -> bool {
        true
    }

    #[inline]
    fn accepts(&self, escaper: TypeId) -> bool {
        (**self).accepts(escaper)
    }
}
