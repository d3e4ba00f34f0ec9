//! Which kinds are layers around a value, and which are the value. See [`Peel`].

use core::ops::Deref;

use super::function::{FragmentKind, Getter, OfSection, OfText, Unusable};
use super::newtype::NewtypeKind;
use super::prelude::*;
use super::record::{DerivedKind, WithoutDisplay};
use super::variant::{Payload, PayloadKinds, Variant};
use super::{display, flag, list, map, number, option, pointer, result, text};
use crate::typed::{Concrete, Layers, MayBeText, Peel, Pointers, Untyped, UsersType, leaf_kind};

impl<T: Deref<Target: Sized>, Depth, K: Peel<T::Target, Depth>> Peel<T, Depth>
    for pointer::PointerKind<K>
{
    type Core = K::Core;
    type CoreKind = K::CoreKind;

    #[inline(always)]
    fn peel(pointer: &T) -> Option<&K::Core> {
        K::peel(pointer)
    }
}

impl<'v, T, Depth, K: Peel<T, Depth>> Peel<Payload<'v, T>, Depth>
    for NewtypeKind<WithoutDisplay, PayloadKinds<K>, K>
{
    type Core = K::Core;
    type CoreKind = K::CoreKind;

    #[inline(always)]
    fn peel<'a>(payload: &'a Payload<'v, T>) -> Option<&'a K::Core> {
        K::peel(payload.0)
    }
}

impl<'v, T, K: Peel<T, Layers>> Peel<Payload<'v, T>, Layers> for Variant<K> {
    type Core = K::Core;
    type CoreKind = K::CoreKind;

    #[inline(always)]
    fn peel<'a>(payload: &'a Payload<'v, T>) -> Option<&'a K::Core> {
        K::peel(payload.0)
    }
}

impl<T, K: Peel<T, Layers>> Peel<Option<T>, Layers> for option::OptionKind<K> {
    type Core = K::Core;
    type CoreKind = K::CoreKind;

    #[inline(always)]
    fn peel(option: &Option<T>) -> Option<&K::Core> {
        K::peel(option.as_ref()?)
    }
}

impl<T, E, KE, K: Peel<T, Layers>> Peel<Result<T, E>, Layers> for result::ResultKind<K, KE> {
    type Core = K::Core;
    type CoreKind = K::CoreKind;

    #[inline(always)]
    fn peel(result: &Result<T, E>) -> Option<&K::Core> {
        K::peel(result.as_ref().ok()?)
    }
}

// A recursive partial keeps the next four as its context, since they may be empty.

impl<T, K> Peel<T, Pointers> for Variant<K>
where
    Self: Kind<T>,
{
    type Core = T;
    type CoreKind = Self;

    fn peel(value: &T) -> Option<&T> {
        Some(value)
    }
}

impl<T, K> Peel<T, Pointers> for option::OptionKind<K>
where
    Self: Kind<T>,
{
    type Core = T;
    type CoreKind = Self;

    fn peel(value: &T) -> Option<&T> {
        Some(value)
    }
}

impl<T, K, KE> Peel<T, Pointers> for result::ResultKind<K, KE>
where
    Self: Kind<T>,
{
    type Core = T;
    type CoreKind = Self;

    fn peel(value: &T) -> Option<&T> {
        Some(value)
    }
}

#[cfg(feature = "serde")]
impl<T> Peel<T, Pointers> for super::serde::Serialized
where
    Self: Kind<T>,
{
    type Core = T;
    type CoreKind = Self;

    fn peel(value: &T) -> Option<&T> {
        Some(value)
    }
}

leaf_kind!(impl for flag::Flag);
impl Concrete for flag::Flag {}

leaf_kind!(impl<Sort> for number::Number<Sort>);
impl<Sort> Concrete for number::Number<Sort> {}

leaf_kind!(impl<How> for text::Text<How>);
impl<How> Concrete for text::Text<How> {}
impl<How> MayBeText for text::Text<How> {}

leaf_kind!(impl for display::DisplayKind);
impl Concrete for display::DisplayKind {}
impl UsersType for display::DisplayKind {}

leaf_kind!(impl<Text, Reach, Kinds, List> for DerivedKind<Text, Reach, Kinds, List>);
impl<Text, Reach, Kinds, List> Concrete for DerivedKind<Text, Reach, Kinds, List> {}
impl<Text, Reach, Kinds, List> UsersType for DerivedKind<Text, Reach, Kinds, List> {}

leaf_kind!(impl<Text, K, List> for NewtypeKind<Text, (), K, List>);
impl<Text, K, List> Concrete for NewtypeKind<Text, (), K, List> {}
impl<Text, K, List> UsersType for NewtypeKind<Text, (), K, List> {}

leaf_kind!(impl<Text, A, Rest, K, List> for NewtypeKind<Text, (A, Rest), K, List>);
impl<Text, A, Rest, K, List> Concrete for NewtypeKind<Text, (A, Rest), K, List> {}
impl<Text, A, Rest, K, List> UsersType for NewtypeKind<Text, (A, Rest), K, List> {}

leaf_kind!(impl<L, K> for list::ListKind<L, K>);
impl<L, K> Concrete for list::ListKind<L, K> {}
impl<L, K> UsersType for list::ListKind<L, K> {}

leaf_kind!(impl<W, KK, K> for map::MapKind<W, KK, K>);
impl<W, KK, K> Concrete for map::MapKind<W, KK, K> {}
impl<W, KK, K> UsersType for map::MapKind<W, KK, K> {}

leaf_kind!(impl for map::Entries);
impl Untyped for map::Entries {}

leaf_kind!(impl<R, K> for Getter<R, K>);
impl<R, K> Untyped for Getter<R, K> {}
impl<R, K> MayBeText for Getter<R, K> {}

leaf_kind!(impl<R, K> for OfText<R, K>);
impl<R, K> Concrete for OfText<R, K> {}

leaf_kind!(impl<R, K> for OfSection<R, K>);
impl<R, K> Concrete for OfSection<R, K> {}

leaf_kind!(impl for Unusable);
impl Concrete for Unusable {}

leaf_kind!(impl for FragmentKind);
impl Concrete for FragmentKind {}

#[cfg(feature = "std")]
impl UsersType for text::Text<super::path::PathText> {}
impl UsersType for text::Text<text::PrintedText> {}
impl UsersType for number::Number<number::Wrapped> {}
