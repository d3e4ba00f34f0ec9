//! The text, with all but the unreserved characters percent-encoded.

use mustache_output::{Ascii, QUERY};

use crate::prelude::*;

/// The filter `url`.
pub struct Url;

impl Rewrite for Url {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(call: Call<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
        call.tag.write(call.input, &mut Each(|piece| to.percent_encoded(piece, Ascii::UNRESERVED)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print_directly<'o>(call: Call<'_>, out: BeforeValue<'o>, escape: Escape<'_>) -> Printed<'o> {
        match call.input.shown() {
            Value::Text(text) if escape.keeps_percent_escapes() => Ok(out.escape::<QUERY>(text)),
            other => other.print_scalar::<false>(out, escape),
        }
    }
}
