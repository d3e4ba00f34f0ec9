//! Making the type checker report a template's mistakes in the template's terms.
//!
//! The runtime's verdict on a value is the never type, which converts to anything, or a pointer to
//! the type at fault. Code that never runs converts it to a trait that nothing implements:
//!
//! ```text
//! #[diagnostic::on_unimplemented(message = "unknown name `nmae`: searched `{Self}` --> …")]
//! trait KnownName0 {}
//! let __verdict: *const dyn KnownName0 = __faults.unknown;
//! ```
//!
//! A warning is a deprecated field, of a struct that the verdict chooses or not.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::fmt::Write;

use super::messages::{Fault, habit};
use super::names::{PARTS, infer, never_run, refined};
use super::{Generator, Guess, Names, Root};
use crate::error::Report;
use crate::link::{Site, Tag};

/// How many more places with the same mistake a message lists.
const REPEATS: usize = 8;
/// How many parts of a type that only prints can have their kind inferred.
const PRINTED_PARTS: usize = 3;
/// The fields of one struct of warnings, which the runtime's `Quiet` must have too.
pub(super) const WARNINGS: usize = 32;

/// What a tag does with a value.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Usage {
    /// Tests it, or enters it without naming anything there.
    Test,
    Print,
    /// Takes its text for the name of a partial.
    Choose,
    /// Takes the name after a dot from it.
    Descend,
    /// Enters it and names things there.
    Enter,
    /// Gives its text to a filter.
    Read,
    /// Gives it to the filter `json`.
    Serialize,
    /// Gives it to a filter that takes anything.
    Pass,
}

/// A number for a list of nested sections. Two places with the same list have the same types.
pub(super) type ScopeId = usize;

/// The mistakes that the type checker is to look for in one use of a name.
pub(super) struct Check<'a> {
    /// Each with the name of its trait.
    pub(super) faults: Vec<(Fault, String)>,
    /// The whole name, and its start up to the part that is checked.
    pub(super) name: &'a str,
    pub(super) path: &'a str,
    /// The places that would have them, of which only the first has the code.
    pub(super) sites: Vec<Site>,
}

#[derive(Default)]
pub(super) struct Checks<'a> {
    pub(super) errors: Vec<Check<'a>>,
    pub(super) warnings: Vec<Report>,
    /// Which of the errors each use of a name has.
    made: HashMap<(ScopeId, &'a str, Usage), usize>,
    scopes: HashMap<(ScopeId, &'a str), ScopeId>,
}

impl<'a> Checks<'a> {
    /// The scope inside a section. The outermost is 0.
    pub(super) fn enter(&mut self, outer: ScopeId, section: &'a Tag) -> ScopeId {
        let next = self.scopes.len() + 1;
        let key = if section.filters.is_empty() { &section.name } else { section.site.text() };
        *self.scopes.entry((outer, key)).or_insert(next)
    }

    /// A statement that warns if `choose` gives the struct that it is given the name of.
    fn warn(&mut self, report: Report, choose: impl Fn(&str) -> String) -> String {
        let known = self.warnings.iter().rev().take(WARNINGS).position(|other| *other == report);
        let index = self.warnings.len() - known.map_or(0, |distance| distance + 1);
        self.warnings.extend(known.is_none().then_some(report));
        let warnings = choose(&format!("__Warnings{}", index / WARNINGS));
        format!("__mustache::warn!({warnings}, {});", index % WARNINGS)
    }
}

impl<'a> Generator<'a> {
    /// A statement that infers the kind of `__view`, and checks it unless that is done elsewhere.
    /// After a dot, it was found in the variable `parent`.
    pub(super) fn check(
        &mut self,
        names: Names,
        site: &Site,
        (name, path): (&'a str, &'a str),
        usage: Usage,
        parent: &str,
    ) -> Option<String> {
        let parts = match usage {
            _ if path == "." => 0,
            Usage::Print => PRINTED_PARTS,
            _ => PARTS,
        };
        let Names::Checked(scope) = names else {
            return (parts > 0).then(|| infer("__view.holes", PARTS));
        };
        // `../a` and `.b` start alike, but are different mistakes.
        let key = if path.is_empty() { name } else { path };
        match self.checks.made.entry((scope, key, usage)) {
            Entry::Vacant(entry) => _ = entry.insert(self.checks.errors.len()),
            Entry::Occupied(entry) => {
                let sites = &mut self.checks.errors[*entry.get()].sites;
                if sites.len() <= REPEATS && !sites.iter().any(|other| other.span == site.span) {
                    sites.push(site.clone());
                }
                return (parts > 0).then(|| infer("__view.holes", parts));
            }
        }
        let faults = self.faults(path, usage);
        let searched = match (faults.contains(&Fault::Unknown), path.contains('.')) {
            (false, _) => "()".into(),
            (true, false) => "__searched".into(),
            (true, true) => format!("{parent}.searched"),
        };
        let mut code = verdicts(parts, &searched);
        code += &self.require(&faults, site, (name, path), "__faults");
        code += &self.warnings(site, (name, path), usage);
        Some(never_run(&code))
    }

    /// The same for the template's own context, in which `first` is the first tag to find a name.
    pub(super) fn check_root(&mut self, first: Option<&'a Tag>, parts: usize) -> String {
        let mut code = verdicts(parts, "()");
        if let Some(Tag { name, site, .. }) = first.filter(|_| self.options.strict) {
            code += &self.require(&[Fault::Root], site, (name, name), "__faults");
        }
        never_run(&code)
    }

    /// The same for what the user's filter `name` gives.
    pub(super) fn check_result(&mut self, site: &Site, name: &'a str, usage: Usage) -> String {
        let checks = self.require(&self.faults(".", usage), site, (name, name), "__faults");
        never_run(&(verdicts(PARTS, "()") + &checks))
    }

    /// Statements that fail with the message of each fault that `verdicts` has.
    pub(super) fn require(
        &mut self,
        faults: &[Fault],
        site: &Site,
        (name, path): (&'a str, &'a str),
        verdicts: &str,
    ) -> String {
        let mut check = Check { faults: Vec::new(), name, path, sites: vec![site.clone()] };
        let mut code = String::new();
        for &fault in faults {
            let requirement = self.trait_name(fault, &check, self.checks.errors.len());
            for verdict in fault.verdicts() {
                _ = write!(
                    code,
                    " let __verdict: *const dyn {requirement} = {verdicts}.{verdict};"
                );
            }
            check.faults.push((fault, requirement));
        }
        self.checks.errors.push(check);
        code
    }

    fn faults(&self, path: &str, usage: Usage) -> Vec<Fault> {
        let (is_strict, last) = (self.options.strict, path.rsplit('.').next().unwrap_or(path));
        // The named values of a macro call are no fields.
        let is_named = self.is_own(path) && !matches!(self.around.root, Root::Own(_));
        let hints = self.around.hints.filter(|_| !is_named);
        let guess = hints.map_or(Guess::Anything, |hints| hints.guess(last));
        let faults: &[_] = match usage {
            Usage::Print | Usage::Choose | Usage::Read if !is_strict => &[Fault::NeedsBody],
            _ if !is_strict => &[Fault::Uncallable],
            // Each trait costs rustc time, so mistakes that are unlikely share one.
            Usage::Print | Usage::Choose | Usage::Read if guess == Guess::Plain => {
                &[Fault::Unprintable]
            }
            Usage::Descend if guess >= Guess::Data => &[Fault::NoNames],
            Usage::Enter if guess >= Guess::Data => &[Fault::NoNamesInItems],
            Usage::Print | Usage::Choose => &[Fault::NeedsSection, Fault::NeedsDisplay],
            Usage::Read => &[Fault::HasNoText, Fault::NeedsDisplay],
            Usage::Serialize => &[Fault::NeedsSerde],
            Usage::Test | Usage::Pass => &[Fault::Uncallable],
            Usage::Descend => &[Fault::NeedsDerive, Fault::Uncallable],
            Usage::Enter => &[Fault::ItemsNeedDerive, Fault::Uncallable],
        };
        let is_in_root = self.root_names.contains(path) && !path.contains('.');
        let may_be_unknown = is_strict && path != "." && !is_in_root;
        may_be_unknown.then_some(Fault::Unknown).into_iter().chain(faults.iter().copied()).collect()
    }

    fn warnings(&mut self, site: &Site, (name, path): (&str, &str), usage: Usage) -> String {
        let (mut code, is_strict) = (String::new(), self.options.strict);
        let verdict = match usage {
            Usage::Test => Some("always_true"),
            Usage::Enter => Some("always_entered"),
            _ => None,
        };
        if let (true, Some(verdict)) = (is_strict, verdict) {
            let report = site
                .locate(Report::new(format!(
                    "`{path}` is always true: its type has no truth of its own"
                )))
                .help("give the template a `bool` or an `Option`, or leave the section out");
            code += &self.checks.warn(report, |all| format!("__faults.{verdict}::<{all}>()"));
        }
        if let (false, Some(help)) = (path.contains('.') || name == ".", habit(name)) {
            let report =
                site.locate(Report::new(format!("`{name}` is looked up as a name"))).help(help);
            code += &self.checks.warn(report, |all| {
                let if_absent = if is_strict { "__mustache::Quiet" } else { all };
                format!("__faults.unchecked::<{all}, {if_absent}>()")
            });
        }
        code
    }

    /// The warnings that do not depend on a type.
    pub(super) fn static_warnings(&mut self) -> Option<String> {
        let warn = |warning: &crate::Error| {
            self.checks.warn(warning.report().clone(), |all| format!("__mustache::any::<{all}>()"))
        };
        let code: String = self.program.warnings.iter().map(warn).collect();
        (!code.is_empty()).then(|| never_run(&code))
    }
}

fn verdicts(parts: usize, searched: &str) -> String {
    format!("let __faults = __view.faults({}, {searched});", refined("__view.holes", parts))
}
