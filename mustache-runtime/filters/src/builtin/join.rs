//! A list's items with a text between them. Items that are templates stay markup.

use core::ops::ControlFlow::{Break, Continue};

use crate::prelude::*;

/// The filter `join`.
pub struct Join;

impl Rewrite for Join {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(call: Call<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
        let (Call { input, argument, tag }, buffer) = (call, &mut None);
        let Value::List(list) = skip_plain_wrapper(input) else {
            return write_other(Call { input, argument, tag }, to);
        };
        let separator = argument.text(buffer, tag.scope)?;
        fold_items(
            list,
            tag.scope,
            Ok(()),
            #[cfg_attr(not(debug_assertions), inline(always))]
            |_, index, item, _| {
                let before = if index > 0 { to.write_str(separator) } else { Ok(()) };
                let written = before.map_err(Error::from).and(tag.write(item, to));
                if written.is_ok() { Continue(written) } else { Break(written) }
            },
        )
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn may_be_short(call: Call<'_>) -> bool {
        !Self::has_markup(call, Escape::Raw)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print_directly<'o>(call: Call<'_>, out: BeforeValue<'o>, escape: Escape<'_>) -> Printed<'o> {
        let (tag, buffer) = (call.tag, &mut None);
        let separator = call.argument.text(buffer, tag.scope);
        let is_direct = escape.is_piecewise() || Self::has_markup(call, escape);
        let (Value::List(list), Ok(separator), true) =
            (skip_plain_wrapper(call.input), separator, is_direct)
        else {
            return Err(out);
        };
        let out = fold_items(
            list,
            tag.scope,
            out.relax(),
            #[cfg_attr(not(debug_assertions), inline(always))]
            |out, index, item, _| {
                let out = if index > 0 { escape.write_constant(out, separator) } else { out };
                unless_failed(print(item, out.reserve(), escape, tag))
            },
        );
        Ok(out.reserve())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn has_markup(call: Call<'_>, escape: Escape<'_>) -> bool {
        let step = |_, _, item: Value<'_>, _: Option<&Value<'_>>| {
            if item.has_markup(escape) { Break(true) } else { Continue(false) }
        };
        match skip_plain_wrapper(call.input) {
            Value::List(list) => fold_items(list, call.tag.scope, false, step),
            other => past_all_wrappers(other, call.tag.scope, move |input| {
                matches!(input, Value::List(_)) && Self::has_markup(Call { input, ..call }, escape)
            }),
        }
    }
}

fn write_other(call: Call<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
    past_all_wrappers(call.input, call.tag.scope, |input| match input {
        Value::List(_) => Join::write(Call { input, ..call }, to),
        Value::Failed(failure) => Err(failure.error(call.tag.scope)),
        _ => Err(call.tag.fault("`join` takes a list")),
    })
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn print<'o>(
    item: Value<'_>,
    out: BeforeValue<'o>,
    escape: Escape<'_>,
    tag: FilterTag<'_>,
) -> Output<'o> {
    let printed = match item.shown() {
        Value::Text(text) => Ok(escape.write::<true>(out, text)),
        Value::Display(value) => Ok(out.formatted(format_args!("{value}"), escape)),
        other => other.print_scalar::<true>(out, escape),
    };
    match printed {
        Ok(out) => out.relax(),
        // The calls get copies, so that the other ways can keep the originals in registers.
        Err(out) if item.has_markup(escape) => { item }.print(out, escape, &{ *tag.scope }).relax(),
        Err(out) => out.stream(escape, move |mut to| tag.write(item, &mut to)).relax(),
    }
}
