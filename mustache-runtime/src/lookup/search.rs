//! Finding a name at compile time.
//!
//! For a name inside two sections, generated code calls
//! `stack.find::<Key>("name").mustache_probe().mustache_probe().mustache_probe().mustache_value()`.
//! Each probe asks the type checker about one frame, and has one of three outcomes:
//!
//! - the frame has the name: the result is [`Found`], on which later probes do nothing;
//! - the frame cannot have it: the result is a search of the next frame;
//! - nobody can tell yet: the result is `Found` too, by a lookup at run time from that frame on.

use core::marker::PhantomData;

use super::position::PositionKey;
use super::{
    Access, Always, Bare, Closed, Direct, Dotted, Field, Frame, Outer, Owned, Position, Presence,
    Root, Scope, Stack,
};
use crate::value::nature::Nature;
use crate::value::{Dyn, Kind, Missing, Tagged, Unclassified, View, tiers};

/// A place to look for a name: a frame with those below it, or the value before a dot.
pub trait Cursor<'a>: Copy {
    type Subject: 'a;
    type Names;
    type Presence: Presence;
    type Place;
    type Access;
    type Next;

    fn subject(self) -> Option<&'a Self::Subject>;
    fn position(self) -> Option<Position>;
    fn next(self) -> Self::Next;
    fn lookup(self, name: &str) -> Option<Dyn<'a>>;
}

impl<'a, F: Frame, S: Scope> Cursor<'a> for &'a Stack<'_, F, S> {
    type Subject = F::Subject;
    type Names = F::Names;
    type Presence = F::Presence;
    type Place = F::Place;
    type Access = Bare;
    type Next = &'a S;

    #[inline(always)]
    fn subject(self) -> Option<&'a F::Subject> {
        F::subject(self.top)
    }

    #[inline(always)]
    fn position(self) -> Option<Position> {
        F::position(self.top)
    }

    #[inline(always)]
    fn next(self) -> &'a S {
        self.outer
    }

    #[inline(always)]
    fn lookup(self, name: &str) -> Option<Dyn<'a>> {
        Scope::lookup(self, name)
    }
}

impl<'a, T, M: Kind<T> + 'a> Cursor<'a> for View<'a, T, M> {
    type Subject = M::Subject;
    type Names = <M::Nature as Nature>::Names;
    /// There is no outer context to fall through to.
    type Presence = Always;
    type Place = ();
    type Access = Dotted;
    type Next = &'static Root;

    #[inline(always)]
    fn subject(self) -> Option<&'a M::Subject> {
        M::subject(self.value?)
    }

    fn position(self) -> Option<Position> {
        None
    }

    #[inline(always)]
    fn next(self) -> &'static Root {
        &Root { strict: false }
    }

    #[inline(always)]
    fn lookup(self, name: &str) -> Option<Dyn<'a>> {
        M::lookup(self.value?, name, Access::Dotted)
    }
}

/// A search for the name `K` that began at `Start` and has reached `C`.
pub struct Search<K, C, Start> {
    cursor: C,
    name: &'static str,
    marker: PhantomData<fn() -> (K, Start)>,
}

type Searching<K, C, Start> = Tagged<Search<K, C, Start>, OwnField>;

#[inline(always)]
fn search<K, C, Start>(cursor: C, name: &'static str) -> Searching<K, C, Start> {
    Tagged::new(Search { cursor, name, marker: PhantomData })
}

impl<F: Frame, S> Stack<'_, F, S> {
    /// Starts to search the stack for a name. It takes one probe for each frame.
    #[inline(always)]
    pub fn find<K>(&self, name: &'static str) -> Searching<K, &Self, Self> {
        search(self, name)
    }
}

impl<T, M> View<'_, T, M> {
    /// Starts to search the value for the name after a dot. It takes one probe.
    #[inline(always)]
    pub fn member<K>(self, name: &'static str) -> Searching<K, Self, Self> {
        search(self, name)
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

impl<K, Start> Searching<K, &Root, Start> {
    /// The end of a search that ran out of frames.
    #[inline(always)]
    pub fn mustache_value<'a>(self) -> View<'a, (), Missing<Start>> {
        View::new(None)
    }
}

impl<'a, K, Start> Searching<K, &'a Outer<'_>, Start> {
    /// The end of a search that reached frames whose types are hidden.
    #[inline(always)]
    pub fn mustache_value(self) -> Unclassified<Owned<Dyn<'a>>> {
        Tagged::new(self.0.cursor.lookup(self.0.name).map(Owned))
    }
}

/// The method whose lookup walks the tiers below. `Inferred` carries what a tier must infer.
pub trait Probe<'a, Inferred> {
    /// A [`Found`] value, or the search of the next frame.
    type Outcome;

    /// Looks in one frame.
    fn mustache_probe(&self) -> Self::Outcome;
}

pub struct OwnField;
pub struct FlattenedField;
pub struct ListPosition;
pub struct NotHere;
pub struct AtRunTime;

tiers!(OwnField, FlattenedField, ListPosition, NotHere, AtRunTime);

macro_rules! field_probe {
    ($tier:ty, $route:ty $(, $parameter:ident)?) => {
        impl<'a, K, V, C: Cursor<'a>, Start $(, $parameter)?> Probe<'a, (V, $route)> for Tagged<Search<K, C, Start>, $tier>
        where
            C::Subject: Field<'a, K, V, $route, C::Access>,
        {
            type Outcome = Found<<C::Presence as Presence>::Found<'a, V>>;

            #[inline(always)]
            fn mustache_probe(&self) -> Self::Outcome {
                let Search { cursor, name, .. } = self.0;
                Found(C::Presence::find(|| cursor.subject()?.get(), || cursor.lookup(name)))
            }
        }
    };
}

field_probe!(OwnField, Direct);
field_probe!(FlattenedField, Route, Route);

impl<'a, K: PositionKey, C: Cursor<'a, Place = Position>, Start> Probe<'a, ()>
    for Tagged<Search<K, C, Start>, ListPosition>
where
    C::Names: Closed<K>,
{
    type Outcome = Found<Owned<K::Value>>;

    #[inline(always)]
    fn mustache_probe(&self) -> Self::Outcome {
        Found(self.0.cursor.position().map(|position| Owned(K::value(position))))
    }
}

impl<'a, K, C: Cursor<'a, Names: Closed<K>>, Start> Probe<'a, ()>
    for Tagged<Search<K, C, Start>, NotHere>
{
    type Outcome = Searching<K, C::Next, Start>;

    #[inline(always)]
    fn mustache_probe(&self) -> Self::Outcome {
        search(self.0.cursor.next(), self.0.name)
    }
}

impl<'a, K, C: Cursor<'a>, Start> Probe<'a, ()> for Tagged<Search<K, C, Start>, AtRunTime> {
    type Outcome = Found<Owned<Dyn<'a>>>;

    #[inline(always)]
    fn mustache_probe(&self) -> Self::Outcome {
        Found(self.0.cursor.lookup(self.0.name).map(Owned))
    }
}
