//! Whether either value is truthy.

use crate::prelude::*;

/// The filter `or`.
pub struct Or;

impl BuiltinFilter for Or {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, _: &'a mut Room<'a, Self>) -> Given<'a> {
        let scope = call.tag.scope;
        Ok(Value::Bool(call.input.truth(scope)? || call.argument.truth(scope)?))
    }
}
