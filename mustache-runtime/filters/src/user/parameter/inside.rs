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

pub struct Here;

impl<X: ?Sized> Holds<X, Here> for X {
    fn inside(&self) -> Option<&X> {
        Some(self)
    }
}

macro_rules! steps {
    ($($step:ident: [$($generics:tt)*] $outer:ty => $inner:ty, |$value:ident| $get:expr;)*) => {$(
        pub struct $step<Rest>(PhantomData<Rest>);

        impl<X: ?Sized, Rest, $($generics)*> Holds<X, $step<Rest>> for $outer
        where
            $inner: Holds<X, Rest>,
        {
            #[inline(always)]
            fn inside(&self) -> Option<&X> {
                let $value = self;
                <$inner as Holds<X, Rest>>::inside($get)
            }
        }
    )*};
}

steps! {
    InOption: [T] Option<T> => T, |option| option.as_ref()?;
    InOk: [T, E] Result<T, E> => T, |result| result.as_ref().ok()?;
    ByDeref: [T: Deref + ?Sized] T => T::Target, |pointer| &**pointer;
    AsSlice: [T, const N: usize] [T; N] => [T], |array| array;
    InVariant: [T] Payload<'_, T> => T, |payload| payload.0;
    InSerdeField: [T, K] Typed<T, K> => T, |field| &field.0;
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
