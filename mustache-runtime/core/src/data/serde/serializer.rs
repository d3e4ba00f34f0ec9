//! Turning a `Serialize` value into a tree of nodes.

use alloc::string::ToString;

use mustache_output::Error;
use serde::ser::{self, Serialize};

use super::{compound::Collector, node::Node};
use crate::value::{Context, Piece, TakePiece, Value};

pub(super) type Converted = Result<Node, Rejection>;

/// The error of a conversion, which only holds a message.
pub(super) type Rejection = serde::de::value::Error;

/// The serializer, which is what the caller needs of the value.
#[derive(Clone, Copy)]
pub(super) enum Wanted<'a> {
    Everything,
    Member(&'a str),
    /// The text of a scalar, to be the key of a map.
    Key,
    /// The strings, lists, maps and structs, each passed on as it comes.
    Pieces(TakePiece<'a>),
}

/// Passes a value on. What has no pieces of its own, such as a number or a variant, is converted first.
pub(super) fn pass_on(value: &(impl Serialize + ?Sized), take: TakePiece<'_>) {
    match Wanted::Pieces(take).of(value) {
        Node::Passed => {}
        whole => take(Piece::Whole(whole.__value())),
    }
}

impl Wanted<'_> {
    /// Converts that much of a value.
    #[inline]
    pub(super) fn of(self, value: &(impl Serialize + ?Sized)) -> Node {
        let failed = |why: Rejection| Node::Failed(Error::Serialize(why.to_string().into()));
        value.serialize(self).unwrap_or_else(failed)
    }
}

macro_rules! scalars {
    ($($($method:ident($type:ty)),* => |$value:ident| $node:expr;)*) => {$($(
        #[inline]
        fn $method(self, $value: $type) -> Converted {
            Ok(if let Self::Key = self { Node::Text($value.to_string()) } else { $node })
        }
    )*)*};
}

macro_rules! collectors {
    ($($method:ident($($unused:ty),*) $($variant:ident)?;)*) => {$(
        #[inline]
        fn $method(self $(, _: $unused)* $(, $variant: &'static str, _: usize)?) -> Result<Self::SerializeSeq, Rejection> {
            Ok(Collector::new(self, None $(.or(Some($variant)))?))
        }
    )*};
}

impl<'a> ser::Serializer for Wanted<'a> {
    type Ok = Node;
    type Error = Rejection;
    type SerializeSeq = Collector<'a>;
    type SerializeTuple = Collector<'a>;
    type SerializeTupleStruct = Collector<'a>;
    type SerializeTupleVariant = Collector<'a>;
    type SerializeMap = Collector<'a>;
    type SerializeStruct = Collector<'a>;
    type SerializeStructVariant = Collector<'a>;

    scalars! {
        serialize_bool(bool) => |flag| Node::Scalar(Value::Bool(flag));
        serialize_char(char) => |character| Node::Text(character.into());
        serialize_f32(f32) => |number| Node::Scalar(Value::Single(number));
        serialize_f64(f64) => |number| Node::Scalar(Value::Double(number));
        serialize_i8(i8), serialize_i16(i16), serialize_i32(i32)
            => |number| Node::Scalar(Value::Signed(number.into()));
        serialize_u8(u8), serialize_u16(u16), serialize_u32(u32)
            => |number| Node::Scalar(Value::Unsigned(number.into()));
        serialize_i64(i64) => |number| Node::Scalar(Value::Signed(number));
        serialize_u64(u64) => |number| Node::Scalar(Value::Unsigned(number));
        serialize_i128(i128) => |whole| Node::Scalar(Value::integer(whole < 0, whole.unsigned_abs()));
        serialize_u128(u128) => |number| Node::Scalar(Value::integer(false, number));
    }

    #[inline]
    fn serialize_str(self, text: &str) -> Converted {
        let Self::Pieces(take) = self else { return Ok(Node::Text(text.into())) };
        take(Piece::Whole(Value::Text(text)));
        Ok(Node::Passed)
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
        Ok(Node::Scalar(Value::Null))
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
        Ok(Self::Everything.of(value).tagged(Some(variant)))
    }

    collectors! {
        serialize_seq(Option<usize>);
        serialize_map(Option<usize>);
        serialize_tuple(usize);
        serialize_tuple_struct(&'static str, usize);
        serialize_struct(&'static str, usize);
        serialize_tuple_variant(&'static str, u32) variant;
        serialize_struct_variant(&'static str, u32) variant;
    }
}
