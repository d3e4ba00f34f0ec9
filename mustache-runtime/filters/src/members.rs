//! Going through all that a list, a map or a struct holds.

use core::ops::ControlFlow::{Break, Continue};

use mustache_core::value::List;

use crate::prelude::*;

/// How far a filter goes into lists, maps and structs that hold each other, so that the stack suffices.
pub(crate) const DEEPEST: usize = 128;

/// Takes the name of a member and its value, and says whether it wants more.
type Visit<'v> = &'v mut dyn FnMut(&str, Value<'_>) -> Result<bool, Error>;

pub(crate) fn has_members(value: Value<'_>) -> bool {
    match value {
        Value::Record(record) => record.layout().is_some_and(|layout| layout.variant.is_none()),
        _ => matches!(value, Value::List(_) | Value::Map(_)),
    }
}

/// Visits the members in order. The name of an item is its index. Returns whether it came to the end.
pub(crate) fn members(
    value: Value<'_>,
    scope: &Scope<'_>,
    visit: Visit<'_>,
) -> Result<bool, Error> {
    let of_items = |items: &dyn List, is_keyed: bool, visit: Visit<'_>| {
        fold_items(items, scope, Ok(true), |_, index, item, key| {
            let mut name = Gathered::default();
            let named = match key.filter(|_| is_keyed) {
                Some(key) => key.write(&mut name, scope),
                None => write!(name, "{index}").map_err(Error::from),
            };
            let goes_on = named.and_then(|()| visit(name.as_str(), item));
            if goes_on == Ok(true) { Continue(goes_on) } else { Break(goes_on) }
        })
    };
    let record = match value {
        Value::List(list) => return of_items(list, false, visit),
        Value::Map(map) => return of_items(map, true, visit),
        Value::Record(record) => record,
        _ => return Ok(true),
    };
    for name in record.layout().map_or(&[][..], |layout| layout.fields) {
        let mut found = Found::Nothing;
        record.field(name, scope, &mut found);
        let goes_on = match name.starts_with('.') {
            true => past_plain_wrappers(found.value(), scope, |flat| members(flat, scope, visit))?,
            false => visit(name, found.value())?,
        };
        if !goes_on {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Fails if serde would write a field, anywhere in a value, although `#[template(skip)]` hides it.
pub(crate) fn check_hidden(value: Value<'_>, tag: FilterTag<'_>) -> Result<(), Error> {
    match hidden_field(value, tag.scope, 0) {
        Some(field) => Err(tag.fault(format_args!(
            "`json` would write `{field}`, which `#[template(skip)]` hides: give it `#[serde(skip)]` too"
        ))),
        None => Ok(()),
    }
}

fn hidden_field(value: Value<'_>, scope: &Scope<'_>, depth: usize) -> Option<&'static str> {
    let inside = |part: Value<'_>| hidden_field(part, scope, depth + 1);
    let in_items = |items: &dyn List| {
        fold_items(items, scope, None, |_, _, item, _| {
            inside(item).map_or(Continue(None), |field| Break(Some(field)))
        })
    };
    match value {
        _ if depth > DEEPEST => None,
        Value::List(list) => in_items(list),
        Value::Map(map) => in_items(map),
        Value::Record(record) => {
            let in_field = |name: &&str| {
                let mut found = Found::Nothing;
                record.field(name, scope, &mut found);
                inside(found.value())
            };
            let in_fields = || record.layout()?.fields.iter().find_map(in_field);
            record.hidden_field().or_else(|| record.role().content().map_or_else(in_fields, inside))
        }
        _ => None,
    }
}
