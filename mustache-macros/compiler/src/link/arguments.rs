//! The arguments of a partial: checking a call against `%args`, and giving the partial its names.

use std::rc::Rc;

use super::locals::{Local, Locals, Visible};
use super::{Linked, Linker, Setting, Site};
use crate::error::{nearest, report_new};
use crate::parse::mentions;
use crate::plan::{Operand, Tag, Term, Variable};
use crate::{Argument, Error, ErrorKind, Include, Parameter, Tree};

/// A tag that includes a partial.
pub(super) struct Call<'a> {
    pub(super) include: &'a Include,
    /// The name of the partial, which a dynamic tag has chosen.
    pub(super) name: &'a str,
    pub(super) partial: &'a Rc<Tree>,
    pub(super) site: &'a Site,
}

impl Linker<'_> {
    /// The local names that a call gives its partial. A literal stays one if the partial `folds`.
    pub(super) fn arguments(
        &mut self,
        call: &Call<'_>,
        folds: bool,
        setting: &Setting,
    ) -> Linked<Visible> {
        let mut values = Vec::new();
        for given in
            call.include.arguments.iter().filter(|given| takes(call.partial, &given.name.text))
        {
            values.push((
                &given.name.text,
                self.value(&given.value, &call.site.part(given.value_span), setting)?,
            ));
        }
        for Parameter { name, default } in call.partial.parameters.iter().flatten() {
            if values.iter().any(|(given, _)| **given == name.text) {
                continue;
            }
            let site = Site {
                tree: Rc::clone(call.partial),
                span: name.span,
                included_from: Some(Rc::new(call.site.clone())),
            };
            if default.is_none() {
                self.report_missing(&name.text, call);
            }
            values.push((
                &name.text,
                self.value(default.as_ref().unwrap_or(&Argument::None), &site, setting)?,
            ));
        }
        let local = |(name, mut value): (&String, Tag)| {
            value.input.is_argument = true;
            self.local(name, value, folds, setting).map(Rc::new)
        };
        values.into_iter().map(local).collect()
    }

    fn report_missing(&mut self, name: &str, call: &Call<'_>) {
        // A misspelt one has its own error.
        let is_misspelt =
            |given: &str| !takes(call.partial, given) && nearest(given, [name]).is_some();
        if call.include.dynamic
            || !call.include.arguments.iter().any(|given| is_misspelt(&given.name.text))
        {
            let error = Error::new(
                ErrorKind::Argument,
                format!("`{}` needs the argument `{name}`", call.name),
            )
            .help(format_args!(
                "add `{name}=…` to this tag, or give `{name}` a default in `%args`"
            ));
            self.library.report(error, call.site);
        }
    }

    /// Reports the arguments of a tag that none of the partials which it may include takes.
    pub(super) fn check_arguments(
        &mut self,
        include: &Include,
        partials: &[Rc<Tree>],
        site: &Site,
    ) {
        let declared = || partials.iter().flat_map(|partial| partial.parameters.iter().flatten());
        for given in include.arguments.iter().map(|given| &given.name) {
            let (name, site) = (given.text.as_str(), site.part(given.span));
            if partials.is_empty() || partials.iter().any(|partial| takes(partial, name)) {
                continue;
            }
            if partials.iter().any(|partial| partial.parameters.is_none()) {
                let warning = Error::new(
                    ErrorKind::UnusedName,
                    format!("`{}` does not use the argument `{name}`", include.name),
                )
                .with(|report| site.locate(report))
                .help(format_args!(
                    "remove it, or pass it on: the partials that `{}` includes do not see it",
                    include.name
                ));
                report_new(&mut self.warnings, warning);
                continue;
            }
            let known: Vec<_> = declared().map(|parameter| parameter.name.text.as_str()).collect();
            let help = match nearest(name, known.iter().copied()) {
                Some(near) => format!("did you mean `{near}`?"),
                None if known.is_empty() => "remove it, or declare it in `%args`".into(),
                None => format!("its arguments are `{}`", known.join("`, `")),
            };
            let error = Error::new(
                ErrorKind::Argument,
                format!("`{}` has no argument `{name}`", include.name),
            );
            self.library.report(error.help(help), &site);
        }
    }

    /// The names that `%args` gives a partial which is itself the template. Those that its data has, or
    /// may have, come from there.
    pub(super) fn arguments_of_main(&mut self, setting: &Setting) -> Linked<Visible> {
        let (options, mut visible) = (self.library.options, Visible::new());
        for Parameter { name, default } in setting.tree.parameters.iter().flatten() {
            let site = setting.site(name.span);
            let mut value = match default {
                Some(default)
                    if options.are_root_names_complete && !options.is_listed_name(&name.text) =>
                {
                    self.value(default, &site, setting)?
                }
                _ => Tag::of(Operand::new(&name.text, Term::Name, site)),
            };
            value.input.is_argument = true;
            visible.push(Rc::new(self.local(&name.text, value, true, setting)?));
        }
        Ok(visible)
    }
}

/// Whether a partial declares a name or, if it has no `%args`, uses it.
fn takes(partial: &Tree, name: &str) -> bool {
    match &partial.parameters {
        Some(parameters) => parameters.iter().any(|parameter| parameter.name.text == name),
        None => mentions(&partial.nodes, name),
    }
}

/// The local names of a recursive partial, as its function has them.
pub(super) struct Parameters {
    /// The names, with a [`Variable::Parameter`] for each value.
    pub(super) locals: Rc<Locals>,
    /// The values that one call gives those.
    pub(super) arguments: Vec<Operand>,
    /// Calls with the same signature can share a function.
    pub(super) signature: String,
}

impl Parameters {
    pub(super) fn of(mut locals: Locals, setting: &Setting) -> Self {
        let (mut arguments, mut signature) = (Vec::new(), String::new());
        for (number, list) in locals.lists_mut().enumerate() {
            // The sort is stable, so an inner name still hides an outer one.
            list.sort_by(|one, other| one.name.cmp(&other.name));
            for local in list {
                let mut value = local.at(local.value.site.clone(), setting);
                let of_filters = value.filters.iter_mut().flat_map(|filter| &mut filter.arguments);
                for operand in [&mut value.input].into_iter().chain(of_filters) {
                    let parameter = Term::Local(Variable::Parameter(arguments.len()));
                    let parameter = Operand::new(&local.name, parameter, operand.site.clone());
                    arguments.push(std::mem::replace(operand, parameter));
                }
                signature += &format!("{number} {}={};", local.name, value.signature());
                *local = Rc::new(Local {
                    name: local.name.clone(),
                    value,
                    alias: None,
                    entered: 0,
                    declaration: None,
                });
            }
        }
        Self { locals: Rc::new(locals), arguments, signature }
    }
}
