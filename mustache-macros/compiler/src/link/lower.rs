//! Lowering the name and the filters of a tag to its plan, with each local name put in place.

use super::locals::Local;
use super::{Linked, Linker, Setting, Site};
use crate::error::nearest;
use crate::parse::quoted_input;
use crate::plan::{FilterStep, Literal, Operand, Row, Tag, Takes, Term};
use crate::{Argument, Error, ErrorKind, Filter, limits};

/// How many steps a tag can have once its local names are put in place.
const STEPS: usize = limits::FILTERS * limits::ARGUMENTS;

impl Linker<'_> {
    pub(super) fn tag(
        &mut self,
        name: &str,
        filters: &[Filter],
        site: Site,
        setting: &Setting,
    ) -> Linked<Tag> {
        let options = self.library.options;
        // A field may be renamed to anything, even to a text in quotes.
        let may_be_text = options.extended || !filters.is_empty();
        let input =
            match quoted_input(name).filter(|_| may_be_text && !options.is_listed_name(name)) {
                Some(text) => {
                    Tag::of(Operand::new(name, Term::Literal(Literal::Text(text)), site.clone()))
                }
                None => self.named(name, site.clone(), setting)?,
            };
        self.filtered(Tag { site, ..input }, filters, setting)
    }

    /// The plan of an argument. A literal has no place of its own, so it gets `site`.
    pub(super) fn value(
        &mut self,
        value: &Argument,
        site: &Site,
        setting: &Setting,
    ) -> Linked<Tag> {
        let literal = match value {
            Argument::Name(name, span) => return self.named(name, site.part(*span), setting),
            Argument::Group(group) => {
                let site = site.part(group.span);
                self.count_tag(site.clone())?;
                let input = self.value(&group.input, &site, setting)?;
                return self.filtered(Tag { site, ..input }, &group.filters, setting);
            }
            Argument::Text(text) => Literal::Text(text.clone()),
            Argument::Number(digits) => Literal::number(digits, self.library.options.extended),
            Argument::Bool(flag) => Literal::Bool(*flag),
            Argument::None => Literal::None,
        };
        Ok(Tag::of(Operand::of_literal(literal, site.clone())))
    }

    fn filtered(&mut self, mut tag: Tag, filters: &[Filter], setting: &Setting) -> Linked<Tag> {
        for filter in filters {
            let (row, site) =
                (Row::of(&filter.name, self.library.options), tag.site.part(filter.span));
            let mut arguments = Vec::new();
            for argument in &filter.arguments {
                let value = self.value(argument, &site, setting)?;
                arguments.push(self.operand(value)?);
            }
            self.check_count(row, &arguments);
            let step = |arguments| FilterStep {
                name: filter.name.clone(),
                row,
                arguments,
                site: site.clone(),
            };
            match row.takes {
                Takes::Values => {
                    tag.filters.extend(arguments.into_iter().map(|one| step(vec![one])))
                }
                _ => tag.filters.push(step(arguments)),
            }
        }
        if tag.filters.len() > STEPS {
            let message = format!(
                "with its local names put in place, this tag has more than {STEPS} filters"
            );
            return Err(
                Error::new(ErrorKind::Limit, message).with(|report| tag.site.locate(report))
            );
        }
        if self.library.options.extended {
            tag.fold();
        }
        Ok(tag)
    }

    /// A value as one operand. If it has filters, it is kept in a variable.
    fn operand(&mut self, value: Tag) -> Linked<Operand> {
        if value.filters.is_empty() { Ok(value.input) } else { self.keep("", value) }
    }

    /// Checks a literal that a local name has brought to a filter such as `truncate`.
    fn check_count(&mut self, row: Row, arguments: &[Operand]) {
        if let (Takes::Count(most), [count]) = (row.takes, arguments)
            && let Some(literal) = count.literal()
            && !literal.text().parse().is_ok_and(|count: u32| count <= most)
        {
            let message = format!("`{}` takes a whole number from 0 to {most}", row.name);
            self.library.report(Error::new(ErrorKind::Filter, message), &count.site);
        }
    }

    /// The plan of a name with any dots.
    fn named(&mut self, name: &str, site: Site, setting: &Setting) -> Linked<Tag> {
        let first = name.split('.').next().unwrap_or(name);
        let Some(local) = setting.locals.find(first) else {
            return Ok(Tag::of(Operand {
                hint: self.hint(first, setting),
                ..Operand::new(name, Term::Name, site)
            }));
        };
        for hiding in &mut self.entered[local.entered..] {
            if hiding.iter().all(|other| other.name != first) {
                hiding.push(Operand::new(first, Term::Name, site.clone()));
            }
        }
        if first == name { Ok(local.at(site, setting)) } else { self.inside(local, name, site) }
    }

    /// The plan of `local.a.b`.
    fn inside(&mut self, local: &Local, name: &str, site: Site) -> Linked<Tag> {
        let variable = match (&local.value.input.term, local.value.filters.is_empty()) {
            // As with `None`, what is inside is `none` too.
            (Term::Literal(Literal::None), true) => return Ok(local.value.clone()),
            (Term::Local(_), true) => local.value.input.term.clone(),
            _ => self.keep("", local.value.clone())?.term,
        };
        let is_argument = local.value.input.is_argument;
        Ok(Tag::of(Operand { is_argument, ..Operand::new(name, variable, site) }))
    }

    /// What the local names say of a name that is none of them.
    fn hint(&self, name: &str, setting: &Setting) -> Option<String> {
        if self.open.is_empty() || name.is_empty() {
            return None;
        }
        let near = nearest(name, setting.locals.visible.iter().map(|local| local.name.as_str()));
        match near {
            _ if self.is_open(name) => Some(format!(
                "a local name is only seen in its own file: pass it on, as in `{name}={name}`"
            )),
            Some(near) => Some(format!("did you mean `{near}`?")),
            None => None,
        }
    }
}
