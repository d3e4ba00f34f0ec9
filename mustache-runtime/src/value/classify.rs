//! Inferring the [`Kind`] of a type.
//!
//! A type is containers around one innermost type. Each [`Policy`] admits one sort of innermost
//! type, and the first policy under which the whole type has a [`Shape`] decides.

use policy::*;

use super::lambda::{Direct, NoArguments, Pointer, RenderedBody, WholeSection};
use super::{Dyn, Dynamic, Tagged, View, tiers};
use crate::lookup::Owned;

/// Holds if, under policy `P`, the type has the kind `M`. At most one `M` fits.
pub trait Shape<P, M> {}

/// A policy that looks inside containers.
pub trait Policy {
    /// The policy for the item of an option, list or map.
    type Inside;
    /// The policy for the target of a pointer.
    type Behind;
}

/// A policy that looks inside newtypes.
pub trait Unwraps {
    /// The policy for the field of a newtype.
    type Inner;
}

pub(crate) mod policy {
    use core::marker::PhantomData;

    /// Built-in types, and derived ones that implement `Display`.
    pub struct Shown;
    /// The same, inside a newtype that has no `Display` of its own.
    pub struct WrappedShown;
    /// Derived types.
    pub struct Derived;
    /// Derived types with `Display` whose generic arguments are not contexts.
    pub struct LooseShown;
    /// The same without `Display`.
    pub struct Loose;
    /// Generic parameters and trait objects that are known to be contexts.
    pub struct Generic;
    /// Any `Display` type.
    pub struct Foreign;
    /// A function with these arguments, reached through this many pointers.
    pub struct Callable<Arguments, Pointers>(PhantomData<(Arguments, Pointers)>);
    /// A container of what `P` admits. A pointer to a `Display` type or a function is one itself,
    /// so to count as a container it must lead to this.
    pub struct Container<P>(PhantomData<P>);
    /// Any type at all.
    pub struct Anything;
    /// One container or pointer, around what `P` admits.
    pub struct Around<P>(PhantomData<P>);
}

type Around2 = Around<Around<Anything>>;
type Around4 = Around<Around<Around2>>;

tiers!(
    Shown,
    WrappedShown,
    Derived,
    LooseShown,
    Loose,
    Generic,
    Foreign,
    Callable<NoArguments, Direct>,
    Callable<RenderedBody, Direct>,
    Callable<WholeSection, Direct>,
    Callable<NoArguments, Pointer<Direct>>,
    Callable<RenderedBody, Pointer<Direct>>,
    Callable<WholeSection, Pointer<Direct>>,
    Callable<NoArguments, Pointer<Pointer<Direct>>>,
    Callable<RenderedBody, Pointer<Pointer<Direct>>>,
    Callable<WholeSection, Pointer<Pointer<Direct>>>,
    Around4,
    Around<Around2>,
    Around2,
    Around<Anything>,
    Anything
);

macro_rules! policies {
    ($($policy:ty => inside $inside:ty, behind $behind:ty $(, unwraps to $inner:ty)?;)*) => {$(
        impl Policy for $policy {
            type Inside = $inside;
            type Behind = $behind;
        }
        $(impl Unwraps for $policy {
            type Inner = $inner;
        })?
    )*};
}

policies! {
    Shown => inside Self, behind Self;
    WrappedShown => inside Self, behind Self, unwraps to Shown;
    Derived => inside Self, behind Self, unwraps to Self;
    LooseShown => inside Self, behind Self;
    Loose => inside Self, behind Self, unwraps to Self;
    Foreign => inside Self, behind Container<Self>, unwraps to Self;
}

impl<A, R> Policy for Callable<A, R> {
    type Inside = Self;
    type Behind = Container<Self>;
}

impl<P> Policy for Container<P> {
    type Inside = P;
    type Behind = Self;
}

impl<P: Unwraps> Unwraps for Container<P> {
    type Inner = P::Inner;
}

impl<P> Policy for Around<P> {
    type Inside = P;
    type Behind = P;
}

/// A value that may be absent, on its way to becoming a [`View`]. `V` is a reference, an [`Owned`]
/// value or a [`Dyn`].
pub type Unclassified<V> = Tagged<Option<V>, Shown>;

/// Starts to classify a value; `.mustache_classify()` finishes.
#[inline(always)]
pub fn classify<T>(value: &T) -> Unclassified<&T> {
    Tagged::new(Some(value))
}

/// The method whose lookup walks the policies.
pub trait Classify<T, M> {
    /// Pairs the value with its kind.
    fn mustache_classify(&self) -> View<'_, T, M>;
}

impl<T: Shape<P, M>, P, M> Classify<T, M> for Tagged<Option<&T>, P> {
    #[inline(always)]
    fn mustache_classify(&self) -> View<'_, T, M> {
        View::new(self.0)
    }
}

impl<T: Shape<P, M>, P, M> Classify<T, M> for Tagged<Option<Owned<T>>, P> {
    #[inline(always)]
    fn mustache_classify(&self) -> View<'_, T, M> {
        View::new(self.0.as_ref().map(|owned| &owned.0))
    }
}

impl<'a> Unclassified<Dyn<'a>> {
    /// The kind of what was found at run time is known.
    #[inline(always)]
    pub fn mustache_classify(&self) -> View<'_, Dyn<'a>, Dynamic> {
        View::new(self.0.as_ref())
    }
}
