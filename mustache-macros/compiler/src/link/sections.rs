//! Sections: what each does with its value, and deciding those on a literal.

use std::rc::Rc;

use super::{Entry, Escaping, Linked, Linker, Setting, Step};
use crate::plan::{Literal, Operand, Tag, Term};
use crate::{LocalName, Node, Section, limits};

impl Linker<'_> {
    pub(super) fn section(
        &mut self,
        section: &Section,
        setting: &Setting,
        steps: &mut Vec<Step>,
    ) -> Linked {
        self.count_tag(setting.site(section.span))?;
        self.check_depth("sections", setting.sections, limits::SECTION_DEPTH)?;
        let within =
            Setting { sections: setting.sections + 1, is_conditional: true, ..setting.clone() };
        let tag = self.tag(&section.name, &section.filters, setting.site(section.span), setting)?;
        // `{{^x}}a{{^}}b{{/x}}` is `{{#x}}b{{^}}a{{/x}}`.
        let first = Some((&section.body[..], &section.inside));
        let second = section.otherwise.as_ref().map(|branch| (&branch.body[..], &branch.inside));
        let (if_truthy, if_falsy) =
            if section.inverted { (second, first) } else { (first, second) };
        let if_falsy = if_falsy.map(|(nodes, _)| nodes);

        let truth = tag.literal().map(Literal::is_truthy);
        let Some((nodes, inside)) = if_truthy.filter(|_| truth != Some(false)) else {
            let nodes = if_falsy.unwrap_or_default();
            return match truth {
                Some(true) => Ok(()),
                Some(false) => self.nodes(nodes, &within, steps),
                None => {
                    self.body(nodes, &within).map(|body| steps.push(Step::Inverted { tag, body }))
                }
            };
        };
        let if_falsy = if_falsy.filter(|_| truth.is_none());
        // The branches are linked in the order of the source, which the search for a block goes by.
        let early = if_falsy
            .filter(|_| section.inverted)
            .map(|nodes| self.body(nodes, &within))
            .transpose()?;
        let (entry, hiding, body) = self.truthy_branch(section, &tag, nodes, within.clone())?;
        if truth.is_some() && entry == Entry::Test {
            super::margin::append(steps, body);
            return Ok(());
        }
        let (inside, escaping, has_otherwise) =
            (inside.clone(), Escaping::Usual, if_falsy.is_some());
        steps.push(Step::Section { tag, entry, hiding, inside, escaping, body, has_otherwise });
        if let Some(nodes) = if_falsy {
            let body = match early {
                Some(body) => body,
                None => self.body(nodes, &within)?,
            };
            steps.push(Step::Otherwise { body });
        }
        Ok(())
    }

    fn body(&mut self, nodes: &[Node], setting: &Setting) -> Linked<Vec<Step>> {
        let mut body = Vec::new();
        self.nodes(nodes, setting, &mut body)?;
        Ok(body)
    }

    /// What a section does with its value, the local names that it may hide, and its body.
    fn truthy_branch(
        &mut self,
        section: &Section,
        tag: &Tag,
        nodes: &[Node],
        mut setting: Setting,
    ) -> Linked<(Entry, Vec<Operand>, Vec<Step>)> {
        let is_test = section.is_test || (self.library.options.extended && tag.is_flag());
        if section.item.is_none() && !is_test {
            setting.contexts += 1;
            self.entered.push(Vec::new());
            let body = self.body(nodes, &setting)?;
            return Ok((Entry::Context, self.entered.pop().expect("it was pushed above"), body));
        }
        let (mut entry, mut body) = (Entry::Test, Vec::new());
        self.with_variables(&mut body, |this, body| {
            if let Some(item) = &section.item {
                entry = this.name_item(item, tag, &mut setting)?;
            }
            this.nodes(nodes, &setting, body)
        })?;
        Ok((entry, Vec::new(), body))
    }

    /// Adds the name after `as` to the setting.
    fn name_item(&mut self, item: &LocalName, tag: &Tag, setting: &mut Setting) -> Linked<Entry> {
        let site = setting.site(item.span);
        let (entry, value) = if tag.is_flag() {
            (Entry::Test, Tag::of(Operand::of_literal(Literal::Bool(true), site)))
        } else if tag.literal().is_some() || tag.mark().is_some() {
            // It is one text, and the name must keep its mark.
            (Entry::Test, tag.clone())
        } else {
            let variable = self.open_variable(&item.text, None, &site)?;
            setting.contexts += 1;
            (
                Entry::Named(variable.clone()),
                Tag::of(Operand::new(&item.text, Term::Local(variable), site)),
            )
        };
        let local = self.local(&item.text, value, true, setting)?;
        Rc::make_mut(&mut setting.locals).visible.push(Rc::new(local));
        Ok(entry)
    }
}
