//! What the linker produces: one template, with everything that it includes put in place.

#![allow(missing_docs, reason = "it is only public for the interpreter of `reload`")]

use std::iter;
use std::ops::Range;
use std::path::PathBuf;
use std::rc::Rc;

use mustache_common::Move;

use crate::error::{Location, Report};
use crate::plan::{Operand, Tag, Variable};
use crate::{Error, Span, Tree};

#[derive(Default)]
pub struct Program {
    pub main: Vec<Step>,
    /// The bodies of recursive partials.
    pub functions: Vec<Vec<Step>>,
    /// Whether any call of a function is indented. If not, [`Step::Indent`] does nothing.
    pub indents_calls: bool,
    /// The main template and each partial that was loaded.
    pub trees: Vec<Rc<Tree>>,
    /// The environment variables that say where the files are.
    pub variables: Vec<(String, PathBuf)>,
    /// Whether any file was looked for, found or not.
    pub(crate) has_sought_files: bool,
    pub warnings: Vec<Error>,
    /// The whole template, if `main` is one block of it whose place matters.
    pub(crate) around_block: Option<Box<Self>>,
}

#[derive(Clone)]
pub enum Step {
    Text(String),
    /// The start of a line in a function, whose indentation depends on its callers.
    Indent,
    /// Where the block that is rendered alone starts, in the whole template.
    Block,
    Print {
        tag: Tag,
        escaping: Escaping,
    },
    Section {
        tag: Tag,
        entry: Entry,
        /// The local names from outside that its body uses, each at its first use.
        hiding: Vec<Operand>,
        inside: Range<usize>,
        /// How a fragment that its lambda returns is escaped.
        escaping: Escaping,
        body: Vec<Step>,
        /// Whether the next step is an [`Step::Otherwise`].
        has_otherwise: bool,
    },
    /// What is rendered if the value of the section before it is falsy.
    Otherwise {
        body: Vec<Step>,
    },
    Inverted {
        tag: Tag,
        body: Vec<Step>,
    },
    /// Finds a value once, and keeps it in a variable for the steps of its body.
    Let {
        variable: Variable,
        tag: Tag,
        body: Vec<Step>,
    },
    /// A dynamic partial: the steps of the one whose name is the tag's value.
    Choose {
        tag: Tag,
        options: Vec<(String, Vec<Step>)>,
    },
    Call {
        function: usize,
        partial: String,
        /// The value of each [`Variable::Parameter`].
        arguments: Vec<Operand>,
        blanks: String,
        adds_to_indent: bool,
        site: Site,
    },
    /// Changes the state by which contextual escaping chooses at run time, or else fails at `tag`.
    Track {
        moves: Vec<Move<'static>>,
        tag: String,
    },
    /// Steps that only run in some of those states.
    When {
        states: Vec<u32>,
        body: Vec<Step>,
    },
}

impl Step {
    /// Visits the steps and all that are inside them, in order.
    pub(crate) fn walk<'a>(steps: &'a [Self], visit: &mut impl FnMut(&'a Self)) {
        for step in steps {
            visit(step);
            step.bodies().for_each(|body| Self::walk(body, visit));
        }
    }

    /// The steps directly inside it.
    pub(crate) fn bodies(&self) -> impl Iterator<Item = &[Self]> {
        let (body, options) = match self {
            Self::Section { body, .. }
            | Self::Inverted { body, .. }
            | Self::When { body, .. }
            | Self::Let { body, .. }
            | Self::Otherwise { body } => (Some(body), &[][..]),
            Self::Choose { options, .. } => (None, &options[..]),
            _ => (None, &[][..]),
        };
        body.into_iter().chain(options.iter().map(|(_, body)| body)).map(Vec::as_slice)
    }

    pub(crate) fn bodies_mut(&mut self) -> impl Iterator<Item = &mut Vec<Self>> {
        let (body, options) = match self {
            Self::Section { body, .. }
            | Self::Inverted { body, .. }
            | Self::When { body, .. }
            | Self::Let { body, .. }
            | Self::Otherwise { body } => (Some(body), &mut [][..]),
            Self::Choose { options, .. } => (None, &mut options[..]),
            _ => (None, &mut [][..]),
        };
        body.into_iter().chain(options.iter_mut().map(|(_, body)| body))
    }

    pub(crate) fn tag(&self) -> Option<&Tag> {
        match self {
            Self::Print { tag, .. }
            | Self::Section { tag, .. }
            | Self::Inverted { tag, .. }
            | Self::Let { tag, .. }
            | Self::Choose { tag, .. } => Some(tag),
            _ => None,
        }
    }

    /// The values that the step itself reads.
    pub(crate) fn operands(&self) -> impl Iterator<Item = &Operand> {
        let arguments =
            if let Self::Call { arguments, .. } = self { arguments.as_slice() } else { &[] };
        self.tag().into_iter().flat_map(Tag::operands).chain(arguments)
    }

    /// The names that the step itself looks up in the contexts.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.operands().filter_map(Operand::context_name)
    }

    /// What the interpreter asks for compiled code by, if the step gives its body a typed value.
    #[must_use]
    pub fn hook_key(&self) -> Option<String> {
        let key = |tag: &Tag| tag.key(tag.filters.len());
        match self {
            Self::Section { tag, entry: Entry::Context, .. } => Some(format!("#{}", key(tag))),
            Self::Section { tag, entry: Entry::Named(variable), .. } => {
                Some(format!("#{} as {variable}", key(tag)))
            }
            Self::Let { variable, tag, .. } => Some(format!("={} as {variable}", key(tag))),
            Self::Call { partial, arguments, .. } => {
                Some(arguments.iter().fold(format!(">{partial}"), |key, it| key + " " + &it.key()))
            }
            _ => None,
        }
    }
}

/// What a section does with its value.
#[derive(Clone, PartialEq, Eq)]
pub enum Entry {
    /// The value, or each of its items, becomes the context.
    Context,
    /// The value, or each of its items, is kept in a variable.
    Named(Variable),
    /// The value is only tested.
    Test,
}

/// How one tag's value is escaped.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Escaping {
    Raw,
    /// As the option `escape` says.
    Usual,
    /// As HTML, even if it is a template.
    Attribute,
    Place(mustache_common::Place<'static>),
}

/// A place in a template, and the tags that included it there.
#[derive(Clone)]
pub struct Site {
    pub tree: Rc<Tree>,
    pub span: Span,
    pub included_from: Option<Rc<Site>>,
}

impl Site {
    pub(crate) fn place(&self) -> Location<'_> {
        self.tree.place(self.span)
    }

    /// The same place, narrowed to a part of the tag.
    #[must_use]
    pub fn part(&self, span: Span) -> Self {
        Self { span, ..self.clone() }
    }

    /// Whether it is the same place, reached by the same tag.
    pub(crate) fn is(&self, other: &Self) -> bool {
        let includer = |site: &Self| site.included_from.as_ref().map(Rc::as_ptr);
        Rc::ptr_eq(&self.tree, &other.tree)
            && self.span == other.span
            && includer(self) == includer(other)
    }

    pub(crate) fn text(&self) -> &str {
        &self.tree.source.text()[self.span.range()]
    }

    /// The tag and its position, for an error at run time.
    pub fn describe(&self) -> String {
        format!("`{}` at {}", self.text(), self.place())
    }

    /// Points a report here, and says how the template got here.
    pub(crate) fn locate(&self, report: Report) -> Report {
        report.at(self.place(), "").included_from(self.chain().skip(1))
    }

    /// The place and those that included it, innermost first.
    pub(crate) fn chain(&self) -> impl Iterator<Item = Location<'_>> {
        iter::successors(Some(self), |site| site.included_from.as_deref()).map(Self::place)
    }
}
