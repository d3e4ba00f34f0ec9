//! Whether a value would be compared otherwise with its type. Generated code asks that, and never runs it.

use mustache_core::data::{
    Array, DerivedKind, DisplayKind, HasGenerics, Iterable, Iterate, ListKind, NewtypeKind,
    PrintedText, Slice, Text,
};
use mustache_core::typed::category::{Quiet, any};
use mustache_core::typed::{BuiltIn, Marker, Provider, RunTimeLookup, Slot};

use super::typed::Relates;
use crate::prelude::*;

/// The kind of a `T` whose traits are out of reach once its type is hidden.
pub trait LosesTraits<T> {}

impl<T> LosesTraits<T> for DisplayKind {}
impl<T> LosesTraits<T> for Text<PrintedText> {}
impl<T: HasGenerics<List>, Text, Kinds, K, List> LosesTraits<T>
    for NewtypeKind<Text, Kinds, K, List>
{
}
impl<T: HasGenerics<List>, Text, Reach, Kinds, List> LosesTraits<T>
    for DerivedKind<Text, Reach, Kinds, List>
{
}
// It may be a set, whose order does not count.
impl<T, K> LosesTraits<T> for ListKind<Iterable, K> {}
impl<T, K: LosesTraits<<Slice as Iterate<T>>::Item>> LosesTraits<T> for ListKind<Slice, K> where
    Slice: Iterate<T>
{
}
impl<T, K: LosesTraits<<Array as Iterate<T>>::Item>> LosesTraits<T> for ListKind<Array, K> where
    Array: Iterate<T>
{
}

/// A `T` of the kind `K` whose type is hidden from a comparison by the relation `By`.
pub struct Hidden<By, T, K>(Marker<(By, T, K)>);

impl<By, T, K> Hidden<By, T, K> {
    /// The value of a view.
    pub fn of<Parts>(_: View<'_, T, K, Parts>) -> Self {
        any()
    }
}

/// The method for a value that has lost a trait.
pub trait HasLost: Sized {
    /// The warnings.
    fn mustache_lost<Warnings>(self) -> Warnings {
        any()
    }
}

impl<By, T, K> HasLost for Hidden<By, T, K>
where
    K: Peel<T, CoreKind: LosesTraits<K::Core>>,
    By: Relates<K::Core, K::Core>,
{
}

/// `mustache_lost` for any other, which method lookup tries second.
pub trait LostNothing {
    /// No warning.
    fn mustache_lost<Warnings>(&self) -> Quiet {
        any()
    }
}

impl<By, T, K> LostNothing for Hidden<By, T, K> {}

/// The method for a name of an optional item. That is found at run time, since the item may be absent.
pub trait OfOptionalItem<S> {
    /// The slot that it would have in an item that is there.
    fn mustache_present(&self) -> Slot<S, BuiltIn> {
        any()
    }
}

impl<S: Provider> OfOptionalItem<S> for Slot<S, RunTimeLookup> {}

/// Stands in a slot for the method of `Owner` with this index, which is listed without its type.
pub struct UntypedMethod<Owner, List, const INDEX: usize>(pub Marker<(Owner, List)>);

/// Tells whether the result of such a method loses a trait.
///
/// Only the derive's own code can ask that, since the result's type has no name. And all that an
/// `impl Sized` shows of its type is whether that is `Send`. So the answer is [`Lost`], or else [`Quiet`].
#[doc(hidden)]
pub trait ProbesMethod<List, const INDEX: usize> {
    fn probe(&self) -> impl Sized;
}

/// The answer that is not `Send`.
pub struct Lost(PhantomData<*const ()>);

/// An answer of [`ProbesMethod`].
pub struct Probed<Answer>(PhantomData<Answer>);

impl<Answer: Send> Probed<Answer> {
    /// No warning.
    pub fn mustache_lost<Warnings>(self) -> Quiet {
        any()
    }
}

impl<Answer> HasLost for &Probed<Answer> {}

/// The method for the slot of an [`UntypedMethod`].
pub trait OfUntypedMethod {
    /// Whether the result loses a trait.
    fn mustache_probe(&self) -> Probed<impl Sized>;
}

impl<Owner: ProbesMethod<List, INDEX>, List, const INDEX: usize> OfUntypedMethod
    for Slot<UntypedMethod<Owner, List, INDEX>, RunTimeLookup>
{
    fn mustache_probe(&self) -> Probed<impl Sized> {
        fn probed<Answer>(_: Answer) -> Probed<Answer> {
            any()
        }
        probed(Owner::probe(any()))
    }
}

/// Those two methods for a reference to any other slot, which method lookup tries second.
pub trait OfOtherSlot<'s, AnySlot> {
    /// The slot as it is.
    fn mustache_present(&self) -> &'s AnySlot {
        any()
    }

    /// Nothing is lost.
    fn mustache_probe(&self) -> Probed<Quiet> {
        any()
    }
}

impl<'s, AnySlot> OfOtherSlot<'s, AnySlot> for &'s AnySlot {}
