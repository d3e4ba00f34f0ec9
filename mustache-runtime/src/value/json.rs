//! `serde_json` values, read in place.

use alloc::string::String;
use core::{borrow::Borrow, cmp::Ordering, ptr};

use serde_json::{Number, Value};

use super::erased::contexts;
use super::map::{Map, Mapped};
use super::scalar::{Scalar, Simple};
use super::{Dynamic, Object, Shape, policy};
use crate::Context;
use crate::escape::{Escape, display};
use crate::output::{AfterValue, BeforeValue};

type JsonMap = serde_json::Map<String, Value>;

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
        self.get(Name::new(name))
    }
}

/// A key that is ordered as `str` is, but mostly by its first byte alone, without the call to
/// `memcmp` that takes most of the time of a search.
#[derive(PartialEq, Eq, Hash)]
#[repr(transparent)]
struct Name(str);

impl Name {
    #[inline(always)]
    fn new(name: &str) -> &Self {
        // SAFETY: the type is a transparent wrapper.
        unsafe { &*(ptr::from_ref(name) as *const Self) }
    }
}

impl Borrow<Name> for String {
    #[inline(always)]
    fn borrow(&self) -> &Name {
        Name::new(self)
    }
}

impl Ord for Name {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.0.as_bytes(), other.0.as_bytes()) {
            ([a, ..], [b, ..]) if a != b => a.cmp(b),
            (a, b) => a.cmp(b),
        }
    }
}

impl PartialOrd for Name {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Scalar for Number {
    #[inline]
    fn is_truthy(&self) -> bool {
        self.as_f64().is_none_or(|number| number.is_truthy())
    }

    #[inline]
    fn print<'o>(&self, out: BeforeValue<'o>, escape: &impl Escape) -> AfterValue<'o> {
        if let Some(number) = self.as_u64() {
            number.print(out, escape)
        } else if let Some(number) = self.as_i128() {
            number.print(out, escape)
        } else if let Some(number) = self.as_f64() {
            number.print(out, escape)
        } else {
            display(out, self, escape)
        }
    }
}
