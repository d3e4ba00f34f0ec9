//! The calls of recursive partials, which the runtime's `typed::recursion` explains.

use super::inlining::FUNCTION_HEAT;
use super::statement::returning_out;
use super::{Generator, Level, Names, Statement};
use crate::link::Step;

/// How many steps of recursive partials one template compiles a second time, with types.
pub(super) const TYPED_STEPS: usize = 200;

impl<'a> Generator<'a> {
    pub(super) fn function(&mut self, index: usize, steps: &'a [Step]) -> Statement {
        let head = format!(
            "fn __partial{index}<'o>(mut out: __mustache::Output<'o>, \
             __scope: &__mustache::Scope<'_>) -> __mustache::Output<'o> {{"
        );
        let body = self.body(steps, Level { depth: 0, heat: FUNCTION_HEAT, names: Names::Late });
        Statement::around(head, returning_out(body), "}")
    }

    pub(super) fn call(&mut self, step: &'a Step, level: Level) -> Option<Statement> {
        let Step::Call { function, partial, blanks, adds_to_indent, .. } = step else {
            return None;
        };
        let indent = if *adds_to_indent { "Further" } else { "Only" };
        let descend = format!(
            "out = __scope.descend(out, ({partial:?}, {}), \
             __mustache::Indent::{indent}({blanks:?}), __mustache::None,",
            self.options.max_depth
        );
        let steps = &self.program.functions[*function];
        Some(match level.names {
            Names::Unchecked(own) if own == *function => Statement::line(format!(
                "{descend} |out, __scope| __mustache::Deeper(__again, __dot)\
                 .mustache_recurse(out, __scope, __partial{function}));"
            )),
            Names::Checked(_) if self.may_type(steps) => {
                let head = format!(
                    "{descend} |out, __scope| __dot.recurse(out, __scope, |mut out, __item, __scope, __again| {{"
                );
                let level =
                    Level { depth: 0, heat: FUNCTION_HEAT, names: Names::Unchecked(*function) };
                let start = "let __frame = &__item.frame(__late, __late); let __dot = __item.dot((), __scope);";
                let mut body = vec![Statement::setup(start)];
                body.extend(self.body(steps, level));
                Statement::around(head, returning_out(body), "}));")
            }
            _ => Statement::line(format!("{descend} __partial{function});")),
        })
    }

    fn may_type(&mut self, steps: &[Step]) -> bool {
        let mut count = 0;
        Step::walk(steps, &mut |_| count += 1);
        self.typed_steps_left.checked_sub(count).map(|left| self.typed_steps_left = left).is_some()
    }
}
