//! The calls of recursive partials, which the runtime's `typed::recursion` explains.

use std::collections::BTreeMap;
use std::ops::Range;
use std::ptr;

use super::inlining::FUNCTION_HEAT;
use super::snippets::field_name;
use super::statement::returning_out;
use super::uses::POSITIONS;
use super::{FALL_THROUGH, Generator, Level, Names, Statement};
use crate::link::{Escaping, Step};
use crate::plan::Tag;

/// How many steps of recursive partials one template compiles a second time, with types.
pub(super) const TYPED_STEPS: usize = 10_000;
/// A step counts this many times if types would only make it quicker.
const OPTIONAL: usize = 50;

/// How many such closures may be inside one another.
const NESTED: usize = 3;

/// The typed closure of a recursive partial.
#[derive(Clone, Copy)]
pub(super) struct Recursing {
    /// The partial and the partials around it, which may call each other.
    functions: [Option<usize>; NESTED],
    /// Whether names that its context lacks are typed too, by the frame where the recursion started.
    pub(super) reaches_out: bool,
}

impl<'a> Generator<'a> {
    pub(super) fn function(&mut self, index: usize, steps: &'a [Step]) -> Statement {
        let head = format!(
            "fn __partial{index}<'o>(mut out: __mustache::Output<'o>, \
             __scope: &__mustache::Scope<'_>) -> __mustache::Output<'o> {{"
        );
        let body = self.body(steps, Level { heat: FUNCTION_HEAT, ..Level::new(Names::AtRunTime) });
        Statement::around(head, returning_out(body), "}")
    }

    /// A section of that function. It is one call, since each level keeps it on the stack.
    pub(super) fn run_time_section(
        &mut self,
        tag: &'a Tag,
        (inside, escaping): (&Range<usize>, Escaping),
        body: &'a [Step],
        level: Level,
    ) -> Statement {
        let escape = (escaping != Escaping::Usual).then(|| self.escape(escaping));
        let parts: Vec<_> = tag.name().split('.').filter(|_| tag.name() != ".").collect();
        let head = format!(
            "out = __scope.section(out, &{parts:?}, &__SECTIONS[{}], &|mut out, __scope| {{",
            self.texts.section(&tag.site.tree, inside, escape)
        );
        let body = self.body(body, Level { heat: level.heat + 1, ..level });
        Statement::around(head, returning_out(body), "});")
    }

    pub(super) fn call(&mut self, step: &'a Step, level: Level) -> Option<Statement> {
        let Step::Call { function, partial, blanks, adds_to_indent, .. } = step else {
            return None;
        };
        let descend = format!(
            "out = __scope.descend(out, ({partial:?}, {}), \
             __mustache::Indent {{ is_further: {adds_to_indent}, blanks: {blanks:?} }}, __mustache::None,",
            self.options.max_depth
        );
        let fallback = format!("__partial{function}");
        if let Some(again) = self.again(step, level, &fallback) {
            return Some(Statement::line(format!("{descend} |out, __scope| {again});")));
        }
        let Some((head, inner)) = self.start_closure(*function, level) else {
            return Some(Statement::line(format!("{descend} {fallback});")));
        };
        let body = self.body(&self.program.functions[*function], inner);
        Some(Statement::around(
            format!("{descend} |out, __scope| {head}"),
            returning_out(body),
            "}));",
        ))
    }

    /// The start of a typed closure for a function, and the level inside it, if it is to have one.
    pub(super) fn start_closure(
        &mut self,
        function: usize,
        level: Level,
    ) -> Option<(String, Level)> {
        let steps = &self.program.functions[function];
        let (needs_types, mut count) = (self.needs_types(steps), 0);
        Step::walk(steps, &mut |_| count += if needs_types { 1 } else { OPTIONAL });
        let is_nested = level.inside.is_some();
        if level.names == Names::AtRunTime || (is_nested && !needs_types) {
            return None;
        }
        let mut functions = level.inside.map_or([None; NESTED], |outer| outer.functions);
        *functions.iter_mut().find(|free| free.is_none())? = Some(function);
        let mut is_alone = !is_nested;
        Step::walk(steps, &mut |step| {
            is_alone &= !matches!(step, Step::Call { function: other, .. } if *other != function);
        });
        self.typed_steps_left = self.typed_steps_left.checked_sub(count)?;
        let reaches_out = needs_types && is_alone && level.depth.max(depth(steps)) < FALL_THROUGH;
        let frame = match reaches_out {
            true => {
                "let __start = __frame; let __frame = &__item.frame(__missing, __run_time); let __frame0 = __frame;"
            }
            false => "let __frame = &__item.frame(__run_time, __run_time);",
        };
        let head = format!(
            "__dot.recurse(out, __scope, |mut out, __item, __scope, __again{function}| {{\n    \
             {frame} let __dot = __item.dot((), __scope);"
        );
        let inside = Some(Recursing { functions, reaches_out });
        Some((
            head,
            Level { depth: 0, heat: FUNCTION_HEAT, names: Names::Unchecked, inside, ..level },
        ))
    }

    /// An expression for a call inside its function's own closure. `fallback` is what it falls back to.
    pub(super) fn again(&mut self, call: &'a Step, level: Level, fallback: &str) -> Option<String> {
        let Step::Call { function, .. } = call else { return None };
        let inside = level.inside.filter(|inside| inside.functions.contains(&Some(*function)))?;
        let steps = &self.program.functions[*function];
        let may = match (inside.reaches_out, self.needs_types(steps)) {
            (true, _) => self.hides_nothing(steps, call),
            (_, true) => "true".into(),
            _ => "__scope.is_shallow()".into(),
        };
        Some(format!(
            "__mustache::NextLevel(__again{function}, __dot).mustache_recurse(out, __scope, {may}, {fallback})"
        ))
    }

    /// Whether any tag among the steps, or in a partial that they call, has a filter that needs types.
    pub(super) fn needs_types(&self, steps: &[Step]) -> bool {
        let (mut waiting, mut seen, mut needs) = (vec![steps], Vec::new(), false);
        while let Some(steps) = waiting.pop() {
            Step::walk(steps, &mut |step| match step {
                Step::Call { function, .. } if !seen.contains(function) => {
                    seen.push(*function);
                    waiting.push(&self.program.functions[*function]);
                }
                _ => needs |= step.tag().is_some_and(|tag| tag.typed_filters() > 0),
            });
        }
        needs
    }

    /// A condition that holds unless a section around `call` has a name that the next level would
    /// look for outside itself. That level must find it there, and not where the recursion started.
    fn hides_nothing(&mut self, steps: &'a [Step], call: &Step) -> String {
        let mut bodies = vec![steps];
        self.bodies_around(steps, call, &mut bodies);
        let counts: Vec<_> = bodies.into_iter().map(first_names).collect();
        let mut condition = String::from("true");
        for (name, all) in counts[0].iter().filter(|(name, _)| !POSITIONS.contains(name)) {
            let has_every_use = |inner: &BTreeMap<_, _>| inner.get(name) == Some(all);
            let (depth, field) =
                (counts.iter().rposition(has_every_use).unwrap_or(0), field_name(name));
            self.table.insert(name);
            condition += &format!(
                " && ((&__frame.{field}).is_missing() || !(&__frame{depth}.{field}).is_missing())"
            );
        }
        condition
    }

    /// Adds the bodies of the sections that have frames on the way to `call`. Returns whether it is there.
    fn bodies_around(&self, steps: &'a [Step], call: &Step, bodies: &mut Vec<&'a [Step]>) -> bool {
        steps.iter().any(|step| match step {
            Step::Section { tag, body, .. } if !tag.is_test() => {
                bodies.push(body);
                let is_inside = self.bodies_around(body, call, bodies);
                if !is_inside {
                    bodies.pop();
                }
                is_inside
            }
            _ => {
                ptr::eq(step, call)
                    || step.bodies().any(|body| self.bodies_around(body, call, bodies))
            }
        })
    }
}

/// How often each name starts a lookup.
fn first_names(steps: &[Step]) -> BTreeMap<&str, usize> {
    let mut counts = BTreeMap::new();
    Step::walk(steps, &mut |step| {
        for name in step.tag().into_iter().flat_map(Tag::names).filter(|name| *name != ".") {
            *counts.entry(name.split('.').next().unwrap_or(name)).or_default() += 1;
        }
    });
    counts
}

/// How deep sections are nested.
fn depth(steps: &[Step]) -> usize {
    steps.iter().flat_map(Step::bodies).map(|body| 1 + depth(body)).max().unwrap_or(0)
}
