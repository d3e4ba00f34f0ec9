//! Finding a value of a wanted type inside another, as Rust's coercions would.

use core::ops::Deref;

use mustache_core::data::{Getter, Newtype, NewtypeKind, Payload, Reach, WithoutDisplay};
use mustache_core::typed::{Gets, Typed};

use crate::prelude::*;

/// A type that is an `X` or holds one. `Steps` is inferred: a `&[u8]` is in an `Option<Vec<u8>>`
/// by `InOption<ByDeref<Here>>`.
pub trait Holds<X: ?Sized, Steps> {
    fn inside(&self) -> Option<&X>;
}

/// No step: the value is the `X`.
pub struct Here;

impl<X: ?Sized> Holds<X, Here> for X {
    fn inside(&self) -> Option<&X> {
        Some(self)
    }
}

/// The step into `Some`.
pub struct InOption<Rest>(PhantomData<Rest>);

impl<X: ?Sized, Rest, T> Holds<X, InOption<Rest>> for Option<T>
where
    T: Holds<X, Rest>,
{
    #[inline(always)]
    fn inside(&self) -> Option<&X> {
        <T as Holds<X, Rest>>::inside(self.as_ref()?)
    }
}

/// The step into `Ok`.
pub struct InOk<Rest>(PhantomData<Rest>);

impl<X: ?Sized, Rest, T, E> Holds<X, InOk<Rest>> for Result<T, E>
where
    T: Holds<X, Rest>,
{
    #[inline(always)]
    fn inside(&self) -> Option<&X> {
        <T as Holds<X, Rest>>::inside(self.as_ref().ok()?)
    }
}

/// The step through a pointer.
pub struct ByDeref<Rest>(PhantomData<Rest>);

impl<X: ?Sized, Rest, T: Deref + ?Sized> Holds<X, ByDeref<Rest>> for T
where
    T::Target: Holds<X, Rest>,
{
    #[inline(always)]
    fn inside(&self) -> Option<&X> {
        <T::Target as Holds<X, Rest>>::inside(&**self)
    }
}

/// The step from an array to its slice.
pub struct AsSlice<Rest>(PhantomData<Rest>);

impl<X: ?Sized, Rest, T, const N: usize> Holds<X, AsSlice<Rest>> for [T; N]
where
    [T]: Holds<X, Rest>,
{
    #[inline(always)]
    fn inside(&self) -> Option<&X> {
        <[T] as Holds<X, Rest>>::inside(self)
    }
}

/// The step into the field of a variant.
pub struct InVariant<Rest>(PhantomData<Rest>);

impl<X: ?Sized, Rest, T> Holds<X, InVariant<Rest>> for Payload<'_, T>
where
    T: Holds<X, Rest>,
{
    #[inline(always)]
    fn inside(&self) -> Option<&X> {
        <T as Holds<X, Rest>>::inside(self.0)
    }
}

/// The step into a field that is read through serde.
pub struct InSerdeField<Rest>(PhantomData<Rest>);

impl<X: ?Sized, Rest, T, K> Holds<X, InSerdeField<Rest>> for Typed<T, K>
where
    T: Holds<X, Rest>,
{
    #[inline(always)]
    fn inside(&self) -> Option<&X> {
        <T as Holds<X, Rest>>::inside(&self.0)
    }
}

/// Where the search starts, for a `T` of the kind `K`.
pub trait Start<T, K> {
    type Value;
    type Storage;

    fn start<'a>(value: &'a T, kept: &'a mut Option<Self::Storage>) -> Option<&'a Self::Value>;
}

/// At the value.
pub struct Itself;

impl<T, K> Start<T, K> for Itself {
    type Value = T;
    type Storage = ();

    fn start<'a>(value: &'a T, _: &'a mut Option<()>) -> Option<&'a T> {
        Some(value)
    }
}

/// At what the value stands for: the field of a newtype, or the result of a function.
pub struct Meant;

impl<T, K: Peel<T, CoreKind: StandsFor<K::Core>> + 'static> Start<T, K> for Meant {
    type Value = <K::CoreKind as StandsFor<K::Core>>::Value;
    type Storage = Self::Value;

    #[inline(always)]
    fn start<'a>(value: &'a T, kept: &'a mut Option<Self::Value>) -> Option<&'a Self::Value> {
        Some(K::CoreKind::meant(K::peel(value)?, kept))
    }
}

/// The kind of such a value.
pub trait StandsFor<T> {
    type Value;

    fn meant<'a>(value: &'a T, kept: &'a mut Option<Self::Value>) -> &'a Self::Value;
}

impl<T: Newtype<List>, Kinds, K, List> StandsFor<T>
    for NewtypeKind<WithoutDisplay, Kinds, K, List>
{
    type Value = T::Inner;

    #[inline(always)]
    fn meant<'a>(newtype: &'a T, _: &'a mut Option<T::Inner>) -> &'a T::Inner {
        newtype.inner()
    }
}

impl<F, R: Reach<F, Function: Gets>, K> StandsFor<F> for Getter<R, K> {
    type Value = <R::Function as Gets>::Result;

    #[inline(always)]
    fn meant<'a>(function: &'a F, kept: &'a mut Option<Self::Value>) -> &'a Self::Value {
        kept.insert(R::function(function).get())
    }
}
