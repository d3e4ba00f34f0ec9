//! Inferring the [`Kind`](super::Kind) of a type.
//!
//! One method call finds the first [`Tier`] at which the type has a [`Shape`]. That settles most
//! types. What it cannot see yet, such as the items of another crate's list, it leaves as a
//! [`Hole`]: a kind that is still an inference variable. Generated code then has calls that never
//! run, each of which fills one hole in the same way.

use core::{marker::PhantomData, ops::Deref};

use super::{Opaque, Slot};

/// One way to recognise a type. `data::tiers` puts them in order.
pub trait Tier {
    /// The tier to try if this one does not apply.
    type Next;
}

/// The tier of the built-in types.
#[derive(Clone, Copy)]
pub struct First;

/// At the tier `At`, the type has the kind `K`, and adds its holes to `Before` to give `After`.
#[doc(hidden)]
pub trait Shape<At, K, Before, After> {}

/// A tier that looks inside options, pointers and the standard collections.
pub trait Opens {
    /// The tier for what is inside.
    type Inside;
}

/// A `T` whose kind `K` is yet to be inferred. A list of holes is `(Hole, (Hole, ()))`.
pub struct Hole<T, K>(PhantomData<(T, K)>);

/// Admits any type, as a hole.
pub struct Later;

impl<T, K, Before> Shape<Later, K, Before, (Hole<T, K>, Before)> for T {}

/// Admits one container around what `Inside` admits, and otherwise goes on to `Next`.
pub struct Around<Inside, Next = ()>(PhantomData<(Inside, Next)>);

impl<Inside, Next> Opens for Around<Inside, Next> {
    type Inside = Inside;
}

impl<Inside, Next> Tier for Around<Inside, Next> {
    type Next = Next;
}

/// Admits the generic parameter `T`, whose kind `K` was inferred where its argument is known.
pub struct Given<T, K, Next>(PhantomData<(T, K, Next)>);

impl<T, K, Next> Tier for Given<T, K, Next> {
    type Next = Next;
}

impl<T, K, Next, Before> Shape<Given<T, K, Next>, K, Before, Before> for T {}

/// Admits any type, whose kind `K` has been inferred already.
pub struct Known<K>(PhantomData<K>);

impl<T, K, Holes> Shape<Known<K>, K, Holes, Holes> for T {}

/// The parts of the kind `K` of a `T` that are yet to be inferred, from the tier `Start` on.
pub struct Holes<T, K, List, Start = First>(pub(super) Marker<(T, K, List, Start)>);

/// Names types without owning them.
pub(super) type Marker<T> = PhantomData<fn() -> T>;

impl<T, K, List, Start> Clone for Holes<T, K, List, Start> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, K, List, Start> Copy for Holes<T, K, List, Start> {}

impl<T, K, List, Start> Holes<T, K, List, Start> {
    /// Has the search start at another tier.
    pub fn starting_at<At>(self) -> Holes<T, K, List, At> {
        Holes(PhantomData)
    }
}

impl<T, K, Start> Holes<T, K, (), Start> {
    /// There is nothing left to fill.
    pub fn mustache_refine(self) -> Self {
        self
    }
}

impl<T, K, First, Rest, Start> Deref for Holes<T, K, (First, Rest), Start> {
    type Target = Slot<Self, Start>;

    fn deref(&self) -> &Self::Target {
        unreachable!("holes are only filled by code that never runs")
    }
}

/// The method whose lookup walks the tiers for a hole.
pub trait Refine<T, K, After, Start> {
    /// Infers the kind of the first hole.
    fn mustache_refine(&self) -> Holes<T, K, After, Start> {
        Holes(PhantomData)
    }
}

impl<T, K, Part: Shape<At, PartKind, Rest, After>, PartKind, Rest, After, Start, At>
    Refine<T, K, After, Start> for Slot<Holes<T, K, (Hole<Part, PartKind>, Rest), Start>, At>
{
}

/// Gives up on the holes that are left.
pub trait Settle {}

impl Settle for () {}
impl<T, Rest: Settle> Settle for (Hole<T, Opaque>, Rest) {}

impl<T, K, List: Settle, Start> Holes<T, K, List, Start> {
    /// Makes [`Opaque`] of every kind that is still unknown.
    pub fn settle(self) -> Self {
        self
    }
}
