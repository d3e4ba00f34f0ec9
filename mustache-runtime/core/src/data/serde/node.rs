//! What a `Serialize` value is converted to.

use alloc::string::{String, ToString};
use alloc::{borrow::Cow, vec::Vec};
use core::fmt::Display;

use crate::data::map::Keys;
use crate::data::prelude::*;
use crate::data::standard_maps::{ByKey, StringMap};

pub(super) type Name = Cow<'static, str>;

pub(super) enum Node {
    Scalar(Value<'static>),
    Text(String),
    /// A number that no built-in type holds exactly.
    Digits(String),
    List(Vec<Node>),
    Map(Pairs),
    /// A value that fails the render when a tag uses it or anything in it.
    Failed(Error),
    /// A value that has been passed on in pieces, and not kept.
    Passed,
}

impl Node {
    /// Wraps a variant's content in a map with the variant's name, as JSON does.
    pub(super) fn tagged(self, variant: Option<&'static str>) -> Self {
        match variant {
            Some(variant) => Self::Map(Pairs::new([(variant.into(), self)].into())),
            None => self,
        }
    }

    /// The number with this text.
    pub(super) fn number(text: String) -> Self {
        let integer = text.parse().map(Value::Unsigned).or(text.parse().map(Value::Signed));
        let number = integer.ok().or_else(|| exact_double(&text).map(Value::Double));
        number.map_or(Self::Digits(text), Self::Scalar)
    }
}

impl Context for Node {
    fn __value(&self) -> Value<'_> {
        match self {
            Self::Scalar(value) => *value,
            Self::Text(text) => Value::Text(text),
            Self::Digits(digits) => Value::Digits(digits),
            Self::List(items) => items.__value(),
            Self::Map(entries) => StringMap::value(entries),
            Self::Failed(error) => Value::Failed(error),
            Self::Passed => Value::Null,
        }
    }
}

/// The `f64` for a number's text, if it prints with the same digits.
pub(crate) fn exact_double(number: &dyn Display) -> Option<f64> {
    let significant = |text: &str| {
        let digits = text.split(['e', 'E']).next().unwrap_or(text).replace(['-', '.'], "");
        String::from(digits.trim_matches('0'))
    };
    let text = number.to_string();
    // A large integer stays one, since sums and rounding would show that a float is only near it.
    let is_fraction = text.contains(['.', 'e', 'E']) || text == "-0";
    text.parse()
        .ok()
        .filter(|_| is_fraction)
        .filter(|double: &f64| significant(&double.to_string()) == significant(&text))
}

/// So many entries are quicker to search than to index.
const FEW: usize = 16;

/// The entries of a map in its own order, with an index.
pub(super) struct Pairs {
    entries: Vec<(Name, Node)>,
    /// The places of the entries, in the order of their keys. Of equal keys the last one wins, as in JSON.
    sorted: Vec<usize>,
}

impl Pairs {
    pub(super) fn new(entries: Vec<(Name, Node)>) -> Self {
        let mut sorted: Vec<_> = (0..if entries.len() > FEW { entries.len() } else { 0 }).collect();
        sorted.sort_by_key(|&place| &entries[place].0);
        Self { entries, sorted }
    }
}

impl Keys<Pairs> for ByKey {
    type Key = Name;
    type Item = Node;

    fn entries(map: &Pairs) -> impl Iterator<Item = (&Name, &Node)> {
        map.entries.iter().map(|(key, item)| (key, item))
    }

    fn get<'a, KK>(map: &'a Pairs, name: &str, _: &Scope<'_>) -> Option<&'a Node> {
        if map.sorted.is_empty() {
            return map.entries.iter().rfind(|(key, _)| key == name).map(|(_, item)| item);
        }
        let after = map.sorted.partition_point(|&place| &*map.entries[place].0 <= name);
        let (key, item) = &map.entries[map.sorted[after.checked_sub(1)?]];
        (key == name).then_some(item)
    }
}
