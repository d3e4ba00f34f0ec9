//! Values with a marker type attached, so that traits can be implemented for the pair.

use core::{marker::PhantomData, ops::Deref, ptr};

use super::{BuiltIn, Kind, Strategy};
use crate::value::{Context, Value};

/// A `T` of the kind `K`. The traits behind a [`Value`] are implemented for it.
#[repr(transparent)]
pub struct Typed<T, K>(pub T, PhantomData<fn() -> K>);

impl<T, K> Typed<T, K> {
    pub(crate) fn new(value: T) -> Self {
        Self(value, PhantomData)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn of(value: &T) -> &Self {
        // SAFETY: the type is a transparent wrapper, and any `T` is a valid one.
        unsafe { &*ptr::from_ref(value).cast() }
    }
}

impl<T, K: Kind<T>> Context for Typed<T, K> {
    #[inline]
    fn __value(&self) -> Value<'_> {
        K::value(&self.0)
    }
}

/// Where a name's value comes from, and the strategy at which the search for its kind stands.
///
/// A slot dereferences to the same slot at the next strategy. Rust's method lookup follows that chain and
/// stops at the first strategy whose bounds hold, which is specialisation on stable Rust.
#[repr(transparent)]
pub struct Slot<S, At>(pub S, pub PhantomData<At>);

// A derive would ask for `Copy` of the strategy too.
impl<S: Copy, At> Copy for Slot<S, At> {}

impl<S: Copy, At> Clone for Slot<S, At> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S, At: Strategy> Deref for Slot<S, At> {
    type Target = Slot<S, At::Next>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        self.at()
    }
}

impl<S, At> Slot<S, At> {
    #[inline(always)]
    fn at<Other>(&self) -> &Slot<S, Other> {
        // SAFETY: both types are transparent wrappers of `S`.
        unsafe { &*ptr::from_ref(self).cast() }
    }
}

impl<S> Slot<S, BuiltIn> {
    /// The slot in a template with the option `remote`, whose strategies are `Lists`.
    #[inline(always)]
    pub fn mustache_listed<Lists>(&self) -> &Slot<S, Lists> {
        self.at()
    }
}

/// `mustache_listed` for a slot whose kind is settled already.
pub trait Settled {
    /// The slot as it is.
    fn mustache_listed<Lists>(&self) -> &Self {
        self
    }
}

impl<S, At> Settled for Slot<S, At> {}
