//! Any `Serialize` type as a context.

mod compound;
mod node;
#[cfg(feature = "serde_json")]
mod raw;
mod serializer;

use alloc::{boxed::Box, rc::Rc};

#[cfg(feature = "serde_json")]
pub(super) use node::exact_double;
use serde::Serialize;

use crate::typed::{AnyContext, Concrete, Innermost, OnValue, Peel, Untyped, UsersType};
use crate::value::{Access, Cache, Lazy, Origin, TakePiece};
use serializer::{Wanted, pass_on};

use crate::data::prelude::*;

/// Makes any `Serialize` type a context, in the shape that it would have as JSON. It needs the feature `serde`.
///
/// The names in serde data are looked up at run time, and one that is missing renders as nothing. For a field,
/// `#[template(serde)]` does the same.
///
/// ```
/// use mustache_runtime::{Serde, mustache};
///
/// #[derive(serde::Serialize)]
/// #[serde(rename_all = "camelCase")]
/// struct Order {
///     item_count: u32,
/// }
///
/// assert_eq!(mustache!("{{itemCount}} items", Serde(&Order { item_count: 3 })), "3 items");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Serde<T>(pub T);

impl<T: Serialize> Serialize for Serde<T> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

impl<T: Serialize> Context for Serde<T> {
    fn __value(&self) -> Value<'_> {
        Value::Lazy(serde_field(&self.0))
    }
}

/// A field with `#[template(serde)]`.
pub type SerdeField<T> = Typed<T, Serialized>;

/// Marks a field so.
#[inline]
pub fn serde_field<T: Serialize>(field: &T) -> &SerdeField<T> {
    Typed::of(field)
}

/// The kind of a value that is read through `Serialize`.
pub struct Serialized;

impl<T: Serialize, Parts> InferKind<BuiltIn, Serialized, Parts, Parts> for Serde<T> {}
impl<T: Serialize, Parts> InferKind<BuiltIn, Serialized, Parts, Parts> for SerdeField<T> {}

impl<T: Serialize> Serialize for SerdeField<T> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

impl<T: Serialize> Kind<T> for Serialized
where
    Self: Peel<T>,
{
    type Category = Plain<<Self as Peel<T>>::Core>;
    type Names = AtRunTime;
    type Section = OnValue<Innermost>;

    fn value(value: &T) -> Value<'_> {
        Value::Lazy(serde_field(value))
    }
}

impl<T: Serialize> SerdeField<T> {
    fn whole<'c>(&self, cache: &'c Cache) -> &'c Rc<dyn Context> {
        cache.kept().conversion.get_or_init(|| Rc::new(Wanted::Everything.of(&self.0)))
    }
}

impl<T: Serialize> Lazy for SerdeField<T> {
    fn force(&self, _: &Scope<'_>) -> Found<'_> {
        Found::owned(Box::new(Wanted::Everything.of(&self.0)))
    }

    fn converted<'a>(&'a self, origin: Origin<'a>) -> Option<Value<'a>> {
        Some(self.whole(origin.cache()?).__value())
    }

    fn pieces(&self, _: &Scope<'_>, take: TakePiece<'_>) {
        pass_on(&self.0, take);
    }

    /// The first tag converts only its member, since it may well be the last.
    fn member<'a>(&'a self, name: &str, access: Access, scope: &Scope<'_>, found: &mut Found<'a>) {
        let is_known = |cache: &&Cache| {
            cache.kept().was_read.replace(true) || cache.kept().conversion.get().is_some()
        };
        let owner: Box<dyn Context> = match scope.cache().filter(is_known) {
            Some(cache) => Box::new(Rc::clone(self.whole(cache))),
            None if matches!(name, "@entries" | "Some") => Box::new(Wanted::Everything.of(&self.0)),
            None => Box::new(Wanted::Member(name).of(&self.0)),
        };
        Found::owned(owner).into_member(name, access, scope, found);
    }
}

impl Concrete for Serialized {}
impl UsersType for Serialized {}
impl Untyped for Serialized {}

impl<T> Peel<SerdeField<T>> for Serialized {
    type Core = T;
    type CoreKind = Self;

    fn peel(field: &SerdeField<T>) -> Option<&T> {
        Some(&field.0)
    }
}

impl<T> Peel<Serde<T>> for Serialized {
    type Core = Serde<T>;
    type CoreKind = AnyContext;

    fn peel(value: &Serde<T>) -> Option<&Serde<T>> {
        Some(value)
    }
}
