//! Reading raw JSON, whose numbers a `serde_json::Value` would round.

use alloc::{string::String, vec::Vec};

use serde::ser::Error;
use serde_json::value::RawValue;

use super::node::{Node, Pairs};
use super::serializer::{Converted, Rejection, Wanted};

/// Converts the text of a `RawValue`. A number keeps its value, and its spelling if it `is_copied`.
pub(super) fn parse(json: &str, is_copied: bool) -> Converted {
    // This also refuses JSON that is nested too deeply for the recursion below.
    let whole: serde_json::Value = serde_json::from_str(json).map_err(Rejection::custom)?;
    with_digits(&whole, json, is_copied).map_err(Rejection::custom)
}

/// Converts a value, but takes its numbers from its text.
fn with_digits(value: &serde_json::Value, json: &str, is_copied: bool) -> serde_json::Result<Node> {
    use serde_json::Value::{Array, Number, Object};
    Ok(match value {
        Number(_) if is_copied => Node::Digits(json.trim().into()),
        Number(_) => Node::number(json.trim().into()),
        Array(items) => {
            let texts: Vec<&RawValue> = serde_json::from_str(json)?;
            let each = items
                .iter()
                .zip(texts)
                .map(|(item, text)| with_digits(item, text.get(), is_copied));
            Node::List(each.collect::<Result<_, _>>()?)
        }
        Object(entries) => {
            let texts: alloc::collections::BTreeMap<String, &RawValue> =
                serde_json::from_str(json)?;
            let each = entries.iter().map(|(key, item)| {
                Ok((key.clone().into(), with_digits(item, texts[key].get(), is_copied)?))
            });
            Node::Map(Pairs::new(each.collect::<serde_json::Result<_>>()?))
        }
        other => Wanted::Everything.of(other),
    })
}
