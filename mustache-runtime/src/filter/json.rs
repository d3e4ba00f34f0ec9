//! The filter `json`, whose text can stand in a script or an attribute.

use core::fmt::Write;

use super::{Applied, content, settled};
use crate::Error;
use crate::output::{Ascii, Batch, Each};
use crate::value::{Found, List, Record, Role, Value};

impl Applied<'_> {
    pub(super) fn json(&self, value: Value<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
        let scope = self.scope;
        settled(value, scope, |value| match value {
            Value::Null => Ok(to.ascii(*b"null")?),
            Value::Single(number) if !number.is_finite() => Ok(to.ascii(*b"null")?),
            Value::Double(number) if !number.is_finite() => Ok(to.ascii(*b"null")?),
            _ if value.is_number() || matches!(value, Value::Bool(_)) => value.write(to, scope),
            Value::List(list) => self.collection(list, *b"[]", to),
            Value::Map(map) => self.collection(map, *b"{}", to),
            Value::Unreadable { type_name, .. } => Err(Error::Unreadable { type_name }),
            Value::Record(record) => match record.role() {
                Role::Tuple => self.tuple(record, to),
                // A string's own `Display` may be there to hide it.
                Role::Printed(field) => content(field, scope, |field| match field {
                    Value::Text(_) | Value::Display(_) | Value::Record(_) => self.string(value, to),
                    _ => self.json(field, to),
                }),
                _ if value.is_textless() => Err(self.fault(
                    "`json` cannot write a struct: derive `Serialize`, and mark the field \
                     `#[template(serde)]` or wrap the value in `Serde`",
                )),
                _ => self.string(value, to),
            },
            _ => self.string(value, to),
        })
    }

    fn string(&self, value: Value<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
        to.ascii([b'"'])?;
        self.read(value, &mut Each(|piece| to.string_escaped(piece, Ascii::IN_DATA)))?;
        Ok(to.ascii([b'"'])?)
    }

    fn collection(
        &self,
        items: &dyn List,
        [open, close]: [u8; 2],
        to: &mut Batch<'_>,
    ) -> Result<(), Error> {
        to.ascii([open])?;
        let (mut result, mut is_first) = (Ok(()), true);
        let mut write = |item: &Value<'_>, key: Option<&Value<'_>>| {
            if !core::mem::take(&mut is_first) {
                to.ascii([b','])?;
            }
            if let (Some(key), b'{') = (key, open) {
                self.string(*key, to)?;
                to.ascii([b':'])?;
            }
            self.json(*item, to)
        };
        items.each(self.scope, &mut |item, key| {
            result = write(item, key);
            result.is_ok()
        });
        result.and_then(|()| Ok(to.ascii([close])?))
    }

    fn tuple(&self, tuple: &dyn Record, to: &mut Batch<'_>) -> Result<(), Error> {
        const FIELDS: [&str; 12] = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11"];
        for name in FIELDS {
            let mut found = Found::Nothing;
            tuple.field(name, self.scope, &mut found);
            if found.is_nothing() {
                break;
            }
            to.write_char(if name == "0" { '[' } else { ',' })?;
            self.json(found.value(), to)?;
        }
        Ok(to.ascii([b']'])?)
    }
}
