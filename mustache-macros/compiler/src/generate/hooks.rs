//! The typed code that a reloaded template can still call. The runtime's `reload::hooks` explains it.

use std::collections::BTreeMap;

use super::filters::Pipeline;
use super::{Generator, Level, Usage, Uses};
use crate::link::Step;
use crate::plan::Tag;

/// The tags in one context that need types, and the sections and calls that lead to more, by key.
#[derive(Default)]
struct Needed<'a> {
    values: BTreeMap<String, &'a Tag>,
    sections: BTreeMap<String, (&'a Tag, Vec<&'a [Step]>)>,
    calls: BTreeMap<String, (&'a Step, usize)>,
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
        for (key, (tag, bodies)) in needed.sections {
            let (view, inner) = (
                self.view(tag, Usage::Pass, Level { needs_root_types: true, ..level }),
                Level { depth: level.depth + 1, ..level },
            );
            let uses =
                Uses { names: true, searches: true, positions: true, dot: true, orders: false };
            arms += &format!(
                "{key:?} => {{\n{view}    let out = (__request.value)(out, __view.value());\n    __view.section(out, __scope, __request.section, 0, |mut out, __item, __scope| {{\n\
                 {}\n(__request.body)(out, __scope, {})\n}})\n}}\n",
                self.enter(uses, inner),
                self.hooks(&bodies, inner)
            );
        }
        for (key, (call, function)) in needed.calls {
            let fallback = "|out, __scope| (__request.body)(out, __scope, __mustache::None)";
            if let Some(again) = self.again(call, level, fallback) {
                arms += &format!("{key:?} => {again},\n");
            } else if let Some((head, inner)) = self.start_closure(function, level) {
                let hooks = self.hooks(&[&self.program.functions[function]], inner);
                arms +=
                    &format!("{key:?} => {head}\n(__request.body)(out, __scope, {hooks})\n}}),\n");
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

    fn collect(&self, steps: &'a [Step], level: Level, needed: &mut Needed<'a>) {
        for step in steps {
            if let Some(tag) = step.tag().filter(|tag| tag.typed_filters() > 0) {
                needed.values.insert(tag.key(tag.typed_filters()), tag);
            }
            match step {
                Step::Call { function, partial, .. }
                    if self.needs_types(std::slice::from_ref(step)) =>
                {
                    needed.calls.insert(format!(">{partial}"), (step, *function));
                }
                Step::Section { tag, body, .. } if !self.is_flag(tag, level) => {
                    if self.needs_types(body) {
                        let key = format!("#{}", tag.key(tag.filters.len()));
                        needed.sections.entry(key).or_insert((tag, Vec::new())).1.push(body);
                    }
                }
                _ => step.bodies().for_each(|body| self.collect(body, level, needed)),
            }
        }
    }
}
