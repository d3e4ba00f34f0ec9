//! Collecting the items of a list or the entries of a map.

use alloc::{collections::BTreeMap, string::String, vec::Vec};

use serde::ser::{self, Serialize};

use super::serializer::{Converted, Failure, Name, Node, Wanted, convert};
use crate::value::{Dyn, list::list_index};

/// A list or a map in the making.
pub(super) struct Compound<'a> {
    wanted: Wanted<'a>,
    /// The variant of an enum that this is the content of.
    variant: Option<&'static str>,
    items: Vec<Dyn<'static>>,
    entries: BTreeMap<Name, Dyn<'static>>,
    /// In a map, the key that waits for its value. In a struct, the text of a [`JSON_NUMBER`].
    key: Option<String>,
}

impl<'a> Compound<'a> {
    pub(super) fn new(wanted: Wanted<'a>, variant: Option<&'static str>) -> Self {
        let wanted = if variant.is_some() { Wanted::Everything } else { wanted };
        Self { wanted, variant, items: Vec::new(), entries: BTreeMap::new(), key: None }
    }

    /// An item that is not wanted is only counted.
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

/// Implements the traits for lists, which differ only in their names.
macro_rules! lists {
    ($($trait:ident: $method:ident),*) => {$(
        impl ser::$trait for Compound<'_> {
            type Ok = Node;
            type Error = Failure;

            fn $method<T: Serialize + ?Sized>(&mut self, item: &T) -> Result<(), Failure> {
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
        impl ser::$trait for Compound<'_> {
            type Ok = Node;
            type Error = Failure;

            fn serialize_field<T>(&mut self, key: &'static str, value: &T) -> Result<(), Failure>
            where
                T: Serialize + ?Sized,
            {
                if key == JSON_NUMBER && let Node::Text(text) = value.serialize(Wanted::Key)? {
                    self.key = Some(text);
                    return Ok(());
                }
                self.insert(key.into(), value)
            }

            fn end(self) -> Converted {
                Ok(self.key.map_or(Node::Map(self.entries), number).tagged(self.variant))
            }
        }
    )*};
}

structs!(SerializeStruct, SerializeStructVariant);

/// With its `arbitrary_precision` feature, which any crate in a build can turn on, `serde_json`
/// writes a number as a struct that has its text in this field.
const JSON_NUMBER: &str = "$serde_json::private::Number";

fn number(text: String) -> Node {
    let number = text.parse::<i128>().map(Dyn::owned).or(text.parse::<f64>().map(Dyn::owned));
    number.map_or(Node::Text(text), Node::Scalar)
}

impl ser::SerializeMap for Compound<'_> {
    type Ok = Node;
    type Error = Failure;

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

    fn end(self) -> Converted {
        Ok(Node::Map(self.entries))
    }
}
