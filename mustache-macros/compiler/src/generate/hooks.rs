//! The typed code that a reloaded template can still call. The runtime's `reload::hooks` explains it.

use std::collections::{BTreeMap, BTreeSet};

use super::filters::Pipeline;
use super::{Generator, Level, Usage, Uses};
use crate::link::{Entry, Step};
use crate::plan::{Tag, Variable};

/// What the body of a hook may use, since an edit may add any tag to it.
const EVERYTHING: Uses =
    Uses { names: true, searches: true, positions: true, dot: true, compares: false };

/// The tags in one context that need types, and the steps that lead to more, by key.
#[derive(Default)]
struct Needed<'a> {
    values: BTreeMap<String, &'a Tag>,
    /// A section, a `Let` or a call, with the bodies of all that have its key.
    steps: BTreeMap<String, (&'a Step, Vec<&'a [Step]>)>,
}

impl<'a> Generator<'a> {
    /// An expression for the runtime's `Hooks` of a context, in which `bodies` are rendered.
    pub(super) fn hooks(&mut self, bodies: &[&'a [Step]], level: Level) -> String {
        let (mut needed, mut arms) = (Needed::default(), String::new());
        bodies.iter().for_each(|steps| self.collect(steps, level, &mut needed));
        for (key, tag) in needed.values {
            let filters = &tag.filters[..tag.typed_filters()];
            let view =
                self.pipeline(&Pipeline { tag, filters, usage: Usage::Pass, printed: None }, level);
            arms +=
                &format!("{key:?} => {{\n{view}    (__request.value)(out, __view.value())\n}}\n");
        }
        for (key, (step, bodies)) in needed.steps {
            if let Some(code) = self.hook(step, &bodies, level) {
                arms += &format!("{key:?} => {{\n{code}\n}}\n");
            }
        }
        if arms.is_empty() {
            return "__mustache::None".into();
        }
        format!(
            "__mustache::hooks(&|mut out, __scope, __request| __mustache::Result::Ok(match __request.key {{\n\
             {arms}_ => return __mustache::Result::Err(out),\n}}))"
        )
    }

    /// Code that does a step, and has the interpreter render its body with the hooks of that.
    fn hook(&mut self, step: &'a Step, bodies: &[&'a [Step]], level: Level) -> Option<String> {
        let typed = Level { needs_root_types: true, ..level };
        match step {
            Step::Section { tag, entry: Entry::Named(variable), .. } => {
                let view = self.view(tag, Usage::Name, typed);
                // A recursive call counts the frames around it, so there are no more than it expects.
                let positions = bodies.iter().any(|body| Uses::of(body).positions);
                let (start, inner) =
                    self.name_item(tag, variable, Uses { positions, ..EVERYTHING }, level);
                Some(format!(
                    "{view}    let out = (__request.value)(out, __view.value());\n    \
                     __view.named_section(out, __scope, |mut out, __item, __entered| {{\n\
                     {start}\n(__request.body)(out, __entered, {})\n}})",
                    self.hooks(bodies, inner)
                ))
            }
            Step::Section { tag, .. } => Some(format!(
                "{}    let out = (__request.value)(out, __view.value());\n    \
                 __view.section(out, __scope, __request.section, 0, |mut out, __item, __scope| {{\n\
                 {}\n(__request.body)(out, __scope, {})\n}})",
                self.view(tag, Usage::Pass, typed),
                self.enter(EVERYTHING, level.entered()),
                self.hooks(bodies, level.entered())
            )),
            Step::Let { variable, tag, .. } => Some(format!(
                "{}\n    (__request.kept)(out, __view.whole(), {})",
                self.bind(variable, tag, level),
                self.hooks(bodies, level)
            )),
            Step::Call { function, arguments, .. } => {
                let found = self.find_arguments(arguments, level);
                let fallback = "|out, __scope| (__request.body)(out, __scope, __mustache::None)";
                if let Some(again) = self.again(step, level, fallback) {
                    return Some(found + &again);
                }
                let (head, inner) = self.start_closure(*function, arguments.len(), level)?;
                let hooks = self.hooks(&[&self.program.functions[*function]], inner);
                Some(format!("{found}{head}\n(__request.body)(out, __scope, {hooks})\n}})"))
            }
            _ => None,
        }
    }

    fn collect(&self, steps: &'a [Step], level: Level, needed: &mut Needed<'a>) {
        for step in steps {
            if let Some(tag) = step.tag().filter(|tag| tag.typed_filters() > 0) {
                needed.values.insert(tag.key(tag.typed_filters()), tag);
            }
            let has_hook = match step {
                Step::Call { .. } => self.needs_types(std::slice::from_ref(step)),
                Step::Section { body, .. } if !self.only_tests(step, level) => {
                    self.needs_types(body)
                }
                Step::Let { variable, body, .. }
                    if self.typed_variables(body).contains(variable) =>
                {
                    true
                }
                _ => {
                    step.bodies().for_each(|body| self.collect(body, level, needed));
                    false
                }
            };
            if let Some(key) = step.hook_key().filter(|_| has_hook) {
                needed.steps.entry(key).or_insert((step, Vec::new())).1.extend(step.bodies());
            }
        }
    }

    /// The variables that the hooks of some steps read.
    fn typed_variables(&self, steps: &'a [Step]) -> BTreeSet<&'a Variable> {
        let mut variables = BTreeSet::new();
        for step in steps {
            let inside: BTreeSet<_> =
                step.bodies().flat_map(|body| self.typed_variables(body)).collect();
            let has_hook = match step {
                Step::Call { .. } => self.needs_types(std::slice::from_ref(step)),
                Step::Section { entry: Entry::Context | Entry::Named(_), body, .. } => {
                    self.needs_types(body)
                }
                Step::Let { variable, .. } => inside.contains(variable),
                _ => false,
            };
            if has_hook || step.tag().is_some_and(|tag| tag.typed_filters() > 0) {
                variables.extend(step.operands().filter_map(|operand| operand.variable()));
            }
            variables.extend(inside);
        }
        variables
    }
}
