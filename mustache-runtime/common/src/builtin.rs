//! The filters that every template with the option `filters` has.

/// The largest argument of `fixed`.
pub const MOST_DECIMALS: u32 = 100;
/// The largest argument of `indent`.
pub const MOST_BLANKS: u32 = 1000;

/// The table of built-ins, given to a macro. A row has the file and the type of a filter in
/// `mustache-filters`, its name, what it reads of its input, its argument, and whether it gives a `bool`.
/// One without a file is a form of the filter above it.
#[macro_export]
macro_rules! with_builtins {
    ($receiver:ident) => {
        $receiver! {
            fixed::Fixed = "fixed", Text, Count(MOST_DECIMALS), false;
            upper::Upper = "upper", Text, Nothing, false;
            lower::Lower = "lower", Text, Nothing, false;
            truncate::Truncate = "truncate", Text, Count(u32::MAX), false;
            default::Default = "default", Passed, Value, false;
            join::Join = "join", Any, Value, false;
            indent::Indent = "indent", Text, Count(MOST_BLANKS), false;
            url::Url = "url", Text, Nothing, false;
            encoded::Encoded = "encoded", Text, Nothing, false;
            json::Json = "json", Data, Nothing, false;
            ::Operand = "|operand", Data, Nothing, false;
            ::Grouped = "|grouped", Data, Nothing, false;
            ::Receiver = "|receiver", Data, Nothing, false;
            eq::Eq = "eq", Compared, Value, true;
            lt::Lt = "lt", Compared, Value, true;
            gt::Gt = "gt", Compared, Value, true;
            present::Present = "present", Any, Nothing, true;
            plus::Plus = "plus", Text, Number, false;
            minus::Minus = "minus", Text, Number, false;
            and::And = "and", Any, Condition, true;
            or::Or = "or", Any, Condition, true;
            get::Get = "get", Any, Value, false;
        }
    };
}
