//! What the type checker knows of a value, and the quick ways that this opens.
//!
//! A type's behaviour cannot be a trait of the type, since any `Display` type must print and any
//! other type must be tolerated. It is a separate marker, a [`Kind`], which is inferred where the
//! type is known: `Option<Vec<Uuid>>` has the kind `OptionKind<ListKind<Slice, DisplayKind>>`.

pub mod category;
mod checks;
mod dynamic;
mod frame;
mod infer;
mod item;
mod marked;
mod peel;
mod recursion;
mod searched;
mod section;
mod simple;
mod slot;
mod view;
mod wrapper;

pub use crate::{in_order, leaves, nested};
pub use category::Category;
pub use dynamic::{AnyContext, Erased, LookedUp, Opaque};
pub(crate) use frame::falls_through;
pub use frame::{
    AfterDot, AtRunTime, Frame, FrameMode, InOptionalSection, InSection, Indexed, Missing, NoNames,
};
pub use infer::{
    BuiltIn, Deferred, EntersContainers, GenericArgument, InContainer, InferKind, Inference,
    Inferred, Marker, Pending, Refine, Strategy,
};
pub use item::{Entered, InList, InMap, Innermost, Item, Unchanged};
pub use marked::{Slot, Typed};
pub use peel::{Concrete, Layers, MayBeText, Peel, Pointers, Untyped, UsersType};
pub use recursion::{NextLevel, OtherType, Recursive, SameType};
pub use section::{
    Called, Choice, Enter, Entering, No, OnValue, Once, Printer, Renders, Yes, aside, between,
    length_of, part, repeat,
};
pub use simple::Simple;
pub use slot::{ByValue, Call, RUN_TIME_LOOKUP, ReadSlot, RunTimeLookup, Tags};
pub use view::{View, view, view_of};
pub use wrapper::{Delegating, Wrapper};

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

    /// Renders `{{value}}`. A kind overrides this only to write the same text sooner.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o, const INLINE: bool>(value: &T, to: Printing<'o, '_>) -> AfterValue<'o> {
        let Printing { out, escape, scope } = to;
        // Here the type is known, so one arm is left, and its calls are direct.
        match Self::value(value).shown() {
            Value::Text(text) => escape.write::<INLINE>(out, text),
            Value::Bool(flag) => escape.write::<INLINE>(out, if flag { "true" } else { "false" }),
            Value::Display(text) => out.formatted(format_args!("{text}"), escape),
            Value::Markup(markup) if escape.accepts(markup.escape()) => {
                markup.write(out.relax()).reserve()
            }
            value => value.print(out, escape, scope),
        }
    }
}
