//! Whether a value would lose its order with its type. Generated code asks that, and never runs it.

use mustache_core::data::{Derived, DerivedKind, DisplayKind, NewtypeKind, Struct};
use mustache_core::typed::category::{Quiet, any};

use crate::prelude::*;

/// The kind of a `T` that is only known by its text once its type is hidden.
pub trait OnlyText<T> {}

impl<T> OnlyText<T> for DisplayKind {}
impl<T, Text, Kinds, List> OnlyText<T> for NewtypeKind<Text, Kinds, DisplayKind, List> {}
impl<T, Text, Reach, Kinds, List, A> OnlyText<T> for DerivedKind<Text, Reach, Kinds, List> where
    T: Derived<Kinds, List, Form = Struct<A>>
{
}

/// The method for such a value that has an order.
pub trait OwnOrder: Sized {
    /// The warnings.
    fn mustache_order<Warnings>(self) -> Warnings {
        any()
    }
}

impl<T, K: Peel<T, Core: PartialOrd, CoreKind: OnlyText<K::Core>>, L> OwnOrder
    for View<'_, T, K, L>
{
}

/// `mustache_order` for any other, which method lookup tries second.
pub trait NoOwnOrder {
    /// No warning.
    fn mustache_order<Warnings>(&self) -> Quiet {
        any()
    }
}

impl<T, K, Parts> NoOwnOrder for View<'_, T, K, Parts> {}
