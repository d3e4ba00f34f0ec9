//! Finding a name at compile time, by field access.
//!
//! A *frame* is a struct with a [`Slot`] for each name of one context, which dereferences to the
//! frame around it. A tag is `frame.name`, and rustc's autoderef is the fall-through. Inside
//! `{{#rows}}`, the frames are:
//!
//! ```text
//! RowNames { n_id, n_price }  →  PageNames { n_rows, n_title }  →  Table<Missing> { n_id, n_title, … }
//! ```
//!
//! The last is generated for the template, and has each of its names as [`Missing`]. A context whose
//! names are not known at compile time, such as JSON, has a `Table` of [`RunTimeLookup`]s as its frame.

use core::{marker::PhantomData, ops::Deref};

use super::category::{self, Quiet, any};
use super::{BuiltIn, InferKind, Inferred, Kind, Once, RUN_TIME_LOOKUP, RunTimeLookup, Slot};
use crate::value::Value;

/// Makes the frame of a `T`, inside `Outer`. `Table` is the frame of run-time names.
pub trait Frame<'a, T, M: FrameMode, Outer, Table> {
    /// The frame.
    type Names;

    /// Makes the frame. The slots of an absent value are empty.
    fn frame(value: Option<&'a T>, outer: Outer, run_time: Table) -> Self::Names;
}

/// How a frame is reached.
pub trait FrameMode {
    /// The strategy that its slots start at.
    type At;
    /// The mode of what is inside an `Option` here.
    type Optional: FrameMode;
}

/// By a section.
pub struct InSection;

impl FrameMode for InSection {
    type At = BuiltIn;
    type Optional = InOptionalSection;
}

/// By a section, where the value may be absent. An outer context must then get the chance to
/// answer, so the names that this one has are looked up at run time.
pub struct InOptionalSection;

impl FrameMode for InOptionalSection {
    type At = RunTimeLookup;
    type Optional = Self;
}

/// After a dot, where there is no outer context.
pub struct AfterDot;

impl FrameMode for AfterDot {
    type At = BuiltIn;
    type Optional = Self;
}

/// The frame of a value without names.
pub struct NoNames;

impl<'a, T, M: FrameMode, Outer, Table> Frame<'a, T, M, Outer, Table> for NoNames {
    type Names = Outer;

    fn frame(_: Option<&'a T>, outer: Outer, _: Table) -> Outer {
        outer
    }
}

/// The frame of a value whose names are only known at run time.
pub struct AtRunTime;

impl<'a, T, M: FrameMode, Outer, Table> Frame<'a, T, M, Outer, Table> for AtRunTime {
    type Names = Table;

    fn frame(_: Option<&'a T>, _: Outer, run_time: Table) -> Table {
        run_time
    }
}

impl<S, At> Slot<S, At> {
    /// A name that an inner chain of frames has is not sought in the next.
    pub fn or_outer<Outer>(&self, _: &Outer) -> &Self {
        self
    }

    /// Whether no context has the name.
    pub fn is_missing(&self) -> bool {
        false
    }

    /// No warning, for code that never runs.
    pub fn if_missing<Warnings>(&self) -> Quiet {
        any()
    }

    /// The warnings, for code that never runs.
    pub fn if_found<Warnings>(&self) -> Warnings {
        any()
    }

    /// Some context may have a real name `@root`, so the name after it is left to run time.
    pub fn or_root<InRoot>(&self, _: &InRoot) -> &'static Slot<(), RunTimeLookup> {
        &RUN_TIME_LOOKUP
    }

    /// A number after a dot that is a name already is not an index.
    pub fn or_item<Items>(&self, _: &Items, _: usize) -> &Self {
        self
    }
}

/// The slot, and the kind, of a name that no context has.
#[derive(Clone, Copy)]
pub struct Missing;

impl Missing {
    /// The name's slot in the next chain of frames.
    pub fn or_outer<'o, Outer>(&self, outer: &'o Outer) -> &'o Outer {
        outer
    }

    /// Whether no context has the name.
    pub fn is_missing(&self) -> bool {
        true
    }

    /// The warnings, for code that never runs.
    pub fn if_missing<Warnings>(&self) -> Warnings {
        any()
    }

    /// No warning, for code that never runs.
    pub fn if_found<Warnings>(&self) -> Quiet {
        any()
    }

    /// No warning. See [`Exists`].
    pub fn if_exists<Warnings>(self) -> Quiet {
        any()
    }

    /// The slot of the name after `@root.`, in the frame of the template's own context.
    pub fn or_root<'o, InRoot>(&self, in_root: &'o InRoot) -> &'o InRoot {
        in_root
    }

    /// The item with this index, if the value before the dot is a list.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn or_item<Items: Indexed>(&self, items: &Items, index: usize) -> Items::Slot {
        items.slot(index)
    }
}

/// Anything but [`Missing`], whose own method comes first.
pub trait Exists {
    /// The warnings, for code that never runs.
    fn if_exists<Warnings>(&self) -> Warnings {
        any()
    }
}

impl<T> Exists for T {}

impl Deref for Missing {
    type Target = Slot<Option<&'static ()>, Inferred<Self>>;

    fn deref(&self) -> &Self::Target {
        &Slot(None, PhantomData)
    }
}

// `Missing` is also what a filter that no module has returns.
impl<Parts> InferKind<BuiltIn, Self, Parts, Parts> for Missing {}

impl<T> Kind<T> for Missing {
    type Category = category::Absent<()>;
    /// Any name is accepted, so that one mistake gives one error.
    type Names = AtRunTime;
    type Section = Once;

    fn value(_: &T) -> Value<'_> {
        Value::Null
    }

    fn is_missing(_: Option<&T>) -> bool {
        true
    }
}

/// The field `items` of a frame after a dot.
pub trait Indexed {
    /// The slot of one item.
    type Slot;

    /// The slot of the item with this index.
    fn slot(&self, index: usize) -> Self::Slot;
}

impl Indexed for Missing {
    type Slot = Self;

    fn slot(&self, _: usize) -> Self {
        Self
    }
}
