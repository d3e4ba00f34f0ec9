//! The text as it is. Only contextual escaping gives the filter a meaning.

use crate::prelude::*;

/// The filter `encoded`.
pub struct Encoded;

impl Rewrite for Encoded {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(call: Call<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
        call.tag.write(call.input, to)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print_directly<'o>(call: Call<'_>, out: BeforeValue<'o>, escape: Escape<'_>) -> Printed<'o> {
        match call.input.shown() {
            Value::Text(text) => Ok(escape.write::<false>(out, text)),
            Value::Display(text) => Ok(out.formatted(format_args!("{text}"), escape)),
            _ => Err(out),
        }
    }
}
