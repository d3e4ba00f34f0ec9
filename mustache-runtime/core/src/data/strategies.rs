//! The order in which a type is tried for a kind.

use super::function::{ByPointer, Itself, Lambdas, Unfit};
use super::prelude::*;
use super::record::{AllNames, DerivedType, OwnNames, WithDisplay, WithoutDisplay};
use super::{display, items, map, pointer, text};
use crate::typed::{AnyContext, Deferred, InContainer, Opaque, Strategy, in_order};

/// The strategies of the types that a `remote!` lists, and then `Next`. For derived types `List` is `()`.
pub type Listed<List, Next> = Both<WithDisplay, List, Both<WithoutDisplay, List, Next>>;
type Both<Text, List, Next> =
    DerivedType<Text, AllNames, List, DerivedType<Text, OwnNames, List, Next>>;

/// Where a template's own type starts, since to print it there would never end.
pub type Records = Both<WithoutDisplay, (), Generic>;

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

in_order!(BuiltIn, Listed<(), Generic>);
in_order!(Generic, Containers);

in_order! {
    text::PrintedText,
    text::Text,
    display::DisplayKind,
    Lambdas<Itself, Erased>,
    Lambdas<Itself, display::DisplayKind>,
    Lambdas<Itself, Deferred>,
    Lambdas<ByPointer, Erased>,
    Lambdas<ByPointer, display::DisplayKind>,
    Lambdas<ByPointer, Deferred>,
    Unfit<Itself>,
    Unfit<ByPointer>,
    map::Scanned,
    items::Iterable,
    items::Yielding,
    pointer::Derefs,
    Anything,
}

impl EntersContainers for BuiltIn {
    type Inside = Self;
}

impl<Text, Reach, List, Next> Strategy for DerivedType<Text, Reach, List, Next> {
    type Next = Next;
}

impl<Text, Reach, List, Next> EntersContainers for DerivedType<Text, Reach, List, Next> {
    type Inside = Self;
}
