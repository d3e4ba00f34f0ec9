//! Slices, arrays and the other collections that a section iterates over.

use alloc::collections::{BTreeSet, BinaryHeap, LinkedList, VecDeque};
use alloc::{borrow::Cow, boxed::Box, rc::Rc, vec::Vec};
use core::marker::PhantomData;

use super::{Dyn, Dynamic, Kind, Policy, Shape, erased::contexts, nature, own_subject};
use crate::escape::Escape;
use crate::lookup::{
    Access, Body, Direct, Dotted, Field, Index, Key, Owned, Position, Scope, Top, Typed, key,
};
use crate::output::{AfterValue, BeforeValue, Output};
use crate::{Context, Error};

/// A collection that knows its length.
pub trait List {
    type Item;

    fn items(&self) -> impl ExactSizeIterator<Item = &Self::Item>;
}

macro_rules! lists {
    ($($(#[$condition:meta])* [$($generics:tt)*] $list:ty $(where T: $bound:path)?;)*) => {$(
        $(#[$condition])*
        impl<T $(: $bound)?, $($generics)*> List for $list {
            type Item = T;

            #[inline(always)]
            fn items(&self) -> impl ExactSizeIterator<Item = &T> {
                self.iter()
            }
        }

        $(#[$condition])*
        impl<P: Policy, M, T: Shape<P::Inside, M> $(+ $bound)?, $($generics)*> Shape<P, Listed<M>>
            for $list {}

        $(#[$condition])*
        impl<'a, const I: usize, T $(: $bound)?, $($generics)*>
            Field<'a, Index<I>, &'a T, Direct, Dotted> for $list {
            #[inline(always)]
            fn get(&'a self) -> Option<&'a T> {
                self.items().nth(I)
            }
        }

        $(#[$condition])*
        impl<'a, T $(: $bound)?, $($generics)*> Field<'a, Length, Owned<usize>, Direct, Dotted>
            for $list {
            #[inline(always)]
            fn get(&'a self) -> Option<Owned<usize>> {
                Some(Owned(self.len()))
            }
        }

        contexts! {
            $(#[$condition])*
            [T: Context $(+ $bound)?, $($generics)*] $list => Listed<Dynamic>;
        }
    )*};
}

type Length = Key<{ key("length") }>;

// A slice is only met behind a pointer, so that every value is `Sized`.
lists! {
    [] Vec<T>;
    [const N: usize] [T; N];
    [] &[T];
    [] &mut [T];
    [] Box<[T]>;
    [] Rc<[T]>;
    #[cfg(target_has_atomic = "ptr")]
    [] alloc::sync::Arc<[T]>;
    [] Cow<'_, [T]> where T: Clone;
    [] VecDeque<T>;
    [] LinkedList<T>;
    [] BTreeSet<T>;
    [] BinaryHeap<T>;
    #[cfg(feature = "std")]
    [S] std::collections::HashSet<T, S>;
}

/// The kind of a [`List`] of items of the kind `M`.
pub struct Listed<M>(PhantomData<M>);

impl<T: List, M: Kind<T::Item>> Kind<T> for Listed<M> {
    type Nature = nature::List<T, M::Nature>;
    type Item = T::Item;
    type Frame = Typed<M, Position>;
    own_subject!(T);

    #[inline(always)]
    fn truth(list: &T) -> Result<bool, Error> {
        Ok(list.items().len() > 0)
    }

    fn print<'o>(
        list: &T,
        out: BeforeValue<'o>,
        escape: &impl Escape,
        scope: &impl Scope,
    ) -> AfterValue<'o> {
        list.items().enumerate().fold(out.relax(), |out: AfterValue<'o>, (index, item)| {
            let out = if index > 0 { escape.text(out.reserve(), ",") } else { out };
            M::print(item, out.reserve(), escape, scope)
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn section<'o>(
        list: &T,
        mut out: Output<'o>,
        body: &impl Body<T::Item, Self::Frame>,
    ) -> Output<'o> {
        let length = list.items().len();
        for (index, item) in list.items().enumerate() {
            out = body
                .render(out, &Top { position: Some(&Position { index, length }), ..Top::of(item) });
        }
        out
    }

    fn lookup<'a>(list: &'a T, name: &str, access: Access) -> Option<Dyn<'a>>
    where
        Self: 'a,
    {
        match (access, name) {
            (Access::Bare, _) => None,
            (Access::Dotted, "length") => Some(Dyn::Count(list.items().len())),
            (Access::Dotted, _) => {
                Some(Dyn::Borrowed(M::erase(list.items().nth(list_index(name)?)?)))
            }
        }
    }
}

/// The index that a name stands for, if it is one as Rust prints it: not `01` or `+1`.
pub(super) fn list_index(name: &str) -> Option<usize> {
    matches!(name.as_bytes(), b"0" | [b'1'..=b'9', ..]).then(|| name.parse().ok())?
}
