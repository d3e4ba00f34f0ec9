//! What the stages know of a filter: the columns of the table of built-ins.

use super::table::{BUILTINS, EXTENDED};
use crate::Options;

/// All that the compiler and the interpreter know of one filter.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Row {
    /// The name that templates spell.
    pub name: &'static str,
    /// The sort of code that runs the filter.
    pub operation: Operation,
    /// What the value before the filter must be.
    pub input: Input,
    /// What its arguments must be.
    pub takes: Takes,
    /// What is known of the type of its result.
    pub gives: Gives,
    /// What becomes of the mark that contextual escaping goes by.
    pub marking: Marking,
}

/// The sorts of code that run a filter.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operation {
    /// Runs a built-in on values whose types are hidden, unless it keeps the type of its input.
    Apply(Builtin),
    /// Runs a built-in that compares, by the traits of the values' types where they have them.
    Compare(Builtin),
    /// Looks for the argument in the input, and compares the items of a list as `eq` does.
    Search,
    /// Takes an item of a map or a list.
    Index,
    /// Gives the input, or the argument if the input is blank.
    Default,
    /// Calls a function of the user's.
    Call,
}

/// The types in the runtime's module `builtin`, by their names there.
#[allow(missing_docs, reason = "the runtime documents them")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builtin {
    And,
    Concat,
    Contains,
    Default,
    Encoded,
    Eq,
    Fixed,
    Ge,
    Get,
    Grouped,
    Gt,
    Indent,
    Join,
    Json,
    Le,
    Length,
    Lower,
    Lt,
    Minus,
    Ne,
    Not,
    Operand,
    Or,
    Plus,
    Present,
    Receiver,
    Take,
    Truncate,
    TrustedUrl,
    Upper,
    Url,
}

/// What the value before a filter must be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Input {
    /// Something that prints.
    Text,
    /// Something that can be written as JSON.
    Data,
    /// Something that can be tested for equality with the argument.
    Equatable,
    /// Something that has an order with the argument.
    Ordered,
    /// Anything, of which only the truth counts.
    Truth,
    /// A list.
    List,
    /// Anything.
    Any,
    /// Whatever suits the use of the result, since the filter may give it back.
    Passed,
    /// Whatever fits the first parameter of a function.
    Parameter,
}

/// What the arguments of a filter must be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Takes {
    /// There are none.
    Nothing,
    /// One value.
    Value,
    /// One value or more. The filter is applied once for each.
    Values,
    /// One number.
    Number,
    /// One value of any kind, for its truth.
    Condition,
    /// One whole number, up to this.
    Count(u32),
    /// Whatever fits the other parameters of a function.
    Parameters,
}

/// What is known of the type of a filter's result.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Gives {
    /// A text or a number, which has no names.
    Scalar,
    /// A `bool`.
    Bool,
    /// The input or a part of it, or what a function returns, with its Rust type.
    KeptType,
}

/// What a text is known to be, so that contextual escaping does not encode it a second time.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    /// One percent-encoded part of a URL.
    UrlPart,
    /// Several parts of a URL, with the punctuation between them.
    Encoded,
    /// JSON.
    Json,
    /// A URL that may load code from another site.
    TrustedUrl,
}

/// What a filter does to the [`Mark`] of its input.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Marking {
    /// The result has no mark.
    Lost,
    /// The result has the mark of the input.
    Kept,
    /// The result has this mark.
    Set(Mark),
}

impl Row {
    /// The row of any function of the user's.
    const OF_FUNCTION: Self = Self {
        name: "",
        operation: Operation::Call,
        input: Input::Parameter,
        takes: Takes::Parameters,
        gives: Gives::KeptType,
        marking: Marking::Lost,
    };

    /// The built-ins that a template with these options can use.
    pub fn builtins(options: &Options) -> impl Iterator<Item = &'static Self> {
        BUILTINS.iter().chain(if options.extended { EXTENDED } else { &[] })
    }

    /// Whether the option `extended` adds a built-in of this name.
    pub(crate) fn is_extended(name: &str) -> bool {
        EXTENDED.iter().any(|row| row.name == name)
    }

    /// The row of the filter with this name. A function that is listed hides a built-in.
    pub(crate) fn of(name: &str, options: &Options) -> Self {
        let is_listed = options.filters.as_ref().is_some_and(|own| own.contains_key(name));
        match Self::builtins(options).find(|row| row.name == name) {
            Some(builtin) if !is_listed => *builtin,
            _ => Self::OF_FUNCTION,
        }
    }

    /// The row of `json`, or of a form of it for scripts. No template can spell it.
    pub(crate) fn of_json(form: Builtin) -> Self {
        Self {
            name: "",
            operation: Operation::Apply(form),
            input: Input::Data,
            takes: Takes::Nothing,
            gives: Gives::Scalar,
            marking: Marking::Set(Mark::Json),
        }
    }
}
