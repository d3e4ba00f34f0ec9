//! The kinds of Rust data, one to a file. `strategies` says in which order a type is tried for them.

mod display;
mod flag;
mod function;
mod items;
mod iterator;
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
mod own_traits;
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
pub use self::serde::{Serde, SerdeField, Serialized, serde_field};
pub use display::DisplayKind;
pub use flag::Flag;
pub use function::{Getter, Reach};
pub use items::{Array, Iterable, Iterate, Slice};
pub use iterator::{Boxed, IteratorCall, ReadIterator, Streamed, boxed};
pub use list::ListKind;
pub use map::{Keys, MapKind, Scanned};
pub use member::{Declared, Field, Lookup, MethodResult, collect, field, found, lookup};
pub use named::NamedValues;
pub use newtype::{Newtype, TypeAlias};
pub use number::Number;
pub use own_traits::{Casts, HasGenerics, HidesNothing, LacksTrait, OwnTraits, Probe, WritesJson};
pub use record::{
    AllNames, Derived, DerivedKind, Enum, FormOf, HasFrame, HidingEnum, ListedForm, NewtypeForm,
    OwnNames, Recursive, Struct, VariantContent, WithDisplay,
};
pub use standard_maps::plain_integer;
pub use strategies::{Listed, Records};
pub use subscript::Subscript;
pub use text::{PrintedText, Text};
pub use variant::{Payload, SomeOfReadable, Variant};
pub use {newtype::NewtypeKind, record::WithoutDisplay};
