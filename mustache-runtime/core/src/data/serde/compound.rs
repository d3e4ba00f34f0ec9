//! Collecting the items of a list or the entries of a map.

use alloc::{string::String, vec::Vec};

use serde::ser::{self, Error, Serialize};

use super::node::{Name, Node, Pairs};
#[cfg(feature = "serde_json")]
use super::raw::parse;
use super::serializer::{Converted, Rejection, Wanted, pass_on};
use crate::value::{Piece, TakePiece, Value, list_index};

type Added = Result<(), Rejection>;

/// A list or a map in the making.
pub(super) struct Collector<'a> {
    wanted: Wanted<'a>,
    /// The variant of an enum that this is the content of.
    variant: Option<&'static str>,
    items: Vec<Node>,
    entries: Vec<(Name, Node)>,
    /// The key that waits for its value.
    key: Option<String>,
    /// What it is in place of its members: `Passed`, or what a struct private to `serde_json` stands for.
    meaning: Option<Node>,
}

impl<'a> Collector<'a> {
    #[inline]
    pub(super) fn new(wanted: Wanted<'a>, variant: Option<&'static str>) -> Self {
        let wanted = if variant.is_some() { Wanted::Everything } else { wanted };
        Self { wanted, variant, items: Vec::new(), entries: Vec::new(), key: None, meaning: None }
    }

    /// An item that is not wanted is only counted.
    fn push(&mut self, item: &(impl Serialize + ?Sized)) -> Added {
        self.items.push(match self.wanted {
            Wanted::Pieces(take) => return self.pass_on(None, item, take),
            Wanted::Member(name) if list_index(name) != Some(self.items.len()) => {
                Node::Scalar(Value::Null)
            }
            _ => Wanted::Everything.of(item),
        });
        Ok(())
    }

    fn insert(&mut self, key: Name, value: &(impl Serialize + ?Sized)) -> Added {
        match self.wanted {
            Wanted::Pieces(take) => return self.pass_on(Some(&key), value, take),
            Wanted::Member(name) if name != key => {}
            _ => self.entries.push((key, Wanted::Everything.of(value))),
        }
        Ok(())
    }

    fn pass_on<T: Serialize + ?Sized>(
        &mut self,
        key: Option<&str>,
        value: &T,
        take: TakePiece<'_>,
    ) -> Added {
        let opening = if key.is_some() { "{" } else { "[" };
        take(Piece::Mark(self.meaning.replace(Node::Passed).map_or(opening, |_| ","), key));
        pass_on(value, take);
        Ok(())
    }

    #[inline(always)]
    fn finish(self, is_list: bool) -> Converted {
        if let (Wanted::Pieces(take), Some(Node::Passed)) = (self.wanted, &self.meaning) {
            take(Piece::Mark(if is_list { "]" } else { "}" }, None));
            return Ok(Node::Passed);
        }
        let all =
            || if is_list { Node::List(self.items) } else { Node::Map(Pairs::new(self.entries)) };
        Ok(self.meaning.unwrap_or_else(all).tagged(self.variant))
    }
}

/// Implements the traits for lists, which differ only in their names.
macro_rules! lists {
    ($($trait:ident: $method:ident),*) => {$(
        impl ser::$trait for Collector<'_> {
            type Ok = Node;
            type Error = Rejection;

            fn $method<T: Serialize + ?Sized>(&mut self, item: &T) -> Added {
                self.push(item)
            }

            fn end(self) -> Converted {
                self.finish(true)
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

            fn serialize_field<T: Serialize + ?Sized>(&mut self, key: &'static str, value: &T) -> Added {
                if matches!(key, JSON_NUMBER | RAW_JSON | TOML_DATE) && let Node::Text(text) = Wanted::Key.of(value) {
                    self.meaning = Some(match key {
                        RAW_JSON => parse(&text, matches!(self.wanted, Wanted::Pieces(_)))?,
                        JSON_NUMBER => Node::number(text),
                        _ => Node::Text(text),
                    });
                    return Ok(());
                }
                self.insert(key.into(), value)
            }

            fn end(self) -> Converted {
                self.finish(false)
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

/// The crate `toml` does the same for a date or a time.
const TOML_DATE: &str = "$__toml_private_datetime";

#[cfg(not(feature = "serde_json"))]
fn parse(_: &str, _: bool) -> Converted {
    Err(Rejection::custom("a `RawValue` needs the `serde_json` feature of `mustache-runtime`"))
}

impl ser::SerializeMap for Collector<'_> {
    type Ok = Node;
    type Error = Rejection;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Added {
        let Node::Text(key) = key.serialize(Wanted::Key)? else {
            return Err(Rejection::custom("a map key must be a string, a number or a bool"));
        };
        self.key = Some(key);
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Added {
        let key = self.key.take().ok_or_else(|| Rejection::custom("a map value has no key"))?;
        self.insert(key.into(), value)
    }

    fn end(self) -> Converted {
        self.finish(false)
    }
}
