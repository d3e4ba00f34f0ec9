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
    /// The kind of the type inside.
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

/// Implements [`Peel`] for a kind that has no layers, so that the value inside is the value itself.
#[macro_export]
macro_rules! leaf_kind {
    (impl $(<$($generic:ident),*>)? for $kind:ty) => {
        impl<T, Depth $($(, $generic)*)?> $crate::typed::Peel<T, Depth> for $kind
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
}

leaf_kind!(impl for Opaque);
impl Concrete for Opaque {}
impl UsersType for Opaque {}

leaf_kind!(impl for Erased);
impl Untyped for Erased {}
impl MayBeText for Erased {}

leaf_kind!(impl for AnyContext);
impl Untyped for AnyContext {}
impl MayBeText for AnyContext {}

leaf_kind!(impl for LookedUp);
impl Untyped for LookedUp {}
impl MayBeText for LookedUp {}

leaf_kind!(impl for Missing);
impl Untyped for Missing {}
