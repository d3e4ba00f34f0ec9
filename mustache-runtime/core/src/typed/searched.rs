//! The types that a search goes through, for "unknown name `x`: searched `(Row, Page)`".

use core::marker::PhantomData;

/// The types that a search goes through, innermost first, for a message to list.
pub type Searched<List> = PhantomData<List>;

/// The search outside the template's own context.
pub const NOT_SEARCHED: Searched<()> = PhantomData;

/// A tuple of types.
pub trait Types {
    /// The tuple, or its only item.
    type Shown;
    /// The tuple with one more item in front. A full one drops an item but keeps the root.
    type With<T>: Types;
}

impl Types for () {
    type Shown = Self;
    type With<T> = (T,);
}

impl<A> Types for (A,) {
    type Shown = A;
    type With<T> = (T, A);
}

impl<A, B> Types for (A, B) {
    type Shown = Self;
    type With<T> = (T, A, B);
}

impl<A, B, C> Types for (A, B, C) {
    type Shown = Self;
    type With<T> = (T, A, B, C);
}

impl<A, B, C, D> Types for (A, B, C, D) {
    type Shown = Self;
    type With<T> = (T, A, B, C, D);
}

impl<A, B, C, D, E> Types for (A, B, C, D, E) {
    type Shown = Self;
    type With<T> = (T, A, B, C, D, E);
}

impl<A, B, C, D, E, F> Types for (A, B, C, D, E, F) {
    type Shown = Self;
    type With<T> = (T, A, B, C, D, F);
}
