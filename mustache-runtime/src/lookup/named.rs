//! The context of `mustache!`: its named values, or its one value.

use core::marker::PhantomData;

use super::{Access, Direct, Field, Index};
use crate::value::{Dyn, Kind, Unclassified, View, classify, nature, single_value};

/// The value with the name `K`.
pub struct Named<'a, K, T, M> {
    name: &'static str,
    view: View<'a, T, M>,
    key: PhantomData<K>,
}

impl<'a, T, M> View<'a, T, M> {
    /// Gives the value a name, whose key is `K`.
    #[inline(always)]
    pub fn named<K>(self, name: &'static str) -> Named<'a, K, T, M> {
        Named { name, view: self, key: PhantomData }
    }
}

/// Two trees of named values. A balanced tree keeps many names within rustc's recursion limit.
pub struct Both<Left, Right>(pub Left, pub Right);

impl<'a, K, T, M, A> Field<'a, K, &'a T, Direct, A> for Named<'_, K, T, M> {
    #[inline(always)]
    fn get(&'a self) -> Option<&'a T> {
        self.view.value
    }
}

macro_rules! branches {
    ($($side:tt $tree:ident),*) => {$(
        impl<'a, K, V, Route, A, Left, Right> Field<'a, K, V, (Index<$side>, Route), A>
            for Both<Left, Right>
        where
            $tree: Field<'a, K, V, Route, A>,
        {
            #[inline(always)]
            fn get(&'a self) -> Option<V> {
                self.$side.get()
            }
        }
    )*};
}

branches!(0 Left, 1 Right);

/// A tree of named values, at run time.
pub trait Tree {
    fn value(&self, name: &str) -> Option<Dyn<'_>>;
}

impl Tree for () {
    fn value(&self, _: &str) -> Option<Dyn<'_>> {
        None
    }
}

impl<K, T, M: Kind<T>> Tree for Named<'_, K, T, M> {
    #[inline]
    fn value(&self, name: &str) -> Option<Dyn<'_>> {
        self.view.value.filter(|_| name == self.name).map(|value| Dyn::Borrowed(M::erase(value)))
    }
}

impl<Left: Tree, Right: Tree> Tree for Both<Left, Right> {
    #[inline]
    fn value(&self, name: &str) -> Option<Dyn<'_>> {
        self.0.value(name).or_else(|| self.1.value(name))
    }
}

/// The kind of a tree of named values. Error messages show `Shown` in place of the tree's type.
pub struct NamedValues<Shown>(PhantomData<Shown>);

impl<T: Tree, Shown> Kind<T> for NamedValues<Shown> {
    type Nature = nature::SectionOnly<Shown>;
    single_value!(T);

    #[inline]
    fn lookup<'a>(tree: &'a T, name: &str, _: Access) -> Option<Dyn<'a>>
    where
        Self: 'a,
    {
        tree.value(name)
    }
}

/// Views a tree of named values as a context.
#[inline(always)]
pub fn named_values<Shown, T>(tree: &T) -> View<'_, T, NamedValues<Shown>> {
    View::new(Some(tree))
}

/// The one value given to `mustache!`. Some types are converted first, by a method that takes
/// precedence over that of [`UnconvertedRoot`].
pub struct RootValue<'a, T>(pub &'a T);

/// Takes a [`RootValue`] as it is.
pub trait UnconvertedRoot<'a, T> {
    /// The value, ready to be classified.
    fn mustache_value(self) -> Unclassified<&'a T>;
}

impl<'a, T> UnconvertedRoot<'a, T> for RootValue<'a, T> {
    #[inline(always)]
    fn mustache_value(self) -> Unclassified<&'a T> {
        classify(self.0)
    }
}
