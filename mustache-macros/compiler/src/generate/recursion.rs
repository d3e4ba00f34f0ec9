//! The calls of recursive partials, which the runtime's `typed::recursion` explains.

use std::collections::BTreeMap;
use std::ops::Range;
use std::ptr;

use super::inlining::FUNCTION_HEAT;
use super::locals::identifier;
use super::snippets::field_name;
use super::statement::returning_out;
use super::uses::POSITIONS;
use super::{FALL_THROUGH, Generator, Level, Names, Statement, Usage, Uses, literals};
use crate::link::{Entry, Escaping, Step};
use crate::plan::{Literal, Operand, Tag, Variable};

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
    /// The innermost of those, until a section enters another context.
    same_context_for: Option<usize>,
}

impl Recursing {
    /// The same closure, inside a section that enters its value.
    pub(super) fn entered(self) -> Self {
        Self { same_context_for: None, ..self }
    }
}

impl<'a> Generator<'a> {
    pub(super) fn function(&mut self, index: usize, steps: &'a [Step]) -> Statement {
        let count = self.calls_of(index).first().map_or(0, |arguments| arguments.len());
        let parameter = if count > 0 { ", __arguments: &[__mustache::Value<'_>]" } else { "" };
        let head = format!(
            "fn __partial{index}<'o>(mut out: __mustache::Output<'o>, \
             __scope: &__mustache::Scope<'_>{parameter}) -> __mustache::Output<'o> {{"
        );
        let parameter = |index| {
            let variable = identifier(&Variable::Parameter(index));
            Statement::setup(format!("let {variable} = __mustache::erased(&__arguments[{index}]);"))
        };
        let mut body: Vec<_> = (0..count).map(parameter).collect();
        body.extend(
            self.body(steps, Level { heat: FUNCTION_HEAT, ..Level::new(Names::AtRunTime) }),
        );
        Statement::around(head, returning_out(body), "}")
    }

    /// The arguments of each call of a function.
    fn calls_of(&self, function: usize) -> Vec<&'a [Operand]> {
        let mut calls = Vec::new();
        for steps in [&self.program.main].into_iter().chain(&self.program.functions) {
            Step::walk(steps, &mut |step| match step {
                Step::Call { function: called, arguments, .. } if *called == function => {
                    calls.push(&arguments[..])
                }
                _ => {}
            });
        }
        calls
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
        let Step::Call { function, partial, arguments, blanks, adds_to_indent, .. } = step else {
            return None;
        };
        let descend = format!(
            "out = __scope.descend(out, ({partial:?}, {}), \
             __mustache::Indent {{ is_further: {adds_to_indent}, blanks: {blanks:?} }}, __mustache::None,",
            self.options.max_depth
        );
        let found = self.find_arguments(arguments, level);
        let fallback = match arguments.len() {
            0 => format!("__partial{function}"),
            count => {
                let values: String =
                    (0..count).map(|index| format!("__argument{index}.whole(), ")).collect();
                format!("|out, __scope| __partial{function}(out, __scope, &[{values}])")
            }
        };
        let call = if let Some(again) = self.again(step, level, &fallback) {
            Statement::line(format!("{descend} |out, __scope| {again});"))
        } else if let Some((head, inner)) = self.start_closure(*function, arguments.len(), level) {
            let body = self.body(&self.program.functions[*function], inner);
            Statement::around(
                format!("{descend} |out, __scope| {head}"),
                returning_out(body),
                "}));",
            )
        } else {
            Statement::line(format!("{descend} {fallback});"))
        };
        Some(if arguments.is_empty() {
            call
        } else {
            Statement::around(format!("{{\n{found}"), vec![call], "}")
        })
    }

    /// Lines that leave the arguments of a call in `__argument0`, `__argument1` and so on.
    pub(super) fn find_arguments(&mut self, arguments: &'a [Operand], level: Level) -> String {
        let (mut lines, mut literals) = (Vec::new(), 0);
        for (index, argument) in arguments.iter().enumerate() {
            match argument.literal() {
                Some(literal) => {
                    lines.push(literals::view(literal, "__view", literals, level));
                    literals += usize::from(*literal != Literal::None);
                }
                None => self.find(argument, Usage::Keep, level, &mut lines),
            }
            lines.push(format!("let __argument{index} = __view.kept();"));
        }
        lines.iter().fold(String::new(), |code, line| code + "    " + line + "\n")
    }

    /// An expression for those arguments as the typed closure of a function takes them.
    fn carried(&self, function: usize, count: usize) -> String {
        let mut calls = Vec::new();
        Step::walk(&self.program.functions[function], &mut |step| {
            calls.extend(if let Step::Call { function, arguments, .. } = step {
                Some((*function, arguments))
            } else {
                None
            });
        });
        (0..count).rfold("()".into(), |rest, index| {
            // What each level passes on as it is can have any type.
            let own = Variable::Parameter(index).to_string();
            let is_constant = calls
                .iter()
                .all(|(called, arguments)| *called == function && arguments[index].key() == own);
            let method = if is_constant { "carried" } else { "mustache_carry" };
            format!("(__argument{index}.{method}(), {rest})")
        })
    }

    /// The start of a typed closure for a function, and the level inside it, if it is to have one.
    pub(super) fn start_closure(
        &mut self,
        function: usize,
        parameters: usize,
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
        let pattern = (0..parameters).rfold("()".into(), |rest: String, index| {
            format!("({}, {rest})", identifier(&Variable::Parameter(index)))
        });
        let head = format!(
            "__dot.recurse(out, __scope, {}, |mut out, __item, __scope, {pattern}, __again{function}| {{\n    \
             {frame} let (__dot, __same_context) = (__item.dot((), __scope), __item);",
            self.carried(function, parameters)
        );
        let inside = Some(Recursing { functions, reaches_out, same_context_for: Some(function) });
        Some((
            head,
            Level { depth: 0, heat: FUNCTION_HEAT, names: Names::Unchecked, inside, ..level },
        ))
    }

    /// An expression for a call inside its function's own closure. `fallback` is what it falls back to.
    pub(super) fn again(&mut self, call: &'a Step, level: Level, fallback: &str) -> Option<String> {
        let Step::Call { function, arguments, .. } = call else { return None };
        let inside = level.inside.filter(|inside| inside.functions.contains(&Some(*function)))?;
        let steps = &self.program.functions[*function];
        let may = match (inside.reaches_out, self.needs_types(steps)) {
            (true, _) => self.hides_nothing(steps, call),
            (_, true) => "true".into(),
            _ => "__scope.is_shallow()".into(),
        };
        let context =
            if inside.same_context_for == Some(*function) { "__same_context" } else { "__dot" };
        Some(format!(
            "__mustache::NextLevel {{ again: __again{function}, context: {context}, arguments: {} }}\
             .mustache_recurse(out, __scope, {may}, {fallback})",
            self.carried(*function, arguments.len())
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
            Step::Section { tag, entry, body, .. } if has_frame(tag, entry, body) => {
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

fn has_frame(tag: &Tag, entry: &Entry, body: &[Step]) -> bool {
    match entry {
        Entry::Context => !tag.is_test(),
        Entry::Named(_) => Uses::of(body).positions,
        Entry::Test => false,
    }
}

/// How often each name starts a lookup.
fn first_names(steps: &[Step]) -> BTreeMap<&str, usize> {
    let mut counts = BTreeMap::new();
    Step::walk(steps, &mut |step| {
        for name in step.names().filter(|name| *name != ".") {
            *counts.entry(name.split('.').next().unwrap_or(name)).or_default() += 1;
        }
    });
    counts
}

/// How deep sections are nested.
fn depth(steps: &[Step]) -> usize {
    steps.iter().flat_map(Step::bodies).map(|body| 1 + depth(body)).max().unwrap_or(0)
}
