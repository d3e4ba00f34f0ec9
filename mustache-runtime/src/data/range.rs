//! Lists that make their items: ranges, and collections whose `&T` yields values.

use alloc::boxed::Box;
use core::marker::PhantomData;
use core::ops::{Range, RangeInclusive};

use super::list::{Numbered, Undotted};
use super::number::{Number, Scalar};
use crate::output::Output;
use crate::typed::category::Items;
use crate::typed::{
    Dotted, Enter, Entered, First, Frame, Held, Hole, InList, Indexed, Item, Kind, LATE, Late, No,
    Shape, Slot, Typed, length_of, repeat,
};
use crate::value::{Context, Found, List, Opening, Scope, Value, Visit};

/// A way to make the items of a `T`, any number of times.
pub trait Makes<T>: 'static {
    type Item;

    fn items(list: &T) -> impl Iterator<Item = Self::Item>;
}

/// By a copy of the iterator.
pub struct Copying;

impl<T: Iterator + Clone> Makes<T> for Copying {
    type Item = T::Item;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn items(range: &T) -> impl Iterator<Item = T::Item> {
        range.clone()
    }
}

/// Through `IntoIterator`. It is also the tier of such a collection.
pub struct Yielding;

impl<T, I> Makes<T> for Yielding
where
    for<'a> &'a T: IntoIterator<Item = I>,
{
    type Item = I;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn items(list: &T) -> impl Iterator<Item = I> {
        list.into_iter()
    }
}

impl<T, I, K, Before> Shape<Yielding, Made<Yielding, K>, Before, (Hole<I, K>, Before)> for T where
    Yielding: Makes<T, Item = I>
{
}

/// The kind of a list whose items, of the kind `K`, are made by `W`.
pub struct Made<W, K>(PhantomData<(W, K)>);

impl<T, W: Makes<T>, K: Kind<W::Item>> Kind<T> for Made<W, K> {
    type Category = Items<T, K::Category>;
    type Names = Self;
    type Section = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(list: &T) -> Value<'_> {
        Value::List(Typed::<T, Self>::of(list))
    }
}

impl<T, W: Makes<T>, K: Kind<W::Item>> List for Typed<T, Made<W, K>> {
    #[inline]
    fn length(&self) -> usize {
        length_of(W::items(&self.0))
    }

    fn item(&self, index: usize) -> Found<'_> {
        let item = W::items(&self.0).nth(index);
        item.map_or(Found::Nothing, |item| Found::Owned(Box::new(Typed::<_, K>::new(item))))
    }

    fn each(&self, _: &Scope<'_>, visit: Visit<'_>) {
        _ = W::items(&self.0).all(|item| visit(&K::value(&item), None));
    }
}

impl<T, W: Makes<T>, K: Kind<W::Item>> Enter<T, Self> for Made<W, K> {
    type Item = W::Item;
    type How = Entered<K>;
    type Place = InList;
    type IsOnce = No;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn section<'o>(
        list: &T,
        mut out: Output<'o>,
        scope: &Scope<'_>,
        _: &Opening<'_>,
        body: &impl for<'p> Fn(
            Output<'p>,
            Item<'_, W::Item, Entered<K>, InList>,
            &Scope<'_>,
        ) -> Output<'p>,
    ) -> Output<'o> {
        let length = length_of(W::items(list));
        for (index, item) in W::items(list).enumerate() {
            if !out.can_go_on() {
                break;
            }

            out = repeat(out, scope, (index, length), (None, &item), body);
        }
        out
    }
}

/// An item by its number is made at run time.
impl Indexed for Late {
    type Slot = Slot<(), Self>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn slot(&self, _: usize) -> Self::Slot {
        LATE
    }
}

impl<'a, T, W: Makes<T>, K, Outer, Table> Frame<'a, T, Dotted, Outer, Table> for Made<W, K> {
    type Names = Numbered<Late, Outer>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn frame(list: Option<&'a T>, outer: Outer, _: Table) -> Self::Names {
        let length = list.map(|list| length_of(W::items(list)));
        Numbered { n_length: Slot(Held(length), PhantomData), items: Late, outer }
    }
}

impl<'a, T, M: Undotted, W, K, Outer, Table> Frame<'a, T, M, Outer, Table> for Made<W, K> {
    type Names = Outer;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn frame(_: Option<&'a T>, outer: Outer, _: Table) -> Outer {
        outer
    }
}

macro_rules! ranges {
    ($($range:ty),*) => {$(
        impl<T: Scalar, Holes> Shape<First, Made<Copying, Number>, Holes, Holes> for $range where
            Self: Iterator
        {
        }

        impl<T: Scalar + Clone> Context for $range
        where
            Self: Iterator<Item = T>,
        {
            fn __value(&self) -> Value<'_> {
                Made::<Copying, Number>::value(self)
            }
        }
    )*};
}

ranges!(Range<T>, RangeInclusive<T>);
