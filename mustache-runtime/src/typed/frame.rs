//! Finding a name at compile time, by field access.
//!
//! A *frame* is a struct with a [`Slot`] for each name of one context, which dereferences to the
//! frame around it. A tag is `frame.name`, and rustc's autoderef is the fall-through. The outermost
//! frame is generated for the template, and has each of its names as [`Missing`]. A context whose
//! names are not known at compile time has the same struct as its frame, with each name [`Late`].

use core::marker::PhantomData;

use super::{First, Holes, Kind, Once, Slot, Sought, View, category};
use crate::value::{Found, Scope, Value};

/// Makes the frame of a `T`, inside `Outer`. `Table` is the frame of late names.
pub trait Frame<'a, T, M: Mode, Outer, Table> {
    /// The frame.
    type Names;

    /// Makes it. The slots of an absent value are empty.
    fn frame(value: Option<&'a T>, outer: Outer, late: Table) -> Self::Names;
}

/// How a frame is reached.
pub trait Mode {
    /// The tier that its slots start at.
    type At;
    /// The mode of what is inside an `Option` here.
    type Optional: Mode;
}

/// By a section.
pub struct Bare;

impl Mode for Bare {
    type At = First;
    type Optional = Uncertain;
}

/// By a section, where the value may be absent. An outer context must then get the chance to
/// answer, so the names that this one has are looked up at run time.
pub struct Uncertain;

impl Mode for Uncertain {
    type At = Late;
    type Optional = Self;
}

/// After a dot, where there is no outer context.
pub struct Dotted;

impl Mode for Dotted {
    type At = First;
    type Optional = Self;
}

/// The frame of a value without names.
pub struct NoNames;

impl<'a, T, M: Mode, Outer, Table> Frame<'a, T, M, Outer, Table> for NoNames {
    type Names = Outer;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn frame(_: Option<&'a T>, outer: Outer, _: Table) -> Outer {
        outer
    }
}

/// The frame of a value whose names are only known at run time.
pub struct AtRunTime;

impl<'a, T, M: Mode, Outer, Table> Frame<'a, T, M, Outer, Table> for AtRunTime {
    type Names = Table;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn frame(_: Option<&'a T>, _: Outer, late: Table) -> Table {
        late
    }
}

/// Stands in a slot for a tier, and has the name looked up at run time.
#[derive(Clone, Copy)]
pub struct Late;

/// The slot of any name in the frame of late names.
pub const LATE: Slot<(), Late> = Slot((), PhantomData);

impl<S> Slot<S, Late> {
    /// Searches the scope.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mustache_view<'s, 'a>(
        &self,
        place: &'s mut Option<Found<'a>>,
        scope: &Scope<'a>,
        name: &str,
    ) -> View<'s, Found<'a>, Sought> {
        let found = place.insert(Found::Nothing);
        scope.find(name, found);
        View::new(Some(found))
    }
}

impl<S, At> Slot<S, At> {
    /// A name that an inner chain of frames has is not sought in the next.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn or_outer<Outer>(&self, _: &Outer) -> &Self {
        self
    }

    /// A number after a dot that is a name already is not an index.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn or_item<Items>(&self, _: &Items, _: usize) -> &Self {
        self
    }
}

/// The slot, and the kind, of a name that no context has.
#[derive(Clone, Copy)]
pub struct Missing;

impl Missing {
    /// There is no value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mustache_view(
        self,
        _: &mut Option<()>,
        _: &Scope<'_>,
        _: &str,
    ) -> View<'static, (), Self, Holes<()>> {
        View::new(None)
    }

    /// The name's slot in the next chain of frames.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn or_outer<Outer>(self, outer: &Outer) -> &Outer {
        outer
    }

    /// The item with this index, if the value before the dot is a list.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn or_item<Items: Indexed>(self, items: &Items, index: usize) -> Items::Slot {
        items.slot(index)
    }
}

impl Kind<()> for Missing {
    type Category = category::Absent<()>;
    /// So that one mistake gives one error.
    type Names = AtRunTime;
    type Section = Once;

    fn value((): &()) -> Value<'_> {
        Value::Null
    }
}

/// The field `items` of a frame after a dot.
pub trait Indexed {
    /// The slot of one item.
    type Slot;

    /// That of the item with this index.
    fn slot(&self, index: usize) -> Self::Slot;
}

impl Indexed for Missing {
    type Slot = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn slot(&self, _: usize) -> Self {
        Self
    }
}
