//! Finding a name at compile time.
//!
//! For a name inside one section, generated code has `let names = stack.names()` and then
//! `names.find::<Key>("name").mustache_probe().mustache_probe().mustache_value()`.
//! Each probe asks the type checker about one frame, and has one of three outcomes:
//!
//! - the frame has the name: the result is [`Found`], on which later probes do nothing;
//! - the frame cannot have it: the result is a search of the next frame;
//! - nobody can tell yet: the result is `Found` too, by a lookup at run time from that frame on.

use core::marker::PhantomData;

use super::cursor::{Cursor, Locate, Lookup, Perhaps, Spot};
use super::position::PositionKey;
use super::{Closed, Direct, Field, Outer, Owned, Position, Root, Stack};
use crate::value::{Dyn, Missing, Tagged, Unclassified, View, tiers};

/// A search for the name `K` that has reached the spot `S`. If it has passed any frames, `Start`
/// is the first of them.
pub struct Search<K, S, Start> {
    spot: S,
    name: &'static str,
    marker: PhantomData<fn() -> (K, Start)>,
}

type Searching<K, S, Start = NotStarted> = Tagged<Search<K, S, Start>, OwnField>;

#[inline(always)]
fn search<K, S, Start>(spot: S, name: &'static str) -> Searching<K, S, Start> {
    Tagged::new(Search { spot, name, marker: PhantomData })
}

/// The `Start` of a search that is still at its first frame.
pub struct NotStarted;
/// The `Start` of a search that began at the cursor `C`.
pub struct StartedAt<C>(PhantomData<C>);

/// The `Start` of a search after it has passed the cursor `C`.
pub trait Passed<C> {
    type Start;
}

impl<C> Passed<C> for NotStarted {
    type Start = StartedAt<C>;
}

impl<First, C> Passed<C> for StartedAt<First> {
    type Start = Self;
}

impl<T, F, S> Stack<'_, T, F, S> {
    /// Where searches of this stack begin.
    #[inline(always)]
    pub fn names<'a>(&'a self) -> <&'a Self as Locate>::Spot
    where
        &'a Self: Locate,
    {
        self.spot()
    }
}

impl<X, A, C> Spot<'_, X, A, C> {
    /// Starts to search for a name. It takes one probe for each frame.
    #[inline(always)]
    pub fn find<K>(self, name: &'static str) -> Searching<K, Self> {
        search(self, name)
    }
}

impl<T, M> View<'_, T, M> {
    /// Starts to search the value for the name after a dot. It takes one probe.
    #[inline(always)]
    pub fn member<K>(self, name: &'static str) -> Searching<K, <Self as Locate>::Spot>
    where
        Self: Locate,
    {
        search(self.spot(), name)
    }
}

/// The end of a search that was successful or left to run time.
pub struct Found<V>(Option<V>);

impl<V> Found<V> {
    #[inline(always)]
    pub fn mustache_probe(self) -> Self {
        self
    }

    #[inline(always)]
    pub fn mustache_value(self) -> Unclassified<V> {
        Tagged::new(self.0)
    }
}

impl<K, C> Searching<K, &Root, StartedAt<C>> {
    /// The end of a search that ran out of frames.
    #[inline(always)]
    pub fn mustache_value<'a>(self) -> View<'a, (), Missing<C>> {
        View::new(None)
    }
}

impl<'a, K, Start> Searching<K, &'a Outer<'_>, Start> {
    /// The end of a search that reached frames whose types are hidden.
    #[inline(always)]
    pub fn mustache_value(self) -> Unclassified<Dyn<'a>> {
        Tagged::new(self.0.spot.lookup(self.0.name))
    }
}

/// The method whose lookup walks the tiers below. `Inferred` holds what else a tier must infer.
pub trait Probe<Outcome, Inferred> {
    /// Looks in one frame, and gives a [`Found`] value or the search of the next frame.
    fn mustache_probe(&self) -> Outcome;
}

pub struct OwnField;
pub struct FlattenedField;
pub struct UncertainField;
pub struct ListPosition;
pub struct NotHere;
pub struct AtRunTime;

tiers!(OwnField, FlattenedField, UncertainField, ListPosition, NotHere, AtRunTime);

/// A search at the given tier, whose spot has the subject `X`, the access `A` and the cursor `C`.
type At<'a, Tier, K, X, A, C, Start> = Tagged<Search<K, Spot<'a, X, A, C>, Start>, Tier>;

impl<'a, K, X, A, C, Start, V> Probe<Found<V>, ()> for At<'a, OwnField, K, X, A, C, Start>
where
    X: Field<'a, K, V, Direct, A>,
{
    #[inline(always)]
    fn mustache_probe(&self) -> Found<V> {
        Found(self.0.spot.subject.and_then(X::get))
    }
}

impl<'a, K, X, A, C, Start, V, Route> Probe<Found<V>, Route>
    for At<'a, FlattenedField, K, X, A, C, Start>
where
    X: Field<'a, K, V, Route, A>,
{
    #[inline(always)]
    fn mustache_probe(&self) -> Found<V> {
        Found(self.0.spot.subject.and_then(X::get))
    }
}

impl<'a, K, X, A, C: Lookup<'a>, Start, V, Route> Probe<Found<Dyn<'a>>, (V, Route)>
    for At<'a, UncertainField, K, Perhaps<X>, A, C, Start>
where
    X: Field<'a, K, V, Route, A>,
{
    #[inline(always)]
    fn mustache_probe(&self) -> Found<Dyn<'a>> {
        Found(self.0.spot.cursor.lookup(self.0.name))
    }
}

impl<K: PositionKey, X, A, C, Start> Probe<Found<Owned<K::Value>>, ()>
    for At<'_, ListPosition, K, X, A, C, Start>
where
    C: Cursor<Place = Position, Names: Closed<K>>,
{
    #[inline(always)]
    fn mustache_probe(&self) -> Found<Owned<K::Value>> {
        Found(self.0.spot.cursor.position().map(|position| Owned(K::value(position))))
    }
}

type NextSearch<K, C, Start> =
    Searching<K, <<C as Cursor>::Next as Locate>::Spot, <Start as Passed<C>>::Start>;

impl<K, X, A, C: Cursor<Names: Closed<K>>, Start: Passed<C>> Probe<NextSearch<K, C, Start>, ()>
    for At<'_, NotHere, K, X, A, C, Start>
{
    #[inline(always)]
    fn mustache_probe(&self) -> NextSearch<K, C, Start> {
        search(self.0.spot.cursor.next().spot(), self.0.name)
    }
}

impl<'a, K, X, A, C: Lookup<'a>, Start> Probe<Found<Dyn<'a>>, ()>
    for At<'a, AtRunTime, K, X, A, C, Start>
{
    #[inline(always)]
    fn mustache_probe(&self) -> Found<Dyn<'a>> {
        Found(self.0.spot.cursor.lookup(self.0.name))
    }
}
