//! Whether there is a value.

use crate::prelude::*;

/// The filter `present`.
pub struct Present;

impl BuiltinFilter for Present {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, _: &'a mut Room<'a, Self>) -> Given<'a> {
        Ok(Value::Bool(!is_null(call.input, call.tag.scope)))
    }
}
