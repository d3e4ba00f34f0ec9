//! The third stage: a tree to a program, with partials, parents and indentation resolved.

mod blocks;
mod includes;
mod instances;
mod library;
mod lower;
mod margin;
mod program;
mod unused;

use std::rc::Rc;

use blocks::{BlockSearch, Replaced};
use instances::{InstanceId, Instances, Overrides};
use library::Library;
use margin::{Margin, push_text};
pub use program::{Escaping, Program, Site, Step};
use unused::Taken;

use crate::files::Files;
use crate::{Error, ErrorKind, Escape, Node, Options, Position, Section, Span, Tree, limits};

/// The program, without the parts that have errors.
pub(crate) fn link(tree: Tree, options: &Options, files: &Files) -> (Program, Vec<Error>) {
    let tree = Rc::new(tree);
    let mut linker = Linker {
        library: Library::new(Rc::clone(&tree), options, files),
        instances: Instances::default(),
        active: Vec::new(),
        functions: Vec::new(),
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
    /// The recursive instances, each with a tag that calls it.
    functions: Vec<(InstanceId, Site)>,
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
    margin: Margin,
    sections: usize,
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
        let (mut main, mut around_block) = (self.whole(main, None, Margin::default())?, None);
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
        while let Some((instance, site)) = self.functions.get(functions.len()).cloned() {
            functions.push(self.whole(instance, Some(Rc::new(site)), Margin::of_function())?);
        }
        Ok(Program { main, functions, ..Program::default() })
    }

    /// Expands an instance as the main template or a function.
    fn whole(
        &mut self,
        id: InstanceId,
        included_from: Option<Rc<Site>>,
        margin: Margin,
    ) -> Linked<Vec<Step>> {
        let instance = &self.instances.all[id];
        let setting = Setting {
            tree: Rc::clone(&instance.tree),
            included_from,
            overrides: Rc::clone(&instance.overrides),
            replaced: None,
            margin,
            sections: 0,
            blocks: 0,
            is_conditional: false,
            is_chosen: false,
        };
        let mut steps = Vec::new();
        self.active = vec![id];
        self.nodes(&setting.tree.nodes, &setting, &mut steps)?;
        Ok(steps)
    }

    fn nodes(&mut self, nodes: &[Node], setting: &Setting, steps: &mut Vec<Step>) -> Linked {
        for node in nodes {
            match node {
                Node::Text(text) => {
                    self.text(&text.text, text.starts_line, &setting.margin, steps)?
                }
                Node::Variable(variable) => {
                    self.count_tag(setting.site(variable.span))?;
                    steps.push(Step::Print {
                        tag: self.tag(
                            &variable.name,
                            &variable.filters,
                            setting.site(variable.span),
                        ),
                        escaping: if variable.escaped { Escaping::Usual } else { Escaping::Raw },
                    });
                }
                Node::Section(section) => self.section(section, setting, steps)?,
                Node::Include(include) => self.include(include, setting, steps)?,
                Node::Block(block) => self.block(block, setting, steps)?,
            }
        }
        Ok(())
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

    fn section(&mut self, section: &Section, setting: &Setting, steps: &mut Vec<Step>) -> Linked {
        self.count_tag(setting.site(section.span))?;
        self.check_depth("sections", setting.sections, limits::SECTION_DEPTH)?;
        let within =
            Setting { sections: setting.sections + 1, is_conditional: true, ..setting.clone() };
        let tag = self.tag(&section.name, &section.filters, setting.site(section.span));
        let (mut body, mut inside, escaping) =
            (Vec::new(), section.inside.clone(), Escaping::Usual);
        self.nodes(&section.body, &within, &mut body)?;
        let Some(branch) = &section.otherwise else {
            steps.push(match section.inverted {
                true => Step::Inverted { tag, body },
                false => Step::Section { tag, inside, escaping, body, has_otherwise: false },
            });
            return Ok(());
        };
        let mut other = Vec::new();
        self.nodes(&branch.body, &within, &mut other)?;
        // `{{^x}}a{{^}}b{{/x}}` is `{{#x}}b{{^}}a{{/x}}`.
        if section.inverted {
            (body, other, inside) = (other, body, branch.inside.clone());
        }
        steps.push(Step::Section { tag, inside, escaping, body, has_otherwise: true });
        steps.push(Step::Otherwise { body: other });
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
