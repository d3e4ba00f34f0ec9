//! The text of the value, and then that of the argument. The compiler applies it once for each argument.

use crate::prelude::*;

/// The filter `concat`.
pub struct Concat;

impl Rewrite for Concat {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(call: Call<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
        call.tag.write(call.input, to)?;
        call.tag.write(call.argument, to)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn gives_null(call: Call<'_>) -> bool {
        is_null(call.input, call.tag.scope) && is_null(call.argument, call.tag.scope)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn may_be_short(call: Call<'_>) -> bool {
        let is_cheap = |value: Value<'_>| match value.shown() {
            Value::Text(text) => text.len() <= Batch::SIZE,
            other => matches!(
                other,
                Value::Null | Value::Bool(_) | Value::Unsigned(_) | Value::Signed(_)
            ),
        };
        is_cheap(call.input) && is_cheap(call.argument)
    }
}
