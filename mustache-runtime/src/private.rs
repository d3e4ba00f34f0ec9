//! Everything that generated code names. None of it is API.

pub use alloc::string::String;
pub use core::fmt;
pub use core::marker::PhantomData;
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, str, u8};
pub use core::{include_bytes, matches, option_env};

pub use crate::escape::{Custom, Escape, Html, Json, Raw};
pub use crate::lookup::{
    Access, Bare, Both, Closed, Direct, Field, Indent, Index, Key, Owned, Printer, Recursive, Root,
    RootValue, Source, descend, named_values, part,
};
pub use crate::output::{AfterValue, BeforeValue, Output, SizeHint};
pub use crate::template::{format_template, print_template};
pub use crate::value::nature::{Nature, Pass};
#[cfg(feature = "serde")]
pub use crate::value::serde_object;
pub use crate::value::{
    Dyn, Either, Enum, Kind, Newtype, Object, Payload, Record, Shape, Struct, Through, Unwraps,
    View, Wrapping, classify, own_context,
};
pub use crate::{Context, Error, Fragment, Template};

/// A function for each variable of generated code.
///
/// A user's constant or unit struct called `out` would turn a variable of that name into a
/// pattern, whatever its hygiene. Importing these hides any such item.
#[allow(missing_docs)]
pub mod locals {
    pub fn before() {}
    pub fn escape() {}
    pub fn name() {}
    pub fn out() {}
    pub fn stack() {}
    pub fn value() {}
    pub fn view() {}
}

/// The traits whose methods generated code calls, imported without their names.
pub mod methods {
    pub use crate::lookup::{Probe as _, UnconvertedRoot as _};
    pub use crate::value::{Classify as _, Otherwise as _};
}

/// Implemented by nothing, to explain a missing feature.
#[cfg(not(feature = "serde"))]
#[diagnostic::on_unimplemented(
    message = "`#[template(serde)]` needs the `serde` feature of `mustache-runtime`"
)]
pub trait SerdeFeature: Context {}

/// Stands in for the function of the `serde` feature.
#[cfg(not(feature = "serde"))]
pub fn serde_object(field: &impl SerdeFeature) -> &dyn Object {
    field.__object()
}
