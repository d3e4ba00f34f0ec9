//! Partials and parents: inlined, or called if they are recursive.

use std::rc::Rc;

use super::instances::SUPER;
use super::{InstanceId, Linked, Linker, Margin, Setting, Site, Step};
use crate::{Include, limits};

impl Linker<'_> {
    pub(super) fn include(
        &mut self,
        include: &Include,
        setting: &Setting,
        steps: &mut Vec<Step>,
    ) -> Linked {
        if !include.dynamic
            && include.name == SUPER
            && !self.library.has(SUPER, &setting.site(include.span))
        {
            return self.include_replaced(include, setting, steps);
        }
        if !include.dynamic {
            return self.include_named(&include.name, include, setting, steps);
        }
        self.count_tag(setting.site(include.span))?;
        let chosen = Setting { is_conditional: true, is_chosen: true, ..setting.clone() };
        let mut options = Vec::new();
        for name in self.library.dynamic_names(&setting.site(include.span)) {
            let mut body = Vec::new();
            self.include_named(&name, include, &chosen, &mut body)?;
            options.push((name, body));
        }
        steps.push(Step::Choose {
            tag: self.tag(&include.name, &[], setting.site(include.span)),
            options,
        });
        Ok(())
    }

    fn include_named(
        &mut self,
        name: &str,
        include: &Include,
        setting: &Setting,
        steps: &mut Vec<Step>,
    ) -> Linked {
        let site = setting.site(include.span);
        self.count_tag(site.clone())?;
        let Some(tree) = self.library.partial(name, &site) else { return Ok(()) };
        self.taken.offer(include, &site, setting);
        self.taken.find_leaks(include, &site, setting);
        let overrides = self.instances.overrides_in(include, &site, &setting.overrides);
        let id = self.instances.id(Rc::clone(&tree), Rc::clone(&overrides));
        if let (false, Some(&outer)) = (setting.is_conditional, self.active.last()) {
            self.instances.always_includes(outer, id, &site);
        }
        let margin = include
            .indent
            .as_ref()
            .map_or_else(Margin::default, |indent| setting.margin.nested(indent, ""));

        if self.is_called(id, setting) {
            self.indents_calls |= !margin.add.is_empty();
            let function = self.function(id, site.clone());
            steps.push(Step::Call {
                function,
                partial: name.into(),
                blanks: margin.add,
                adds_to_indent: margin.is_dynamic,
                site,
            });
            return Ok(());
        }
        self.check_depth("partials", self.active.len() - 1, limits::INCLUDE_DEPTH)?;
        let included_from = Some(Rc::new(site));
        let inside = Setting {
            tree,
            included_from,
            overrides,
            replaced: None,
            margin,
            is_conditional: false,
            ..*setting
        };
        self.active.push(id);
        self.nodes(&inside.tree.nodes, &inside, steps)?;
        self.active.pop();
        Ok(())
    }

    /// The first level of a recursive partial is inlined, so that it is checked with types. But
    /// where partials can reach each other in many orders, inlining each order would never end.
    fn is_called(&self, id: InstanceId, setting: &Setting) -> bool {
        let is_recursive = |&id: &InstanceId| self.instances.all[id].function.is_some();
        self.active.contains(&id)
            || (is_recursive(&id) && (setting.is_chosen || self.active.iter().any(is_recursive)))
    }

    fn function(&mut self, id: InstanceId, site: Site) -> usize {
        *self.instances.all[id].function.get_or_insert_with(|| {
            self.functions.push((id, site));
            self.functions.len() - 1
        })
    }
}
