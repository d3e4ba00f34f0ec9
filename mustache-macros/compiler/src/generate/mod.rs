//! The last stage: a program to Rust.
//!
//! The result is a block that takes the variables `out` and `stack` and evaluates to the output.
//! Each tag is one statement, and each section body a closure.

mod checks;
mod code;
mod inlining;
mod key;
mod names;
mod printers;
mod statement;

use std::mem;
use std::ops::Range;
use std::rc::Rc;

use checks::{Checks, ScopeId, Usage};
pub use code::Code;
use inlining::{FUNCTION_HEAT, InlineBudget};
pub use key::key_type;
use names::{declare_frame, names_anything};
use printers::Printers;
use statement::{Statement, returning_out, split};

use crate::link::{Program, Step, Tag};
use crate::{Escape, Options, Tree};

pub(crate) fn generate(program: &Program, options: &Options) -> Code {
    let budget = InlineBudget::new(program);
    let mut generator =
        Generator { program, options, checks: Checks::default(), budget, sources: Vec::new() };
    let root = Scope { depth: 0, heat: 0, checked: options.strict.then_some(0) };
    let main = generator.frame(&program.main, root);
    let function = |(index, steps): (usize, _)| generator.function(index, steps);
    let functions: Vec<_> =
        program.functions.iter().map(Vec::as_slice).enumerate().map(function).collect();

    let mut block = generator.source_constants();
    block.extend(generator.checks.items(options));
    block.extend(functions);
    block.extend(returning_out(main));
    Code::new(block, program, options)
}

struct Generator<'a> {
    program: &'a Program,
    options: &'a Options,
    checks: Checks<'a>,
    budget: InlineBudget,
    /// The templates that have sections, whose text a lambda may ask for.
    sources: Vec<&'a Rc<Tree>>,
}

/// The sections around a tag.
#[derive(Clone, Copy)]
struct Scope {
    depth: usize,
    /// The depth that [`InlineBudget`] goes by.
    heat: usize,
    /// `None` where nothing is checked: without `strict`, and in functions, which have no types.
    checked: Option<ScopeId>,
}

impl<'a> Generator<'a> {
    fn function(&mut self, index: usize, steps: &'a [Step]) -> Statement {
        let head = format!(
            "fn partial_{index}<'o>(mut out: __mustache::Output<'o>, \
             stack: &__mustache::Recursive<'_, '_>) -> __mustache::Output<'o> {{"
        );
        let body = self.frame(steps, Scope { depth: 0, heat: FUNCTION_HEAT, checked: None });
        Statement::around(head, returning_out(body), "}")
    }

    /// The body of a template or section, which first names its frame for the tags inside it.
    fn frame(&mut self, steps: &'a [Step], scope: Scope) -> Vec<Statement> {
        let mut statements =
            if names_anything(steps) { declare_frame(scope.depth) } else { Vec::new() };
        statements.extend(self.body(steps, scope));
        statements
    }

    /// Text is held back, so that it can be written together with a value beside it.
    fn body(&mut self, steps: &'a [Step], scope: Scope) -> Vec<Statement> {
        let (indents, mut printers) = (self.program.indents_calls, Printers::new(steps));
        let mut steps =
            steps.iter().filter(|step| indents || !matches!(step, Step::Indent)).peekable();
        let mut statements = Vec::new();
        let mut text = String::new();
        while let Some(step) = steps.next() {
            match step {
                Step::Text(more) => text.push_str(more),
                Step::Print { tag, escaped } => {
                    let before = mem::take(&mut text);
                    while let Some(Step::Text(more)) =
                        steps.next_if(|step| matches!(step, Step::Text(_)))
                    {
                        text.push_str(more);
                    }
                    let leads_next = matches!(steps.peek(), Some(Step::Print { .. }));
                    let after = if leads_next { String::new() } else { mem::take(&mut text) };
                    statements.extend(self.print(
                        tag,
                        *escaped,
                        [&before, &after],
                        scope,
                        &mut printers,
                    ));
                }
                _ => {
                    statements.extend(write_text(&mem::take(&mut text)));
                    statements.extend(self.control(step, scope));
                }
            }
        }
        statements.extend(write_text(&text));
        printers.declarations.into_iter().chain(split(statements)).collect()
    }

    fn print(
        &mut self,
        tag: &'a Tag,
        escaped: bool,
        [before, after]: [&str; 2],
        scope: Scope,
        printers: &mut Printers<'a>,
    ) -> Vec<Statement> {
        let (view, is_inline) = (self.view(tag, Usage::Print, scope), self.budget.take(scope.heat));
        let escape = if escaped { &self.options.escape } else { &Escape::None };
        let escape = code::escape_value(escape, is_inline);
        let print = |texts: &str| format!("{view}\n    .print(out, stack, {escape}, {texts})");
        if !is_inline && let Some(printer) = printers.share(tag, escaped, &print(r#"before, """#)) {
            let call = Statement::line(format!("out = {printer}(out, {before:?});"));
            return [call].into_iter().chain(write_text(after)).collect();
        }
        vec![Statement::line(format!("out = {};", print(&format!("{before:?}, {after:?}"))))]
    }

    fn control(&mut self, step: &'a Step, scope: Scope) -> Option<Statement> {
        Some(match step {
            Step::Text(_) | Step::Print { .. } => return None,
            Step::Indent => Statement::line("out = stack.indent(out);"),
            Step::Section { tag, inside, body } => self.section(tag, inside, body, scope),
            Step::Inverted { tag, body } => {
                let call =
                    format!("{}\n    .inverted(out, stack", self.view(tag, Usage::Test, scope));
                Statement::with_closure(&call, self.body(body, scope))
            }
            Step::Choose { tag, options } => self.choose(tag, options, scope),
            Step::Call { function, partial, blanks, adds_to_indent } => {
                let indent = if *adds_to_indent { "Further" } else { "Only" };
                Statement::line(format!(
                    "out = __mustache::descend(out, stack, {partial:?}, {}, \
                     __mustache::Indent::{indent}({blanks:?}), partial_{function});",
                    self.options.max_depth
                ))
            }
        })
    }

    fn section(
        &mut self,
        tag: &'a Tag,
        inside: &Range<usize>,
        body: &'a [Step],
        scope: Scope,
    ) -> Statement {
        let view =
            self.view(tag, if names_anything(body) { Usage::Enter } else { Usage::Test }, scope);
        let known = self.sources.iter().position(|tree| Rc::ptr_eq(tree, &tag.site.tree));
        let source = known.unwrap_or_else(|| {
            self.sources.push(&tag.site.tree);
            self.sources.len() - 1
        });
        let source =
            format!("__mustache::Source(SOURCE_{source}, {}, {})", inside.start, inside.end);
        let checked = scope.checked.map(|outer| self.checks.enter(outer, &tag.name));
        let body =
            self.frame(body, Scope { depth: scope.depth + 1, heat: scope.heat + 1, checked });
        Statement::with_closure(&format!("{view}\n    .section(out, stack, {source}"), body)
    }

    fn choose(
        &mut self,
        tag: &'a Tag,
        options: &'a [(String, Vec<Step>)],
        scope: Scope,
    ) -> Statement {
        let view = self.view(tag, Usage::Print, scope);
        let names: Vec<_> = options.iter().map(|(name, _)| name).collect();
        let mut arms = Vec::new();
        for (index, (_, body)) in options.iter().enumerate() {
            let part = statement::part(self.body(body, scope));
            let head = format!("(mut out, __mustache::Some({index})) => {{");
            arms.push(Statement::around(head, returning_out(vec![part]), "}"));
        }
        arms.push(Statement::line("(out, _) => out,"));
        Statement::around(
            format!("out = match {view}\n    .choose(out, stack, &{names:?}) {{"),
            arms,
            "};",
        )
    }

    fn source_constants(&self) -> Vec<Statement> {
        let constant = |(index, tree): (usize, &&Rc<Tree>)| {
            Statement::line(format!(
                "const SOURCE_{index}: &__mustache::str = {:?};",
                tree.source.text()
            ))
        };
        self.sources.iter().enumerate().map(constant).collect()
    }
}

fn write_text(text: &str) -> Option<Statement> {
    (!text.is_empty()).then(|| Statement::line(format!("out = out.text({text:?});")))
}
