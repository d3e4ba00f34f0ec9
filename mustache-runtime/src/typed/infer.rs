//! Inferring the [`Kind`](super::Kind) of a type.
//!
//! One method call finds the first [`Tier`] at which the type has a [`Shape`]. That settles most
//! types. What it cannot see yet, such as the items of another crate's list, it leaves as a
//! [`Hole`]: a kind that is still an inference variable. Generated code then has calls that never
//! run, each of which fills one hole in the same way.

use core::{marker::PhantomData, ops::Deref};

use super::{Kind, Opaque, Slot, View};
use crate::value::Scope;

/// One way to recognise a type. `data::tiers` puts them in order.
pub trait Tier {
    /// The tier to try if this one does not apply.
    type Next;
}

/// The tier of the built-in types.
#[derive(Clone, Copy)]
pub struct First;

/// At the tier `At`, the type has the kind `K`, and adds its holes to `Before` to give `After`.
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

/// Where the value of a [`Slot`] comes from: a field, a [`Held`] value or a [`Call`].
pub trait Source<'s> {
    /// The type of the value.
    type Target: 's;
    /// What the tag must keep for as long as it uses the value.
    type Kept: 's;

    /// The value, unless it is in an absent struct, another variant or past the end of a list.
    fn get(
        &'s self,
        place: &'s mut Option<Self::Kept>,
        is_new: &mut bool,
    ) -> Option<&'s Self::Target>;
}

impl<'s, 'a: 's, T> Source<'s> for Option<&'a T> {
    type Target = T;
    type Kept = ();

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn get(&'s self, _: &'s mut Option<()>, _: &mut bool) -> Option<&'s T> {
        *self
    }
}

/// A value that costs nothing to compute, such as a position or a variant.
pub struct Held<T>(pub Option<T>);

impl<'s, T: 's> Source<'s> for Held<T> {
    type Target = T;
    type Kept = ();

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn get(&'s self, _: &'s mut Option<()>, _: &mut bool) -> Option<&'s T> {
        self.0.as_ref()
    }
}

/// A method, and the value that it is called on at each tag.
pub struct Call<'a, T, R>(pub Option<(&'a T, Method<'a, T, R>)>);

type Method<'a, T, R> = fn(&'a T) -> R;

impl<'s, T, R: 's> Source<'s> for Call<'_, T, R> {
    type Target = R;
    type Kept = R;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn get(&'s self, place: &'s mut Option<R>, is_new: &mut bool) -> Option<&'s R> {
        let (value, method) = self.0?;
        *is_new = true;
        Some(place.insert(method(value)))
    }
}

/// The method whose lookup walks the tiers.
pub trait Classify<'s, S: Source<'s>, K, After> {
    /// Pairs the value with its kind. The scope and the name are for a slot that is
    /// [`Late`](super::Late), which has a method of the same name.
    fn mustache_view(
        &'s self,
        place: &'s mut Option<S::Kept>,
        scope: &Scope<'_>,
        name: &str,
    ) -> View<'s, S::Target, K, Holes<After>>
    where
        K: Kind<S::Target>;
}

impl<'s, S: Source<'s, Target: Shape<At, K, (), After>>, At, K, After> Classify<'s, S, K, After>
    for Slot<S, At>
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_view(
        &'s self,
        place: &'s mut Option<S::Kept>,
        scope: &Scope<'_>,
        _: &str,
    ) -> View<'s, S::Target, K, Holes<After>>
    where
        K: Kind<S::Target>,
    {
        let mut is_new = false;
        let value = self.0.get(place, &mut is_new);
        if let (true, Some(value)) = (is_new, value) {
            scope.note_temporary(K::value(value));
        }
        View::new(value)
    }
}

/// The holes of a view, for which the search starts at the tier `Start`.
pub struct Holes<List, Start = First>(pub(super) PhantomData<fn() -> (List, Start)>);

impl<List, Start> Clone for Holes<List, Start> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<List, Start> Copy for Holes<List, Start> {}

impl<List, Start> Holes<List, Start> {
    /// Has the search start at another tier.
    pub fn starting_at<At>(self) -> Holes<List, At> {
        Holes(PhantomData)
    }
}

impl<Start> Holes<(), Start> {
    /// There is nothing left to fill.
    pub fn mustache_refine(self) -> Self {
        self
    }
}

impl<First, Rest, Start> Deref for Holes<(First, Rest), Start> {
    type Target = Slot<Self, Start>;

    fn deref(&self) -> &Self::Target {
        unreachable!("holes are only filled by code that never runs")
    }
}

/// The method whose lookup walks the tiers for a hole.
pub trait Refine<After, Start> {
    /// Infers the kind of the first hole.
    fn mustache_refine(&self) -> Holes<After, Start> {
        Holes(PhantomData)
    }
}

impl<T: Shape<At, K, Rest, After>, K, Rest, After, Start, At> Refine<After, Start>
    for Slot<Holes<(Hole<T, K>, Rest), Start>, At>
{
}

/// Gives up on the holes that are left.
pub trait Settle {}

impl Settle for () {}
impl<T, Rest: Settle> Settle for (Hole<T, Opaque>, Rest) {}

impl<List: Settle, Start> Holes<List, Start> {
    /// Makes [`Opaque`] of every kind that is still unknown.
    pub fn settle(self) {}
}
