//! Collections that lend their items: the standard ones, and any other with `&T: IntoIterator`.

use alloc::collections::{BTreeSet, BinaryHeap, LinkedList, VecDeque};
use alloc::{borrow::Cow, boxed::Box, rc::Rc, vec::Vec};
use core::{marker::PhantomData, ops::Deref};

use crate::output::Output;
use crate::typed::category::Items;
use crate::typed::{
    Bare, Direct, Dotted, Enter, Entered, First, Frame, Held, Hole, InList, Indexed, Item, Kind,
    No, Opens, Shape, Slot, Typed, Uncertain, length_of, repeat,
};
use crate::value::{Context, Found, List, Opening, Scope, Value, Visit};

/// A way to the items of a `T`.
pub trait Lends<T>: 'static {
    type Item;

    fn items(list: &T) -> impl Iterator<Item = &Self::Item>;
}

/// Through the slice that it points to.
pub struct Slice;

impl<T: Deref<Target: Contiguous>> Lends<T> for Slice {
    type Item = <T::Target as Contiguous>::Item;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn items(list: &T) -> impl Iterator<Item = &Self::Item> {
        Contiguous::as_slice(&**list).iter()
    }
}

/// `[T]`, as a trait so that the items are known to live as long as the list.
pub trait Contiguous {
    type Item;

    fn as_slice(&self) -> &[Self::Item];
}

impl<T> Contiguous for [T] {
    type Item = T;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn as_slice(&self) -> &[T] {
        self
    }
}

/// Through `IntoIterator`. It is also the tier of another crate's list.
pub struct Iterable;

impl<T, I> Lends<T> for Iterable
where
    for<'a> &'a T: IntoIterator<Item = &'a I>,
{
    type Item = I;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn items(list: &T) -> impl Iterator<Item = &Self::Item> {
        list.into_iter()
    }
}

impl<T, I, K, Before> Shape<Iterable, Listed<Iterable, K>, Before, (Hole<I, K>, Before)> for T where
    Iterable: Lends<T, Item = I>
{
}

/// The kind of a list whose items, of the kind `K`, are reached by `L`.
pub struct Listed<L, K>(PhantomData<(L, K)>);

impl<T, L: Lends<T>, K: Kind<L::Item>> Kind<T> for Listed<L, K> {
    type Category = Items<T, K::Category>;
    type Names = Self;
    type Section = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(list: &T) -> Value<'_> {
        Value::List(Typed::<T, Self>::of(list))
    }
}

impl<T, L: Lends<T>, K: Kind<L::Item>> List for Typed<T, Listed<L, K>> {
    #[inline]
    fn length(&self) -> usize {
        length_of(L::items(&self.0))
    }

    fn item(&self, index: usize) -> Found<'_> {
        match L::items(&self.0).nth(index) {
            Some(item) => Found::Borrowed(K::value(item)),
            None => Found::Nothing,
        }
    }

    fn each(&self, _: &Scope<'_>, visit: Visit<'_>) {
        for item in L::items(&self.0) {
            if !visit(&K::value(item), None) {
                break;
            }
        }
    }
}

impl<T, L: Lends<T>, K: Kind<L::Item>> Enter<T, Self> for Listed<L, K> {
    type Item = L::Item;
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
            Item<'_, L::Item, Entered<K>, InList>,
            &Scope<'_>,
        ) -> Output<'p>,
    ) -> Output<'o> {
        let (mut index, length) = (0, length_of(L::items(list)));
        for item in L::items(list) {
            if !out.can_go_on() {
                break;
            }
            out = repeat(out, scope, (index, length), (None, item), body);
            index += 1;
        }
        out
    }
}

/// The frame of a list after a dot.
#[allow(missing_docs)]
pub struct Numbered<Items, Outer> {
    pub n_length: Slot<Held<usize>, First>,
    pub items: Items,
    pub(super) outer: Outer,
}

impl<Items, Outer> Deref for Numbered<Items, Outer> {
    type Target = Outer;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn deref(&self) -> &Outer {
        &self.outer
    }
}

/// The items of a list, if it is there.
pub struct Lent<'a, T, L>(Option<&'a T>, PhantomData<L>);

impl<'a, T, L: Lends<T>> Indexed for Lent<'a, T, L> {
    type Slot = Slot<Option<&'a L::Item>, First>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn slot(&self, index: usize) -> Self::Slot {
        Slot(self.0.and_then(|list| L::items(list).nth(index)), PhantomData)
    }
}

impl<'a, T: 'a, L: Lends<T>, K, Outer, Table> Frame<'a, T, Dotted, Outer, Table> for Listed<L, K> {
    type Names = Numbered<Lent<'a, T, L>, Outer>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn frame(list: Option<&'a T>, outer: Outer, _: Table) -> Self::Names {
        let length = list.map(|list| length_of(L::items(list)));
        Numbered {
            n_length: Slot(Held(length), PhantomData),
            items: Lent(list, PhantomData),
            outer,
        }
    }
}

/// The modes without a dot, in which a list has no names.
pub trait Undotted: crate::typed::Mode {}

impl Undotted for Bare {}
impl Undotted for Uncertain {}

impl<'a, T, M: Undotted, L, K, Outer, Table> Frame<'a, T, M, Outer, Table> for Listed<L, K> {
    type Names = Outer;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn frame(_: Option<&'a T>, outer: Outer, _: Table) -> Outer {
        outer
    }
}

macro_rules! lists {
    ($($(#[$condition:meta])* [$($generics:tt)*] $list:ty $(where T: $bound:path)? => $way:ty;)*) => {$(
        $(#[$condition])*
        impl<T $(: $bound)?, At: Opens, K, Before, After, $($generics)*>
            Shape<At, Listed<$way, K>, Before, After> for $list
        where
            T: Shape<At::Inside, K, Before, After>,
        {
        }

        $(#[$condition])*
        impl<T: Context $(+ $bound)?, $($generics)*> Context for $list {
            #[inline]
            fn __value(&self) -> Value<'_> {
                Listed::<$way, Direct>::value(self)
            }
        }
    )*};
}

// A slice is only met behind a pointer, so that every value is `Sized`.
lists! {
    [] Vec<T> => Slice;
    [] &[T] => Slice;
    [] &mut [T] => Slice;
    [] Box<[T]> => Slice;
    [] Rc<[T]> => Slice;
    #[cfg(target_has_atomic = "ptr")]
    [] alloc::sync::Arc<[T]> => Slice;
    [] Cow<'_, [T]> where T: Clone => Slice;
    [const N: usize] [T; N] => Iterable;
    [] VecDeque<T> => Iterable;
    [] LinkedList<T> => Iterable;
    [] BTreeSet<T> => Iterable;
    [] BinaryHeap<T> => Iterable;
    #[cfg(feature = "std")]
    [S] std::collections::HashSet<T, S> => Iterable;
}
