//! The last stage: a program to Rust.
//!
//! The result is a block that takes the variable `out` and evaluates to the output. Each tag is a
//! statement, and each section body a closure. Within it, `__frame` finds names at compile time,
//! `__scope` finds them at run time, and `__dot` is the value of `{{.}}`. The value of a local
//! name is in a variable that starts with `__local`.

mod chapters;
mod checks;
mod code;
mod comparisons;
mod escape;
mod filters;
mod hooks;
mod inlining;
mod literal_text;
mod literals;
mod locals;
mod names;
mod own_filters;
mod printers;
mod recursion;
mod reload;
mod repeats;
mod root;
mod sections;
mod snippets;
mod statement;
mod surroundings;
mod texts;
mod uses;

use std::collections::BTreeSet;
use std::mem;

use checks::{Checks, Messages, ScopeId, Usage};
pub use code::Code;
pub use escape::usual as escape_value;
use inlining::InlineBudget;
use names::Parents;
use printers::Printers;
use recursion::Recursing;
pub use snippets::{PARTS, field_name, infer};
use statement::{Statement, split};
pub use surroundings::{Hints, MainTemplate, Root, Spelt, Surroundings};
use texts::Texts;
pub use uses::Uses;

use crate::Options;
use crate::link::{Escaping, Program, Step};
use crate::plan::{Tag, Term};

/// How many sections a name falls through by `Deref`. rustc follows at most 128 `Deref`s, so
/// the chain of frames then starts anew, and a tag tries each chain in turn.
const FALL_THROUGH: usize = 30;

pub(crate) fn generate(mut program: Program, options: &Options, around: &Surroundings<'_>) -> Code {
    if options.extended {
        let usual =
            (around.root != Root::Fragment { has_escaper: false }).then_some(&options.escape);
        for steps in [&mut program.main].into_iter().chain(&mut program.functions) {
            literal_text::fold(steps, usual);
        }
    }
    let program = &program;
    let mut generator = Generator {
        program,
        options,
        around,
        root_names: options.root_names.iter().map(String::as_str).collect(),
        checks: Checks::default(),
        messages: Messages::new(options.implicit_prelude, around.is_compact),
        budget: InlineBudget::new(program),
        texts: Texts::default(),
        parents: Parents::default(),
        locals: Vec::new(),
        repeats: Vec::new(),
        table: BTreeSet::new(),
        used_builtins: BTreeSet::new(),
        typed_steps_left: recursion::TYPED_STEPS,
    };
    let main = generator.main();
    let function = |(index, steps): (usize, _)| generator.function(index, steps);
    let functions: Vec<_> =
        program.functions.iter().map(Vec::as_slice).enumerate().map(function).collect();

    let mut block = generator.texts.items();
    block.extend(generator.messages.items().into_iter().map(Statement::setup));
    block.extend(functions);
    block.extend(main);
    let (block, mut code) = (Statement::around("{", block, "}"), String::new());
    if around.is_compact {
        block.write_compactly(&mut code)
    } else {
        block.write(&mut code, 0)
    }
    Code::new(code, program, options)
}

struct Generator<'a> {
    program: &'a Program,
    options: &'a Options,
    around: &'a Surroundings<'a>,
    root_names: BTreeSet<&'a str>,
    checks: Checks<'a>,
    messages: Messages<'a>,
    budget: InlineBudget,
    texts: Texts<'a>,
    parents: Parents<'a>,
    /// The local names around a tag, the innermost last.
    locals: Vec<locals::Local>,
    /// The shared closures of each context around a tag.
    repeats: Vec<repeats::Repeats>,
    /// The names that may fall through every frame.
    table: BTreeSet<&'a str>,
    used_builtins: BTreeSet<&'a str>,
    typed_steps_left: usize,
}

/// The sections around a tag.
#[derive(Clone, Copy)]
struct Level {
    /// How many of them have a frame.
    depth: usize,
    /// The depth that [`InlineBudget`] goes by.
    heat: usize,
    names: Names,
    /// The recursive partial that this is a deeper level of.
    inside: Option<Recursing>,
    /// Whether the code is for the interpreter to call.
    is_hook: bool,
    /// Whether it is for several tags, which each pass their text and their literals.
    is_shared: bool,
    /// Whether `@root` keeps its types even where a context may have a real name `@root`.
    needs_root_types: bool,
}

impl Level {
    /// The level inside a section that enters its value.
    fn entered(self) -> Self {
        Self { depth: self.depth + 1, inside: self.inside.map(Recursing::entered), ..self }
    }

    const fn new(names: Names) -> Self {
        Self {
            depth: 0,
            heat: 0,
            names,
            inside: None,
            is_hook: false,
            is_shared: false,
            needs_root_types: false,
        }
    }
}

/// How the names of tags are found.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Names {
    /// By their types, and mistakes are reported.
    Checked(ScopeId),
    /// By their types as far as those go. The mistakes are reported elsewhere.
    Unchecked,
    /// At run time.
    AtRunTime,
}

impl<'a> Generator<'a> {
    fn body(&mut self, steps: &'a [Step], level: Level) -> Vec<Statement> {
        self.with_repeats(steps, level, |this| this.statements(steps, level))
    }

    /// Text is held back, so that it can be written together with a value beside it.
    fn statements(&mut self, steps: &'a [Step], level: Level) -> Vec<Statement> {
        let (indents, mut printers) = (self.program.indents_calls, Printers::new(steps));
        let mut steps =
            steps.iter().filter(|step| indents || !matches!(step, Step::Indent)).peekable();
        let mut statements = Vec::new();
        let mut text = String::new();
        while let Some(step) = steps.next() {
            match step {
                Step::Text(more) => text.push_str(more),
                Step::Print { tag, escaping } => {
                    let before = mem::take(&mut text);
                    while let Some(Step::Text(more)) =
                        steps.next_if(|step| matches!(step, Step::Text(_)))
                    {
                        text.push_str(more);
                    }
                    let leads_next = matches!(steps.peek(), Some(Step::Print { .. }));
                    let after = if leads_next { String::new() } else { mem::take(&mut text) };
                    let texts = [before.as_str(), &after];
                    statements.extend(self.tag_place(tag, *escaping).map(Statement::setup));
                    statements.push(self.print(tag, *escaping, texts, level, &mut printers));
                }
                _ => {
                    statements.extend(self.text(&mem::take(&mut text)));
                    statements.extend(
                        match steps.next_if(|next| matches!(next, Step::Otherwise { .. })) {
                            Some(Step::Otherwise { body }) => self.branches(step, body, level),
                            _ => self.control(step, level),
                        },
                    );
                }
            }
        }
        statements.extend(self.text(&text));
        if level.inside.is_some() || level.names == Names::AtRunTime {
            statements = statement::set_aside(statements);
        }
        printers.declarations.into_iter().chain(split(statements)).collect()
    }

    fn print(
        &mut self,
        tag: &'a Tag,
        escaping: Escaping,
        [before, after]: [&str; 2],
        level: Level,
        printers: &mut Printers<'a>,
    ) -> Statement {
        let is_inline = self.budget.take(level.heat);
        let is_plain = tag.plain_name().is_some_and(|name| self.plain(name, level).is_some());
        // A string or a number is no template, so its code can be that of `"html"`.
        let is_usual = is_plain && escaping == Escaping::Attribute;
        let escape = self.escape(if is_usual { Escaping::Usual } else { escaping });
        let pieces = [before, tag.name().rsplit('.').next().unwrap_or_default(), after];
        // A plain name costs rustc so little that a closure would only slow the render.
        if !is_inline && !is_plain && printers.is_shared(tag, escaping) {
            let view = self.view(tag, Usage::Print, level);
            let escape = format!("__scope.escape_or_own({escape})");
            let print =
                format!("{{\n{view}    __view.print_alone::<true>(out, __scope, {escape})\n}}");
            let (printer, texts) = (printers.name(tag, escaping, print), self.texts.add(&pieces));
            return Statement::line(format!("out = __mustache::between(out, {printer}, {texts});"));
        }
        let tags = self.texts.tag(pieces, escape, is_inline);
        if let Some(call) = self.print_repeated(tag, (&tags, is_inline), level) {
            return call;
        }
        let is_slot = match &tag.input.term {
            Term::Name => tag.name() != ".",
            Term::Local(_) => tag.name().contains('.'),
            Term::Literal(_) => false,
        };
        if !is_slot || !tag.filters.is_empty() {
            let print = self.printed(tag, &tags, level);
            return Statement::line(format!("out = {{\n{print}}};"));
        }
        let mut lines = Vec::new();
        let slot = self.slot(&tag.input, level, &mut lines);
        let print = format!(
            "{}.mustache_print(out, {}, {tags})",
            self.options.listed_slot(&slot.code),
            slot.scope
        );
        let has_parents = !lines.is_empty();
        match self.check_slot(&slot, &tag.input, "__tag.1", Usage::Print, level) {
            Some(check) => lines.extend([format!("let __tag = {print}; out = __tag.0;"), check]),
            None => lines.push(format!("out = {print}.0;")),
        }
        Statement::line(match has_parents {
            true => format!("{{\n    {}\n}}", lines.join("\n    ")),
            false => lines.join("\n"),
        })
    }

    fn text(&mut self, text: &str) -> Option<Statement> {
        let is_all = self.program.main.iter().all(|step| matches!(step, Step::Text(_)));
        (!text.is_empty()).then(|| match is_all {
            true => Statement::line(format!("out = out.text({text:?});")),
            false => Statement::line(format!("out = out.piece({});", self.texts.add(&[text]))),
        })
    }

    fn control(&mut self, step: &'a Step, level: Level) -> Option<Statement> {
        Some(match step {
            Step::Text(_) | Step::Print { .. } | Step::Block | Step::Otherwise { .. } => {
                return None;
            }
            Step::Indent => Statement::line("out = __scope.indent(out);"),
            Step::Section { tag, body, .. } if self.only_tests(step, level) => {
                self.condition(tag, "!", body, level)
            }
            Step::Section { .. } => return self.section(step, false, level),
            Step::Inverted { tag, body } => self.condition(tag, "", body, level),
            Step::Track { moves, tag } => Statement::line(format!(
                "__scope.track(&mut out, {}, {});",
                escape::moves(moves),
                self.texts.one(tag)
            )),
            Step::When { states, body } => {
                let head = format!("if __scope.is_in(&{states:?}) {{");
                Statement::around(head, self.body(body, level), "}")
            }
            Step::Let { variable, tag, body } => self.let_step(variable, tag, body, level),
            Step::Choose { tag, options } => self.choose(tag, options, level),
            Step::Call { .. } => return self.call(step, level).map(Statement::recursing),
        })
    }
}
