//! Going through all that a list, a map or a struct holds.

use core::{fmt::Write, ops::ControlFlow};

use mustache_core::value::List;
use mustache_output::Gathered;

use crate::prelude::*;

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
    let (mut result, mut index) = (Ok(true), 0);
    let mut item = |item: &Value<'_>, key: Option<&Value<'_>>| {
        let mut name = Gathered::default();
        result = match key.filter(|_| matches!(value, Value::Map(_))) {
            Some(key) => key.write(&mut name, scope),
            None => write!(name, "{index}").map_err(Error::from),
        }
        .and_then(|()| visit(name.as_str(), *item));
        index += 1;
        result == Ok(true)
    };
    match value {
        Value::List(list) => list.each(scope, &mut item),
        Value::Map(map) => map.each(scope, &mut item),
        Value::Record(record) => {
            for name in record.layout().map_or(&[][..], |layout| layout.fields) {
                let mut found = Found::Nothing;
                record.field(name, scope, &mut found);
                let goes_on = match name.starts_with('.') {
                    true => unwrapped(found.value(), scope, |flat| members(flat, scope, visit))?,
                    false => visit(name, found.value())?,
                };
                if !goes_on {
                    return Ok(false);
                }
            }
        }
        _ => {}
    }
    result
}

/// Passes a state through `step` for each item, with its index and any key, until that breaks.
///
/// A slice whose type is known becomes a plain loop, which a call through `List::each` would not.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn fold_items<S>(
    list: &dyn List,
    scope: &Scope<'_>,
    mut state: S,
    mut step: impl FnMut(S, usize, Value<'_>, Option<&Value<'_>>) -> ControlFlow<S, S>,
) -> S {
    if list.is_indexed() {
        for index in 0..list.length() {
            match step(state, index, list.item(index).value(), None) {
                ControlFlow::Continue(next) => state = next,
                ControlFlow::Break(last) => return last,
            }
        }
        return state;
    }
    let (mut waiting, mut index) = (Some(state), 0);
    list.each(scope, &mut |item, key| {
        let Some(flow) = waiting.take().map(|it| step(it, index, *item, key)) else { return false };
        let goes_on = flow.is_continue();
        let (ControlFlow::Continue(state) | ControlFlow::Break(state)) = flow;
        (waiting, index) = (Some(state), index + 1);
        goes_on
    });
    waiting.expect("a panic in the middle of a list was caught")
}

/// Goes on with the next item, unless the render has failed.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn unless_failed(mut out: Output<'_>) -> ControlFlow<Output<'_>, Output<'_>> {
    if out.can_go_on() { ControlFlow::Continue(out) } else { ControlFlow::Break(out) }
}
