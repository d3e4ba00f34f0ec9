//! The built-in filters, one to a file. Their table is in `mustache-common`, for the compiler too.

mod and;
mod default;
mod encoded;
mod eq;
mod fixed;
mod get;
mod gt;
mod indent;
mod join;
mod json;
mod lower;
mod lt;
mod minus;
mod or;
mod plus;
mod present;
mod truncate;
mod upper;
mod url;

pub use get::{GetTyped, GetUntyped, Search};
pub(crate) use json::json_text;
use mustache_common::with_builtins;

use crate::prelude::*;

macro_rules! builtins {
    ($($file:ident::$filter:ident = $name:literal, $input:ident, $takes:expr, $is_test:literal;)*) => {
        $(pub use $file::$filter;)*

        /// Gives `then` the result of a filter that is only known at run time.
        #[inline]
        pub fn with_result<'o>(
            builtin: Builtin,
            [input, argument]: [Value<'_>; 2],
            tag: FilterTag<'_>,
            mut out: Output<'o>,
            then: &dyn Fn(Output<'o>, Value<'_>) -> Output<'o>,
        ) -> Output<'o> {
            let input = View::<_, Erased>::new(Some(&input));
            match builtin {
                $(Builtin::$filter => {
                    let storage = &mut None;
                    let result = <$filter>::apply(input, argument, tag, storage, &mut out).value();
                    then(out, result)
                })*
            }
        }
    };
}

with_builtins!(builtins);
