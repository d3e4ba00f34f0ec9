//! The wording of the mistakes that only the type checker can find.

use super::Generator;
use super::checks::Check;
use super::traits::verbatim;
use super::uses::POSITIONS;
use crate::error::{LENIENT_HELP, nearest};

const LAMBDAS: &str =
    "a lambda is `Fn() -> R` or, for a section, `Fn(&str) -> R` or `Fn(Section<'_>) -> R`";
const DERIVE: &str = "add `#[derive(Context)]` to the type, `#[template(serde)]` to the field, \
                      or the bound `Context` to a generic parameter";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fault {
    Unknown,
    NeedsSection,
    HasNoText,
    NeedsDisplay,
    /// Either `NeedsSection` or `NeedsDisplay`.
    Unprintable,
    NeedsDerive,
    /// Either that or `Uncallable`.
    NoNames,
    ItemsNeedDerive,
    /// Either that or `Uncallable`.
    NoNamesInItems,
    /// The template's own context does not derive `Context`.
    Root,
    Uncallable,
    NeedsBody,
    NeedsSerde,
    /// A user's filter cannot take the value and this many arguments.
    Signature(usize),
}

impl Fault {
    /// The fields of the runtime's `Faults`.
    pub(super) fn verdicts(self) -> &'static [&'static str] {
        match self {
            Self::Unknown => &["unknown"],
            Self::NeedsSection | Self::HasNoText => &["needs_section"],
            Self::NeedsDisplay => &["needs_display"],
            Self::Unprintable => &["needs_section", "needs_display"],
            Self::NeedsDerive | Self::Root => &["needs_derive"],
            Self::NoNames => &["needs_derive", "uncallable"],
            Self::ItemsNeedDerive => &["items_need_derive"],
            Self::NoNamesInItems => &["items_need_derive", "uncallable"],
            Self::Uncallable => &["uncallable"],
            Self::NeedsBody => &["needs_body"],
            Self::NeedsSerde => &["needs_serde"],
            Self::Signature(_) => &["mustache_verdict().0"],
        }
    }

    /// What the trait is called, which rustc shows.
    pub(super) fn requirement(self) -> &'static str {
        match self {
            Self::Unknown => "KnownName",
            Self::NeedsSection | Self::HasNoText => "HasText",
            Self::NeedsDisplay | Self::Unprintable => "Printable",
            Self::NoNames | Self::NoNamesInItems => "DerivesContext",
            Self::NeedsDerive | Self::ItemsNeedDerive | Self::Root => "DerivesContext",
            Self::Uncallable | Self::NeedsBody | Self::Signature(_) => "Callable",
            Self::NeedsSerde => "Serializable",
        }
    }
}

impl Generator<'_> {
    /// The first line of a message and its advice, in which `{Self}` is the type at fault.
    pub(super) fn wording(&self, fault: Fault, check: &Check<'_>) -> (String, Option<String>) {
        let path = verbatim(check.path);
        let unprintable = || format!("cannot print `{path}`, which is a `{{Self}}`");
        let underived = |place: &str| {
            format!("cannot look up names in {place}: `{{Self}}` does not derive `Context`")
        };
        let (message, help) = match fault {
            Fault::Unknown => return self.unknown(check),
            Fault::Unprintable => return (unprintable(), None),
            Fault::NeedsSection => {
                let name = check.path;
                let help = format!("use it as a section: `{{{{#{name}}}}}…{{{{/{name}}}}}`");
                return (unprintable(), Some(verbatim(&help)));
            }
            Fault::NeedsDisplay => {
                (unprintable(), "it must implement `Display`, or be a function without arguments")
            }
            Fault::HasNoText => (
                format!("this filter cannot take `{path}`, which is a `{{Self}}`"),
                "it takes text, a number or anything else that prints",
            ),
            Fault::NeedsDerive
            | Fault::ItemsNeedDerive
            | Fault::NoNames
            | Fault::NoNamesInItems => (underived(&format!("`{path}`")), DERIVE),
            Fault::Root => (underived("the context"), DERIVE),
            Fault::Uncallable | Fault::NeedsBody => {
                (format!("this tag cannot call `{path}`, which is a `{{Self}}`"), LAMBDAS)
            }
            Fault::NeedsSerde => (
                format!("`json` cannot write `{path}`: it has a `{{Self}}`"),
                "derive `Serialize`, and mark the field `#[template(serde)]` or wrap the value in `Serde`",
            ),
            Fault::Signature(arguments) => (
                format!(
                    "filter `{path}` cannot take a value and {}: it is a `{{Self}}`",
                    crate::parse::count_arguments(arguments)
                ),
                "each parameter is `&str`, a number, `bool`, a `FromStr` type or an `Option` of one",
            ),
        };
        (message, Some(help.into()))
    }

    fn unknown(&self, Check { name, path, .. }: &Check<'_>) -> (String, Option<String>) {
        let part = path.rsplit('.').next().unwrap_or(path);
        let help = match self.hint(name, part, part == *path) {
            Some(hint) => verbatim(&hint),
            None => format!("a name is a field, or one of the `methods`; {LENIENT_HELP}"),
        };
        let shown = verbatim(if part.is_empty() { name } else { part });
        (format!("unknown name `{shown}`: searched `{{Self}}`"), Some(help))
    }

    /// What was likely meant by the unknown `part` of a name.
    fn hint(&self, name: &str, part: &str, is_first: bool) -> Option<String> {
        if name.contains('|') && self.options.filters.is_none() {
            return Some("`|` is part of the name: the option `filters` makes it a filter".into());
        }
        if POSITIONS.contains(&part) {
            let list = if part == "@key" { "a map's `@entries`" } else { "a list" };
            return Some(format!("this name only exists inside a section over {list}"));
        }
        let near = || {
            let in_root = || nearest(part, self.root_names.iter().copied().filter(|_| is_first));
            let near = match self.around.hints.map(|hints| hints.nearest(part)) {
                // Most names exist, and this spares them the search.
                Some(Some(same)) if same == part => None,
                elsewhere => in_root().map(String::from).or(elsewhere.flatten()),
            };
            Some(format!("did you mean `{}`?", near?))
        };
        habit(name).or_else(|| helper(name)).map(String::from).or_else(near)
    }
}

/// The Mustache spelling of a name that is likely a habit from elsewhere.
pub(super) fn habit(name: &str) -> Option<&'static str> {
    Some(match name.split([' ', '.']).next()? {
        _ if name.starts_with("../") => {
            "`../` is Handlebars: leave it out, since names are also looked up in outer contexts"
        }
        _ if name.starts_with('.') => {
            "leave out the dot: a name is looked up in the current context first"
        }
        _ if name.starts_with('%') => {
            "there are no pragmas: remove the tag, and use the options of `template(…)`"
        }
        "else" => {
            "`else` is Handlebars: close the section, and write an inverted one, \
             `{{^name}}…{{/name}}`"
        }
        "this" => {
            "`this` is Handlebars: write `{{.}}` for the value, and `{{name}}` for its fields"
        }
        _ => return None,
    })
}

/// The same for the block helpers of Handlebars.
fn helper(name: &str) -> Option<&'static str> {
    Some(match name.split([' ', '.']).next()? {
        "if" | "each" | "with" => {
            "that is Handlebars: a section on the value itself, `{{#name}}…{{/name}}`, \
             tests, repeats and enters it"
        }
        "unless" => "`unless` is Handlebars: write an inverted section, `{{^name}}…{{/name}}`",
        _ => return None,
    })
}
