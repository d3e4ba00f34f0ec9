//! The first characters of the text, and an ellipsis if there were more.

use core::fmt::Write;

use crate::prelude::*;
use crate::text::cut::{ELLIPSIS, Truncation, cut};

/// The filter `truncate`.
pub struct Truncate;

impl Rewrite for Truncate {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(call: Call<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
        let (count, short) = (call.count(u32::MAX)?, &mut Batch::default());
        let text = match call.input.shown() {
            Value::Text(text) => text,
            Value::Display(value) if write!(short, "{value}").is_ok() => short.as_str(),
            _ => {
                let mut truncation = Truncation::after(count);
                return call.tag.write(call.input, &mut Each(|piece| truncation.write(piece, to)));
            }
        };
        Ok(match cut(text, count) {
            Some(start) => to.write_str(start).and_then(|()| to.write_str(ELLIPSIS)),
            None => to.write_str(text),
        }?)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn may_be_short(call: Call<'_>) -> bool {
        matches!(call.input.shown(), Value::Text(_))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print_directly<'o>(call: Call<'_>, out: BeforeValue<'o>, escape: Escape<'_>) -> Printed<'o> {
        let (Value::Text(text), Ok(count), Escape::Html | Escape::Attribute | Escape::Raw) =
            (call.input.shown(), call.count(u32::MAX), escape)
        else {
            return Err(out);
        };
        let start = if text.len() > count { cut(text, count) } else { None };
        let out = escape.write::<true>(out, start.unwrap_or(text));
        Ok(if start.is_some() { out.lead(ELLIPSIS).relax() } else { out })
    }
}
