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

macro_rules! types {
    ($(($($item:ident),*) shown as $shown:ty, then $with:ty;)*) => {$(
        impl<$($item),*> Types for ($($item,)*) {
            type Shown = $shown;
            type With<T> = $with;
        }
    )*};
}

types! {
    () shown as Self, then (T,);
    (A) shown as A, then (T, A);
    (A, B) shown as Self, then (T, A, B);
    (A, B, C) shown as Self, then (T, A, B, C);
    (A, B, C, D) shown as Self, then (T, A, B, C, D);
    (A, B, C, D, E) shown as Self, then (T, A, B, C, D, E);
    (A, B, C, D, E, F) shown as Self, then (T, A, B, C, D, F);
}
