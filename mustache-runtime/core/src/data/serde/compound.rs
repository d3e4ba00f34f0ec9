//! Collecting the items of a list or the entries of a map.

use alloc::{string::String, vec::Vec};

use serde::ser::{self, Serialize};

use super::node::{Name, Node, Pairs};
use super::serializer::{Converted, Rejection, Wanted};
use crate::value::{Value, list_index};

/// A list or a map in the making.
pub(super) struct Collector<'a> {
    wanted: Wanted<'a>,
    /// The variant of an enum that this is the content of.
    variant: Option<&'static str>,
    items: Vec<Node>,
    entries: Vec<(Name, Node)>,
    /// The key that waits for its value.
    key: Option<String>,
    /// What a struct that is private to `serde_json` stands for.
    meaning: Option<Node>,
}

impl<'a> Collector<'a> {
    pub(super) fn new(wanted: Wanted<'a>, variant: Option<&'static str>) -> Self {
        let wanted = if variant.is_some() { Wanted::Everything } else { wanted };
        Self { wanted, variant, items: Vec::new(), entries: Vec::new(), key: None, meaning: None }
    }

    /// An item that is not wanted is only counted.
    fn push(&mut self, item: &(impl Serialize + ?Sized)) -> Result<(), Rejection> {
        self.items.push(match self.wanted {
            Wanted::Member(name) if list_index(name) != Some(self.items.len()) => {
                Node::Scalar(Value::Null)
            }
            _ => Wanted::Everything.of(item),
        });
        Ok(())
    }

    fn insert(&mut self, key: Name, value: &(impl Serialize + ?Sized)) -> Result<(), Rejection> {
        if !matches!(self.wanted, Wanted::Member(name) if name != key) {
            self.entries.push((key, Wanted::Everything.of(value)));
        }
        Ok(())
    }
}

/// Implements the traits for lists, which differ only in their names.
macro_rules! lists {
    ($($trait:ident: $method:ident),*) => {$(
        impl ser::$trait for Collector<'_> {
            type Ok = Node;
            type Error = Rejection;

            fn $method<T: Serialize + ?Sized>(&mut self, item: &T) -> Result<(), Rejection> {
                self.push(item)
            }

            fn end(self) -> Converted {
                Ok(Node::List(self.items).tagged(self.variant))
            }
        }
    )*};
}

lists! {
    SerializeSeq: serialize_element,
    SerializeTuple: serialize_element,
    SerializeTupleStruct: serialize_field,
    SerializeTupleVariant: serialize_field
}

macro_rules! structs {
    ($($trait:ident),*) => {$(
        impl ser::$trait for Collector<'_> {
            type Ok = Node;
            type Error = Rejection;

            fn serialize_field<T>(&mut self, key: &'static str, value: &T) -> Result<(), Rejection>
            where
                T: Serialize + ?Sized,
            {
                if matches!(key, JSON_NUMBER | RAW_JSON) && let Node::Text(text) = Wanted::Key.of(value) {
                    self.meaning = Some(if key == RAW_JSON { parse(&text)? } else { Node::number(text) });
                    return Ok(());
                }
                self.insert(key.into(), value)
            }

            fn end(self) -> Converted {
                let map = || Node::Map(Pairs::new(self.entries));
                Ok(self.meaning.unwrap_or_else(map).tagged(self.variant))
            }
        }
    )*};
}

structs!(SerializeStruct, SerializeStructVariant);

/// With its `arbitrary_precision` feature, which any crate in a build can turn on, `serde_json`
/// writes a number as a struct that has its text in this field.
const JSON_NUMBER: &str = "$serde_json::private::Number";

/// And it writes a `RawValue` as a struct that has its text in this one.
const RAW_JSON: &str = "$serde_json::private::RawValue";

#[cfg(feature = "serde_json")]
fn parse(json: &str) -> Converted {
    let json: serde_json::Value = serde_json::from_str(json).map_err(ser::Error::custom)?;
    Ok(Wanted::Everything.of(&json))
}

#[cfg(not(feature = "serde_json"))]
fn parse(_: &str) -> Converted {
    Err(Rejection("a `RawValue` needs the `serde_json` feature of `mustache-runtime`".into()))
}

impl ser::SerializeMap for Collector<'_> {
    type Ok = Node;
    type Error = Rejection;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), Rejection> {
        let Node::Text(key) = key.serialize(Wanted::Key)? else {
            return Err(Rejection("a map key must be a string, a number or a bool".into()));
        };
        self.key = Some(key);
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Rejection> {
        let key = self.key.take().ok_or_else(|| Rejection("a map value has no key".into()))?;
        self.insert(key.into(), value)
    }

    fn end(self) -> Converted {
        Ok(Node::Map(Pairs::new(self.entries)))
    }
}
