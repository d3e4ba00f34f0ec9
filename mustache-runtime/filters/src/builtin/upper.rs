//! The text in Unicode's upper case.

use mustache_output::{Batch, Each, Error};

use crate::call::Call;
use crate::text::{Rewrite, case::recase};

/// The filter `upper`.
pub struct Upper;

impl Rewrite for Upper {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(call: Call<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
        call.tag.write(call.input, &mut Each(|piece| recase::<true>(piece, to)))
    }
}
