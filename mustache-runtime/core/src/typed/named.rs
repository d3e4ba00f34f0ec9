//! Sections with `as`, which keep each value in a variable and leave the context as it is.

use core::ops::Deref;

use mustache_output::Output;

use super::view::ItemOf;
use super::{
    Entered, Erased, InList, InMap, Innermost, Item, Keyed, Kind, Positions, RUN_TIME_LOOKUP,
    RunTimeLookup, Slot, View,
};
use crate::value::{Origin, Scope, SectionTag, Value};

impl<T, K: Kind<T>, Parts> View<'_, T, K, Parts> {
    /// Renders `{{#value as name}}`. The body gets the scope that `{{#value}}` would give it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn named_section<'o>(
        self,
        mut out: Output<'o>,
        scope: &Scope<'_>,
        body: impl for<'p> Fn(Output<'p>, ItemOf<'_, T, K>, &Scope<'_>) -> Output<'p>,
    ) -> Output<'o> {
        self.value().check_named(&mut out);
        self.section(out, scope, &[SectionTag::WITHOUT_LAMBDA], 0, body)
    }
}

impl<'a, T, K, Among> Item<'a, T, Entered<K>, Among> {
    /// The value that `as` names, given the scope of the tag and the one that its section has entered.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn named(self, _: &Scope<'_>, entered: &'a Scope<'a>) -> View<'a, T, K> {
        View::found(Some(self.value()), Some(Origin::of_context(entered)))
    }
}

impl Item<'_, (), Innermost> {
    /// See the same method of an item that is [`Entered`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn named<'e, 'v>(
        self,
        scope: &Scope<'_>,
        entered: &'e Scope<'v>,
    ) -> View<'e, Value<'v>, Erased> {
        View::found(Some(scope.named(entered)), Some(Origin::of_context(entered)))
    }

    /// The frame of the body. Only the render knows whether the value is a list.
    pub fn named_positions<Outer>(self, outer: Outer, _: &Scope<'_>) -> UnknownPositions<Outer> {
        UnknownPositions {
            n_Z2dfirst: RUN_TIME_LOOKUP,
            n_Z40first: RUN_TIME_LOOKUP,
            n_Z2dlast: RUN_TIME_LOOKUP,
            n_Z40last: RUN_TIME_LOOKUP,
            n_Z2dindex: RUN_TIME_LOOKUP,
            n_Z40index: RUN_TIME_LOOKUP,
            n_Z40key: RUN_TIME_LOOKUP,
            outer,
        }
    }
}

impl<T, K> Item<'_, T, Entered<K>> {
    /// The frame of the body. A value that is no item has no position.
    pub fn named_positions<Outer>(self, outer: Outer, _: &Scope<'_>) -> Outer {
        outer
    }
}

impl<T, K> Item<'_, T, Entered<K>, InList> {
    /// The frame of the body.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn named_positions<Outer>(self, outer: Outer, scope: &Scope<'_>) -> Positions<Outer> {
        self.positions(outer, scope)
    }
}

impl<'a, T, K, Key, KeyKind> Item<'a, T, Entered<K>, InMap<Key, KeyKind>> {
    /// The frame of the body.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn named_positions<Outer>(
        self,
        outer: Outer,
        scope: &Scope<'a>,
    ) -> Positions<Keyed<'a, Key, KeyKind, Outer>> {
        self.positions(outer, scope)
    }
}

/// [`Positions`] that are looked up at run time.
#[allow(missing_docs, non_snake_case)]
pub struct UnknownPositions<Outer> {
    pub n_Z2dfirst: Slot<(), RunTimeLookup>,
    pub n_Z40first: Slot<(), RunTimeLookup>,
    pub n_Z2dlast: Slot<(), RunTimeLookup>,
    pub n_Z40last: Slot<(), RunTimeLookup>,
    pub n_Z2dindex: Slot<(), RunTimeLookup>,
    pub n_Z40index: Slot<(), RunTimeLookup>,
    pub n_Z40key: Slot<(), RunTimeLookup>,
    outer: Outer,
}

impl<Outer> Deref for UnknownPositions<Outer> {
    type Target = Outer;

    fn deref(&self) -> &Outer {
        &self.outer
    }
}
