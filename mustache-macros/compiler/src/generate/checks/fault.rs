//! The mistakes that only the type checker can find, and their wording.

use crate::error::LENIENT_HELP;
use crate::parse::count_arguments;
use crate::plan::{Input, Row};

const LAMBDAS: &str =
    "a lambda is `Fn() -> R` or, for a section, `Fn(&str) -> R` or `Fn(Section<'_>) -> R`";
const DERIVE: &str = "add `#[derive(Context)]` to the type, `#[template(serde)]` to the field, \
                      or the bound `Context` to a generic parameter";

/// Stands in a message for the type at fault, which rustc fills in.
pub(super) const TYPE: char = '\u{1}';

#[derive(Clone, PartialEq, Eq)]
pub(in crate::generate) enum Fault {
    /// No context has the name. It comes with what was likely meant, and with whether that is expected
    /// because no type was seen to have the name.
    Unknown {
        hint: Option<String>,
        is_expected: bool,
        /// Whether it was sought in another type than the template's own.
        is_inside: bool,
    },
    /// No module has the filter. It comes with its advice.
    UnknownFilter(String),
    Unprintable,
    /// A filter takes the text of a value that has none.
    HasNoText,
    NeedsDerive,
    ItemsNeedDerive,
    /// The template's own context does not derive `Context`.
    Root,
    Uncallable,
    NeedsBody,
    /// A section with `as` is over a function.
    NamesLambda,
    NeedsSerde,
    /// A user's filter does not take the value and this many arguments.
    Signature(usize),
    /// The value does not fit a parameter of the user's filter of this name.
    Parameter(String),
    /// A comparison cannot take the value and the other name.
    Comparison(Row, String),
}

impl Fault {
    /// The method of the runtime that gives the verdict.
    pub(super) fn method(&self) -> &'static str {
        match self {
            Self::Unknown { .. } | Self::UnknownFilter(_) => "unknown",
            Self::Unprintable | Self::HasNoText => "unprintable",
            Self::NeedsDerive | Self::Root => "needs_derive",
            Self::ItemsNeedDerive => "items_need_derive",
            Self::Uncallable => "uncallable",
            Self::NeedsBody | Self::NamesLambda => "needs_body",
            Self::NeedsSerde => "needs_serde",
            Self::Signature(_) | Self::Parameter(_) | Self::Comparison(..) => "strict",
        }
    }

    /// What the trait is called, which rustc shows.
    pub(super) fn requirement(&self) -> &'static str {
        match self {
            Self::Unknown { .. } => "KnownName",
            Self::UnknownFilter(_) => "KnownFilter",
            Self::Unprintable | Self::HasNoText => "Printable",
            Self::NeedsDerive | Self::ItemsNeedDerive | Self::Root => "DerivesContext",
            Self::Uncallable | Self::NeedsBody | Self::NamesLambda | Self::Signature(_) => {
                "Callable"
            }
            Self::NeedsSerde => "Serializable",
            Self::Parameter(_) => "Fitting",
            Self::Comparison(..) => "Comparable",
        }
    }

    /// The first line of the message and its lines of advice, for `path`, which `name` starts with.
    pub(super) fn wording(&self, name: &str, path: &str) -> (String, String) {
        let underived = |place: &str| {
            format!("cannot look up names in {place}: `{TYPE}` does not derive `Context`")
        };
        let derive = || format!("{DERIVE}\nfor another crate's type, {}", listing("field"));
        match self {
            Self::Unknown { hint, is_inside, .. } => {
                let part = path.rsplit('.').next().filter(|part| !part.is_empty()).unwrap_or(name);
                let usual =
                    || format!("a name is a field, or one of the `methods`; {LENIENT_HELP}");
                let mut help = hint.clone().unwrap_or_else(usual);
                if *is_inside {
                    help += "\na type that only prints needs `#[derive(Context)]`. For another crate's, ";
                    help += &listing(part);
                }
                (format!("unknown name `{part}`: searched `{TYPE}`"), help)
            }
            Self::UnknownFilter(help) => (format!("unknown filter `{name}`"), help.clone()),
            Self::Unprintable => (
                format!("cannot print `{path}`, which is a `{TYPE}`"),
                format!(
                    "if it is a list, a map or a struct, use it as a section: \
                     `{{{{#{path}}}}}…{{{{/{path}}}}}`; otherwise it must implement `Display`"
                ),
            ),
            Self::HasNoText => (
                format!("this filter cannot take `{path}`, which is a `{TYPE}`"),
                "it takes text, a number or anything else that implements `Display`".into(),
            ),
            Self::NeedsDerive | Self::ItemsNeedDerive => {
                (underived(&format!("`{path}`")), derive())
            }
            Self::Root => (underived("the context"), derive()),
            Self::Uncallable | Self::NeedsBody => {
                (format!("this tag cannot call `{path}`, which is a `{TYPE}`"), LAMBDAS.into())
            }
            Self::NamesLambda => (
                format!("`as` has no value to name: `{path}` is a `{TYPE}`"),
                "a lambda renders the body of its section itself: remove `as`".into(),
            ),
            Self::NeedsSerde => (
                format!("`json` cannot write `{path}`: it has a `{TYPE}`"),
                "derive `Serialize`, with the feature `serde`, and give `#[serde(skip)]` to each field that \
                 `#[template(skip)]` hides\nfor a listed type, also mark the field \
                 `#[template(serde)]` or wrap the value in `Serde`"
                    .into(),
            ),
            Self::Signature(arguments) => (
                format!(
                    "filter `{path}` cannot take a value and {}: it is a `{TYPE}`",
                    count_arguments(*arguments)
                ),
                "a filter is a function of the value, and then of each argument".into(),
            ),
            Self::Parameter(filter) => (
                format!(
                    "filter `{filter}` cannot take `{path}`: the value and the parameter are `{TYPE}`"
                ),
                "a parameter is `&str`, a reference to the value, the value's own type if that is \
                 `Clone`, a `FromStr` type, or an `Option` of one. A name in JSON or a map has \
                 only its text"
                    .into(),
            ),
            Self::Comparison(Row { name: filter, input, .. }, other) => (
                format!("`{filter}` cannot compare `{path}` and `{other}`: one has a `{TYPE}`"),
                format!(
                    "give both sides one type that implements `{}`",
                    if *input == Input::Ordered { "PartialOrd" } else { "PartialEq" }
                ),
            ),
        }
    }
}

/// How to give a name to a type that the user cannot change.
fn listing(name: &str) -> String {
    format!(
        "write `remote! {{ Types; struct path::Type {{ {name}: String }} }}`, with `#[template(methods({name}))]` \
         above `struct` for a method, and give the template `remote = Types`"
    )
}
