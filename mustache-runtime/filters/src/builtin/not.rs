//! Whether the value is falsy.

use crate::prelude::*;

/// The filter `not`.
pub struct Not;

impl BuiltinFilter for Not {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, _: &'a mut Room<'a, Self>) -> Given<'a> {
        Ok(Value::Bool(!call.input.truth(call.tag.scope)?))
    }
}
