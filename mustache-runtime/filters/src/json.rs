//! The filter `json`, whose text can stand in a script or an attribute.

use mustache_core::value::{Found, List, Record, Role, Value};
use mustache_output::{Ascii, Batch, Each, Error};

use super::members::members;
use super::{Applied, Builtin, content, settled};

impl Applied<'_> {
    /// A struct is only written `in_variant`, since a page should not get all its fields unasked.
    pub(super) fn json(
        &self,
        value: Value<'_>,
        in_variant: bool,
        to: &mut Batch<'_>,
    ) -> Result<(), Error> {
        let scope = self.tag.scope;
        settled(value, scope, |value| match value {
            Value::Null => Ok(to.ascii(*b"null")?),
            Value::Single(number) if !number.is_finite() => Ok(to.ascii(*b"null")?),
            Value::Double(number) if !number.is_finite() => Ok(to.ascii(*b"null")?),
            _ if value.is_number() || matches!(value, Value::Bool(_)) => value.write(to, scope),
            Value::List(list) => self.collection(list, *b"[]", in_variant, to),
            Value::Map(map) => self.collection(map, *b"{}", in_variant, to),
            Value::Unreadable { type_name, .. } => Err(Error::__unreadable(type_name)),
            Value::Record(record) => match record.role() {
                Role::Tuple => self.fields(value, in_variant, to),
                // A string's own `Display` may be there to hide it.
                Role::Printed(field) => content(field, scope, |field| match field {
                    Value::Text(_) | Value::Display(_) | Value::Record(_) => self.string(value, to),
                    _ => self.json(field, in_variant, to),
                }),
                _ if in_variant && value.is_textless() => self.fields(value, true, to),
                _ if value.is_textless() => Err(self.tag.fault(
                    "`json` cannot write a struct: derive `Serialize`, and mark the field \
                     `#[template(serde)]` or wrap the value in `Serde`",
                )),
                _ => self.variant(record, to).unwrap_or_else(|| self.string(value, to)),
            },
            _ => self.string(value, to),
        })
    }

    fn string(&self, value: Value<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
        to.ascii([b'"'])?;
        self.read(value, &mut Each(|piece| to.string_escaped(piece, Ascii::IN_DATA)))?;
        Ok(to.ascii([b'"'])?)
    }

    fn key(&self, key: Value<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
        // In JavaScript this key sets the prototype, unless it is in brackets.
        if self.builtin != Builtin::Json && key.text(&mut None, self.tag.scope)? == "__proto__" {
            return Ok(to.ascii(*br#"["__proto__"]:"#)?);
        }
        self.string(key, to)?;
        Ok(to.ascii([b':'])?)
    }

    fn collection(
        &self,
        items: &dyn List,
        [open, close]: [u8; 2],
        in_variant: bool,
        to: &mut Batch<'_>,
    ) -> Result<(), Error> {
        to.ascii([open])?;
        let (mut result, mut is_first) = (Ok(()), true);
        let mut write = |item: &Value<'_>, key: Option<&Value<'_>>| {
            if !core::mem::take(&mut is_first) {
                to.ascii([b','])?;
            }
            if let (Some(key), b'{') = (key, open) {
                self.key(*key, to)?;
            }
            self.json(*item, in_variant, to)
        };
        items.each(self.tag.scope, &mut |item, key| {
            result = write(item, key);
            result.is_ok()
        });
        result.and_then(|()| Ok(to.ascii([close])?))
    }

    /// Writes a variant with data as serde does: `{"Card":{"last":4242}}`. `None` for any other record.
    fn variant(&self, record: &dyn Record, to: &mut Batch<'_>) -> Option<Result<(), Error>> {
        let name =
            record.layout()?.variant.filter(|_| matches!(record.text(), Some(Value::Text(_))))?;
        let mut data = Found::Nothing;
        record.field(name, self.tag.scope, &mut data);
        let mut write = || {
            to.ascii([b'{'])?;
            self.key(Value::Text(name), to)?;
            self.json(data.value(), true, to)?;
            Ok(to.ascii([b'}'])?)
        };
        matches!(data.value(), Value::Record(_)).then(&mut write)
    }

    /// Writes an array if the fields have numbers, and otherwise an object.
    fn fields(&self, value: Value<'_>, in_variant: bool, to: &mut Batch<'_>) -> Result<(), Error> {
        let mut is_array = None;
        members(value, self.tag.scope, &mut |name, field| {
            let separator = match is_array {
                Some(_) => b',',
                None if name == "0" => b'[',
                None => b'{',
            };
            to.ascii([separator])?;
            if !*is_array.get_or_insert(name == "0") {
                self.key(Value::Text(name), to)?;
            }
            self.json(field, in_variant, to).map(|()| true)
        })?;
        Ok(match is_array {
            Some(is_array) => to.ascii([if is_array { b']' } else { b'}' }]),
            None => to.ascii(*b"{}"),
        }?)
    }
}
