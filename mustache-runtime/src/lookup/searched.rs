//! Listing, for an error message, the types that a search went through.

use super::{Condition, Root, Stack, Typed};
use crate::value::nature::Nature;
use crate::value::{Kind, View};

/// The start of a search that failed.
pub trait Searched {
    /// The one type that was searched, or a tuple of them from the innermost outwards.
    type Shown;
}

impl<T, M: Kind<T>> Searched for View<'_, T, M> {
    type Shown = <M::Nature as Nature>::Shown;
}

impl<T, F, S> Searched for Stack<'_, T, F, S>
where
    Self: Types<List: Tuple>,
{
    type Shown = <<Self as Types>::List as Tuple>::Shown;
}

/// The types on a stack, as a flat tuple.
pub trait Types {
    type List;
}

impl Types for Root {
    type List = ();
}

impl<S: Types> Types for Stack<'_, (), Condition, S> {
    type List = S::List;
}

impl<T, M: Kind<T>, P, S: Types<List: Tuple>> Types for Stack<'_, T, Typed<M, P>, S> {
    type List = <S::List as Tuple>::Prepend<<M::Nature as Nature>::Shown>;
}

pub trait Tuple {
    /// The tuple, or its only item.
    type Shown;
    /// The tuple with one more item in front. A full one drops an item but keeps the root.
    type Prepend<T>;
}

macro_rules! tuples {
    ($(($($item:ident),*) shown as $shown:ty, then $prepended:ty;)*) => {$(
        impl<$($item),*> Tuple for ($($item,)*) {
            type Shown = $shown;
            type Prepend<T> = $prepended;
        }
    )*};
}

tuples! {
    () shown as Self, then (T,);
    (A) shown as A, then (T, A);
    (A, B) shown as Self, then (T, A, B);
    (A, B, C) shown as Self, then (T, A, B, C);
    (A, B, C, D) shown as Self, then (T, A, B, C, D);
    (A, B, C, D, E) shown as Self, then (T, A, B, C, D, E);
    (A, B, C, D, E, F) shown as Self, then (T, A, B, C, D, E, F);
    (A, B, C, D, E, F, G) shown as Self, then (T, A, B, C, D, E, F, G);
    (A, B, C, D, E, F, G, H) shown as Self, then (T, A, B, C, D, E, F, H);
}
