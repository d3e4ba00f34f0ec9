//! The third stage: a tree to a program, with partials, parents and indentation resolved.

mod arguments;
mod blocks;
mod includes;
mod instances;
mod library;
mod locals;
mod lower;
mod margin;
mod program;
mod sections;
mod unused;

use std::rc::Rc;

use blocks::{BlockSearch, Replaced};
use includes::Function;
use instances::{InstanceId, Instances, Overrides};
use library::Library;
use locals::{Locals, Open};
use margin::Margin;
pub(crate) use margin::push_text;
pub use program::{Entry, Escaping, Program, Site, Step};
use unused::Taken;

use crate::files::Files;
use crate::plan::Operand;
use crate::{Error, ErrorKind, Escape, Let, Node, Options, Position, Span, Tree, Variable, limits};

/// The program, without the parts that have errors.
pub(crate) fn link(tree: Tree, options: &Options, files: &Files) -> (Program, Vec<Error>) {
    let tree = Rc::new(tree);
    let mut linker = Linker {
        library: Library::new(Rc::clone(&tree), options, files),
        instances: Instances::default(),
        active: Vec::new(),
        functions: Vec::new(),
        open: Vec::new(),
        entered: Vec::new(),
        drops_unused: false,
        warnings: Vec::new(),
        indents_calls: false,
        search: options.block.as_deref().map(BlockSearch::new),
        taken: Taken::default(),
        tags: 0,
        text_bytes: 0,
        last_tag: Site {
            tree: Rc::clone(&tree),
            span: Span { start: Position::START, length: 0 },
            included_from: None,
        },
    };
    let linked = linker.program(tree, options);
    let mut errors = linker.library.errors;
    errors.extend(linker.instances.endless_cycles());
    let linked = linked.map_err(|limit| errors.push(limit)).unwrap_or_default();
    let trees = linker.library.trees;
    let mut warnings: Vec<_> = trees.iter().flat_map(|tree| tree.warnings.clone()).collect();
    if errors.is_empty() {
        warnings.extend(linker.warnings);
        warnings.extend(linker.taken.warnings());
    }
    let program = Program {
        warnings,
        indents_calls: linker.indents_calls,
        trees,
        variables: files.variables.clone(),
        has_sought_files: !files.observations.borrow().is_empty(),
        ..linked
    };
    (program, errors)
}

/// An error here stops the linker: a limit has been passed, or the wanted block does not exist.
type Linked<T = ()> = Result<T, Error>;

struct Linker<'a> {
    library: Library<'a>,
    instances: Instances,
    /// The instances that are being expanded, outermost first.
    active: Vec<InstanceId>,
    functions: Vec<Function>,
    /// The variables that are in force, outermost first.
    open: Vec<Open>,
    /// For each open section that enters its value, the local names from outside it that its body has used.
    entered: Vec<Vec<Operand>>,
    /// Whether a `%let` that nothing reads is left out, as it is around a block that is rendered alone.
    drops_unused: bool,
    warnings: Vec<Error>,
    indents_calls: bool,
    search: Option<BlockSearch<'a>>,
    taken: Taken,
    tags: usize,
    text_bytes: usize,
    last_tag: Site,
}

/// Where nodes are being expanded.
#[derive(Clone)]
struct Setting {
    /// The template that the nodes were written in.
    tree: Rc<Tree>,
    included_from: Option<Rc<Site>>,
    overrides: Overrides,
    /// Inside an override, what it replaces.
    replaced: Option<Replaced>,
    locals: Rc<Locals>,
    margin: Margin,
    sections: usize,
    /// How many of those sections change what a name means.
    contexts: usize,
    blocks: usize,
    /// Whether a section lies between here and the start of the innermost instance.
    is_conditional: bool,
    /// Whether this is inside a dynamic partial.
    is_chosen: bool,
}

impl Setting {
    fn site(&self, span: Span) -> Site {
        Site { tree: Rc::clone(&self.tree), span, included_from: self.included_from.clone() }
    }
}

impl Linker<'_> {
    fn program(&mut self, tree: Rc<Tree>, options: &Options) -> Linked<Program> {
        let main = self.instances.id(tree, Overrides::default());
        let (mut main, mut around_block) = (self.main(main)?, None);
        if let Some(search) = self.search.take() {
            if options.escape == Escape::Contextual || options.minify {
                around_block = Some(Box::new(self.with_functions(main)?));
            }
            main = self.only_block(search)?;
        }
        Ok(Program { around_block, ..self.with_functions(main)? })
    }

    fn with_functions(&mut self, main: Vec<Step>) -> Linked<Program> {
        let mut functions = Vec::new();
        while let Some(function) = self.functions.get(functions.len()).cloned() {
            let (included_from, margin) = (Some(Rc::new(function.site)), Margin::of_function());
            let setting = Setting {
                included_from,
                margin,
                locals: function.locals,
                ..self.start(function.instance)
            };
            let mut steps = Vec::new();
            self.nodes(&setting.tree.nodes, &setting, &mut steps)?;
            functions.push(steps);
        }
        Ok(Program { main, functions, ..Program::default() })
    }

    fn main(&mut self, id: InstanceId) -> Linked<Vec<Step>> {
        let (mut setting, mut steps) = (self.start(id), Vec::new());
        self.with_variables(&mut steps, |this, steps| {
            Rc::make_mut(&mut setting.locals).visible = this.arguments_of_main(&setting)?;
            this.nodes(&setting.tree.nodes, &setting, steps)
        })?;
        Ok(steps)
    }

    /// Starts to expand an instance, as the main template or a function.
    fn start(&mut self, id: InstanceId) -> Setting {
        self.active = vec![id];
        let instance = &self.instances.all[id];
        Setting {
            tree: Rc::clone(&instance.tree),
            included_from: None,
            overrides: Rc::clone(&instance.overrides),
            replaced: None,
            locals: Rc::default(),
            margin: Margin::default(),
            sections: 0,
            contexts: 0,
            blocks: 0,
            is_conditional: false,
            is_chosen: false,
        }
    }

    fn nodes(&mut self, nodes: &[Node], setting: &Setting, steps: &mut Vec<Step>) -> Linked {
        for (index, node) in nodes.iter().enumerate() {
            match node {
                Node::Text(text) => {
                    self.text(&text.text, text.starts_line, &setting.margin, steps)?
                }
                Node::Variable(variable) => {
                    self.with_variables(steps, |this, steps| this.print(variable, setting, steps))?
                }
                Node::Section(section) => {
                    self.with_variables(steps, |this, steps| this.section(section, setting, steps))?
                }
                Node::Include(include) => {
                    self.with_variables(steps, |this, steps| this.include(include, setting, steps))?
                }
                Node::Block(block) => self.block(block, setting, steps)?,
                Node::Let(tag) => {
                    let rest = &nodes[index + 1..];
                    return self.with_variables(steps, |this, steps| {
                        this.after_let(tag, rest, setting.clone(), steps)
                    });
                }
            }
        }
        Ok(())
    }

    fn print(&mut self, variable: &Variable, setting: &Setting, steps: &mut Vec<Step>) -> Linked {
        self.count_tag(setting.site(variable.span))?;
        steps.push(Step::Print {
            tag: self.tag(
                &variable.name,
                &variable.filters,
                setting.site(variable.span),
                setting,
            )?,
            escaping: if variable.escaped { Escaping::Usual } else { Escaping::Raw },
        });
        Ok(())
    }

    /// Expands the nodes that follow a `%let`.
    fn after_let(
        &mut self,
        tag: &Let,
        rest: &[Node],
        mut setting: Setting,
        steps: &mut Vec<Step>,
    ) -> Linked {
        let site = setting.site(tag.span);
        self.count_tag(site.clone())?;
        for binding in &tag.bindings {
            self.declare(binding, &site, &mut setting)?;
        }
        self.nodes(rest, &setting, steps)
    }

    fn text(
        &mut self,
        text: &str,
        starts_line: bool,
        margin: &Margin,
        steps: &mut Vec<Step>,
    ) -> Linked {
        for (is_indented, line) in margin.lines(text, starts_line) {
            if is_indented {
                margin.start_line(steps);
            }
            push_text(steps, line);
            // An empty line counts too, since it takes time.
            self.text_bytes += line.len().max(1) + if is_indented { margin.add.len() } else { 0 };
            if self.text_bytes > limits::TEXT_BYTES {
                return Err(self.too_large(&format!("{} MB of text", limits::TEXT_BYTES >> 20)));
            }
        }
        Ok(())
    }

    fn count_tag(&mut self, site: Site) -> Linked {
        self.last_tag = site;
        self.tags += 1;
        if self.tags > limits::TAGS {
            return Err(self.too_large(&format!("{} tags", limits::TAGS)));
        }
        Ok(())
    }

    /// Checks that the last tag may open one more level.
    fn check_depth(&self, things: &str, open: usize, limit: usize) -> Linked {
        if open >= limit {
            return Err(limits::too_deep(things, limit).with(|report| self.last_tag.locate(report)));
        }
        Ok(())
    }

    fn too_large(&self, limit: &str) -> Error {
        let message = format!("with its partials inlined, the template has more than {limit}");
        Error::new(ErrorKind::Limit, message).with(|report| self.last_tag.locate(report)).help(
            "make a partial that is included many times a template of its own, \
             and pass it in as a value",
        )
    }
}
