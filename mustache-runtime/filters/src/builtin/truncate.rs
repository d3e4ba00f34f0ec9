//! The first characters of the text, and an ellipsis if there were more.

use core::cell::Cell;

use crate::prelude::*;
use crate::text::cut::{ELLIPSIS, Truncation, cut, write_cut};

/// The filter `truncate`.
pub struct Truncate;

impl Rewrite for Truncate {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(call: Call<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
        let count = call.count(u32::MAX)?;
        if let Value::Text(text) = call.input.shown() {
            return Ok(write_cut(text, count, to)?);
        }
        // Most values fit one batch, which is then both the first piece and the last.
        let (mut truncation, has_ended) = (Truncation::after(count), Cell::new(false));
        let pieces = &mut Each(|piece| truncation.write(piece, has_ended.get(), to));
        Batch::run(pieces, |to| call.tag.write(call.input, to).map(|()| has_ended.set(true)))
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
