//! Making the type checker report a template's mistakes in the template's terms.
//!
//! A value passes through a function such as this one, whose bounds fail with a message that was
//! written for that tag:
//!
//! ```text
//! #[diagnostic::on_unimplemented(message = "unknown name `nmae`: searched `{Self}` --> …")]
//! trait KnownName0 {}
//! impl KnownName0 for Pass {}
//! fn check_0<T, M: Kind<T>>(view: View<T, M>) -> View<T, M>
//! where M::Nature::Exists: KnownName0 { view }
//! ```

use std::collections::HashMap;

use super::statement::Statement;
use crate::Options;
use crate::error::{LENIENT_HELP, Report, nearest};
use crate::link::Tag;

/// Stands in a message for the type at fault. No snippet holds a control character.
const CULPRIT: &str = "\0\0";
/// How many more places with the same mistake a message lists.
const REPEATS: usize = 8;

/// What a tag does with a value.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Usage {
    /// Tests it, or enters it without naming anything there.
    Test,
    Print,
    /// Takes the name after a dot from it.
    Descend,
    /// Enters it and names things there.
    Enter,
}

/// A number for a list of nested section names. Two places with the same list have the same types.
pub(super) type ScopeId = usize;

struct Check<'a> {
    /// The tags that would fail it, of which only the first calls it.
    tags: Vec<&'a Tag>,
    /// The tag's name up to the part that is checked.
    path: &'a str,
    usage: Usage,
}

#[derive(Default)]
pub(super) struct Checks<'a> {
    checks: Vec<Check<'a>>,
    indexes: HashMap<(ScopeId, &'a str, Usage), usize>,
    scopes: HashMap<(ScopeId, &'a str), ScopeId>,
}

impl<'a> Checks<'a> {
    /// The scope inside a section. The outermost is 0.
    pub(super) fn enter(&mut self, outer: ScopeId, section: &'a str) -> ScopeId {
        let next = self.scopes.len() + 1;
        *self.scopes.entry((outer, section)).or_insert(next)
    }

    /// Wraps the expression `view` in a check, unless the same is made elsewhere.
    pub(super) fn wrap(
        &mut self,
        view: String,
        scope: ScopeId,
        tag: &'a Tag,
        path: &'a str,
        usage: Usage,
    ) -> String {
        let index = *self.indexes.entry((scope, path, usage)).or_insert(self.checks.len());
        if let Some(check) = self.checks.get_mut(index) {
            let is_here = |other: &&Tag| other.site.span == tag.site.span;
            if check.tags.len() <= REPEATS && !check.tags.iter().any(is_here) {
                check.tags.push(tag);
            }
            return view;
        }
        self.checks.push(Check { tags: vec![tag], path, usage });
        format!("check_{index}({view})")
    }

    /// The traits and functions of all the checks.
    pub(super) fn items(&self, options: &Options) -> Vec<Statement> {
        let mut items = Vec::new();
        for (index, check) in self.checks.iter().enumerate() {
            let mut bounds = Vec::new();
            for (verdict, name, report) in
                [check.exists(options), check.is_usable()].into_iter().flatten()
            {
                let name = check.trait_name(name, index, options);
                items.push(declare(&name, &report, options));
                bounds.push(format!("{verdict}: {name}"));
            }
            items.push(Statement::line(format!(
                "#[inline(always)]\n\
                 fn check_{index}<T, M>(view: __mustache::View<'_, T, M>) \
                  -> __mustache::View<'_, T, M>\n\
                 where M: __mustache::Kind<T, Nature: __mustache::Nature<{}>> {{ view }}",
                bounds.join(", ")
            )));
        }
        items
    }
}

/// The runtime's verdict that must pass, the name of the trait, and its message.
type Requirement = Option<(&'static str, &'static str, Report)>;

impl Check<'_> {
    fn report(&self, message: String) -> Report {
        let report = self.tags[0].site.locate(Report::new(message));
        self.tags[1..]
            .iter()
            .fold(report, |report, tag| report.note(format_args!("also at {}", tag.site.place())))
    }

    fn exists(&self, options: &Options) -> Requirement {
        let name = self.path.rsplit('.').next().filter(|_| !always_exists(self.path, options))?;
        let report = self.report(format!("unknown name `{name}`: searched `{CULPRIT}`"));
        let root_names =
            options.root_names.iter().map(String::as_str).filter(|_| name == self.path);
        let hint = habit(&self.tags[0].name).map(String::from);
        let hint = hint.or_else(|| Some(format!("did you mean `{}`?", nearest(name, root_names)?)));
        let hint = hint.unwrap_or(
            "a name is a field, or one of the `methods`, of a type that derives `Context`".into(),
        );
        Some(("Exists", "KnownName", report.help(hint).help(LENIENT_HELP)))
    }

    fn is_usable(&self) -> Requirement {
        let path = self.path;
        let verdict = match self.usage {
            Usage::Test => return None,
            Usage::Descend => "Descends",
            Usage::Enter => "Enters",
            Usage::Print => {
                let report = self
                    .report(format!("cannot print `{path}`, which is a `{CULPRIT}`"))
                    .help(format_args!(
                        "for a list, struct or lambda, use a section: \
                         `{{{{#{path}}}}}…{{{{/{path}}}}}`"
                    ))
                    .help("any other type must implement `Display`");
                return Some(("Prints", "Printable", report.help(LENIENT_HELP)));
            }
        };
        let report = self
            .report(format!(
                "cannot look up names in `{path}`: `{CULPRIT}` does not derive `Context`"
            ))
            .help(
                "add `#[derive(Context)]` to the type, or `#[template(serde)]` to the field \
                 if it is `Serialize`",
            )
            .help("a generic parameter needs the bound `Context`");
        Some((verdict, "DerivesContext", report.help(LENIENT_HELP)))
    }

    /// Where a trait can have no message, its name has to say where the tag is.
    fn trait_name(&self, name: &str, index: usize, options: &Options) -> String {
        if options.implicit_prelude {
            return format!("{name}{index}");
        }
        let described = format!("{name}{index} {} at {}", self.path, self.tags[0].site.place());
        described.replace(|character: char| !character.is_ascii_alphanumeric(), "_")
    }
}

/// Whether a name is found whatever the types are.
pub(super) fn always_exists(path: &str, options: &Options) -> bool {
    path == "." || options.root_names.iter().any(|root| root == path)
}

fn declare(name: &str, report: &Report, options: &Options) -> Statement {
    let (declaration, implementation) =
        (format!("trait {name} {{}}"), format!("impl {name} for __mustache::Pass {{}}"));
    if !options.implicit_prelude {
        return Statement::line(format!("{declaration}\n{implementation}"));
    }
    let message =
        report.to_string().replace('{', "{{").replace('}', "}}").replace(CULPRIT, "{Self}");
    Statement::line(format!(
        "#[diagnostic::on_unimplemented(message = {message:?}, label = \"in this template\")]\n\
         {declaration}\n#[diagnostic::do_not_recommend]\n{implementation}"
    ))
}

/// The Mustache spelling of a name that is likely a habit from elsewhere.
fn habit(name: &str) -> Option<&'static str> {
    Some(match name.split([' ', '.']).next()? {
        _ if name.starts_with("../") => {
            "`../` is Handlebars: leave it out, since names are also looked up in outer contexts"
        }
        "else" => {
            "`else` is Handlebars: close the section, and write an inverted one, \
             `{{^name}}…{{/name}}`"
        }
        "this" => {
            "`this` is Handlebars: write `{{.}}` for the value, and `{{name}}` for its fields"
        }
        "if" | "each" | "with" => {
            "that is Handlebars: a section on the value itself, `{{#name}}…{{/name}}`, \
             tests, repeats and enters it"
        }
        "unless" => "`unless` is Handlebars: write an inverted section, `{{^name}}…{{/name}}`",
        "-first" | "-last" | "-index" | "@first" | "@last" | "@index" => {
            "this name only exists inside a section over a list"
        }
        _ => return None,
    })
}
