//! The kinds of Rust data, one to a file. `strategies` says in which order a type is tried for them.

mod display;
mod flag;
mod function;
mod items;
#[cfg(feature = "serde_json")]
mod json;
mod layers;
mod list;
mod map;
mod member;
mod named;
mod newtype;
mod number;
mod option;
#[cfg(feature = "std")]
mod path;
mod pointer;
mod prelude;
mod record;
mod result;
#[cfg(feature = "serde")]
mod serde;
mod standard_maps;
mod strategies;
mod subscript;
mod text;
mod tuple;
mod variant;

#[cfg(feature = "serde")]
pub use self::serde::{Serde, SerdeField, serde_field};
pub use display::DisplayKind;
pub use function::{Getter, Reach};
pub use items::Iterate;
pub use list::ListKind;
pub use map::{Keys, MapKind, Scanned};
pub use member::{Declared, Field, Lookup, MethodResult, collect, field, found, lookup};
pub use named::NamedValues;
pub use newtype::{Newtype, TypeAlias};
pub use record::{
    AllNames, Derived, DerivedKind, Enum, HasFrame, NewtypeForm, OwnNames, Recursive, Struct,
};
pub use standard_maps::plain_integer;
pub use strategies::{Listed, Records};
pub use subscript::Subscript;
pub use variant::{Payload, SomeOfReadable};
pub use {newtype::NewtypeKind, record::WithoutDisplay};
