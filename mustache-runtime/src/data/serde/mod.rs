//! Any `Serialize` type as a context.

mod compound;
mod node;
mod serializer;

use alloc::{boxed::Box, rc::Rc};
use core::{any::type_name, ptr};

#[cfg(feature = "serde_json")]
pub(super) use node::exact_double;
use serde::Serialize;

use crate::typed::category::Plain;
use crate::typed::{AtRunTime, First, Innermost, Kind, OnValue, Shape, Typed};
use crate::value::{Access, Context, Found, Lazy, Scope, Value};
use serializer::Wanted;

/// Makes any `Serialize` type a context, in the shape that it would have as JSON.
///
/// Its names are looked up at run time, and one that is missing renders as nothing. For a field,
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

impl<T: Serialize, Holes> Shape<First, Serialized, Holes, Holes> for Serde<T> {}
impl<T: Serialize, Holes> Shape<First, Serialized, Holes, Holes> for SerdeField<T> {}

impl<T: Serialize> Serialize for SerdeField<T> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

impl<T: Serialize> Kind<T> for Serialized {
    type Category = Plain<T>;
    type Names = AtRunTime;
    type Section = OnValue<Innermost>;

    fn value(value: &T) -> Value<'_> {
        Value::Lazy(serde_field(value))
    }
}

impl<T: Serialize> SerdeField<T> {
    /// The whole value, converted once for a render. Unless it is `needed`, that waits for its
    /// second use, since one tag may well be all.
    fn whole(&self, scope: &Scope<'_>, is_needed: bool) -> Option<Found<'static>> {
        let identity = (ptr::from_ref(self).addr(), type_name::<T>());
        let whole = scope.remember(identity, &|known| match known {
            Some(Some(whole)) => Some(whole),
            None if !is_needed => None,
            _ => Some(Rc::new(Wanted::Everything.of(&self.0))),
        });
        Some(Found::Owned(Box::new(whole?)))
    }
}

impl<T: Serialize> Lazy for SerdeField<T> {
    fn force(&self, scope: &Scope<'_>) -> Found<'_> {
        self.whole(scope, true).unwrap_or_default()
    }

    fn member<'a>(&'a self, name: &str, access: Access, scope: &Scope<'_>, found: &mut Found<'a>) {
        let part = || Found::Owned(Box::new(Wanted::Member(name).of(&self.0)));
        self.whole(scope, false).unwrap_or_else(part).into_member(name, access, scope, found);
    }
}
