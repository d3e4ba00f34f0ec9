//! How many items a list has, entries a map, or characters a text.

use unicode_segmentation::UnicodeSegmentation;

use crate::prelude::*;

/// The filter `length`.
pub struct Length;

impl BuiltinFilter for Length {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(Call { input, tag, .. }: Call<'a>, _: &'a mut Room<'a, Self>) -> Given<'a> {
        let length = past_all_wrappers(
            input,
            tag.scope,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |content| match content {
                Value::Null => Ok(None),
                Value::List(list) => Ok(Some(list.length())),
                Value::Map(map) => Ok(Some(map.length())),
                _ => characters(input, tag).map(Some),
            },
        );
        Ok(length?.map_or(Value::Null, |length| Value::Unsigned(length as u64)))
    }
}

/// A character is what a reader sees as one, as for `truncate`.
fn characters(value: Value<'_>, tag: FilterTag<'_>) -> Result<usize, Error> {
    Ok(tag.text(value, &mut None)?.graphemes(true).count())
}
