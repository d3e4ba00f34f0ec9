//! The places in which a search looks for a name.

use core::marker::PhantomData;

use super::{Always, Bare, Dotted, Frame, Position, Sometimes, Stack};
use crate::value::nature::Nature;
use crate::value::{Kind, View};

/// One frame, or the value before a dot, as a search sees it.
///
/// `X` is the subject, `A` the access, `N` the [`Frame::Names`] and `P` the [`Frame::Place`].
/// The type says nothing of other frames, so a probe costs rustc the same at any depth.
pub struct Spot<'a, X, A, N, P> {
    pub(super) subject: Option<&'a X>,
    pub(super) position: Option<&'a Position>,
    marker: PhantomData<(A, N, P)>,
}

impl<X, A, N, P> Clone for Spot<'_, X, A, N, P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<X, A, N, P> Copy for Spot<'_, X, A, N, P> {}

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

type FrameSpot<'a, T, F, X> = Spot<'a, X, Bare, <F as Frame<T>>::Names, <F as Frame<T>>::Place>;

impl<'a, T, F, S> Stack<'a, T, F, S> {
    /// The spot of the top frame.
    #[inline(always)]
    pub fn spot<X>(&self) -> FrameSpot<'a, T, F, X>
    where
        F: Frame<T, Presence: Presence<<F as Frame<T>>::Subject, Subject = X>> + 'a,
    {
        let subject = F::Presence::subject(F::subject(self.top.value));
        Spot { subject, position: self.top.position, marker: PhantomData }
    }

    /// What is under the top frame. Under the lowest one, it stands for a spot.
    #[inline(always)]
    pub fn base(&self) -> &'a S {
        self.outer
    }
}

/// The spot of a value of the kind `M`. With no outer context after a dot, an absent subject is
/// just an absent value.
pub(super) type MemberSpot<'a, T, M> =
    Spot<'a, <M as Kind<T>>::Subject, Dotted, <<M as Kind<T>>::Nature as Nature>::Names, ()>;

impl<'a, T, M: Kind<T> + 'a> View<'a, T, M> {
    #[inline(always)]
    pub(super) fn spot(self) -> MemberSpot<'a, T, M> {
        Spot { subject: self.value.and_then(M::subject), position: None, marker: PhantomData }
    }
}
