//! Tuples, which are records with numbered fields.

use super::leaf::Opaque;
use super::record::{Bounded, Derived};
use super::{Dyn, Kind, Object, Record, Struct};
use crate::Context;
use crate::lookup::{Closed, Direct, Field, Index};

macro_rules! tuples {
    ($(($($index:tt $item:ident),*))*) => {$(
        tuples!(@fields [$($item),*] $($index $item),*);

        impl<K, $($item),*> Closed<K> for ($($item,)*) {}

        impl<$($item),*> Record for ($($item,)*) {
            type Form = Struct;

            fn field(&self, name: &str) -> Option<Dyn<'_>> {
                match name {
                    $(stringify!($index) => Some(Dyn::Borrowed(Opaque::erase(&self.$index))),)*
                    _ => None,
                }
            }
        }

        impl<$($item: Context),*> Context for ($($item,)*) {
            fn __object(&self) -> &dyn Object {
                Derived::<Bounded, Struct>::erase(self)
            }

            fn __field(&self, name: &str) -> Option<Dyn<'_>> {
                match name {
                    $(stringify!($index) => Some(Dyn::Borrowed(self.$index.__object())),)*
                    _ => None,
                }
            }
        }
    )*};
    (@fields $all:tt $($index:tt $item:ident),*) => {
        $(tuples!(@field $all $index $item);)*
    };
    (@field [$($all:ident),*] $index:tt $item:ident) => {
        impl<'a, Via, $($all),*> Field<'a, Index<$index>, &'a $item, Direct, Via>
            for ($($all,)*)
        {
            #[inline(always)]
            fn get(&'a self) -> Option<&'a $item> {
                Some(&self.$index)
            }
        }
    };
}

tuples! {
    (0 A)
    (0 A, 1 B)
    (0 A, 1 B, 2 C)
    (0 A, 1 B, 2 C, 3 D)
    (0 A, 1 B, 2 C, 3 D, 4 E)
    (0 A, 1 B, 2 C, 3 D, 4 E, 5 F)
    (0 A, 1 B, 2 C, 3 D, 4 E, 5 F, 6 G)
    (0 A, 1 B, 2 C, 3 D, 4 E, 5 F, 6 G, 7 H)
    (0 A, 1 B, 2 C, 3 D, 4 E, 5 F, 6 G, 7 H, 8 I)
    (0 A, 1 B, 2 C, 3 D, 4 E, 5 F, 6 G, 7 H, 8 I, 9 J)
    (0 A, 1 B, 2 C, 3 D, 4 E, 5 F, 6 G, 7 H, 8 I, 9 J, 10 L)
    (0 A, 1 B, 2 C, 3 D, 4 E, 5 F, 6 G, 7 H, 8 I, 9 J, 10 L, 11 M)
}
