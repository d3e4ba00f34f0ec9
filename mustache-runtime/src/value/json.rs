//! `serde_json` values, read in place.

use alloc::string::String;

use serde_json::{Number, Value};

use super::erased::contexts;
use super::map::{Map, Mapped};
use super::scalar::{Scalar, Simple};
use super::{Dynamic, Object, Shape, policy};
use crate::Context;
use crate::escape::{Escape, display};
use crate::output::{AfterValue, BeforeValue};

type JsonMap = serde_json::Map<String, Value>;

/// Up to this many keys, comparing lengths one by one beats the map's own search.
const FEW_KEYS: usize = 12;

impl Shape<policy::Shown, Dynamic> for Value {}
impl Shape<policy::Shown, Mapped<Dynamic>> for JsonMap {}

impl Context for Value {
    #[inline]
    fn __object(&self) -> &dyn Object {
        match self {
            Self::Null => ().__object(),
            Self::Bool(flag) => flag.__object(),
            Self::Number(number) => number.__object(),
            Self::String(text) => text.__object(),
            Self::Array(items) => items.__object(),
            Self::Object(map) => map.__object(),
        }
    }
}

contexts! {
    [] Number => Simple;
    [] JsonMap => Mapped<Dynamic>;
}

impl Map for JsonMap {
    type Value = Value;

    #[inline]
    fn value(&self, name: &str) -> Option<&Value> {
        if self.len() > FEW_KEYS {
            return self.get(name);
        }
        self.iter().find_map(|(key, value)| (key == name).then_some(value))
    }
}

impl Scalar for Number {
    #[inline]
    fn is_truthy(&self) -> bool {
        self.as_f64().is_none_or(|number| number.is_truthy())
    }

    #[inline]
    fn print<'o>(&self, out: BeforeValue<'o>, escape: &impl Escape) -> AfterValue<'o> {
        if let Some(number) = self.as_i128() {
            number.print(out, escape)
        } else if let Some(number) = self.as_f64() {
            number.print(out, escape)
        } else {
            display(out, self, escape)
        }
    }
}
