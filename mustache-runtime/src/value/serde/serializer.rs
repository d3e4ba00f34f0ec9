//! Turning a `Serialize` value into a tree of contexts.

use alloc::borrow::Cow;
use alloc::string::{String, ToString};
use alloc::{collections::BTreeMap, vec::Vec};
use core::fmt::{self, Display};

use serde::ser::{self, Serialize};

use crate::Context;
use crate::lookup::Access;
use crate::value::{Dyn, list::list_index};

type Name = Cow<'static, str>;
type Converted = Result<Node, Failure>;

/// A converted value, before its type is erased.
enum Node {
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
    fn tagged(self, variant: Option<&'static str>) -> Self {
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
enum Wanted<'a> {
    Everything,
    Member(&'a str),
    /// The text of a scalar, to be the key of a map.
    Key,
}

impl<'a> Wanted<'a> {
    fn scalar(self, value: impl Context + Display + 'static) -> Node {
        match self {
            Self::Key => Node::Text(value.to_string()),
            _ => Node::Scalar(Dyn::owned(value)),
        }
    }

    fn compound(self, variant: Option<&'static str>) -> Result<Compound<'a>, Failure> {
        let wanted = if variant.is_some() { Self::Everything } else { self };
        Ok(Compound { wanted, variant, items: Vec::new(), entries: BTreeMap::new(), key: None })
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
        self.compound(None)
    }

    fn serialize_tuple(self, _: usize) -> Result<Compound<'a>, Failure> {
        self.compound(None)
    }

    fn serialize_tuple_struct(self, _: &'static str, _: usize) -> Result<Compound<'a>, Failure> {
        self.compound(None)
    }

    fn serialize_tuple_variant(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<Compound<'a>, Failure> {
        self.compound(Some(variant))
    }

    fn serialize_map(self, _: Option<usize>) -> Result<Compound<'a>, Failure> {
        self.compound(None)
    }

    fn serialize_struct(self, _: &'static str, _: usize) -> Result<Compound<'a>, Failure> {
        self.compound(None)
    }

    fn serialize_struct_variant(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<Compound<'a>, Failure> {
        self.compound(Some(variant))
    }
}

/// A list or a map in the making.
struct Compound<'a> {
    wanted: Wanted<'a>,
    variant: Option<&'static str>,
    items: Vec<Dyn<'static>>,
    entries: BTreeMap<Name, Dyn<'static>>,
    /// The key that waits for its value.
    key: Option<String>,
}

impl Compound<'_> {
    fn push(&mut self, item: &(impl Serialize + ?Sized)) -> Result<(), Failure> {
        self.items.push(match self.wanted {
            Wanted::Member(name) if list_index(name) != Some(self.items.len()) => Dyn::Count(0),
            _ => convert(item)?,
        });
        Ok(())
    }

    fn insert(&mut self, key: Name, value: &(impl Serialize + ?Sized)) -> Result<(), Failure> {
        if !matches!(self.wanted, Wanted::Member(name) if name != key) {
            self.entries.insert(key, convert(value)?);
        }
        Ok(())
    }
}

macro_rules! compounds {
    ($node:ident($content:ident): $($trait:ident $methods:tt)*) => {$(
        compounds!(@one $node $content $trait $methods);
    )*};
    (@one $node:ident $content:ident $trait:ident { $($methods:tt)* }) => {
        impl ser::$trait for Compound<'_> {
            type Ok = Node;
            type Error = Failure;

            $($methods)*

            fn end(self) -> Converted {
                Ok(Node::$node(self.$content).tagged(self.variant))
            }
        }
    };
}

macro_rules! item_method {
    ($name:ident) => {
        fn $name<T: Serialize + ?Sized>(&mut self, item: &T) -> Result<(), Failure> {
            self.push(item)
        }
    };
}

macro_rules! field_method {
    () => {
        fn serialize_field<T: Serialize + ?Sized>(
            &mut self,
            key: &'static str,
            value: &T,
        ) -> Result<(), Failure> {
            self.insert(key.into(), value)
        }
    };
}

compounds! {
    List(items):
    SerializeSeq { item_method!(serialize_element); }
    SerializeTuple { item_method!(serialize_element); }
    SerializeTupleStruct { item_method!(serialize_field); }
    SerializeTupleVariant { item_method!(serialize_field); }
}

compounds! {
    Map(entries):
    SerializeStruct { field_method!(); }
    SerializeStructVariant { field_method!(); }
    SerializeMap {
        fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), Failure> {
            let Node::Text(key) = key.serialize(Wanted::Key)? else {
                return Err(Failure("a map key must be a string, a number or a bool".into()));
            };
            self.key = Some(key);
            Ok(())
        }

        fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Failure> {
            let key = self.key.take().ok_or_else(|| Failure("a map value has no key".into()))?;
            self.insert(key.into(), value)
        }
    }
}
