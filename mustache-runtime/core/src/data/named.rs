//! The named values of `mustache!` and `fragment!`.

use super::prelude::*;
use crate::typed::category::Fields;
use crate::typed::{Untyped, View, leaf_kind};
use crate::value::Record;

/// The values, at run time. It is its own kind, and messages call it `Shown`. Its frame is
/// generated beside it.
pub struct NamedValues<'a, Shown>(&'a [(&'a str, Value<'a>)], PhantomData<Shown>);

impl<'a, Shown: 'static> NamedValues<'a, Shown> {
    /// A context with these values.
    pub fn new(values: &'a [(&'a str, Value<'a>)]) -> Self {
        Self(values, PhantomData)
    }

    /// The values as a context.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn view(&self) -> View<'_, Self, NamedValues<'static, Shown>> {
        View::new(Some(self))
    }
}

impl<'v, Shown: 'static> Kind<NamedValues<'v, Shown>> for NamedValues<'static, Shown> {
    type Category = Fields<Shown>;
    type Names = NoNames;
    type Section = Once;

    fn value<'a>(values: &'a NamedValues<'v, Shown>) -> Value<'a> {
        Value::Record(values)
    }
}

impl<Shown> Record for NamedValues<'_, Shown> {
    fn field<'a>(&'a self, name: &str, _: &Scope<'_>, found: &mut Found<'a>) {
        if let Some((_, value)) = self.0.iter().find(|(own, _)| *own == name) {
            found.fill(Found::Borrowed(*value));
        }
    }

    fn text(&self) -> Option<Value<'_>> {
        None
    }

    fn role(&self) -> Role<'_> {
        Role::Struct
    }
}

leaf_kind!(impl<Shown> for NamedValues<'static, Shown>);
impl<Shown> Untyped for NamedValues<'static, Shown> {}
