//! The text in Unicode's upper case.

use crate::prelude::*;
use crate::text::case::recase;

/// The filter `upper`.
pub struct Upper;

impl Rewrite for Upper {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(call: Call<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
        call.tag.write(call.input, &mut Each(|piece| recase::<true>(piece, to)))
    }
}
