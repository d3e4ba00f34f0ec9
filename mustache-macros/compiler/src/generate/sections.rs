//! The statements of sections, and of dynamic partials.

use super::statement::{self, returning_out};
use super::{FALL_THROUGH, Generator, Level, Names, Statement, Usage, Uses};
use crate::link::{Entry, Escaping, Step};
use crate::plan::Tag;

impl<'a> Generator<'a> {
    /// A section that pushes no context, which spares rustc a closure.
    pub(super) fn condition(
        &mut self,
        tag: &'a Tag,
        not: &str,
        body: &'a [Step],
        level: Level,
    ) -> Statement {
        let view = self.view(tag, Usage::Test, level);
        let head = format!("{{\n{view}    if {not}__view.is_falsy(&mut out, __scope) {{");
        Statement::around(head, self.body(body, level), "}}")
    }

    /// A section and its other branch.
    pub(super) fn branches(
        &mut self,
        section: &'a Step,
        otherwise: &'a [Step],
        level: Level,
    ) -> Option<Statement> {
        let Step::Section { tag, body, .. } = section else { return None };
        let (first, head) = match self.only_tests(section, level) {
            true => {
                let head = format!(
                    "let __otherwise = {{\n{}    __view.is_falsy(&mut out, __scope)\n}};\nif !__otherwise {{",
                    self.view(tag, Usage::Test, level)
                );
                (Statement::around(head, self.body(body, level), "}"), "if __otherwise {")
            }
            false => (self.section(section, true, level)?, "if __otherwise.get() {"),
        };
        let start = Statement::setup("let __otherwise = &__mustache::Cell::new(true);");
        let start = (!self.only_tests(section, level)).then_some(start);
        let second = Statement::around(head, self.body(otherwise, level), "}");
        Some(Statement::around("{", start.into_iter().chain([first, second]).collect(), "}"))
    }

    /// If it `has_otherwise`, it clears `__otherwise` unless its value is falsy.
    pub(super) fn section(
        &mut self,
        step: &'a Step,
        has_otherwise: bool,
        level: Level,
    ) -> Option<Statement> {
        let Step::Section { tag, entry, hiding, inside, escaping, body, .. } = step else {
            return None;
        };
        if let Entry::Named(variable) = entry {
            return self.named_section(step, variable, has_otherwise, level);
        }
        let (escaping, body) = (*escaping, body.as_slice());
        if level.names == Names::AtRunTime && tag.plain_name().is_some() && !has_otherwise {
            return Some(self.run_time_section(tag, (inside, escaping), body, level));
        }
        let uses = Uses::of(body);
        let needs_root_types = tag.name().starts_with("@root") && self.needs_types(body);
        let usage = if uses.searches { Usage::Enter } else { Usage::Test };
        let mut view = self.view(tag, usage, Level { needs_root_types, ..level });
        let only_text = match body {
            [] => Some(""),
            [Step::Text(text)] => Some(text.as_str()),
            _ => None,
        };
        let checks_hiding = !hiding.is_empty() && matches!(level.names, Names::Checked(_));
        let only_text = only_text.filter(|_| !checks_hiding);
        if has_otherwise && only_text.is_none() {
            // A lambda is truthy even if it does not render its body.
            view += "    __otherwise.set(!__view.is_lambda());\n";
        }
        let escape = (escaping != Escaping::Usual).then(|| self.escape(escaping));
        let arguments = format!(
            "out, __scope, &__SECTIONS, {}",
            self.texts.section(&tag.site.tree, inside, escape)
        );
        if let Some(text) = only_text {
            let text = self.texts.add(&[text]);
            let call = match has_otherwise {
                true => format!("__view.branch_of_text(__otherwise, {arguments}, {text})"),
                false => format!("__view.section_of_text({arguments}, {text})"),
            };
            return Some(Statement::line(format!("out = {{\n{view}    {call}\n}};")));
        }
        let names = match level.names {
            Names::Checked(outer) => Names::Checked(self.checks.enter(outer, tag, "#")),
            other => other,
        };
        let inner = Level { heat: level.heat + 1, names, ..level.entered() };
        let mut statements = Vec::from_iter(
            (names != Names::AtRunTime).then(|| Statement::setup(self.enter(uses, inner))),
        );
        statements.extend(checks_hiding.then(|| Statement::setup(self.check_hiding(tag, hiding))));
        statements.extend(has_otherwise.then(|| Statement::setup("__otherwise.set(false);")));
        statements.extend(self.body(body, inner));
        // Two of rustc's lints copy the whole body of a closure that has no return type.
        let head = format!(
            "out = {{\n{view}    __view.section({arguments}, |mut out, __item, __scope| -> _ {{"
        );
        Some(Statement::around(head, returning_out(statements), "})};"))
    }

    /// Makes the variables that a body uses from its `__item`.
    pub(super) fn enter(&self, uses: Uses, level: Level) -> String {
        let Level { depth, names, .. } = level;
        let (outer, chain) = Self::outer_frame(depth);
        let starts_chain = chain.is_some();
        let outer = if uses.positions {
            format!("__item.positions({outer}, __scope)")
        } else {
            outer.into()
        };
        let lines = [
            self.options.variant_check("__scope").filter(|_| uses.searches),
            chain,
            uses.names.then(|| format!("let __frame = &__item.frame({outer}, __run_time);")),
            (uses.names && self.options.strict && matches!(names, Names::Checked(_)))
                .then(|| "let __searched = __item.searched(__searched);".into()),
            Self::frame_alias(level).filter(|_| uses.names),
            (uses.compares && matches!(names, Names::Checked(_))).then(|| {
                // The chain of known of frames starts anew with the other.
                let outer = if starts_chain { "__missing" } else { "__known" };
                format!("let __known = &__item.frame({outer}, {outer});")
            }),
            (uses.dot || uses.compares).then(|| "let __dot = __item.dot(__dot, __scope);".into()),
        ];
        lines.into_iter().flatten().collect::<Vec<_>>().join("\n")
    }

    /// The frame that one at this depth falls through to. Where a new chain of frames starts, it comes
    /// with a statement that keeps the chain so far.
    pub(super) fn outer_frame(depth: usize) -> (&'static str, Option<String>) {
        match depth.is_multiple_of(FALL_THROUGH) {
            true => ("__missing", Some(format!("let __chain{} = __frame;", depth / FALL_THROUGH))),
            false => ("__frame", None),
        }
    }

    /// A statement that keeps a frame under its depth, if a recursive call may ask what it hides.
    pub(super) fn frame_alias(Level { depth, inside, .. }: Level) -> Option<String> {
        inside.filter(|inside| inside.reaches_out).map(|_| format!("let __frame{depth} = __frame;"))
    }

    pub(super) fn choose(
        &mut self,
        tag: &'a Tag,
        options: &'a [(String, Vec<Step>)],
        level: Level,
    ) -> Statement {
        let view = self.view(tag, Usage::Choose, level);
        let names: Vec<_> = options.iter().map(|(name, _)| name).collect();
        let mut arms = Vec::new();
        for (index, (_, body)) in options.iter().enumerate() {
            let body = statement::part_unless_small(self.body(body, level));
            arms.push(Statement::around(format!("__mustache::Some({index}) => {{"), body, "}"));
        }
        arms.push(Statement::line("_ => {}"));
        let head = format!(
            "{{\n{view}    match (&__view.value()).choose(&mut out, __scope, &{names:?}) {{"
        );
        Statement::around(head, arms, "}}")
    }
}
