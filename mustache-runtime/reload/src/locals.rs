//! The steps that give a variable its value: `Let`, a section with `as`, and a recursive call.

use mustache_compiler::__private::{Literal, Operand, Step, Variable};
use mustache_core::value::{Found, Indent, Scope};
use mustache_output::Output;

use super::at::{At, Local};
use super::checks::opens_section;
use super::filters::{FilterValue, literal};
use super::hooks::{Body, Hooks, Request};
use super::interpreter::Interpreter;
use super::lasting;

impl Interpreter<'_> {
    /// Renders steps that have one more variable, and any hooks that know it.
    pub(super) fn with_variable<'o>(
        &self,
        out: Output<'o>,
        steps: &[Step],
        (variable, value): (&Variable, FilterValue<'_>),
        hooks: Option<Hooks<'_>>,
        at: At<'_>,
    ) -> Output<'o> {
        value.found.value().keep();
        let local = Some(&Local { variable, value, outer: at.local });
        // Each local name takes several frames, and there may be hundreds.
        let render =
            |at: At<'_>| stacker::maybe_grow(256 << 10, 2 << 20, || self.steps(out, steps, at));
        At { local, ..at }.with_hooks(hooks, render)
    }

    /// Renders the body of a section with `as`, for the value that it has `entered`.
    pub(super) fn named_body<'o>(
        &self,
        out: Output<'o>,
        body: &[Step],
        (variable, entered, is_typed): (&Variable, &Scope<'_>, bool),
        hooks: Option<Hooks<'_>>,
        at: At<'_>,
    ) -> Output<'o> {
        let value = *at.scope.named(entered);
        let value = FilterValue {
            found: &Found::Borrowed(value),
            is_typed: is_typed && !opens_section(value),
        };
        let at = At { scope: &at.scope.at_position_of(entered), ..at };
        self.with_variable(out, body, (variable, value), hooks, at)
    }

    /// Finds the arguments of a call one by one, and then renders its function.
    pub(super) fn call<'o>(
        &self,
        out: Output<'o>,
        step: &Step,
        found: (usize, Option<&Local<'_>>),
        at: At<'_>,
    ) -> Output<'o> {
        let Step::Call { function, partial, arguments, blanks, adds_to_indent, .. } = step else {
            return out;
        };
        let (count, local) = found;
        if let Some(argument) = arguments.get(count) {
            return self.operand(out, argument, at, &|out, found, _| {
                found.value().keep();
                let value = FilterValue { found, is_typed: false };
                let local =
                    Some(&Local { variable: &Variable::Parameter(count), value, outer: local });
                self.call(out, step, (count + 1, local), at)
            });
        }
        let indent = Indent { is_further: *adds_to_indent, blanks };
        let body: Body<'_> = &|out, scope, hooks| {
            let at = At { local, ..At::new(scope, false) };
            at.with_hooks(hooks, |at| self.steps(out, &self.program.functions[*function], at))
        };
        let literals =
            arguments.iter().filter_map(Operand::literal).filter(|it| **it != Literal::None);
        let (key, literals) =
            (step.hook_key().unwrap_or_default(), Vec::from_iter(literals.map(literal)));
        let request = Request { key: &key, literals: &literals, body, ..Request::EMPTY };
        let limit = (lasting(partial), self.watched.max_depth);
        at.scope.descend(out, limit, indent, None, |out, scope| {
            at.ask_for_step_in(out, scope, &request).unwrap_or_else(|out| body(out, scope, None))
        })
    }
}
