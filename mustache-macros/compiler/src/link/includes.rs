//! Partials and parents: inlined, or called if they are recursive.

use std::rc::Rc;

use super::arguments::{Call, Parameters};
use super::instances::SUPER;
use super::locals::Locals;
use super::margin::append;
use super::{InstanceId, Linked, Linker, Margin, Setting, Site, Step};
use crate::{Error, ErrorKind, Include, Tree, limits};

/// A recursive instance, for the calls with one signature.
#[derive(Clone)]
pub(super) struct Function {
    pub(super) instance: InstanceId,
    /// A tag that calls it.
    pub(super) site: Site,
    pub(super) locals: Rc<Locals>,
    signature: String,
}

impl Linker<'_> {
    pub(super) fn include(
        &mut self,
        include: &Include,
        setting: &Setting,
        steps: &mut Vec<Step>,
    ) -> Linked {
        let site = setting.site(include.span);
        if include.dynamic {
            return self.include_chosen(include, setting, steps);
        }
        if include.name == SUPER && !self.library.has(SUPER, &site) {
            if !include.arguments.is_empty() {
                let error = Error::new(ErrorKind::Argument, "`@super` takes no arguments")
                    .help("remove them: it sees the local names of the place where it is written");
                self.library.report(error, &site);
            }
            return self.include_replaced(include, setting, steps);
        }
        let partial = self.include_named(&include.name, include, setting, steps)?;
        self.check_arguments(include, partial.as_slice(), &site);
        Ok(())
    }

    /// Expands `{{>*name}}`.
    fn include_chosen(
        &mut self,
        include: &Include,
        setting: &Setting,
        steps: &mut Vec<Step>,
    ) -> Linked {
        let site = setting.site(include.span);
        self.count_tag(site.clone())?;
        let tag = self.tag(&include.name, &[], site.clone(), setting)?;
        let chosen = Setting { is_conditional: true, is_chosen: true, ..setting.clone() };
        let (mut options, mut partials) = (Vec::new(), Vec::new());
        for name in self.library.dynamic_names(&site) {
            if tag.literal().is_some_and(|literal| literal.text() != name) {
                partials.extend(self.library.partial(&name, &site));
                continue;
            }
            let mut body = Vec::new();
            partials.extend(self.include_named(&name, include, &chosen, &mut body)?);
            options.push((name, body));
        }
        self.check_arguments(include, &partials, &site);
        steps.push(Step::Choose { tag, options });
        Ok(())
    }

    /// Returns the partial, if there is one.
    fn include_named(
        &mut self,
        name: &str,
        include: &Include,
        setting: &Setting,
        steps: &mut Vec<Step>,
    ) -> Linked<Option<Rc<Tree>>> {
        let site = setting.site(include.span);
        self.count_tag(site.clone())?;
        let Some(partial) = self.library.partial(name, &site) else { return Ok(None) };
        self.taken.offer(include, &site, setting);
        self.taken.find_leaks(include, &site, setting);
        let overrides = self.instances.overrides_in(include, &site, &setting.overrides);
        let id = self.instances.id(Rc::clone(&partial), overrides);
        if let (false, Some(&outer)) = (setting.is_conditional, self.active.last()) {
            self.instances.always_includes(outer, id, &site);
        }
        let call = &Call { include, name, partial: &partial, site: &site };
        if self.is_called(id, setting) {
            self.with_variables(steps, |this, steps| this.call(call, id, setting, steps))?;
            return Ok(Some(partial));
        }
        self.check_depth("partials", self.active.len() - 1, limits::INCLUDE_DEPTH)?;
        // The first level of a recursive partial is checked for all the others, so it must keep each
        // branch. That a partial is recursive only shows once it has been expanded.
        let was_recursive = self.instances.all[id].is_recursive;
        let mut body = self.inlined(call, id, !was_recursive, setting)?;
        let has_arguments = !include.arguments.is_empty() || partial.parameters.is_some();
        if has_arguments && !was_recursive && self.instances.all[id].is_recursive {
            body = self.inlined(call, id, false, setting)?;
        }
        append(steps, body);
        Ok(Some(partial))
    }

    fn inlined(
        &mut self,
        call: &Call<'_>,
        id: InstanceId,
        folds: bool,
        setting: &Setting,
    ) -> Linked<Vec<Step>> {
        let mut steps = Vec::new();
        self.with_variables(&mut steps, |this, steps| {
            let inside = Setting {
                tree: Rc::clone(call.partial),
                included_from: Some(Rc::new(call.site.clone())),
                overrides: Rc::clone(&this.instances.all[id].overrides),
                replaced: None,
                locals: Rc::new(this.locals_in(call, folds, setting)?),
                margin: margin_in(call.include, setting),
                is_conditional: false,
                ..*setting
            };
            this.active.push(id);
            this.nodes(&inside.tree.nodes, &inside, steps)?;
            this.active.pop();
            Ok(())
        })?;
        Ok(steps)
    }

    fn locals_in(&mut self, call: &Call<'_>, folds: bool, setting: &Setting) -> Linked<Locals> {
        let arguments = self.arguments(call, folds, setting)?;
        Ok(setting.locals.in_partial(arguments, call.site, !call.include.overrides.is_empty()))
    }

    /// The first level of a recursive partial is inlined, so that it is checked with types. But
    /// where partials can reach each other in many orders, inlining each order would never end.
    fn is_called(&self, id: InstanceId, setting: &Setting) -> bool {
        let is_recursive = |&id: &InstanceId| self.instances.all[id].is_recursive;
        self.active.contains(&id)
            || (is_recursive(&id) && (setting.is_chosen || self.active.iter().any(is_recursive)))
    }

    fn call(
        &mut self,
        call: &Call<'_>,
        instance: InstanceId,
        setting: &Setting,
        steps: &mut Vec<Step>,
    ) -> Linked {
        let Parameters { locals, arguments, signature } =
            Parameters::of(self.locals_in(call, true, setting)?, setting);
        self.instances.all[instance].is_recursive = true;
        let known = self
            .functions
            .iter()
            .position(|it| it.instance == instance && it.signature == signature);
        let function = known.unwrap_or_else(|| {
            self.functions.push(Function { instance, site: call.site.clone(), locals, signature });
            self.functions.len() - 1
        });
        let margin = margin_in(call.include, setting);
        self.indents_calls |= !margin.add.is_empty();
        steps.push(Step::Call {
            function,
            partial: call.name.into(),
            arguments,
            blanks: margin.add,
            adds_to_indent: margin.is_dynamic,
            site: call.site.clone(),
        });
        Ok(())
    }
}

fn margin_in(include: &Include, setting: &Setting) -> Margin {
    include.indent.as_ref().map_or_else(Margin::default, |indent| setting.margin.nested(indent, ""))
}
