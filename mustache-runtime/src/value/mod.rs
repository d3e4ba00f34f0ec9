//! How each kind of Rust value behaves in a template.
//!
//! A type's behaviour cannot be a trait of the type, since any `Display` type must print and any
//! other type must be tolerated. It is a separate marker, a [`Kind`], which `classify` infers
//! where the type is known: `Option<Vec<Uuid>>` has the kind `Optional<Listed<Displayed>>`.

mod classify;
mod erased;
mod fragment;
#[cfg(feature = "serde_json")]
mod json;
mod lambda;
mod leaf;
mod list;
mod map;
pub mod nature;
mod newtype;
mod record;
mod scalar;
#[cfg(feature = "serde")]
mod serde;
mod tagged;
mod tuple;
mod view;
mod wrapper;

#[cfg(feature = "serde")]
pub use self::serde::{Serde, serde_object};
pub use classify::{Classify, Policy, Shape, Unwraps, classify};
pub(crate) use classify::{Unclassified, policy};
pub(crate) use erased::fill;
pub use erased::{Dyn, Dynamic, Object};
pub use fragment::Fragment;
pub use lambda::Section;
pub(crate) use leaf::Missing;
pub use newtype::{Either, Newtype, Otherwise, Payload, Through};
pub use record::{Enum, Record, Struct, Wrapping, own_context};
pub(crate) use tagged::{Tagged, Tier, tiers};
pub use view::View;

use crate::Error;
use crate::escape::Escape;
use crate::lookup::{Access, Body, Frame, Scope};
use crate::output::{AfterValue, BeforeValue, Output};
use nature::Nature;

/// The behaviour of a `T` in a template.
pub trait Kind<T>: Sized {
    /// The value inside any pointers and options, in which names are looked up.
    type Subject;
    /// Whether there always is such a value.
    type Presence;
    /// What a template may do with it.
    type Nature: Nature;
    /// What a section over it pushes on the stack.
    type Item;
    /// How the stack reads that.
    type Frame: Frame<Self::Item>;

    /// False if nothing is known about the type.
    const READABLE: bool = true;

    /// The value in which names are looked up.
    fn subject(value: &T) -> Option<&Self::Subject>;

    /// Whether an inverted section is skipped.
    #[inline(always)]
    fn truth(_value: &T) -> Result<bool, Error> {
        Ok(true)
    }

    /// Renders `{{value}}`.
    #[inline(always)]
    fn print<'o>(
        _value: &T,
        out: BeforeValue<'o>,
        _escape: &impl Escape,
        _scope: &impl Scope,
    ) -> AfterValue<'o> {
        out.relax()
    }

    /// Renders `{{#value}}`.
    fn section<'o>(
        value: &T,
        out: Output<'o>,
        body: &impl Body<Self::Item, Self::Frame>,
    ) -> Output<'o>;

    /// Looks a name up at run time.
    #[inline(always)]
    fn lookup<'a>(_value: &'a T, _name: &str, _access: Access) -> Option<Dyn<'a>>
    where
        Self: 'a,
    {
        None
    }

    /// Hides the type.
    #[inline(always)]
    fn erase<'a>(value: &'a T) -> &'a dyn Object
    where
        Self: 'a,
    {
        Tagged::<T, Self>::from_ref(value)
    }
}

/// The items of a [`Kind`] whose value is its own subject.
macro_rules! own_subject {
    ($type:ty) => {
        type Subject = $type;
        type Presence = crate::lookup::Always;

        #[inline(always)]
        fn subject(value: &$type) -> Option<&$type> {
            Some(value)
        }
    };
}
pub(crate) use own_subject;

/// The same, for a value that a section pushes once if it is truthy.
macro_rules! single_value {
    ($type:ty) => {
        crate::value::own_subject!($type);
        type Item = $type;
        type Frame = crate::lookup::Typed<Self>;

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn section<'o>(
            value: &$type,
            out: crate::output::Output<'o>,
            body: &impl crate::lookup::Body<Self::Item, Self::Frame>,
        ) -> crate::output::Output<'o> {
            if matches!(Self::truth(value), Ok(true)) {
                body.render(out, &crate::lookup::Top::of(value))
            } else {
                out
            }
        }
    };
}
pub(crate) use single_value;
