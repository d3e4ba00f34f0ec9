//! The value inside options and pointers: the `User` of an `Option<Rc<User>>`.

use super::{AnyContext, Erased, Kind, LookedUp, Missing, Opaque};

/// Through options, results and pointers.
pub struct Layers;
/// Through pointers alone.
pub struct Pointers;

/// A kind, and what a `T` of that kind holds once the layers that `Depth` says are off.
pub trait Peel<T, Depth = Layers> {
    /// The type inside.
    type Core;
    /// Its kind.
    type CoreKind;

    /// The value inside, if there is one.
    fn peel(value: &T) -> Option<&Self::Core>;
}

/// The kind of a value whose Rust type says what it is.
pub trait Concrete {}

/// Such a kind, for a type that may have a `PartialOrd` of its own: no string, number or `bool`.
pub trait UsersType: Concrete {}

/// The kind of a value that is only known at run time, as a name in JSON is.
pub trait Untyped {}

/// The kind of a value that is a string, or may turn out to be one.
pub trait MayBeText {}

/// Implements [`Peel`] for kinds that have no layers, and the marker traits after each.
/// With `@at`, a kind has none at that depth.
#[macro_export]
macro_rules! leaves {
    ($([$($generic:ident),*] $kind:ty $(: $($marker:ident),+)?;)*) => {$(
        $crate::typed::leaves!(@at Depth, [Depth $(, $generic)*] $kind);
        $crate::typed::leaves!(@mark [$($generic),*] $kind: $($($marker)+)?);
    )*};
    (@at $depth:ty, [$($generic:ident),*] $kind:ty) => {
        impl<T, $($generic),*> $crate::typed::Peel<T, $depth> for $kind
        where
            Self: Kind<T>,
        {
            type Core = T;
            type CoreKind = Self;

            fn peel(value: &T) -> Option<&T> {
                Some(value)
            }
        }
    };
    (@mark $generics:tt $kind:ty:) => {};
    (@mark [$($generic:ident),*] $kind:ty: $marker:ident $($more:ident)*) => {
        impl<$($generic),*> $crate::typed::$marker for $kind {}
        $crate::typed::leaves!(@mark [$($generic),*] $kind: $($more)*);
    };
}

leaves! {
    [] Opaque: Concrete, UsersType;
    [] Erased: Untyped, MayBeText;
    [] AnyContext: Untyped, MayBeText;
    [] LookedUp: Untyped, MayBeText;
    [] Missing: Untyped;
}
