//! A list's items with a text between them. Items that are templates stay markup.

use mustache_core::value::{for_items, join};

use crate::prelude::*;

/// The filter `join`.
pub struct Join;

impl Rewrite for Join {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(call: Call<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
        let (tag, separator) = (call.tag, &mut None);
        content(call.input, tag.scope(), |list| match list {
            Value::List(list) => {
                let separator = call.argument.text(separator, tag.scope())?;
                join(list, to, separator, tag.scope(), |item, to| tag.write(*item, to))
            }
            Value::Failed(failure) => Err(failure.error(tag.scope())),
            _ => Err(tag.fault("`join` takes a list")),
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn may_be_short(call: Call<'_>) -> bool {
        !Self::has_markup(call, Escape::Raw)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print_directly<'o>(call: Call<'_>, out: BeforeValue<'o>, escape: Escape<'_>) -> Printed<'o> {
        let (tag, buffer) = (call.tag, &mut None);
        if !escape.is_piecewise() && !Self::has_markup(call, escape) {
            return Err(out);
        }
        content(call.input, tag.scope(), |list| {
            let (Value::List(list), Ok(separator)) =
                (list, call.argument.text(buffer, tag.scope()))
            else {
                return Err(out);
            };
            let print =
                for_items(list, out.relax(), tag.scope(), |mut out, index, item, _| {
                    if index > 0 {
                        out = escape.write_constant(out, separator);
                    }
                    match peeled(*item).shown() {
                        Value::Text(text) => escape.write::<true>(out.reserve(), text),
                        shown => shown.print_number::<true>(out.reserve(), escape).unwrap_or_else(
                            |out| match item.has_markup(escape) {
                                true => item.print(out, escape, tag.scope()),
                                false => out.stream(escape, |mut to| tag.write(*item, &mut to)),
                            },
                        ),
                    }
                    .relax()
                });
            Ok(print.reserve())
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn has_markup(call: Call<'_>, escape: Escape<'_>) -> bool {
        let (scope, mut has_markup) = (call.tag.scope(), false);
        content(call.input, scope, |list| {
            let Value::List(list) = list else { return };
            list.each(scope, &mut |item, _| {
                has_markup = item.has_markup(escape);
                !has_markup
            });
        });
        has_markup
    }
}
