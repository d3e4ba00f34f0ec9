//! Local names: what each stands for, and which of them a place sees.
//!
//! A local name stands for a plan that means the same wherever it is used, since it has only
//! literals and variables. For `q=(name | upper | url)` that is `$q | url`, where a [`Step::Let`]
//! keeps `name | upper` in the variable `$q`. A filter that sets a mark stays in the plan, so that
//! contextual escaping sees it at each use.

use std::cell::Cell;
use std::rc::Rc;

use super::margin::append;
use super::{Linked, Linker, Setting, Site, Step};
use crate::plan::{Operand, Tag, Term, Variable};
use crate::{Binding, Span, Tree, limits};

/// One local name.
#[derive(Clone)]
pub(super) struct Local {
    pub(super) name: String,
    pub(super) value: Tag,
    /// The plain name that it was given. Until a section changes what names mean, a use looks that
    /// up itself, and so most arguments need no variable.
    pub(super) alias: Option<Rc<Alias>>,
    /// How many sections had entered a value where it was declared.
    pub(super) entered: usize,
    /// The name's part of a `%let`, and that tag.
    pub(super) declaration: Option<(Binding, Site)>,
}

impl Local {
    /// The plan of the name, for a use at `site`.
    pub(super) fn at(&self, site: Site, setting: &Setting) -> Tag {
        let mut value = Tag { site: site.clone(), ..self.value.clone() };
        match &self.alias {
            Some(alias) if alias.contexts == setting.contexts => {
                alias.is_used.set(true);
                value.input = alias.operand.clone();
            }
            // A message about a literal points to where it is spelt.
            _ if value.input.literal().is_some() => {}
            _ => (value.input.name, value.input.site) = (self.name.clone(), site),
        }
        value
    }
}

/// See [`Local::alias`].
pub(super) struct Alias {
    pub(super) operand: Operand,
    /// [`Setting::contexts`] where the name was given.
    pub(super) contexts: usize,
    pub(super) is_used: Cell<bool>,
}

/// The local names of one file at one place, the innermost last.
pub(super) type Visible = Vec<Rc<Local>>;

/// The local names that a place sees, and those that its overrides would see.
#[derive(Clone, Default)]
pub(super) struct Locals {
    pub(super) visible: Visible,
    /// What was visible at each parent tag whose overrides may be in force, the outermost first.
    pub(super) at_parents: Vec<(ParentTag, Visible)>,
}

type ParentTag = (*const Tree, Span);

fn parent_tag(site: &Site) -> ParentTag {
    (Rc::as_ptr(&site.tree), site.span)
}

impl Locals {
    pub(super) fn find(&self, name: &str) -> Option<&Rc<Local>> {
        self.visible.iter().rev().find(|local| local.name == name)
    }

    /// The local names inside a partial, which is a parent if the tag at `site` `has_overrides`.
    pub(super) fn in_partial(&self, arguments: Visible, site: &Site, has_overrides: bool) -> Self {
        let (mut at_parents, tag) = (self.at_parents.clone(), parent_tag(site));
        // Where a parent tag meets itself, its first overrides stay in force.
        if has_overrides && at_parents.iter().all(|(other, _)| *other != tag) {
            at_parents.push((tag, self.visible.clone()));
        }
        Self { visible: arguments, at_parents }
    }

    /// The local names inside an override of the parent tag at `site`.
    pub(super) fn in_override(&self, site: &Site) -> Self {
        let index = self.at_parents.iter().position(|(tag, _)| *tag == parent_tag(site));
        let index = index.expect("an override is only in force inside its parent tag");
        Self {
            visible: self.at_parents[index].1.clone(),
            at_parents: self.at_parents[..index].into(),
        }
    }

    /// Each list of names: the visible one, and then those of the parent tags.
    pub(super) fn lists_mut(&mut self) -> impl Iterator<Item = &mut Visible> {
        [&mut self.visible].into_iter().chain(self.at_parents.iter_mut().map(|(_, list)| list))
    }
}

/// A variable that is in force while the linker is inside its steps.
pub(super) struct Open {
    variable: Variable,
    /// The value that a [`Step::Let`] is to give it, if it needs one.
    tag: Option<Tag>,
    alias: Option<Rc<Alias>>,
}

impl Linker<'_> {
    /// Adds the steps of `link`, inside a [`Step::Let`] for each variable that it opens and needs.
    pub(super) fn with_variables(
        &mut self,
        steps: &mut Vec<Step>,
        link: impl FnOnce(&mut Self, &mut Vec<Step>) -> Linked,
    ) -> Linked {
        if !self.library.options.extended {
            return link(self, steps);
        }
        let (outer, mut body) = (self.open.len(), Vec::new());
        link(self, &mut body)?;
        for Open { variable, tag, alias } in self.open.drain(outer..).rev() {
            let Some(tag) = tag else { continue };
            // A value that nothing reads is still found, so that its names are checked.
            let is_checked = alias.is_some_and(|alias| alias.is_used.get()) || self.drops_unused;
            if !is_checked || reads(&body, &variable) {
                body = let_step(variable, tag, body);
            }
        }
        append(steps, body);
        Ok(())
    }

    /// Opens a variable until the end of [`Self::with_variables`].
    pub(super) fn open_variable(
        &mut self,
        name: &str,
        tag: Option<Tag>,
        site: &Site,
    ) -> Linked<Variable> {
        if self.open.len() == limits::LOCAL_NAMES {
            return Err(limits::too_many_names().with(|report| site.locate(report)));
        }
        let hides = self.open.iter().filter(|open| open.has_name(name)).count();
        let variable = Variable::Bound { name: name.into(), hides };
        self.open.push(Open { variable: variable.clone(), tag, alias: None });
        Ok(variable)
    }

    /// Whether any file around this place has a local name.
    pub(super) fn is_open(&self, name: &str) -> bool {
        self.open.iter().any(|open| open.has_name(name))
    }

    /// Keeps the value of a tag in a variable, and returns the operand that reads it.
    pub(super) fn keep(&mut self, name: &str, tag: Tag) -> Linked<Operand> {
        let (site, is_argument, is_flag) = (tag.site.clone(), tag.input.is_argument, tag.is_flag());
        let shown = match tag.filters.last() {
            _ if !name.is_empty() => name.into(),
            Some(last) => last.name.clone(),
            None => tag.name().replace('.', "_"),
        };
        let variable = self.open_variable(name, Some(tag), &site)?;
        Ok(Operand { is_argument, is_flag, ..Operand::new(shown, Term::Local(variable), site) })
    }

    /// Gives a name to a value. A literal stays one if the name `folds`.
    pub(super) fn local(
        &mut self,
        name: &str,
        mut value: Tag,
        folds: bool,
        setting: &Setting,
    ) -> Linked<Local> {
        let marking =
            value.filters.split_off(value.mark().map_or(value.filters.len(), |(index, _)| index));
        let is_whole_variable = value.input.variable().is_some() && !value.name().contains('.');
        let is_settled = value.filters.is_empty()
            && (is_whole_variable || (folds && value.input.literal().is_some()));
        let mut alias = None;
        if is_settled {
            // The name needs no step, but counts towards the limit.
            self.open_variable(name, None, &value.site)?;
        } else {
            if value.filters.is_empty()
                && value.input.is_argument
                && value.input.literal().is_none()
            {
                let (operand, contexts) = (value.input.clone(), setting.contexts);
                alias = Some(Rc::new(Alias { operand, contexts, is_used: Cell::new(false) }));
            }
            value = Tag::of(self.keep(name, value)?);
            self.open.last_mut().expect("it has just been opened").alias = alias.clone();
        }
        for mut filter in marking {
            for argument in
                filter.arguments.iter_mut().filter(|argument| argument.literal().is_none())
            {
                *argument = self.keep("", Tag::of(argument.clone()))?;
            }
            value.filters.push(filter);
        }
        let entered = self.entered.len();
        Ok(Local { name: name.into(), value, alias, entered, declaration: None })
    }

    /// Adds a name of the `%let` at `tag` to the setting.
    pub(super) fn declare(
        &mut self,
        binding: &Binding,
        tag: &Site,
        setting: &mut Setting,
    ) -> Linked {
        let value = self.value(&binding.value, &tag.part(binding.value_span), setting)?;
        let local = self.local(&binding.name.text, value, true, setting)?;
        let declaration = Some((binding.clone(), tag.clone()));
        Rc::make_mut(&mut setting.locals).visible.push(Rc::new(Local { declaration, ..local }));
        Ok(())
    }

    /// The setting of a block that is rendered alone. Each `%let` around it is read again, and all
    /// other local names are gone.
    pub(super) fn with_only_lets(&mut self, mut setting: Setting) -> Linked<Setting> {
        let mut locals = Locals::clone(&setting.locals);
        for list in locals.lists_mut() {
            setting.locals = Rc::default();
            for (binding, tag) in list.iter().filter_map(|local| local.declaration.as_ref()) {
                self.declare(binding, tag, &mut setting)?;
            }
            list.clone_from(&setting.locals.visible);
        }
        Ok(Setting { locals: Rc::new(locals), ..setting })
    }
}

impl Open {
    fn has_name(&self, name: &str) -> bool {
        matches!(&self.variable, Variable::Bound { name: own, .. } if own == name)
    }
}

fn reads(steps: &[Step], variable: &Variable) -> bool {
    steps.iter().any(|step| {
        step.operands().any(|operand| operand.variable() == Some(variable))
            || step.bodies().any(|body| reads(body, variable))
    })
}

/// A [`Step::Let`] around a body. The texts at its ends stay outside, where they join their neighbours.
fn let_step(variable: Variable, tag: Tag, mut body: Vec<Step>) -> Vec<Step> {
    let last = body.pop_if(|step| matches!(step, Step::Text(_)));
    let first = matches!(body.first(), Some(Step::Text(_))).then(|| body.remove(0));
    first.into_iter().chain([Step::Let { variable, tag, body }]).chain(last).collect()
}
