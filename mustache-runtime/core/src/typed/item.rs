//! What the body of a section is given, and the variables that generated code makes from it.

use core::marker::PhantomData;

use super::searched::{Searched, Types};
use super::{
    BuiltIn, ByValue, Category, Erased, Frame, InSection, Inferred, Kind, Slot, Twin, Typed, View,
};
use crate::value::{Position, Scope, Value};

/// The context of a section's body. `How` is `Entered`, `Unchanged` or `Innermost`, and
/// `Among` is `InList`, `InMap` or `()`.
pub struct Item<'a, T, How, Among = ()> {
    value: &'a T,
    /// The key, in a map.
    key: Option<&'a Among>,
    how: PhantomData<fn() -> How>,
}

// A derive would ask for `Copy` of each parameter.
impl<T, How, Among> Copy for Item<'_, T, How, Among> {}

impl<T, How, Among> Clone for Item<'_, T, How, Among> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<'a, T, How, Among> Item<'a, T, How, Among> {
    pub(crate) const fn new(value: &'a T) -> Self {
        Self { value, key: None, how: PhantomData }
    }

    pub(crate) fn with_key(self, key: &'a Among) -> Self {
        Self { key: Some(key), ..self }
    }

    pub(super) fn value(self) -> &'a T {
        self.value
    }
}

/// The context is a value of the kind `K`.
pub struct Entered<K>(PhantomData<K>);

impl<'a, T, K: Kind<T>, Among> Item<'a, T, Entered<K>, Among> {
    /// The frame of the body.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn frame<Outer, Table>(
        self,
        outer: Outer,
        run_time: Table,
    ) -> <K::Names as Frame<'a, T, InSection, Outer, Table>>::Names
    where
        K::Names: Frame<'a, T, InSection, Outer, Table>,
    {
        K::Names::frame(Some(self.value), outer, run_time)
    }

    /// The value of `{{.}}`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn dot<Outer>(self, _: Outer, _: &Scope<'_>) -> View<'a, T, K> {
        View::new(Some(self.value))
    }

    /// The types that a name in the body is sought in.
    pub fn searched<Outer: Types>(
        self,
        _: Searched<Outer>,
    ) -> Searched<Outer::With<<K::Category as Category>::Shown>> {
        PhantomData
    }
}

/// The section, over a `bool` or a lambda, pushes no context.
pub struct Unchanged;

#[allow(missing_docs, reason = "they are those of `Entered`")]
impl Item<'_, (), Unchanged> {
    pub fn frame<Outer, Table>(self, outer: Outer, _: Table) -> Outer {
        outer
    }

    pub fn dot<Outer>(self, outer: Outer, _: &Scope<'_>) -> Outer {
        outer
    }

    pub fn searched<Outer>(self, outer: Outer) -> Outer {
        outer
    }
}

/// The context is whatever the scope has at run time.
pub struct Innermost;

#[allow(missing_docs, reason = "they are those of `Entered`")]
impl Item<'static, (), Innermost> {
    /// The item of a fragment.
    pub const AROUND: Self = Self::new(&());
}

#[allow(missing_docs, reason = "they are those of `Entered`")]
impl Item<'_, (), Innermost> {
    pub fn frame<Outer, Table>(self, _: Outer, run_time: Table) -> Table {
        run_time
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn dot<'s, 'a, Outer>(self, _: Outer, scope: &'s Scope<'a>) -> View<'s, Value<'a>, Erased> {
        View::new(Some(&scope.value))
    }

    pub fn searched<Outer>(self, outer: Outer) -> Outer {
        outer
    }
}

/// The context is an item of a list.
pub struct InList;
/// The context is an entry of a map, with this key of the kind `K`.
pub type InMap<Key, K> = Typed<Key, K>;

impl<T, How> Item<'_, T, How> {
    /// The frame between the body's own and `outer`, for the names of positions.
    pub fn positions<Outer>(self, outer: Outer, _: &Scope<'_>) -> Outer {
        outer
    }
}

impl<T, How> Item<'_, T, How, InList> {
    /// See the same method of any other item.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn positions<Outer>(self, outer: Outer, scope: &Scope<'_>) -> Positions<Outer> {
        Positions::new(scope.position, outer)
    }
}

impl<'a, T, How, Key, K> Item<'a, T, How, InMap<Key, K>> {
    /// See the same method of any other item.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn positions<Outer>(
        self,
        outer: Outer,
        scope: &Scope<'a>,
    ) -> Positions<Keyed<'a, Key, K, Outer>> {
        let key = scope.position.and_then(|position| position.key);
        let key = key.map(|whole| Twin::new(*whole, self.key.map(|typed| &typed.0)));
        Positions::new(scope.position, Keyed { n_Z40key: Slot(ByValue(key), PhantomData), outer })
    }
}

/// The frame of an item's place in its list. Generated code spells `-` as `Z2d`, and `@` as `Z40`.
#[allow(missing_docs, non_snake_case)]
pub struct Positions<Outer> {
    pub n_Z2dfirst: Slot<ByValue<bool>, BuiltIn>,
    pub n_Z40first: Slot<ByValue<bool>, BuiltIn>,
    pub n_Z2dlast: Slot<ByValue<bool>, BuiltIn>,
    pub n_Z40last: Slot<ByValue<bool>, BuiltIn>,
    pub n_Z2dindex: Slot<ByValue<usize>, BuiltIn>,
    pub n_Z40index: Slot<ByValue<usize>, BuiltIn>,
    outer: Outer,
}

impl<Outer> Positions<Outer> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn new(position: Option<&Position<'_>>, outer: Outer) -> Self {
        let (first, last) = (position.map(Position::is_first), position.map(Position::is_last));
        let index = position.map(|position| position.index);
        Self {
            n_Z2dfirst: Slot(ByValue(first), PhantomData),
            n_Z40first: Slot(ByValue(first), PhantomData),
            n_Z2dlast: Slot(ByValue(last), PhantomData),
            n_Z40last: Slot(ByValue(last), PhantomData),
            n_Z2dindex: Slot(ByValue(index.map(|index| index + 1)), PhantomData),
            n_Z40index: Slot(ByValue(index), PhantomData),
            outer,
        }
    }
}

impl<Outer> core::ops::Deref for Positions<Outer> {
    type Target = Outer;

    fn deref(&self) -> &Outer {
        &self.outer
    }
}

/// The frame of an entry's `@key`.
#[allow(missing_docs, non_snake_case)]
pub struct Keyed<'a, Key, K, Outer> {
    pub n_Z40key: Slot<ByValue<Twin<'a, Key, K>>, Inferred<Erased>>,
    outer: Outer,
}

impl<Key, K, Outer> core::ops::Deref for Keyed<'_, Key, K, Outer> {
    type Target = Outer;

    fn deref(&self) -> &Outer {
        &self.outer
    }
}
