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

pub use default::Sides;
pub use get::{GetTyped, GetUntyped, Search};
pub(crate) use json::json_text;

macro_rules! exports {
    ($($file:ident::$filter:ident = $name:literal, $input:ident, $takes:expr, $is_test:literal;)*) => {
        $(pub use $file::$filter;)*
    };
}

mustache_common::with_builtins!(exports);
