//! The text in Unicode's lower case.

use crate::prelude::*;
use crate::text::case::recase;

/// The filter `lower`.
pub struct Lower;

impl Rewrite for Lower {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(call: Call<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
        let (input, scope) = (call.input, call.tag.scope);
        // The small form of `Σ` depends on the letters around it, which may be in another piece.
        if !matches!(input.shown(), Value::Text(_)) && input.has(|letter| letter == 'Σ', scope)? {
            return Ok(recase::<false>(input.text(&mut None, scope)?, to)?);
        }
        call.tag.write(input, &mut Each(|piece| recase::<false>(piece, to)))
    }
}
