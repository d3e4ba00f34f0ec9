//! The statements that keep the values of local names.
//!
//! A variable holds a `View`, so the value keeps its type wherever the name is used.

use super::names::members;
use super::snippets::{field_name, never_run};
use super::statement::returning_out;
use super::{Generator, Level, Names, Statement, Usage, Uses};
use crate::error::Report;
use crate::link::Step;
use crate::plan::{Operand, Tag, Variable};

/// The name of a variable in the code.
pub(super) fn identifier(variable: &Variable) -> String {
    match variable {
        Variable::Bound { name, hides } => format!("__local{hides}_{}", field_name(name)),
        Variable::Parameter(index) => format!("__parameter{index}"),
    }
}

fn members_identifier(variable: &Variable) -> String {
    format!("__members{}", identifier(variable))
}

/// A variable whose body is being generated.
pub(super) struct Local {
    variable: Variable,
    /// That of the [`Level`] of its body.
    heat: usize,
    /// Whether a tag uses the frame of its members.
    has_members: bool,
}

impl<'a> Generator<'a> {
    pub(super) fn let_step(
        &mut self,
        variable: &Variable,
        tag: &'a Tag,
        body: &'a [Step],
        level: Level,
    ) -> Statement {
        let head = format!("{{\n{}", self.bind(variable, tag, level));
        Statement::around(head, self.body_with_local(variable, body, level), "}")
    }

    /// The statements of the body that a variable is in force in. Its tags share one frame for the
    /// names after `variable.`, which spares rustc a third of their types.
    fn body_with_local(
        &mut self,
        variable: &Variable,
        body: &'a [Step],
        level: Level,
    ) -> Vec<Statement> {
        self.locals.push(Local {
            variable: variable.clone(),
            heat: level.heat,
            has_members: false,
        });
        let mut statements = self.body(body, level);
        if self.locals.pop().is_some_and(|local| local.has_members) {
            let frame = members(&members_identifier(variable), level);
            statements.insert(
                0,
                Statement::setup(format!("let __view = {}; {frame}", identifier(variable))),
            );
        }
        statements
    }

    /// The variable that has that frame. A tag in a further section has another scope, and so its own frame.
    pub(super) fn members_of_local(&mut self, variable: &Variable, level: Level) -> Option<String> {
        let local = self.locals.iter_mut().rfind(|local| local.variable == *variable)?;
        let is_shared =
            local.heat == level.heat && matches!(level.names, Names::Checked(_)) && !level.is_hook;
        local.has_members |= is_shared;
        is_shared.then(|| members_identifier(variable))
    }

    /// Lines that leave the value of a tag in a variable.
    pub(super) fn bind(&mut self, variable: &Variable, tag: &'a Tag, level: Level) -> String {
        let needs_root_types = tag.names().any(|name| name.starts_with("@root"));
        let view = self.view(tag, Usage::Keep, Level { needs_root_types, ..level });
        if let Names::Checked(scope) = level.names {
            self.checks.bind(variable, scope, tag, "=");
        }
        format!("{view}    let {} = __view.kept();", identifier(variable))
    }

    /// A section with `as`. If it `has_otherwise`, it clears `__otherwise` unless its value is falsy.
    pub(super) fn named_section(
        &mut self,
        step: &'a Step,
        variable: &Variable,
        has_otherwise: bool,
        level: Level,
    ) -> Option<Statement> {
        let Step::Section { tag, body, .. } = step else { return None };
        let needs_root_types = tag.name().starts_with("@root");
        let view = self.view(tag, Usage::Name, Level { needs_root_types, ..level });
        if let Names::Checked(scope) = level.names {
            self.checks.bind(variable, scope, tag, "as");
        }
        let (start, inner) =
            self.name_item(tag, variable, Uses::of(body), Level { heat: level.heat + 1, ..level });
        let mut statements = vec![Statement::setup(start)];
        statements.extend(has_otherwise.then(|| Statement::setup("__otherwise.set(false);")));
        statements.extend(self.body_with_local(variable, body, inner));
        let head = format!(
            "out = {{\n{view}    __view.named_section(out, __scope, |mut out, __item, __entered| -> _ {{"
        );
        Some(Statement::around(head, returning_out(statements), "})};"))
    }

    /// The lines that start the body of such a section, and the level inside it.
    pub(super) fn name_item(
        &mut self,
        tag: &Tag,
        variable: &Variable,
        uses: Uses,
        level: Level,
    ) -> (String, Level) {
        let mut lines = format!(
            "let {} = __item.named(__scope, __entered); let __scope = &__scope.at_position_of(__entered);",
            identifier(variable)
        );
        lines.extend(self.options.variant_check("__entered"));
        // Only the positions are new names, so most such sections need no frame.
        if !uses.positions || level.names == Names::AtRunTime {
            return (lines, level);
        }
        let names = match level.names {
            Names::Checked(outer) => Names::Checked(self.checks.enter(outer, tag, "positions")),
            other => other,
        };
        let inner = Level { depth: level.depth + 1, names, ..level };
        let (outer, chain) = Self::outer_frame(inner.depth);
        lines.extend(chain);
        lines += &format!("\nlet __frame = &__item.named_positions({outer}, __scope);");
        lines.extend(Self::frame_alias(inner));
        (lines, inner)
    }

    /// Warns of the local names that the context of a section has too. It goes where `__item` is that.
    pub(super) fn check_hiding(&mut self, section: &Tag, hiding: &'a [Operand]) -> String {
        let mut code = String::from("let __names = __item.frame(__missing, __missing); ");
        for Operand { name, site, .. } in hiding {
            let message =
                format!("`{name}` is the local name here, and not that of `{}`", section.name());
            let help = format!(
                "rename the local name, or write `as item` in the section and `item.{name}` for its own"
            );
            let report = site.locate(Report::new(message)).help(help);
            self.table.insert(name);
            code += &self
                .messages
                .warn(report, |all| format!("(&__names.{}).if_found::<{all}>()", field_name(name)));
        }
        never_run(&code)
    }
}
