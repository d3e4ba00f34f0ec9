//! What a template does with a value, whatever its Rust type.
//!
//! Any data can be seen as a [`Value`]. Truth, printing, sections and names are defined on that,
//! and so are the same for typed data, JSON, recursive partials and reloaded templates.

mod cache;
mod context;
mod fold;
mod fragment;
mod lambda;
mod names;
mod parts;
mod print;
mod recursion;
mod scope;
mod section;
mod track;

use alloc::boxed::Box;
use core::{fmt::Display, mem::ManuallyDrop};

pub use cache::{Cache, Origin};
pub use context::Context;
pub use fold::{fold_items, unless_failed};
pub use fragment::Fragment;
pub(crate) use lambda::call as call_lambda;
pub use lambda::{CallSite, Lambda, Section};
pub use names::Access;
pub use names::list_index;
pub use parts::*;
pub use recursion::{Indent, Recursion};
pub use scope::{Position, Render, Scope};
pub use section::{Body, Opening, SectionTag};

/// A borrowed value whose type is hidden.
///
/// After a tag of one byte, rustc copies the rest of the word in overlapping pieces, and each load
/// then waits for two stores.
#[derive(Clone, Copy)]
#[repr(u32)]
pub enum Value<'a> {
    /// Nothing: `None`, null, or a name that was not found.
    Null,
    /// A `bool`.
    Bool(bool),
    /// An integer.
    Unsigned(u64),
    /// An integer that may be negative.
    Signed(i64),
    /// An integer too large for those: whether it is negative, and the two halves of its size. A
    /// `u128` would make every value larger.
    Wide(bool, u64, u64),
    /// An `f32`, which prints with fewer digits than the same `f64`.
    Single(f32),
    /// An `f64`.
    Double(f64),
    /// A number that is known by its decimal text.
    Digits(&'a dyn Display),
    /// A string.
    Text(&'a str),
    /// A string that is made as it is written.
    Stream(&'a dyn Stream),
    /// Something that prints, and is always truthy.
    Display(&'a dyn Display),
    /// A template inside another.
    Markup(&'a dyn Markup),
    /// A template that is rendered against the names around its tag.
    Fragment(&'a Fragment<'a>),
    /// Items that a section repeats for.
    List(&'a dyn List),
    /// Values by key.
    Map(&'a dyn Map),
    /// Something with names of its own.
    Record(&'a dyn Record),
    /// What stands for a value that is only known at run time.
    Lazy(&'a dyn Lazy),
    /// A function that takes a section.
    Lambda(&'a dyn Lambda),
    /// What fails the render if a tag uses it.
    Failed(&'a dyn Failure),
    /// A type of which nothing is known.
    Unreadable {
        /// Whether it came out of an `Option`, so that being there is its truth.
        is_present: bool,
        /// The name of the type.
        type_name: &'static str,
    },
}

impl Value<'_> {
    /// The integer with this sign and size, in 64 bits if it fits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn integer(is_negative: bool, size: u128) -> Self {
        match (u64::try_from(size), i64::try_from(size)) {
            (Ok(size), _) if !is_negative => Self::Unsigned(size),
            (_, Ok(size)) => Self::Signed(-size),
            _ => Self::Wide(is_negative, (size >> 64) as u64, size as u64),
        }
    }

    /// Whether an integer is negative, and its size.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn sign_and_size(self) -> Option<(bool, u128)> {
        match self {
            Self::Unsigned(number) => Some((false, number.into())),
            Self::Signed(number) => Some((number < 0, number.unsigned_abs().into())),
            Self::Wide(sign, high, low) => Some((sign, u128::from(high) << 64 | u128::from(low))),
            _ => None,
        }
    }
}

/// The result of a lookup at run time.
#[derive(Default)]
pub enum Found<'a> {
    /// No context has the name.
    #[default]
    Nothing,
    /// A field, or an item of a map or list.
    Borrowed(Value<'a>),
    /// A computed value.
    Owned(Owner<'a>),
}

/// Holds a computed value.
pub struct Owner<'a>(ManuallyDrop<Option<Box<dyn Context + 'a>>>);

impl Owner<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(&self) -> Value<'_> {
        self.0.as_deref().map_or(Value::Null, Context::__value)
    }
}

/// The drop that rustc would write takes the address of a [`Found`], which keeps it out of registers.
impl Drop for Owner<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn drop(&mut self) {
        #[inline(never)]
        fn free(_: Option<Box<dyn Context + '_>>) {}

        free(self.0.take());
    }
}

impl<'a> Found<'a> {
    /// A computed value.
    #[inline]
    pub(crate) fn owned(value: Box<dyn Context + 'a>) -> Self {
        Self::Owned(Owner(ManuallyDrop::new(Some(value))))
    }

    /// The value, which is null if there is none.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn value(&self) -> Value<'_> {
        match self {
            Self::Nothing => Value::Null,
            Self::Borrowed(value) => *value,
            Self::Owned(owner) => owner.value(),
        }
    }

    /// The value without a copy, unless it has to be made in `spare`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn lent<'s, 'v>(&'v self, spare: &'s mut Value<'v>) -> &'s Value<'v> {
        if let Self::Borrowed(value) = self {
            return value;
        }
        *spare = self.value();
        spare
    }

    /// Whether a lookup must go on.
    pub fn is_nothing(&self) -> bool {
        matches!(self, Self::Nothing)
    }

    /// Whether another lookup would find the very same value.
    pub fn is_borrowed(&self) -> bool {
        matches!(self, Self::Borrowed(_))
    }

    /// Sets the result of a lookup, without the code to drop an old one.
    ///
    /// Every step of a lookup fills one place. Returning the result would copy it at each step,
    /// and stall on words that were stored a moment before.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fill(&mut self, found: Self) {
        debug_assert!(self.is_nothing());
        core::mem::forget(core::mem::replace(self, found));
    }
}

impl Context for Value<'_> {
    fn __value(&self) -> Value<'_> {
        *self
    }
}
