//! Passing a state, such as the output, through the items of a list.

use core::ops::ControlFlow;

use mustache_output::Output;

use super::{List, Scope, Value};

/// Passes a state through `step` for each item, with its index and any key, until that breaks.
///
/// A slice whose type is known becomes a plain loop, which a call through `List::each` would not.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn fold_items<S>(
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
pub fn unless_failed(mut out: Output<'_>) -> ControlFlow<Output<'_>, Output<'_>> {
    if out.can_go_on() { ControlFlow::Continue(out) } else { ControlFlow::Break(out) }
}
