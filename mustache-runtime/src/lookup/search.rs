//! Finding a name at compile time.
//!
//! Each section body starts with `let frame = stack.spot()`. A name inside one section is then
//!
//! ```text
//! frame2.find::<Key>("name").mustache_probe(frame1).mustache_probe(frame0).mustache_value(stack)
//! ```
//!
//! Each probe asks the type checker about one frame, and has one of three outcomes:
//!
//! - the frame has the name: the result is [`Found`], on which later probes do nothing;
//! - the frame cannot have it: the result is a search of the next frame, which is the argument;
//! - nobody can tell yet: the result is [`Deferred`] to a lookup at run time.

use core::marker::PhantomData;

use super::deferred::{Deferred, Lookup, WholeStack};
use super::position::PositionKey;
use super::spot::{MemberSpot, Perhaps, Spot};
use super::{Closed, Direct, Field, Outer, Owned, Position, Root};
use crate::value::{Kind, Missing, Tagged, Unclassified, View, tiers};

/// A search for the name `K` that has reached the spot `S`. `O` is where it began.
pub struct Search<K, S, O> {
    spot: S,
    late: Deferred<O>,
    key: PhantomData<K>,
}

type Searching<K, S, O> = Tagged<Search<K, S, O>, OwnField>;

#[inline(always)]
fn search<K, S, O>(spot: S, late: Deferred<O>) -> Searching<K, S, O> {
    Tagged::new(Search { spot, late, key: PhantomData })
}

impl<X, A, N, P> Spot<'_, X, A, N, P> {
    /// Starts to search the stack for a name. It takes one probe for each frame.
    #[inline(always)]
    pub fn find<K>(self, name: &'static str) -> Searching<K, Self, WholeStack> {
        search(self, Deferred { origin: WholeStack, name })
    }
}

impl<'a, T, M: Kind<T> + 'a> View<'a, T, M> {
    /// Starts to search the value for the name after a dot. It takes one probe, with `()` next.
    #[inline(always)]
    pub fn member<K>(self, name: &'static str) -> Searching<K, MemberSpot<'a, T, M>, Self> {
        search(self.spot(), Deferred { origin: self, name })
    }
}

/// The end of a successful search.
pub struct Found<V>(Option<V>);

impl<V> Found<V> {
    #[inline(always)]
    pub fn mustache_probe<Next>(self, _: Next) -> Self {
        self
    }

    #[inline(always)]
    pub fn mustache_value<S>(self, _: S) -> Unclassified<V> {
        Tagged::new(self.0)
    }
}

impl<K> Searching<K, &Root, WholeStack> {
    /// The end of a search that ran out of frames.
    #[inline(always)]
    pub fn mustache_value<'a, S>(self, _: &S) -> View<'a, (), Missing<S>> {
        View::new(None)
    }
}

impl<K> Searching<K, &Outer<'_>, WholeStack> {
    /// The end of a search that reached frames whose types are hidden.
    #[inline(always)]
    pub fn mustache_value<S>(self, stack: &S) -> Lookup<'_, WholeStack, S> {
        self.0.late.mustache_value(stack)
    }
}

impl<K, O> Searching<K, (), O> {
    /// The end of a search for a name that the value before the dot does not have.
    #[inline(always)]
    pub fn mustache_value<'a, S>(self, _: S) -> View<'a, (), Missing<O>> {
        View::new(None)
    }
}

/// The method whose lookup walks the tiers below. `Inferred` holds what else a tier must infer.
pub trait Probe<Next, Outcome, Inferred> {
    /// Looks in one frame.
    fn mustache_probe(&self, next: Next) -> Outcome;
}

pub struct OwnField;
pub struct FlattenedField;
pub struct UncertainField;
pub struct ListPosition;
pub struct NotHere;
pub struct AtRunTime;

tiers!(OwnField, FlattenedField, UncertainField, ListPosition, NotHere, AtRunTime);

/// Implements [`Probe`] for a search at `$tier`, whose spot has this subject and place.
macro_rules! probe {
    (
        $tier:ident<$($parameter:ident),*> in ($subject:ty, $place:ty) infers $inferred:ty
        where [$($bounds:tt)*]
        |$search:ident, $next:pat_param| -> $outcome:ty $body:block
    ) => {
        impl<'a, K, X, A, N, O: Copy, Next, $($parameter),*> Probe<Next, $outcome, $inferred>
            for Tagged<Search<K, Spot<'a, $subject, A, N, $place>, O>, $tier>
        where
            $($bounds)*
        {
            #[inline(always)]
            fn mustache_probe(&self, $next: Next) -> $outcome {
                let $search = &self.0;
                $body
            }
        }
    };
}

probe! {
    OwnField<P, V> in (X, P) infers () where [X: Field<'a, K, V, Direct, A>]
    |search, _| -> Found<V> { Found(search.spot.subject.and_then(X::get)) }
}

probe! {
    FlattenedField<P, V, Route> in (X, P) infers Route where [X: Field<'a, K, V, Route, A>]
    |search, _| -> Found<V> { Found(search.spot.subject.and_then(X::get)) }
}

probe! {
    UncertainField<P, V, Route> in (Perhaps<X>, P) infers (V, Route)
    where [X: Field<'a, K, V, Route, A>]
    |search, _| -> Deferred<O> { search.late }
}

probe! {
    ListPosition<> in (X, Position) infers () where [K: PositionKey, N: Closed<K>]
    |search, _| -> Found<Owned<K::Value>> {
        Found(search.spot.position.map(|position| Owned(K::value(*position))))
    }
}

probe! {
    NotHere<P> in (X, P) infers () where [N: Closed<K>]
    |here, next| -> Searching<K, Next, O> { search(next, here.late) }
}

probe! {
    AtRunTime<P> in (X, P) infers () where []
    |search, _| -> Deferred<O> { search.late }
}
