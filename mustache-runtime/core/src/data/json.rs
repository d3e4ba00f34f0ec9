//! `serde_json` values, read in place.

use alloc::string::String;
use core::{borrow::Borrow, cmp::Ordering, ptr};

use serde_json::{Number, Value as Json};

use super::map::Keys;
use super::prelude::*;
use super::serde::exact_double;
use super::standard_maps::{ByKey, StringMap};
use crate::typed::AnyContext;
use crate::value::{List, Map, Visit};

type JsonMap = serde_json::Map<String, Json>;

impl<Parts> InferKind<BuiltIn, AnyContext, Parts, Parts> for Json {}
impl<Parts> InferKind<BuiltIn, StringMap, Parts, Parts> for JsonMap {}

impl Context for Json {
    #[inline(always)]
    fn __value(&self) -> Value<'_> {
        match self {
            Self::Null => Value::Null,
            Self::Bool(flag) => Value::Bool(*flag),
            Self::Number(number) => number.__value(),
            Self::String(text) => Value::Text(text),
            Self::Array(items) => items.__value(),
            Self::Object(map) => map.__value(),
        }
    }
}

impl Context for Number {
    #[inline]
    fn __value(&self) -> Value<'_> {
        // With `arbitrary_precision`, which any crate in a build can turn on, it holds its text.
        let holds_text =
            size_of::<Self>() == size_of::<String>() && core::mem::needs_drop::<Self>();
        if let Some(number) = self.as_u64() {
            Value::Unsigned(number)
        } else if let Some(number) = self.as_i64() {
            Value::Signed(number)
        } else {
            let double = if holds_text { exact_double(self) } else { self.as_f64() };
            double.map_or(Value::Digits(self), Value::Double)
        }
    }
}

impl Context for JsonMap {
    fn __value(&self) -> Value<'_> {
        Value::Map(self)
    }
}

impl List for JsonMap {
    fn length(&self) -> usize {
        self.len()
    }

    fn item(&self, index: usize) -> Found<'_> {
        Typed::<_, StringMap>::of(self).item(index)
    }

    fn each(&self, scope: &Scope<'_>, visit: Visit<'_>) {
        Typed::<_, StringMap>::of(self).each(scope, visit);
    }
}

/// Every tag on JSON comes here. Tests for the usual values are predicted better than one jump.
impl Map for JsonMap {
    fn get<'a>(&'a self, key: &str, _: &Scope<'_>, found: &mut Found<'a>) {
        #[inline(never)]
        fn fill<'a>(item: &'a Json, found: &mut Found<'a>) {
            found.fill(Found::Borrowed(item.__value()));
        }

        match self.get(QuickKey::new(key)) {
            Some(Json::String(text)) => found.fill(Found::Borrowed(Value::Text(text))),
            Some(Json::Number(number)) => found.fill(Found::Borrowed(number.__value())),
            Some(other) => fill(other, found),
            None => {}
        }
    }
}

impl Keys<JsonMap> for ByKey {
    type Key = String;
    type Item = Json;

    fn entries(map: &JsonMap) -> impl Iterator<Item = (&String, &Json)> {
        map.iter()
    }

    #[inline]
    fn get<'a, KK>(map: &'a JsonMap, name: &str, _: &Scope<'_>) -> Option<&'a Json> {
        map.get(QuickKey::new(name))
    }
}

/// A key that is ordered as `str` is, but without the call to `memcmp` that takes most of the time
/// of a search.
#[derive(PartialEq, Eq, Hash)]
#[repr(transparent)]
struct QuickKey(str);

impl QuickKey {
    #[inline(always)]
    fn new(name: &str) -> &Self {
        // SAFETY: the type is a transparent wrapper.
        unsafe { &*(ptr::from_ref(name) as *const Self) }
    }
}

impl Borrow<QuickKey> for String {
    #[inline(always)]
    fn borrow(&self) -> &QuickKey {
        QuickKey::new(self)
    }
}

impl Ord for QuickKey {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        let (left, right) = (self.0.as_bytes(), other.0.as_bytes());
        match (left, right) {
            ([a, ..], [b, ..]) if a > b => Ordering::Greater,
            ([a, ..], [b, ..]) if a < b => Ordering::Less,
            _ if is_same_and_short(left, right) => Ordering::Equal,
            _ => {
                let mut index = 1;
                while let (Some(a), Some(b)) = (left.get(index), right.get(index)) {
                    if a != b {
                        return if a > b { Ordering::Greater } else { Ordering::Less };
                    }
                    index += 1;
                }
                left.len().cmp(&right.len())
            }
        }
    }
}

/// Compares up to 16 bytes as two overlapping words.
#[inline(always)]
fn is_same_and_short(left: &[u8], right: &[u8]) -> bool {
    #[inline(always)]
    fn same_ends<const N: usize>(left: &[u8], right: &[u8]) -> bool {
        left.first_chunk::<N>() == right.first_chunk()
            && left.last_chunk::<N>() == right.last_chunk()
    }
    left.len() == right.len()
        && match left.len() {
            4..=8 => same_ends::<4>(left, right),
            9..=16 => same_ends::<8>(left, right),
            _ => false,
        }
}

impl PartialOrd for QuickKey {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[cfg(test)]
mod tests {
    use super::QuickKey;

    #[test]
    fn names_are_ordered_as_strings() {
        let text = "aaaaaaaaéaaaaaaaaaab";
        let all =
            || (0..22).flat_map(|start| (start..22).filter_map(move |end| text.get(start..end)));
        for (left, right) in all().flat_map(|left| all().map(move |right| (left, right))) {
            assert_eq!(QuickKey::new(left).cmp(QuickKey::new(right)), left.cmp(right));
        }
    }
}
