//! The order in which a type is tried for a kind.

use super::function::{ByPointer, Function, Itself, Unfit};
use super::record::{All, Deriving, Own, Shown, Silent};
use super::{display, items, map, pointer, text};
use crate::typed::{Around, Direct, Dynamic, First, Later, Opaque, Opens, Shape, Tier};
use crate::value::Context;

/// Where a template's own type starts, since to print it there would never end.
pub type Records = Deriving<Silent, All>;

/// Generic parameters and trait objects that are known to be contexts.
pub struct Generic;

impl<T: Context, Holes> Shape<Generic, Dynamic, Holes, Holes> for T {}

/// Any type at all.
pub struct Anything;

impl<T, Holes> Shape<Anything, Opaque, Holes, Holes> for T {}

/// Containers around anything, the most first. That leaves the later tiers to bare types.
type Containers = Around<Around<Around<Later>>, Around<Around<Later>, Around<Later, Foreign>>>;
type Foreign = text::PrintedText;

macro_rules! order {
    ($($first:ty => $next:ty,)*) => {
        $(impl Tier for $first {
            type Next = $next;
        })*
    };
}

order! {
    First => Deriving<Shown, All>,
    Deriving<Shown, All> => Deriving<Shown, Own>,
    Deriving<Shown, Own> => Deriving<Silent, All>,
    Deriving<Silent, All> => Deriving<Silent, Own>,
    Deriving<Silent, Own> => Generic,
    Generic => Containers,
    text::PrintedText => text::Text,
    text::Text => display::Displayed,
    display::Displayed => Function<Itself, Direct>,
    Function<Itself, Direct> => Function<Itself, display::Displayed>,
    Function<Itself, display::Displayed> => Function<Itself, Later>,
    Function<Itself, Later> => Function<ByPointer, Direct>,
    Function<ByPointer, Direct> => Function<ByPointer, display::Displayed>,
    Function<ByPointer, display::Displayed> => Function<ByPointer, Later>,
    Function<ByPointer, Later> => Unfit<Itself>,
    Unfit<Itself> => Unfit<ByPointer>,
    Unfit<ByPointer> => map::Scanned,
    map::Scanned => items::Iterable,
    items::Iterable => items::Yielding,
    items::Yielding => pointer::Derefs,
    pointer::Derefs => Anything,
}

impl Opens for First {
    type Inside = Self;
}

impl<Text, Reach> Opens for Deriving<Text, Reach> {
    type Inside = Self;
}
