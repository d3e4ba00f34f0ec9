//! The ways to go through the items of a list. Most lend them, but a range makes each anew.

use alloc::boxed::Box;
use core::{borrow::Borrow, ops::Deref};

use super::prelude::*;
use crate::typed::{Indexed, RunTimeLookup};

/// A way to the items of a `T`, which can be taken any number of times.
pub trait Iterate<T>: Sized + 'static {
    /// The type of the items.
    type Item;
    /// Where the inference starts for `{{list.0}}`, or `RunTimeLookup` if the item has to be made.
    type At;
    /// Whether it takes no longer to find one item than the next.
    const IS_INDEXED: bool = false;

    /// The items, in order.
    fn items(list: &T) -> impl Iterator<Item: Borrow<Self::Item>>;

    /// One item, if the list lends it.
    fn get(_list: &T, _index: usize) -> Option<&Self::Item> {
        None
    }

    /// One item, if the list makes it.
    fn make(_list: &T, _index: usize) -> Option<Self::Item> {
        None
    }

    /// One item of the kind `K`, either way.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn item<K: Kind<Self::Item>>(list: &T, index: usize) -> Option<Found<'_>> {
        let made = || Some(Found::owned(Box::new(Typed::<_, K>::new(Self::make(list, index)?))));
        Self::get(list, index).map(|item| Found::Borrowed(K::value(item))).or_else(made)
    }
}

/// The items of a list, if it is there, for a tag such as `{{list.0}}`.
pub struct ByIndex<'a, T, L>(pub(super) Option<&'a T>, pub(super) PhantomData<L>);

impl<'a, T, L: Iterate<T>> Indexed for ByIndex<'a, T, L> {
    type Slot = Slot<Option<&'a L::Item>, L::At>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn slot(&self, index: usize) -> Self::Slot {
        Slot(self.0.and_then(|list| L::get(list, index)), PhantomData)
    }
}

/// Through the slice that it points to.
pub struct Slice;

impl<T: Deref<Target: Contiguous>> Iterate<T> for Slice {
    type Item = <T::Target as Contiguous>::Item;
    type At = BuiltIn;
    const IS_INDEXED: bool = true;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn items(list: &T) -> impl Iterator<Item: Borrow<Self::Item>> {
        Contiguous::as_slice(&**list).iter()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn get(list: &T, index: usize) -> Option<&Self::Item> {
        Contiguous::as_slice(&**list).get(index)
    }
}

/// `[T]`, as a trait so that the items are known to live as long as the list.
pub trait Contiguous {
    type Item;

    fn as_slice(&self) -> &[Self::Item];
}

impl<T> Contiguous for [T] {
    type Item = T;

    fn as_slice(&self) -> &[T] {
        self
    }
}

/// Through an `IntoIterator` that yields references. It is also the strategy of another crate's list.
pub struct Iterable<const IS_INDEXED: bool = false>;
/// [`Iterable`] for an array or a queue, whose iterator can skip.
pub type Array = Iterable<true>;

impl<T, I, const IS_INDEXED: bool> Iterate<T> for Iterable<IS_INDEXED>
where
    for<'a> &'a T: IntoIterator<Item = &'a I>,
{
    type Item = I;
    type At = BuiltIn;
    const IS_INDEXED: bool = IS_INDEXED;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn items(list: &T) -> impl Iterator<Item: Borrow<Self::Item>> {
        list.into_iter()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn get(list: &T, index: usize) -> Option<&Self::Item> {
        list.into_iter().nth(index)
    }
}

/// Through one that yields values. It is also the strategy of such a collection.
pub struct Yielding;

impl<T, I> Iterate<T> for Yielding
where
    for<'a> &'a T: IntoIterator<Item = I>,
{
    type Item = I;
    type At = RunTimeLookup;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn items(list: &T) -> impl Iterator<Item: Borrow<I>> {
        list.into_iter()
    }

    fn make(list: &T, index: usize) -> Option<I> {
        list.into_iter().nth(index)
    }
}

/// By a copy of the iterator, as for a range.
pub struct Copying;

impl<T: Iterator + Clone> Iterate<T> for Copying {
    type Item = T::Item;
    type At = RunTimeLookup;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn items(range: &T) -> impl Iterator<Item: Borrow<T::Item>> {
        range.clone()
    }

    fn make(range: &T, index: usize) -> Option<T::Item> {
        range.clone().nth(index)
    }
}
