//! The order in which a type is tried for a kind.

use super::function::{ByPointer, Itself, Lambdas, Unfit};
use super::record::{AllNames, DerivedType, OwnNames, WithDisplay, WithoutDisplay};
use super::{display, items, map, pointer, text};
use crate::typed::{
    AnyContext, BuiltIn, Deferred, EntersContainers, Erased, InContainer, InferKind, Opaque,
    Strategy,
};
use crate::value::Context;

/// Where a template's own type starts, since to print it there would never end.
pub type Records = DerivedType<WithoutDisplay, AllNames>;

/// Generic parameters and trait objects that are known to be contexts.
pub struct Generic;

impl<T: Context, Parts> InferKind<Generic, AnyContext, Parts, Parts> for T {}

/// Any type at all.
pub struct Anything;

impl<T, Parts> InferKind<Anything, Opaque, Parts, Parts> for T {}

/// Containers around anything, the most first. That leaves the later strategies to bare types.
type Containers = InContainer<
    InContainer<InContainer<Deferred>>,
    InContainer<InContainer<Deferred>, InContainer<Deferred, Foreign>>,
>;
type Foreign = text::PrintedText;

macro_rules! order {
    ($($first:ty => $next:ty,)*) => {
        $(impl Strategy for $first {
            type Next = $next;
        })*
    };
}

order! {
    BuiltIn => DerivedType<WithDisplay, AllNames>,
    DerivedType<WithDisplay, AllNames> => DerivedType<WithDisplay, OwnNames>,
    DerivedType<WithDisplay, OwnNames> => DerivedType<WithoutDisplay, AllNames>,
    DerivedType<WithoutDisplay, AllNames> => DerivedType<WithoutDisplay, OwnNames>,
    DerivedType<WithoutDisplay, OwnNames> => Generic,
    Generic => Containers,
    text::PrintedText => text::Text,
    text::Text => display::DisplayKind,
    display::DisplayKind => Lambdas<Itself, Erased>,
    Lambdas<Itself, Erased> => Lambdas<Itself, display::DisplayKind>,
    Lambdas<Itself, display::DisplayKind> => Lambdas<Itself, Deferred>,
    Lambdas<Itself, Deferred> => Lambdas<ByPointer, Erased>,
    Lambdas<ByPointer, Erased> => Lambdas<ByPointer, display::DisplayKind>,
    Lambdas<ByPointer, display::DisplayKind> => Lambdas<ByPointer, Deferred>,
    Lambdas<ByPointer, Deferred> => Unfit<Itself>,
    Unfit<Itself> => Unfit<ByPointer>,
    Unfit<ByPointer> => map::Scanned,
    map::Scanned => items::Iterable,
    items::Iterable => items::Yielding,
    items::Yielding => pointer::Derefs,
    pointer::Derefs => Anything,
}

impl EntersContainers for BuiltIn {
    type Inside = Self;
}

impl<Text, Reach> EntersContainers for DerivedType<Text, Reach> {
    type Inside = Self;
}
