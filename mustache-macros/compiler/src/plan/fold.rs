//! Applying filters to literals in the compiler, so that it can decide `{{?size | eq "big"}}`.
//!
//! What is not folded here is left to the render, which gives the same.

use super::{Builtin, FilterStep, Literal, Operation, Tag, Term};

impl Tag {
    /// Applies as many of the first filters as the compiler can.
    pub(crate) fn fold(&mut self) {
        while let (Some(input), Some(filter)) = (self.input.literal(), self.filters.first())
            && let Some(result) = folded(input, filter)
        {
            self.input.term = Term::Literal(result);
            self.filters.remove(0);
        }
    }
}

fn folded(input: &Literal, filter: &FilterStep) -> Option<Literal> {
    let argument = match filter.arguments.first() {
        Some(argument) => argument.literal()?,
        None => &Literal::None,
    };
    let builtin = match filter.row.operation {
        Operation::Default => {
            return Some(if input.text().is_empty() { argument } else { input }.clone());
        }
        Operation::Apply(builtin) | Operation::Compare(builtin) => builtin,
        Operation::Search | Operation::Index | Operation::Call => return None,
    };
    Some(match builtin {
        Builtin::Not => Literal::Bool(!input.is_truthy()),
        Builtin::And => Literal::Bool(input.is_truthy() && argument.is_truthy()),
        Builtin::Or => Literal::Bool(input.is_truthy() || argument.is_truthy()),
        Builtin::Present => Literal::Bool(*input != Literal::None),
        Builtin::Eq => Literal::Bool(are_equal(input, argument)?),
        Builtin::Ne => Literal::Bool(!are_equal(input, argument)?),
        Builtin::Concat if *input == Literal::None && *argument == Literal::None => Literal::None,
        Builtin::Concat => Literal::Text([input.text(), argument.text()].concat()),
        _ => return None,
    })
}

/// `None` for a pair that takes the rules for numbers.
fn are_equal(left: &Literal, right: &Literal) -> Option<bool> {
    match (left, right) {
        (Literal::None, other) | (other, Literal::None) => Some(other.text().is_empty()),
        (Literal::Text(_), Literal::Text(_))
        | (Literal::Bool(_), Literal::Bool(_))
        | (Literal::Integer(_), Literal::Integer(_)) => Some(left == right),
        _ => None,
    }
}
