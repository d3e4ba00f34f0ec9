//! The plan of a tag: where its value comes from, and the steps that the value goes through.
//!
//! The linker lowers each tag to a plan once. Contextual escaping, the generator and the interpreter
//! then match on the [`Row`] of each step, and never on the name of a filter.

mod fold;
mod operand;
mod row;
mod table;

pub use operand::{Literal, Operand, Term, Variable};
pub use row::{Builtin, Gives, Input, Mark, Marking, Operation, Row, Takes};

use crate::link::Site;

/// A tag that names a value.
#[derive(Clone)]
pub struct Tag {
    /// The value before the first filter.
    pub input: Operand,
    /// What the value goes through, in order.
    pub filters: Vec<FilterStep>,
    /// The whole tag.
    pub site: Site,
}

/// One filter of a tag.
#[derive(Clone)]
pub struct FilterStep {
    /// The name, as the template spells it.
    pub name: String,
    /// What the filter does.
    pub row: Row,
    /// What it is given beside the value.
    pub arguments: Vec<Operand>,
    /// Where the name is.
    pub site: Site,
}

impl FilterStep {
    /// A form of `json` that contextual escaping adds.
    pub(crate) fn json(form: Builtin, site: Site) -> Self {
        Self { name: format!("|{form:?}"), row: Row::of_json(form), arguments: Vec::new(), site }
    }

    /// Whether its result depends on the Rust types of its values.
    pub(crate) fn needs_types(&self) -> bool {
        let literal = self.arguments.first().and_then(Operand::literal);
        match self.row.operation {
            Operation::Call => true,
            // A quoted text may be parsed as the type of the other side.
            Operation::Compare(_) | Operation::Search => {
                matches!(literal, None | Some(Literal::Text(_)))
            }
            Operation::Index => literal.is_none(),
            Operation::Apply(_) | Operation::Default => false,
        }
    }

    pub(crate) fn has_only_literals(&self) -> bool {
        self.arguments.iter().all(|argument| argument.literal().is_some())
    }

    /// Whether it may need the `PartialEq` or `PartialOrd` of its values' types.
    pub(crate) fn compares_types(&self) -> bool {
        matches!(self.row.operation, Operation::Compare(_)) && self.needs_types()
    }
}

impl Tag {
    /// The tag for a value without filters.
    pub(crate) fn of(input: Operand) -> Self {
        Self { site: input.site.clone(), input, filters: Vec::new() }
    }

    /// The name of its input.
    #[must_use]
    pub fn name(&self) -> &str {
        &self.input.name
    }

    /// The tag's input, and then the arguments of its filters.
    pub fn operands(&self) -> impl Iterator<Item = &Operand> {
        let arguments = self.filters.iter().flat_map(|filter| &filter.arguments);
        [&self.input].into_iter().chain(arguments)
    }

    /// The names that it looks up in the contexts.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.operands().filter_map(Operand::context_name)
    }

    /// The variables that the tag reads.
    pub(crate) fn variables(&self) -> impl Iterator<Item = &Variable> {
        self.operands().filter_map(Operand::variable)
    }

    /// The literals that the tag's [`key`](Self::key) leaves out, in order.
    pub fn literals(&self) -> impl Iterator<Item = &Literal> {
        self.operands().filter_map(Operand::literal).filter(|literal| **literal != Literal::None)
    }

    /// The tag's value, if the template spells it.
    pub(crate) fn literal(&self) -> Option<&Literal> {
        self.input.literal().filter(|_| self.filters.is_empty())
    }

    /// The name that the tag looks up in the contexts, if it does no more than that.
    pub(crate) fn plain_name(&self) -> Option<&str> {
        self.input.context_name().filter(|_| self.filters.is_empty())
    }

    /// How many of its filters come up to the last that needs types.
    #[must_use]
    pub fn typed_filters(&self) -> usize {
        self.filters.iter().rposition(FilterStep::needs_types).map_or(0, |last| last + 1)
    }

    /// Whether its last filter gives a `bool`.
    pub(crate) fn is_test(&self) -> bool {
        self.filters.last().is_some_and(|last| last.row.gives == Gives::Bool)
    }

    /// Whether its value is known to be a `bool`.
    pub(crate) fn is_flag(&self) -> bool {
        self.is_test()
            || (self.filters.is_empty() && self.input.is_flag)
            || matches!(self.literal(), Some(Literal::Bool(_)))
    }

    /// The mark of its value, and the index of the filter that sets it.
    pub(crate) fn mark(&self) -> Option<(usize, Mark)> {
        for (index, filter) in self.filters.iter().enumerate().rev() {
            match filter.row.marking {
                // The trust in one value does not cover another that `default` may give.
                Marking::Set(Mark::TrustedUrl)
                    if !self.filters[index..].iter().all(FilterStep::has_only_literals) =>
                {
                    return None;
                }
                Marking::Set(mark) => return Some((index, mark)),
                Marking::Lost => return None,
                Marking::Kept => {}
            }
        }
        None
    }

    /// The tag's input and its first `count` filters, in a form that stays the same after an edit which
    /// leaves their types alone: `.user|avatar _` for `{{user | avatar 48}}`.
    #[must_use]
    pub fn key(&self, count: usize) -> String {
        let mut key = self.input.key();
        for filter in &self.filters[..count] {
            key = key + "|" + &filter.name;
            for argument in &filter.arguments {
                key = key + " " + &argument.key();
            }
        }
        key
    }

    /// A text that is equal for two tags if they have the same value in the same context.
    pub(crate) fn signature(&self) -> String {
        let literals: Vec<_> = self.literals().collect();
        format!("{}{literals:?}", self.key(self.filters.len()))
    }
}
