//! What the compiler knows of each built-in filter, from their table.

use mustache_common::{MOST_BLANKS, MOST_DECIMALS, with_builtins};

/// What a filter does with the value before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Input {
    /// Reads its text.
    Text,
    /// Reads all that it holds.
    Data,
    /// Compares it, by its type if the argument is a name.
    Compared,
    /// Takes a value of any kind.
    Any,
    /// May give it back.
    Passed,
}

/// The argument of a built-in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Takes {
    /// None.
    Nothing,
    /// Any value.
    Value,
    /// A number.
    Number,
    /// A value of any kind, for its truth.
    Condition,
    /// A whole number up to this.
    Count(u32),
}

macro_rules! builtins {
    ($($($file:ident)?::$variant:ident = $name:literal, $input:ident, $takes:expr, $is_test:literal;)*) => {
        /// A built-in filter. The manual says what each gives.
        ///
        /// Contextual escaping adds three that no template can spell. `Operand` is `json` for
        /// JavaScript, `Grouped` is that before `**`, and `Receiver` before `.method()`.
        #[allow(missing_docs)]
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Builtin {
            $($variant,)*
        }

        impl Builtin {
            /// All of them.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// As a template spells it.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            /// What it does with the value before it.
            pub fn input(self) -> Input {
                match self { $(Self::$variant => Input::$input,)* }
            }

            /// Its argument.
            pub fn takes(self) -> Takes {
                use Takes::{Condition, Count, Nothing, Number, Value};
                match self { $(Self::$variant => $takes,)* }
            }

            /// Whether it gives a `bool`.
            pub fn is_test(self) -> bool {
                match self { $(Self::$variant => $is_test,)* }
            }
        }
    };
}

with_builtins!(builtins);

impl Builtin {
    /// Whether it gives JSON.
    pub fn is_json(self) -> bool {
        self.input() == Input::Data
    }
}
