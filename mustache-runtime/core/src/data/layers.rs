//! Which kinds are layers around a value, and which are the value. See [`Peel`].

use core::ops::Deref;

use super::function::{FragmentKind, Getter, OfSection, OfText, Unusable};
use super::newtype::NewtypeKind;
use super::prelude::*;
use super::record::{DerivedKind, WithoutDisplay};
use super::variant::{Payload, PayloadKinds, Variant};
use super::{display, flag, list, map, number, option, pointer, result, text};
use crate::typed::{Layers, Peel, Pointers, UsersType, leaves};

macro_rules! layers {
    ($([$($generics:tt)*] $kind:ty, $outer:ty => $inner:ty, $through:ty, |$value:ident| $get:expr;)*) => {$(
        impl<$($generics)*, K: Peel<$inner, $through>> Peel<$outer, $through> for $kind {
            type Core = K::Core;
            type CoreKind = K::CoreKind;

            #[inline(always)]
            #[allow(clippy::needless_lifetimes, reason = "`Payload` has a lifetime too")]
            fn peel<'a>($value: &'a $outer) -> Option<&'a K::Core> {
                K::peel($get)
            }
        }
    )*};
}

layers! {
    [T: Deref<Target: Sized>, Any] pointer::PointerKind<K>, T => T::Target, Any, |pointer| pointer;
    ['v, T, Any] NewtypeKind<WithoutDisplay, PayloadKinds<K>, K>, Payload<'v, T> => T, Any, |payload| payload.0;
    ['v, T] Variant<K>, Payload<'v, T> => T, Layers, |payload| payload.0;
    [T] option::OptionKind<K>, Option<T> => T, Layers, |option| option.as_ref()?;
    [T, E, KE] result::ResultKind<K, KE>, Result<T, E> => T, Layers, |result| result.as_ref().ok()?;
}

// A recursive partial keeps these as its context, since they may be empty.
leaves!(@at Pointers, [K] Variant<K>);
leaves!(@at Pointers, [K] option::OptionKind<K>);
leaves!(@at Pointers, [K, KE] result::ResultKind<K, KE>);
#[cfg(feature = "serde")]
leaves!(@at Pointers, [] super::serde::Serialized);

leaves! {
    [] flag::Flag: Concrete;
    [Sort] number::Number<Sort>: Concrete;
    [How] text::Text<How>: Concrete, MayBeText;
    [] display::DisplayKind: Concrete, UsersType;
    [Text, Reach, Kinds, List] DerivedKind<Text, Reach, Kinds, List>: Concrete, UsersType;
    [Text, K, List] NewtypeKind<Text, (), K, List>: Concrete, UsersType;
    [Text, A, Rest, K, List] NewtypeKind<Text, (A, Rest), K, List>: Concrete, UsersType;
    [L, K] list::ListKind<L, K>: Concrete, UsersType;
    [W, KK, K] map::MapKind<W, KK, K>: Concrete, UsersType;
    [] map::Entries: Untyped;
    [R, K] Getter<R, K>: Untyped, MayBeText;
    [R, K] OfText<R, K>: Concrete;
    [R, K] OfSection<R, K>: Concrete;
    [] Unusable: Concrete;
    [] FragmentKind: Concrete;
}

#[cfg(feature = "std")]
impl UsersType for text::Text<super::path::PathText> {}
impl UsersType for text::Text<text::PrintedText> {}
impl UsersType for number::Number<number::Wrapped> {}
