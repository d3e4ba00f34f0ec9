//! Where the values of a tag come from.

use std::fmt;

use crate::link::Site;

/// The input of a tag, or an argument of a filter.
#[derive(Clone)]
pub struct Operand {
    /// The name with any dots, or what messages call a literal.
    pub name: String,
    /// Where the value comes from.
    pub term: Term,
    /// What a message about the value points to.
    pub site: Site,
    /// Whether a call has given the value to a partial, which must suit other values too.
    pub(crate) is_argument: bool,
    /// Whether the value is a variable that is known to hold a `bool`.
    pub(crate) is_flag: bool,
    /// What the local names suggest, should no context have the name.
    pub(crate) hint: Option<String>,
}

/// Where the value of an [`Operand`] comes from.
#[derive(Clone, PartialEq, Eq)]
pub enum Term {
    /// The operand's name is looked up in the contexts.
    Name,
    /// The first part of the operand's name is this variable, and any others are names inside it.
    Local(Variable),
    /// The template spells the value.
    Literal(Literal),
}

/// What holds the value of a local name while a template renders. It differs from all around it.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Variable {
    /// A section with `as`, or a step of its own, gives it a value.
    Bound {
        /// The local name, which is empty for a value in parentheses.
        name: String,
        /// How many variables around it have that name too.
        hides: usize,
    },
    /// The argument with this index, of the recursive partial that is being rendered.
    Parameter(usize),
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
    /// `none`
    None,
}

impl Literal {
    /// The literal for a number. Unless it `keeps_spelling`, `007` prints as `7`.
    pub(crate) fn number(digits: &str, keeps_spelling: bool) -> Self {
        let fits = |number: &i128| (i64::MIN.into()..=u64::MAX.into()).contains(number);
        match digits.parse().ok().filter(fits) {
            Some(number) if !keeps_spelling || number.to_string() == digits => {
                Self::Integer(digits.into())
            }
            _ => Self::Digits(digits.into()),
        }
    }

    /// The literal as it prints.
    #[must_use]
    pub fn text(&self) -> &str {
        match self {
            Self::Text(text) | Self::Integer(text) | Self::Digits(text) => text,
            Self::Bool(true) => "true",
            Self::Bool(false) => "false",
            Self::None => "",
        }
    }

    pub(crate) fn is_truthy(&self) -> bool {
        match self {
            Self::Text(text) => !text.is_empty(),
            Self::Bool(flag) => *flag,
            Self::Integer(digits) | Self::Digits(digits) => {
                digits.contains(|it| matches!(it, '1'..='9'))
            }
            Self::None => false,
        }
    }
}

impl Operand {
    pub(crate) fn new(name: impl Into<String>, term: Term, site: Site) -> Self {
        Self { name: name.into(), term, site, is_argument: false, is_flag: false, hint: None }
    }

    pub(crate) fn of_literal(literal: Literal, site: Site) -> Self {
        let name = if literal == Literal::None { "none".into() } else { literal.text().to_owned() };
        Self::new(name, Term::Literal(literal), site)
    }

    /// The value, if the template spells it.
    #[must_use]
    pub fn literal(&self) -> Option<&Literal> {
        if let Term::Literal(literal) = &self.term { Some(literal) } else { None }
    }

    pub(crate) fn variable(&self) -> Option<&Variable> {
        if let Term::Local(variable) = &self.term { Some(variable) } else { None }
    }

    /// The name, if it is looked up in the contexts.
    #[must_use]
    pub fn context_name(&self) -> Option<&str> {
        matches!(self.term, Term::Name).then_some(&self.name)
    }

    /// The operand in a [`Tag::key`](super::Tag::key).
    #[must_use]
    pub fn key(&self) -> String {
        match &self.term {
            Term::Name => format!(".{}", self.name),
            Term::Local(variable) => match self.name.split_once('.') {
                Some((_, path)) => format!("{variable}.{path}"),
                None => variable.to_string(),
            },
            Term::Literal(Literal::None) => "none".into(),
            Term::Literal(_) => "_".into(),
        }
    }
}

/// The variable in the key of a tag.
impl fmt::Display for Variable {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bound { name, hides } => write!(formatter, "${hides}:{name}"),
            Self::Parameter(index) => write!(formatter, "${index}"),
        }
    }
}
