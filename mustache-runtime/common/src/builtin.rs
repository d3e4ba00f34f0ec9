//! The filters that every template with the option `filters` has.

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
    ($($variant:ident = $name:literal, $input:ident, $takes:expr;)*) => {
        /// A built-in filter. The manual says what each gives.
        ///
        /// Contextual escaping adds two that no template can spell. `Operand` is `json` for
        /// JavaScript, and `Receiver` the same before `.method()`.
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
        }
    };
}

builtins! {
    Fixed = "fixed", Text, Count(100);
    Upper = "upper", Text, Nothing;
    Lower = "lower", Text, Nothing;
    Truncate = "truncate", Text, Count(u32::MAX);
    Default = "default", Passed, Value;
    Join = "join", Any, Value;
    Indent = "indent", Text, Count(1000);
    Url = "url", Text, Nothing;
    Encoded = "encoded", Text, Nothing;
    Json = "json", Data, Nothing;
    Operand = "|operand", Data, Nothing;
    Receiver = "|receiver", Data, Nothing;
    Eq = "eq", Compared, Value;
    Lt = "lt", Compared, Value;
    Gt = "gt", Compared, Value;
    Present = "present", Any, Nothing;
    Plus = "plus", Text, Number;
    Minus = "minus", Text, Number;
    And = "and", Any, Condition;
    Or = "or", Any, Condition;
    Get = "get", Any, Value;
}

impl Builtin {
    /// Whether it gives JSON.
    #[inline(always)]
    pub fn is_json(self) -> bool {
        matches!(self, Self::Json | Self::Operand | Self::Receiver)
    }

    /// Whether it gives a `bool`.
    pub fn is_test(self) -> bool {
        self.input() == Input::Compared || matches!(self, Self::Present | Self::And | Self::Or)
    }
}
