//! Tuples, which are structs with numbered fields.

use super::prelude::*;
use super::record::{AllNames, Derived, DerivedKind, Form, HasFrame, WithoutDisplay};
use crate::typed::category::Compound;
use crate::typed::nested;

/// The form of a tuple.
pub struct Tuple<Items>(PhantomData<Items>);

impl<Items> Form for Tuple<Items> {
    type Arguments = Items;
    type Category<T> = Compound<T>;
    const IS_TUPLE: bool = true;
}

macro_rules! tuples {
    ($($names:ident: $($index:tt $field:ident $item:ident $kind:ident),*;)*) => {$(
        /// The frame of a tuple.
        #[allow(missing_docs)]
        pub struct $names<'a, $($item,)* At, Outer> {
            $(pub $field: Slot<Option<&'a $item>, At>,)*
            outer: Outer,
        }

        impl<'a, $($item,)* At, Outer> $names<'a, $($item,)* At, Outer> {
            pub(super) fn new(items: ($(Option<&'a $item>,)*), outer: Outer) -> Self {
                Self { $($field: Slot(items.$index, PhantomData),)* outer }
            }
        }

        impl<$($item,)* At, Outer> core::ops::Deref for $names<'_, $($item,)* At, Outer> {
            type Target = Outer;

            fn deref(&self) -> &Outer {
                &self.outer
            }
        }

        impl<'a, $($item: 'a,)* At, Outer> HasFrame<'a, (), At, Outer, AllNames> for ($($item,)*) {
            type Names = $names<'a, $($item,)* At, Outer>;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn own_frame(tuple: Option<&'a Self>, outer: Outer) -> Self::Names {
                $names::new(($(tuple.map(|tuple| &tuple.$index),)*), outer)
            }
        }

        impl<$($item, $kind: Kind<$item>),*> Derived<nested!($($kind),*)> for ($($item,)*) {
            type Form = Tuple<nested!($($item),*)>;
            const FIELDS: &[&str] = &[$(stringify!($index)),*];

            fn field(&self, name: &str, _: &Scope<'_>) -> Found<'_> {
                match name {
                    $(stringify!($index) => Found::Borrowed($kind::value(&self.$index)),)*
                    _ => Found::Nothing,
                }
            }
        }

        // A tuple of built-in types, however long, leaves no pending parts.
        impl<$($item: InferKind<BuiltIn, $kind, (), ()>, $kind,)* Parts>
            InferKind<BuiltIn, DerivedKind<WithoutDisplay, AllNames, nested!($($kind),*)>, Parts, Parts> for ($($item,)*)
        {
        }

        impl<$($item: Context),*> Context for ($($item,)*) {
            fn __value(&self) -> Value<'_> {
                $(type $kind = Erased;)*
                DerivedKind::<WithoutDisplay, AllNames, nested!($($kind),*)>::value(self)
            }
        }
    )*};
}

/// Has `tuples!` declare each length.
macro_rules! lengths {
    ([$($done:tt)*]) => {};
    ([$($done:tt)*] $names:ident $index:tt $field:ident $item:ident $kind:ident; $($rest:tt)*) => {
        tuples!($names: $($done)* $index $field $item $kind;);
        lengths!([$($done)* $index $field $item $kind,] $($rest)*);
    };
}

lengths! {
    []
    Names1 0 n_0 A KA;
    Names2 1 n_1 B KB;
    Names3 2 n_2 C KC;
    Names4 3 n_3 D KD;
    Names5 4 n_4 E KE;
    Names6 5 n_5 F KF;
    Names7 6 n_6 G KG;
    Names8 7 n_7 H KH;
    Names9 8 n_8 I KI;
    Names10 9 n_9 J KJ;
    Names11 10 n_10 L KL;
    Names12 11 n_11 M KM;
}
