//! What the type checker knows of a value, and the quick ways that this opens.
//!
//! A type's behaviour cannot be a trait of the type, since any `Display` type must print and any
//! other type must be tolerated. It is a separate marker, a [`Kind`], which is inferred where the
//! type is known: `Option<Vec<Uuid>>` has the kind `OptionKind<ListKind<Slice, DisplayKind>>`.

mod arguments;
pub mod category;
mod checks;
mod dynamic;
mod frame;
mod infer;
mod item;
mod marked;
mod named;
mod peel;
mod recursion;
mod searched;
mod section;
mod simple;
mod slot;
mod twin;
mod view;
mod wrapper;

pub use crate::{in_order, leaf_kind, nested};
pub use arguments::*;
pub use category::Category;
pub use dynamic::*;
pub use frame::*;
pub use infer::*;
pub use item::*;
pub use marked::*;
pub use peel::*;
pub use recursion::*;
pub use searched::*;
pub use section::*;
pub use simple::*;
pub use slot::*;
pub use twin::*;
pub use view::*;
pub use wrapper::*;

use mustache_output::{AfterValue, BeforeValue, Escape};

use crate::value::{Scope, Value};

/// Where and how a value is printed.
pub struct Printing<'o, 'a> {
    /// The output, with room for a short value.
    pub out: BeforeValue<'o>,
    /// The escaper of the tag.
    pub escape: Escape<'a>,
    /// The contexts around the tag.
    pub scope: &'a Scope<'a>,
}

/// The behaviour of a `T` in a template.
pub trait Kind<T>: Sized + 'static {
    /// Which uses of it are mistakes.
    type Category: Category;
    /// How names are found in it: a `Frame`.
    type Names;
    /// What a section does with it.
    type Section: Enter<T, Self>;

    /// The value with its type hidden, which defines all that it does.
    fn value(value: &T) -> Value<'_>;

    /// Whether it stands for a name that nothing has, which is not the same as null to a filter.
    fn is_missing(_: Option<&T>) -> bool {
        false
    }

    /// Renders `{{value}}`. A kind overrides this only to write the same text sooner, or to build
    /// sooner: each tag gets a copy of every arm here before the optimiser drops any.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o, const INLINE: bool>(value: &T, to: Printing<'o, '_>) -> AfterValue<'o> {
        let Printing { out, escape, scope } = to;
        // Here the type is known, so one arm is left, and its calls are direct.
        match Self::value(value).shown() {
            Value::Text(text) => escape.write::<INLINE>(out, text),
            Value::Display(text) => out.formatted(format_args!("{text}"), escape),
            Value::Markup(markup) if escape.accepts(markup.escape()) => {
                markup.write(out.relax()).reserve()
            }
            value => value
                .print_scalar::<INLINE>(out, escape)
                .unwrap_or_else(|out| value.print_any(out, escape, scope)),
        }
    }
}

/// `Fn() -> T`, as a trait so that the result is known to live as long as the function.
pub trait Gets {
    /// What it returns.
    type Result;

    /// Calls it.
    fn get(&self) -> Self::Result;
}

impl<F: Fn() -> T + ?Sized, T> Gets for F {
    type Result = T;

    fn get(&self) -> T {
        self()
    }
}
