//! Any `Serialize` type as a context.

mod compound;
mod serializer;

use alloc::boxed::Box;

use serde::Serialize;

use super::erased::contexts;
use super::{Dyn, Dynamic, Kind, Object, Shape, Tagged, Unclassified, nature, own_subject, policy};
use crate::Error;
use crate::escape::Escape;
use crate::lookup::{Access, Body, Erased, RootValue, Scope};
use crate::output::{AfterValue, BeforeValue, Output};
use serializer::Failure;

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

/// A field with `#[template(serde)]`.
#[inline]
pub fn serde_object<T: Serialize>(field: &T) -> &dyn Object {
    Serialized::erase(field)
}

fn convert(value: &impl Serialize) -> Dyn<'static> {
    serializer::convert(value).unwrap_or_else(failed)
}

/// The root of `mustache!` is converted once, not at each tag.
macro_rules! convert_root {
    ($($root:ty),*) => {$(
        impl<T: Serialize> RootValue<'_, $root> {
            #[doc(hidden)]
            pub fn mustache_value(self) -> Unclassified<Dyn<'static>> {
                Tagged::new(Some(convert(self.0)))
            }
        }
    )*};
}

convert_root!(&Serde<T>, &&Serde<T>);

/// The kind of a value that is read through `Serialize`.
pub struct Serialized;

impl<T: Serialize> Shape<policy::Shown, Serialized> for Serde<T> {}
contexts!([T: Serialize] Serde<T> => Serialized;);

impl<T: Serialize> Kind<T> for Serialized {
    type Nature = nature::Late<T>;
    type Item = ();
    type Frame = Erased;
    own_subject!(T);

    fn truth(value: &T) -> Result<bool, Error> {
        Dynamic::truth(&convert(value))
    }

    fn print<'o>(
        value: &T,
        out: BeforeValue<'o>,
        escape: &impl Escape,
        scope: &impl Scope,
    ) -> AfterValue<'o> {
        Dynamic::print(&convert(value), out, escape, scope)
    }

    fn section<'o>(value: &T, out: Output<'o>, body: &impl Body<(), Erased>) -> Output<'o> {
        Dynamic::section(&convert(value), out, body)
    }

    fn lookup<'a>(value: &'a T, name: &str, access: Access) -> Option<Dyn<'a>>
    where
        Self: 'a,
    {
        serializer::member(value, name, access).unwrap_or_else(|failure| Some(failed(failure)))
    }
}

/// A value that fails the render when a tag uses it or anything in it.
fn failed(Failure(message): Failure) -> Dyn<'static> {
    Dyn::Owned(Box::new(Error::Serialize(message.into())))
}

impl Object for Error {
    fn truth(&self) -> Result<bool, Error> {
        Err(self.clone())
    }

    fn print<'o>(&self, out: BeforeValue<'o>, _: &dyn Escape, _: &dyn Scope) -> AfterValue<'o> {
        out.fail(self.clone()).relax()
    }

    fn section<'o>(&self, out: Output<'o>, _: &dyn Body<(), Erased>) -> Output<'o> {
        out.fail(self.clone())
    }

    fn lookup<'a>(&'a self, _: &str, _: Access, found: &mut Option<Dyn<'a>>) {
        *found = Some(Dyn::Borrowed(self));
    }
}
