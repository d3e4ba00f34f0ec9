//! `bool`, whose section pushes no context.

use super::prelude::*;
use crate::typed::{Unchanged, View};

/// The kind of `bool`.
pub struct Flag;

impl<Parts> InferKind<BuiltIn, Flag, Parts, Parts> for bool {}

impl Kind<bool> for Flag {
    type Category = Plain<bool>;
    type Names = NoNames;
    type Section = Self;

    fn value(flag: &bool) -> Value<'_> {
        Value::Bool(*flag)
    }
}

impl Enter<bool, Self> for Flag {
    type Item = ();
    type How = Unchanged;
    type Among = ();
    type IsOnce = No;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn section<'o>(
        flag: &bool,
        at: Entering<'o, '_>,
        body: &impl Renders<(), Unchanged>,
    ) -> Output<'o> {
        let Entering { out, scope, .. } = at;
        if *flag { body(out, Item::new(&()), scope) } else { out }
    }
}

impl Item<'_, (), Unchanged> {
    /// The value that `as` names in a section that enters nothing.
    pub fn named(self, _: &Scope<'_>, _: &Scope<'_>) -> View<'static, bool, Flag> {
        View::new(Some(&true))
    }

    /// The frame of such a section.
    pub fn named_positions<Outer>(self, outer: Outer, _: &Scope<'_>) -> Outer {
        outer
    }
}

impl Context for bool {
    fn __value(&self) -> Value<'_> {
        Value::Bool(*self)
    }
}
