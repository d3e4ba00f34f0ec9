//! The first characters of the text, and an ellipsis if there were more.

use core::fmt::Write;

use crate::prelude::*;
use crate::text::cut::{ELLIPSIS, Truncation, cut};

/// The filter `truncate`.
pub struct Truncate;

impl Rewrite for Truncate {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(call: Call<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
        let count = call.count(u32::MAX)?;
        let Value::Text(text) = call.input.shown() else {
            let mut truncation = Truncation::after(count);
            return call.tag.write(call.input, &mut Each(|piece| truncation.write(piece, to)));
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
}
