//! Serializing a value whose type is hidden.

use mustache_core::value::Value;
use serde::ser::{Error, Serialize, SerializeMap, SerializeSeq, Serializer};

use super::{AnyData, Shape};
use crate::members::members;
use crate::unwrap::past_plain_wrappers;

/// Adds a member, with its name, to the list or the map that is being written.
type Add<'a, E> = dyn FnMut(&str, &Shape<'_>) -> Result<(), E> + 'a;

impl Serialize for AnyData<'_> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        self.shape.serialize(to)
    }
}

impl Serialize for Shape<'_> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let Self { value, tag } = *self;
        let scope = tag.scope;
        let each = |value: Value<'_>, add: &mut Add<'_, S::Error>| {
            let mut added = Ok(());
            let visited = members(value, scope, &mut |name, member| {
                added = add(name, &Shape { value: member, tag });
                Ok(added.is_ok())
            });
            added.and(visited.map_err(Error::custom))
        };
        past_plain_wrappers(value, scope, |value| match value {
            Value::Null => to.serialize_none(),
            Value::Bool(flag) => to.serialize_bool(flag),
            Value::Unsigned(number) => to.serialize_u64(number),
            Value::Signed(number) => to.serialize_i64(number),
            Value::Single(number) => to.serialize_f32(number),
            Value::Double(number) => to.serialize_f64(number),
            Value::Wide(..) | Value::Digits(_) => {
                let buffer = &mut None;
                let text = value.text(buffer, scope).map_err(Error::custom)?;
                match (text.parse(), text.parse()) {
                    (Ok(whole), _) => to.serialize_i128(whole),
                    (_, Ok(whole)) => to.serialize_u128(whole),
                    _ => to.serialize_f64(text.parse().map_err(Error::custom)?),
                }
            }
            Value::List(list) => {
                let mut items = to.serialize_seq(Some(list.length()))?;
                each(value, &mut |_, item| items.serialize_element(item)).and_then(|_| items.end())
            }
            _ if value.is_textless() => {
                let mut map = to.serialize_map(None)?;
                each(value, &mut |key, item| map.serialize_entry(key, item)).and_then(|_| map.end())
            }
            _ => to.serialize_str(value.text(&mut None, scope).map_err(Error::custom)?),
        })
    }
}
