//! Turning a `Serialize` value into a tree of contexts.

use alloc::borrow::Cow;
use alloc::string::{String, ToString};
use alloc::{collections::BTreeMap, vec::Vec};
use core::fmt::{self, Display};

use serde::ser::{self, Serialize};

use super::compound::Compound;
use crate::Context;
use crate::lookup::Access;
use crate::value::{Dyn, list::list_index};

pub(super) type Name = Cow<'static, str>;
pub(super) type Converted = Result<Node, Failure>;

/// A converted value, before its type is erased.
pub(super) enum Node {
    Text(String),
    Scalar(Dyn<'static>),
    List(Vec<Dyn<'static>>),
    Map(BTreeMap<Name, Dyn<'static>>),
}

impl Node {
    fn erase(self) -> Dyn<'static> {
        match self {
            Self::Text(text) => Dyn::owned(text),
            Self::Scalar(scalar) => scalar,
            Self::List(items) => Dyn::owned(items),
            Self::Map(entries) => Dyn::owned(entries),
        }
    }

    /// Wraps a variant's content in a map with the variant's name, as JSON does.
    pub(super) fn tagged(self, variant: Option<&'static str>) -> Self {
        match variant {
            Some(variant) => Self::Map([(variant.into(), self.erase())].into()),
            None => self,
        }
    }
}

/// Converts a whole value.
pub(super) fn convert(value: &(impl Serialize + ?Sized)) -> Result<Dyn<'static>, Failure> {
    value.serialize(Wanted::Everything).map(Node::erase)
}

/// Converts one member of a value, and skips the others.
pub(super) fn member(
    value: &impl Serialize,
    name: &str,
    access: Access,
) -> Result<Option<Dyn<'static>>, Failure> {
    Ok(match value.serialize(Wanted::Member(name))? {
        Node::Map(mut entries) => entries.remove(name),
        Node::List(mut items) if access == Access::Dotted => match list_index(name) {
            Some(index) => (index < items.len()).then(|| items.swap_remove(index)),
            None => (name == "length").then_some(Dyn::Count(items.len())),
        },
        _ => None,
    })
}

#[derive(Debug)]
pub(super) struct Failure(pub(super) String);

impl Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl core::error::Error for Failure {}

impl ser::Error for Failure {
    fn custom<T: Display>(message: T) -> Self {
        Self(message.to_string())
    }
}

/// The serializer, which is what the caller needs of the value.
#[derive(Clone, Copy)]
pub(super) enum Wanted<'a> {
    Everything,
    Member(&'a str),
    /// The text of a scalar, to be the key of a map.
    Key,
}

impl Wanted<'_> {
    fn scalar(self, value: impl Context + Display + 'static) -> Node {
        match self {
            Self::Key => Node::Text(value.to_string()),
            _ => Node::Scalar(Dyn::owned(value)),
        }
    }
}

macro_rules! scalars {
    ($($method:ident($type:ty)),*) => {$(
        fn $method(self, value: $type) -> Converted {
            Ok(self.scalar(value))
        }
    )*};
}

impl<'a> ser::Serializer for Wanted<'a> {
    type Ok = Node;
    type Error = Failure;
    type SerializeSeq = Compound<'a>;
    type SerializeTuple = Compound<'a>;
    type SerializeTupleStruct = Compound<'a>;
    type SerializeTupleVariant = Compound<'a>;
    type SerializeMap = Compound<'a>;
    type SerializeStruct = Compound<'a>;
    type SerializeStructVariant = Compound<'a>;

    scalars! {
        serialize_bool(bool), serialize_char(char), serialize_f32(f32), serialize_f64(f64),
        serialize_i8(i8), serialize_i16(i16), serialize_i32(i32), serialize_i64(i64),
        serialize_u8(u8), serialize_u16(u16), serialize_u32(u32), serialize_u64(u64),
        serialize_i128(i128), serialize_u128(u128)
    }

    fn serialize_str(self, text: &str) -> Converted {
        Ok(Node::Text(text.into()))
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Converted {
        self.collect_seq(bytes)
    }

    fn serialize_none(self) -> Converted {
        self.serialize_unit()
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Converted {
        value.serialize(self)
    }

    fn serialize_unit(self) -> Converted {
        Ok(Node::Scalar(Dyn::null()))
    }

    fn serialize_unit_struct(self, _: &'static str) -> Converted {
        self.serialize_unit()
    }

    fn serialize_unit_variant(self, _: &'static str, _: u32, variant: &'static str) -> Converted {
        self.serialize_str(variant)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        value: &T,
    ) -> Converted {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        value: &T,
    ) -> Converted {
        Ok(value.serialize(Self::Everything)?.tagged(Some(variant)))
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<Compound<'a>, Failure> {
        Ok(Compound::new(self, None))
    }

    fn serialize_tuple(self, _: usize) -> Result<Compound<'a>, Failure> {
        Ok(Compound::new(self, None))
    }

    fn serialize_tuple_struct(self, _: &'static str, _: usize) -> Result<Compound<'a>, Failure> {
        Ok(Compound::new(self, None))
    }

    fn serialize_tuple_variant(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<Compound<'a>, Failure> {
        Ok(Compound::new(self, Some(variant)))
    }

    fn serialize_map(self, _: Option<usize>) -> Result<Compound<'a>, Failure> {
        Ok(Compound::new(self, None))
    }

    fn serialize_struct(self, _: &'static str, _: usize) -> Result<Compound<'a>, Failure> {
        Ok(Compound::new(self, None))
    }

    fn serialize_struct_variant(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<Compound<'a>, Failure> {
        Ok(Compound::new(self, Some(variant)))
    }
}
