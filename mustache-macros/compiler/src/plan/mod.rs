//! The plan of a tag: where its value comes from, and the steps that the value goes through.
//!
//! The linker lowers each tag to a plan once. Contextual escaping, the generator and the interpreter
//! then match on the [`Row`] of each step, and never on the name of a filter.

mod row;
mod table;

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

/// The input of a tag, or an argument of a filter.
#[derive(Clone)]
pub struct Operand {
    /// The name with any dots, or what messages call a literal.
    pub name: String,
    /// Where the value comes from.
    pub term: Term,
    /// What a message about the value points to.
    pub site: Site,
}

/// Where the value of an [`Operand`] comes from.
#[derive(Clone, PartialEq, Eq)]
pub enum Term {
    /// The operand's name is looked up in the contexts.
    Name,
    /// The template spells the value.
    Literal(Literal),
}

/// A value that the template spells.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Literal {
    /// A text, without its quotes and escapes.
    Text(String),
    /// `true` or `false`.
    Bool(bool),
    /// An integer of at most 64 bits, as it is written.
    Integer(String),
    /// Any other number, which is only known by its digits.
    Digits(String),
}

impl Literal {
    /// The literal for a number, as the parser has accepted it.
    pub(crate) fn number(digits: &str) -> Self {
        match digits.parse::<u64>().is_ok() || digits.parse::<i64>().is_ok() {
            true => Self::Integer(digits.into()),
            false => Self::Digits(digits.into()),
        }
    }

    /// The literal as it is written, without any quotes.
    #[must_use]
    pub fn text(&self) -> &str {
        match self {
            Self::Text(text) | Self::Integer(text) | Self::Digits(text) => text,
            Self::Bool(true) => "true",
            Self::Bool(false) => "false",
        }
    }
}

impl Operand {
    /// The value, if the template spells it.
    #[must_use]
    pub fn literal(&self) -> Option<&Literal> {
        match &self.term {
            Term::Literal(literal) => Some(literal),
            Term::Name => None,
        }
    }

    /// The name, if it is looked up in the contexts.
    #[must_use]
    pub fn context_name(&self) -> Option<&str> {
        (self.term == Term::Name).then_some(&self.name)
    }

    /// The operand in a [`Tag::key`].
    fn key(&self) -> String {
        match &self.term {
            Term::Name => format!(".{}", self.name),
            Term::Literal(_) => "_".into(),
        }
    }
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
            Operation::Compare(_) => matches!(literal, None | Some(Literal::Text(_))),
            Operation::Index => literal.is_none(),
            Operation::Apply(_) | Operation::Default => false,
        }
    }

    /// Whether it may need the `PartialOrd` of a type.
    pub(crate) fn needs_order(&self) -> bool {
        self.row.input == Input::Ordered && self.needs_types()
    }
}

impl Tag {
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

    /// The tag's literals, in order.
    pub fn literals(&self) -> impl Iterator<Item = &Literal> {
        self.operands().filter_map(Operand::literal)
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

    /// The mark of its value, and the index of the filter that sets it.
    pub(crate) fn mark(&self) -> Option<(usize, Mark)> {
        for (index, filter) in self.filters.iter().enumerate().rev() {
            match filter.row.marking {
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
