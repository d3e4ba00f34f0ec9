//! Lists: the standard collections, ranges, and any other type with `&T: IntoIterator`.

use alloc::collections::{BTreeSet, BinaryHeap, LinkedList, VecDeque};
use alloc::{borrow::Cow, boxed::Box, rc::Rc, vec::Vec};
use core::borrow::Borrow;
use core::ops::{Range, RangeInclusive};

use super::items::{Array, ByIndex, Copying, Iterable, Iterate, Slice, Yielding};
use super::number::{Number, Scalar};
use super::prelude::*;
use crate::typed::category::Items;
use crate::typed::{
    AfterDot, ByValue, Carries, InList, InOptionalSection, InSection, length_of, repeat,
};
use crate::value::{List, NextItem, Visit};

impl<T, I, K, Before> InferKind<Iterable, ListKind<Iterable, K>, Before, (Pending<I, K>, Before)>
    for T
where
    Iterable: Iterate<T, Item = I>,
{
}

impl<T, I, K, Before> InferKind<Yielding, ListKind<Yielding, K>, Before, (Pending<I, K>, Before)>
    for T
where
    Yielding: Iterate<T, Item = I>,
{
}

/// The kind of a list whose items, of the kind `K`, are reached by `L`.
pub struct ListKind<L, K>(PhantomData<(L, K)>);

impl<T, L: Iterate<T>, K: Kind<L::Item>> Kind<T> for ListKind<L, K> {
    type Category = Items<T, K::Category>;
    type Names = Self;
    type Section = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(list: &T) -> Value<'_> {
        Value::List(Typed::<T, Self>::of(list))
    }
}

impl<T, L: Iterate<T>, K: Kind<L::Item>> List for Typed<T, ListKind<L, K>> {
    #[inline]
    fn length(&self) -> usize {
        length_of(L::items(&self.0))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn item(&self, index: usize) -> Found<'_> {
        L::item::<K>(&self.0, index).unwrap_or_default()
    }

    fn is_indexed(&self) -> bool {
        L::IS_INDEXED
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn each(&self, _: &Scope<'_>, visit: Visit<'_>) {
        _ = L::items(&self.0).all(|item| visit(&K::value(item.borrow()), None));
    }

    fn one_by_one(&self, _: &Scope<'_>, read: &mut dyn FnMut(NextItem<'_>)) {
        let mut items = L::items(&self.0);
        read(&mut |take| match items.next() {
            Some(item) => take(K::value(item.borrow())),
            None => take(Value::Null),
        });
    }
}

impl<T, L: Iterate<T>, K: Kind<L::Item>> Enter<T, Self> for ListKind<L, K> {
    type Item = L::Item;
    type How = Entered<K>;
    type Among = InList;
    type IsOnce = No;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn section<'o>(
        list: &T,
        at: Entering<'o, '_>,
        body: &impl Renders<L::Item, Entered<K>, InList>,
    ) -> Output<'o> {
        let Entering { mut out, scope, .. } = at;
        let (mut index, length) = (0, length_of(L::items(list)));
        for item in L::items(list) {
            if !out.can_go_on() {
                break;
            }
            out = repeat(out, scope, (index, length), item.borrow(), body);
            index += 1;
        }
        out
    }
}

impl<T, K: Carries<T>> Carries<Vec<T>> for ListKind<Slice, K> {}

/// The frame of a list after a dot.
#[allow(missing_docs)]
pub struct Numbered<Items, Outer> {
    pub n_length: Slot<ByValue<usize>, BuiltIn>,
    pub items: Items,
    outer: Outer,
}

impl<Items, Outer> core::ops::Deref for Numbered<Items, Outer> {
    type Target = Outer;

    fn deref(&self) -> &Outer {
        &self.outer
    }
}

impl<'a, T: 'a, L: Iterate<T>, K, Outer, Table> Frame<'a, T, AfterDot, Outer, Table>
    for ListKind<L, K>
{
    type Names = Numbered<ByIndex<'a, T, L>, Outer>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn frame(list: Option<&'a T>, outer: Outer, _: Table) -> Self::Names {
        let length = list.map(|list| length_of(L::items(list)));
        Numbered {
            n_length: Slot(ByValue(length), PhantomData),
            items: ByIndex(list, PhantomData),
            outer,
        }
    }
}

/// The modes without a dot, in which a list has no names.
pub trait WithoutDot: crate::typed::FrameMode {}

impl WithoutDot for InSection {}
impl WithoutDot for InOptionalSection {}

impl<'a, T, M: WithoutDot, L, K, Outer, Table> Frame<'a, T, M, Outer, Table> for ListKind<L, K> {
    type Names = Outer;

    fn frame(_: Option<&'a T>, outer: Outer, _: Table) -> Outer {
        outer
    }
}

impl<T: Clone, At: EntersContainers, K, Before, After>
    InferKind<At, ListKind<Slice, K>, Before, After> for Cow<'_, [T]>
where
    T: InferKind<At::Inside, K, Before, After>,
{
}

impl<T: Context + Clone> Context for Cow<'_, [T]> {
    #[inline]
    fn __value(&self) -> Value<'_> {
        ListKind::<Slice, Erased>::value(self)
    }
}

impl<T, At: EntersContainers, K, Before, After, const N: usize>
    InferKind<At, ListKind<Array, K>, Before, After> for [T; N]
where
    T: InferKind<At::Inside, K, Before, After>,
{
}

impl<T: Context, const N: usize> Context for [T; N] {
    #[inline]
    fn __value(&self) -> Value<'_> {
        ListKind::<Array, Erased>::value(self)
    }
}

#[cfg(feature = "std")]
impl<T, At: EntersContainers, K, Before, After, S>
    InferKind<At, ListKind<Iterable, K>, Before, After> for std::collections::HashSet<T, S>
where
    T: InferKind<At::Inside, K, Before, After>,
{
}

#[cfg(feature = "std")]
impl<T: Context, S> Context for std::collections::HashSet<T, S> {
    #[inline]
    fn __value(&self) -> Value<'_> {
        ListKind::<Iterable, Erased>::value(self)
    }
}

/// Does the same for collections whose only parameter is `T`, and whose items are reached by `$way`.
macro_rules! impl_list {
    ($way:ty, $($list:ty),*) => {$(
        impl<T, At: EntersContainers, K, Before, After> InferKind<At, ListKind<$way, K>, Before, After> for $list
        where
            T: InferKind<At::Inside, K, Before, After>,
        {
        }

        impl<T: Context> Context for $list {
            #[inline]
            fn __value(&self) -> Value<'_> {
                ListKind::<$way, Erased>::value(self)
            }
        }
    )*};
}

// A slice is only met behind a pointer, so that every value is `Sized`.
impl_list!(Slice, Vec<T>, &[T], &mut [T], Box<[T]>, Rc<[T]>);
#[cfg(target_has_atomic = "ptr")]
impl_list!(Slice, alloc::sync::Arc<[T]>);
impl_list!(Array, VecDeque<T>);
impl_list!(Iterable, LinkedList<T>, BTreeSet<T>, BinaryHeap<T>);

macro_rules! ranges {
    ($($range:ty),*) => {$(
        impl<T: Scalar, Parts> InferKind<BuiltIn, ListKind<Copying, Number>, Parts, Parts> for $range where
            Self: Iterator
        {
        }

        impl<T: Scalar + Clone> Context for $range
        where
            Self: Iterator<Item = T>,
        {
            fn __value(&self) -> Value<'_> {
                ListKind::<Copying, Number>::value(self)
            }
        }
    )*};
}

ranges!(Range<T>, RangeInclusive<T>);
