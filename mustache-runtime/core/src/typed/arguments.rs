//! The arguments of a recursive partial, as its typed closure takes them.
//!
//! The closure has one signature for all levels, while each level lends its arguments for a shorter
//! time than the last. So an argument keeps its type if that has no such lifetime in it, as a derived
//! `Node` or a `Vec<Node>` has not. Any other is passed as a [`Value`].

use core::marker::PhantomData;

use super::{Erased, Kind, Marker, Peel, View};
use crate::value::Value;

/// A list of arguments, as `(Carried, (Uncarried, ()))`.
pub trait Arguments {
    /// The list without its lifetimes, which is the same at each level that can use one closure.
    type Signature: for<'a> Lends<'a>;

    /// Lends each of them.
    fn views(&self) -> <Self::Signature as Lends<'_>>::Views;
}

/// The signature of a list of arguments. `Bound` only says that its types outlive `'a`.
pub trait Lends<'a, Bound = &'a Self> {
    /// A view of each argument, as `(View, (View, ()))`.
    type Views;
}

impl Arguments for () {
    type Signature = ();

    fn views(&self) {}
}

impl Lends<'_> for () {
    type Views = ();
}

/// An argument that keeps its type.
pub struct Carried<'a, T, K>(View<'a, T, K>);
/// Stands for a [`Carried`] in a signature.
pub struct WithType<T, K>(PhantomData<T>, Marker<K>);

impl<T, K, Rest: Arguments> Arguments for (Carried<'_, T, K>, Rest) {
    type Signature = (WithType<T, K>, Rest::Signature);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn views(&self) -> <Self::Signature as Lends<'_>>::Views {
        (self.0.0, self.1.views())
    }
}

impl<'a, T, K, Rest: Lends<'a>> Lends<'a> for (WithType<T, K>, Rest) {
    type Views = (View<'a, T, K>, Rest::Views);
}

/// An argument whose type is hidden.
pub struct Uncarried<'a>(Value<'a>);
/// Stands for an [`Uncarried`] in a signature.
pub struct WithoutType;

impl<Rest: Arguments> Arguments for (Uncarried<'_>, Rest) {
    type Signature = (WithoutType, Rest::Signature);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn views(&self) -> <Self::Signature as Lends<'_>>::Views {
        (erased(&self.0.0), self.1.views())
    }
}

impl<'a, Rest: Lends<'a>> Lends<'a> for (WithoutType, Rest) {
    type Views = (View<'a, Value<'a>, Erased>, Rest::Views);
}

/// A value whose type is hidden, as a view.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn erased<'a>(value: &'a Value<'a>) -> View<'a, Value<'a>, Erased> {
    View::new(Some(value))
}

/// The kind of a `T` that can keep its type from level to level.
pub trait Carries<T> {}

impl<'a, T, K> View<'a, T, K> {
    /// An argument that each level passes on as it is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn carried(self) -> Carried<'a, T, K> {
        Carried(self)
    }
}

/// The method for an argument that can keep its type.
pub trait Carry<'a, T, K> {
    /// What is inside any options and pointers.
    fn mustache_carry(self) -> Carried<'a, T, K>;
}

impl<'a, T, K: Peel<T, Core: 'a, CoreKind: Carries<K::Core>>> Carry<'a, K::Core, K::CoreKind>
    for View<'a, T, K>
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_carry(self) -> Carried<'a, K::Core, K::CoreKind> {
        Carried(View::new(self.value.and_then(K::peel)))
    }
}

/// `mustache_carry` for any other argument, which method lookup tries second.
pub trait CarryValue<'a> {
    /// The value.
    fn mustache_carry(&self) -> Uncarried<'a>;
}

impl<'a, T, K: Kind<T>> CarryValue<'a> for View<'a, T, K> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_carry(&self) -> Uncarried<'a> {
        Uncarried(self.whole())
    }
}
