//! Lowering the name and the filters of a tag to its plan.

use super::{Linker, Site};
use crate::parse::quoted_input;
use crate::plan::{FilterStep, Literal, Operand, Row, Tag, Term};
use crate::{Argument, Filter};

impl Linker<'_> {
    pub(super) fn tag(&self, name: &str, filters: &[Filter], site: Site) -> Tag {
        let options = self.library.options;
        // A field may be renamed to anything, even to a text in quotes.
        let is_name = filters.is_empty() || options.is_listed_name(name);
        let term = match quoted_input(name) {
            Some(text) if !is_name => Term::Literal(Literal::Text(text)),
            _ => Term::Name,
        };
        let input = Operand { name: name.into(), term, site: site.clone() };
        let filters = filters.iter().map(|filter| self.filter(filter, &site)).collect();
        Tag { input, filters, site }
    }

    fn filter(&self, filter: &Filter, tag: &Site) -> FilterStep {
        let site = tag.part(filter.span);
        FilterStep {
            name: filter.name.clone(),
            row: Row::of(&filter.name, self.library.options),
            arguments: filter.arguments.iter().map(|it| operand(it, &site)).collect(),
            site,
        }
    }
}

/// A literal has no place of its own, so it gets that of its filter.
fn operand(argument: &Argument, filter: &Site) -> Operand {
    let literal = match argument {
        Argument::Name(name, span) => {
            return Operand { name: name.clone(), term: Term::Name, site: filter.part(*span) };
        }
        Argument::Text(text) => Literal::Text(text.clone()),
        Argument::Number(digits) => Literal::number(digits),
        Argument::Bool(flag) => Literal::Bool(*flag),
    };
    Operand { name: literal.text().into(), term: Term::Literal(literal), site: filter.clone() }
}
