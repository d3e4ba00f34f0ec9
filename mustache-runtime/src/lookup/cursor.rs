//! The places in which a search looks for a name.

use core::marker::PhantomData;

use super::{Access, Always, Bare, Dotted, Frame, Outer, Position, Root, Scope, Sometimes, Stack};
use crate::value::nature::Nature;
use crate::value::{Dyn, Kind, View};

/// A [`Cursor`] with its subject `X` and its access `A` spelt out. Generated code makes one for
/// each section body, so that rustc need not work them out for each tag.
pub struct Spot<'a, X, A, C> {
    pub(super) subject: Option<&'a X>,
    pub(super) cursor: C,
    access: PhantomData<A>,
}

impl<X, A, C: Copy> Clone for Spot<'_, X, A, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<X, A, C: Copy> Copy for Spot<'_, X, A, C> {}

/// What has a [`Spot`]: a [`Cursor`], or the end of the stack, which is its own.
pub trait Locate: Copy {
    type Spot;

    fn spot(self) -> Self::Spot;
}

/// A frame with those below it, or the value before a dot. The types are those of [`Frame`].
pub trait Cursor: Copy {
    type Names;
    type Place;
    /// Where to look if the name is not here.
    type Next: Locate;

    fn position(self) -> Option<Position>;
    fn next(self) -> Self::Next;
}

/// A cursor that can search from its place onwards at run time.
pub trait Lookup<'a>: Copy {
    fn lookup(self, name: &str) -> Option<Dyn<'a>>;
}

/// How a frame's subject `X` appears in a [`Spot`].
pub trait Presence<X> {
    type Subject;

    fn subject(subject: Option<&X>) -> Option<&Self::Subject>;
}

impl<X> Presence<X> for Always {
    type Subject = X;

    #[inline(always)]
    fn subject(subject: Option<&X>) -> Option<&X> {
        subject
    }
}

/// A subject that may be absent, in which case an outer context must get the chance to answer.
pub struct Perhaps<X>(PhantomData<X>);

impl<X> Presence<X> for Sometimes {
    type Subject = Perhaps<X>;

    #[inline(always)]
    fn subject(_: Option<&X>) -> Option<&Perhaps<X>> {
        None
    }
}

impl<'a, T, F: Frame<T, Presence = P, Subject = X>, S, P: Presence<X> + 'a, X: 'a> Locate
    for &'a Stack<'_, T, F, S>
{
    type Spot = Spot<'a, P::Subject, Bare, Self>;

    #[inline(always)]
    fn spot(self) -> Self::Spot {
        Spot { subject: P::subject(F::subject(self.top.value)), cursor: self, access: PhantomData }
    }
}

impl<'a, T, F: Frame<T>, S> Cursor for &'a Stack<'_, T, F, S>
where
    &'a S: Locate,
{
    type Names = F::Names;
    type Place = F::Place;
    type Next = &'a S;

    #[inline(always)]
    fn position(self) -> Option<Position> {
        self.top.position.copied()
    }

    #[inline(always)]
    fn next(self) -> &'a S {
        self.outer
    }
}

impl<'a, S: Scope> Lookup<'a> for &'a S {
    #[inline(always)]
    fn lookup(self, name: &str) -> Option<Dyn<'a>> {
        Scope::lookup(self, name)
    }
}

macro_rules! stack_ends {
    ($($end:ty),*) => {$(
        impl Locate for &$end {
            type Spot = Self;

            #[inline(always)]
            fn spot(self) -> Self {
                self
            }
        }
    )*};
}

stack_ends!(Root, Outer<'_>);

/// After a dot there is no outer context, so an absent subject is just an absent value.
impl<'a, T, M: Kind<T> + 'a> Locate for View<'a, T, M> {
    type Spot = Spot<'a, M::Subject, Dotted, Self>;

    #[inline(always)]
    fn spot(self) -> Self::Spot {
        Spot { subject: self.value.and_then(M::subject), cursor: self, access: PhantomData }
    }
}

impl<T, M: Kind<T>> Cursor for View<'_, T, M> {
    type Names = <M::Nature as Nature>::Names;
    type Place = ();
    type Next = &'static Root;

    fn position(self) -> Option<Position> {
        None
    }

    #[inline(always)]
    fn next(self) -> &'static Root {
        &Root { strict: false }
    }
}

impl<'a, T, M: Kind<T> + 'a> Lookup<'a> for View<'a, T, M> {
    #[inline(always)]
    fn lookup(self, name: &str) -> Option<Dyn<'a>> {
        M::lookup(self.value?, name, Access::Dotted)
    }
}
