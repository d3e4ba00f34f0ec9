//! What the linker produces: one template, with everything that it includes put in place.

use std::ops::Range;
use std::rc::Rc;

use crate::error::{Place, Report};
use crate::{Span, Tree};

#[derive(Default)]
pub(crate) struct Program {
    pub(crate) main: Vec<Step>,
    /// The bodies of recursive partials.
    pub(crate) functions: Vec<Vec<Step>>,
    /// Whether any call of a function is indented. If not, [`Step::Indent`] does nothing.
    pub(crate) indents_calls: bool,
    /// The main template and each partial that was loaded.
    pub(crate) trees: Vec<Rc<Tree>>,
    /// The environment variable that says where the files are.
    pub(crate) variable: Option<String>,
}

pub(crate) enum Step {
    Text(String),
    /// The start of a line in a function, whose indentation depends on its callers.
    Indent,
    Print {
        tag: Tag,
        escaped: bool,
    },
    Section {
        tag: Tag,
        inside: Range<usize>,
        body: Vec<Step>,
    },
    Inverted {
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
        blanks: String,
        adds_to_indent: bool,
    },
}

/// A tag that names a value.
pub(crate) struct Tag {
    pub(crate) name: String,
    pub(crate) site: Site,
}

/// A place in a template, and the tags that included it there.
#[derive(Clone)]
pub(crate) struct Site {
    pub(crate) tree: Rc<Tree>,
    pub(crate) span: Span,
    pub(crate) included_from: Option<Rc<Site>>,
}

impl Site {
    pub(crate) fn place(&self) -> Place<'_> {
        self.tree.place(self.span)
    }

    /// Points a report here, and says how the template got here.
    pub(crate) fn locate(&self, report: Report) -> Report {
        report.at(self.place(), "").included_from(self.chain().skip(1))
    }

    /// This place and those that included it, innermost first.
    pub(crate) fn chain(&self) -> impl Iterator<Item = Place<'_>> {
        std::iter::successors(Some(self), |site| site.included_from.as_deref()).map(Self::place)
    }
}
