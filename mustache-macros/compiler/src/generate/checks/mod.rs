//! Making the type checker report a template's mistakes in the template's terms.
//!
//! The module decides what to ask about each value. The runtime's `typed::category` explains how a
//! question becomes an error. A warning is a deprecated field, of a struct that the answer chooses
//! or not.

mod advice;
mod doubts;
mod fault;
mod items;
mod lost_type;

use std::collections::{HashMap, HashSet};

use advice::{advice, habit};
pub(super) use doubts::unfit_types;
pub(super) use fault::Fault;
pub(super) use items::Messages;

use super::snippets::{PARTS, field_name, infer, never_run, refined};
use super::{Generator, Names, Root};
use crate::error::{Report, nearest};
use crate::link::Site;
use crate::plan::{Operand, Tag, Variable};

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
    /// Gives its truth to a filter.
    Truth,
    /// Gives it to a filter that takes anything.
    Pass,
    /// Gives it to a filter that needs its type, and has checks of its own.
    Give,
    /// Keeps it in a variable, with its type.
    Keep,
    /// Names it, or each of its items, with `as`.
    Name,
}

/// A number for a list of nested sections. Two places with the same list have the same types.
pub(super) type ScopeId = usize;

/// What a check is about.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Asked<'a> {
    /// Whether a name exists.
    Name(ScopeId, &'a str),
    Use(ScopeId, &'a str, Usage),
    /// Whether a filter takes so many values.
    Signature(&'a str, usize),
}

/// The checks that have been made, so that a repeated tag shares them.
#[derive(Default)]
pub(super) struct Checks<'a> {
    /// The number of each.
    made: HashMap<Asked<'a>, usize>,
    scopes: HashMap<(ScopeId, String), ScopeId>,
    /// A number for each variable, which it shares with all that have the same type.
    variables: HashMap<Variable, ScopeId>,
    /// The scopes that may be inside a section over `@entries`.
    in_entries: HashSet<ScopeId>,
}

impl Checks<'_> {
    /// The scope that comes of using a tag in another, as `how` says. The outermost is 0.
    pub(super) fn enter(&mut self, outer: ScopeId, tag: &Tag, how: &str) -> ScopeId {
        let next = self.scopes.len() + 1;
        let variables: Vec<_> = tag.variables().map(|variable| self.variables[variable]).collect();
        let scope = *self
            .scopes
            .entry((outer, format!("{how}{variables:?}{}", tag.signature())))
            .or_insert(next);
        let has_entries = tag.operands().any(|operand| operand.name.contains("@entries"))
            || variables.iter().chain([&outer]).any(|other| self.in_entries.contains(other));
        self.in_entries.extend(has_entries.then_some(scope));
        scope
    }

    /// Notes where a variable has its value from, until another takes its name.
    pub(super) fn bind(&mut self, variable: &Variable, outer: ScopeId, tag: &Tag, how: &str) {
        let scope = self.enter(outer, tag, how);
        self.variables.insert(variable.clone(), scope);
    }
}

/// A value that has just been found.
#[derive(Clone, Copy)]
pub(super) struct Subject<'a, 's> {
    pub(super) operand: &'a Operand,
    /// The start of the operand's name, up to the part that was found.
    pub(super) path: &'a str,
    /// Expressions for the value's `Inference`, and for the types that were searched.
    pub(super) inference: &'s str,
    pub(super) searched: &'s str,
    /// Whether it is `.` or a variable, which is there and whose kind is inferred.
    pub(super) is_settled: bool,
}

impl<'a> Generator<'a> {
    /// A statement that infers the kind of a value, and checks it unless that is done elsewhere.
    pub(super) fn check(
        &mut self,
        names: Names,
        subject: Subject<'a, '_>,
        usage: Usage,
    ) -> Option<String> {
        let Subject { operand, path, inference, searched, is_settled } = subject;
        let (name, site) = (operand.name.as_str(), &operand.site);
        let (parts, inference) =
            (if is_settled { 0 } else { PARTS }, &self.options.listed(inference));
        let inferred = || (parts > 0).then(|| infer(inference, parts));
        let Names::Checked(scope) = names else { return inferred() };
        let scope = operand.variable().map_or(scope, |variable| self.checks.variables[variable]);
        // `../a` and `.b` start alike, but are different mistakes.
        let key = if path.is_empty() { name } else { path };
        let is_in_root = self.is_own(path) && !path.contains('.');
        let may_be_unknown = self.options.strict && !is_settled && !is_in_root;
        let mut errors = String::new();
        if may_be_unknown && self.is_first(Asked::Name(scope, key), site) {
            let unknown =
                (self.unknown(operand, path, scope), format!("{inference}.#({searched})"));
            errors = self.messages.require(vec![unknown], site, (name, path));
        }
        if !self.is_first(Asked::Use(scope, key, usage), site) {
            return inferred();
        }
        // A fragment is rendered inside sections that it cannot see.
        let is_in_entries = self.checks.in_entries.contains(&scope)
            || matches!(self.around.root, Root::Fragment { .. });
        let faults = self.faults(usage, inference, parts);
        errors += &(settled(usage, inference, parts)
            + &self.messages.require(faults, site, (name, path)));
        Some(never_run(&(errors + &self.warnings(subject, usage, is_in_entries))))
    }

    /// Whether such a check is yet to be made, as the next. Otherwise its message lists this place too.
    pub(super) fn is_first(&mut self, key: Asked<'a>, site: &Site) -> bool {
        let next = self.messages.next();
        let check = *self.checks.made.entry(key).or_insert(next);
        if check != next {
            self.messages.also_at(check, site);
        }
        check == next
    }

    /// Infers and checks the template's own context, in which `first` is the first tag to find a name.
    pub(super) fn check_root(&mut self, first: Option<&'a Operand>, parts: usize) -> String {
        let inference = &self.options.listed("__view.inference");
        let Some(Operand { name, site, .. }) = first.filter(|_| self.options.strict) else {
            return infer(inference, parts);
        };
        let fault = (Fault::Root, format!("{}.#()", refined(inference, parts)));
        never_run(&self.messages.require(vec![fault], site, (name, name)))
    }

    /// Statements that infer and check what the filter `name` gives, for code that never runs.
    pub(super) fn check_result(&mut self, site: &Site, name: &'a str, usage: Usage) -> String {
        let inference = &self.options.listed("__view.inference");
        let faults = self.faults(usage, inference, PARTS);
        settled(usage, inference, PARTS) + &self.messages.require(faults, site, (name, name))
    }

    /// The mistakes that a use can be. The call for the first also infers the value's kind.
    fn faults(&self, usage: Usage, inference: &str, parts: usize) -> Vec<(Fault, String)> {
        let faults = match usage {
            Usage::Give => return Vec::new(),
            Usage::Name => vec![Fault::NamesLambda],
            Usage::Print | Usage::Choose | Usage::Read if !self.options.strict => {
                vec![Fault::NeedsBody]
            }
            _ if !self.options.strict => vec![Fault::Uncallable],
            Usage::Print | Usage::Choose => vec![Fault::Unprintable],
            Usage::Read => vec![Fault::HasNoText],
            Usage::Serialize => vec![Fault::NeedsSerde],
            Usage::Test | Usage::Truth | Usage::Pass | Usage::Keep => vec![Fault::Uncallable],
            Usage::Descend => vec![Fault::NeedsDerive, Fault::Uncallable],
            Usage::Enter => vec![Fault::ItemsNeedDerive, Fault::Uncallable],
        };
        let settles = if faults[0] == Fault::Uncallable { ".settle()" } else { "" };
        let calls = [refined(inference, parts) + settles, inference.into()]
            .map(|inference| inference + ".#()");
        faults.into_iter().zip(calls).collect()
    }

    /// The fault that the last part of `path` is unknown, with what was likely meant.
    fn unknown(&self, operand: &Operand, path: &str, scope: ScopeId) -> Fault {
        let part = path.rsplit('.').next().unwrap_or(path);
        let elsewhere = self.around.hints.and_then(|hints| hints.nearest(part));
        let is_expected = self.around.hints.is_some() && elsewhere.as_deref() != Some(part);
        let of_locals = operand.hint.clone().filter(|_| path == part);
        let is_serde_name = self.around.hints.is_some_and(|hints| hints.is_serde_name(part));
        let of_serde = is_serde_name
            .then(|| "that is serde's name for it: give its type `#[template(like_serde)]`".into());
        let advice = advice(&operand.name, part, self.options).or(of_locals).or(of_serde);
        let is_inside = advice.is_none()
            && !path.starts_with("@root.")
            && (scope > 0 || path != part || self.around.root == Root::Context);
        let hint = advice.or_else(|| {
            // Most names exist, and this spares them the search.
            (elsewhere.as_deref() != Some(part)).then_some(())?;
            let can_be_in_root = path.strip_prefix("@root.").unwrap_or(path) == part;
            let in_root = nearest(part, self.root_names.iter().copied().filter(|_| can_be_in_root));
            Some(format!("did you mean `{}`?", in_root.map(String::from).or(elsewhere)?))
        });
        Fault::Unknown { is_inside: is_inside && hint.is_none(), hint, is_expected }
    }

    fn warnings(&mut self, subject: Subject<'_, '_>, usage: Usage, is_in_entries: bool) -> String {
        let (Subject { operand, path, inference, .. }, is_strict) = (subject, self.options.strict);
        let (name, site) = (operand.name.as_str(), &operand.site);
        let mut code = String::new();
        let verdict = match usage {
            // Another call may give the partial `none`.
            _ if operand.is_argument => None,
            Usage::Test | Usage::Truth => Some("always_true"),
            Usage::Enter => Some("always_entered"),
            _ => None,
        };
        if let (true, Some(verdict)) = (is_strict, verdict) {
            let message = format!("`{path}` is always true: its type has no truth of its own");
            let report = site
                .locate(Report::new(message))
                .help("give the template a `bool` or an `Option`, or leave the section out");
            code += &self.messages.warn(report, |all| format!("{inference}.{verdict}::<{all}>()"));
        }
        if let Some(part) = path
            .strip_prefix("@root.")
            .filter(|_| is_strict && subject.searched == "__root_searched")
        {
            let message = format!("the template's own context has no name `{part}`");
            let slot = format!("(&__root_frame.{})", field_name(part));
            code += &self.messages.warn(site.locate(Report::new(message)), |all| {
                format!("{inference}.if_unchecked({slot}.if_missing::<{all}>())")
            });
        }
        let stray_key = (name == "@key" && !is_in_entries).then_some(
            "it only exists inside a section over a map's `@entries`, as in `{{#map.@entries}}`",
        );
        if let (false, Some(help)) =
            (path.contains('.') || name == ".", habit(name, self.options).or(stray_key))
        {
            let report =
                site.locate(Report::new(format!("`{name}` is looked up as a name"))).help(help);
            code += &self.messages.warn(report, |all| {
                let if_absent = if is_strict { "__mustache::Quiet" } else { all };
                format!("{inference}.unchecked::<{all}, {if_absent}>()")
            });
        }
        code
    }

    /// The warnings that do not depend on a type.
    pub(super) fn static_warnings(&mut self) -> Option<String> {
        let reports = self.program.warnings.iter().map(|warning| warning.report().clone());
        let warn = |report| self.messages.warn(report, |all| format!("__mustache::any::<{all}>()"));
        let code: String =
            reports.chain(self.around.warnings.iter().map(Report::new)).map(warn).collect();
        (!code.is_empty()).then(|| never_run(&code))
    }
}

/// A statement that infers the value's kind, where no check does.
fn settled(usage: Usage, inference: &str, parts: usize) -> String {
    if usage == Usage::Give {
        format!("{}.settle(); ", refined(inference, parts))
    } else {
        String::new()
    }
}
