//! The built-in filters, one to a file. Their table is in `mustache-common`, for the compiler too.

pub use default::Sides;
pub use get::{GetTyped, GetUntyped, Keyed, Search};
pub use json::{Grouped, Operand, Receiver};

// `cargo fmt` does not follow these modules, so `.ci/run` gives their files to rustfmt itself.
macro_rules! modules {
    ($($($file:ident)?::$filter:ident = $name:literal, $input:ident, $takes:expr, $is_test:literal;)*) => {
        $($(mod $file; pub use $file::$filter;)?)*
    };
}

mustache_common::with_builtins!(modules);
