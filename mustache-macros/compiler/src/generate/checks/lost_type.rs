//! Warning where a comparison gets only the text or the members of a value whose type has a trait for it.
//!
//! A section over JSON hides the types of the names around it, a map those of its items, and an optional
//! item those of its fields. So code that never runs finds the name again in `__known`, a frame that
//! skips all run-time contexts. That also shows whether the name is a method without its type.

use std::fmt::Write;

use crate::error::Report;
use crate::generate::filters::Applying;
use crate::generate::locals::identifier;
use crate::generate::snippets::{field_name, refined};
use crate::generate::{Generator, Level};
use crate::plan::{Input, Operand, Term};

impl<'a> Generator<'a> {
    /// The warnings for those values of a comparison that are names.
    pub(in crate::generate) fn check_lost_types(&mut self, applying: &Applying<'a>) -> String {
        let is_order = applying.filter.row.input == Input::Ordered;
        let operands = applying
            .values
            .iter()
            .enumerate()
            .filter_map(|(index, value)| Some((index, value.operand?)));
        operands
            .filter_map(|(index, operand)| {
                self.check_lost_type(index, operand, is_order, applying.level)
            })
            .collect()
    }

    fn check_lost_type(
        &mut self,
        index: usize,
        operand: &'a Operand,
        is_order: bool,
        level: Level,
    ) -> Option<String> {
        let (name, is_bare) = (operand.name.as_str(), !operand.name.contains('.'));
        let mut parts = name.split('.');
        let mut code = match &operand.term {
            Term::Local(variable) if !is_bare => {
                parts.next();
                format!("let __named = {}; ", identifier(variable))
            }
            Term::Name if name.starts_with("@root.") => {
                parts.next();
                "let __around = __dot; let __names = __root_frame; ".into()
            }
            Term::Name if name == "." || name.starts_with(['@', '-']) => return None,
            Term::Name if is_bare && level.depth == 0 && self.around.fields.contains_key(name) => {
                return None;
            }
            Term::Name => "let __around = __dot; let __names = __known; ".into(),
            Term::Local(_) | Term::Literal(_) => return None,
        };
        for (number, part) in parts.enumerate() {
            if number > 0 || operand.variable().is_some() {
                code += "let __around = __named; let __names = __named.members(__scope, __missing, __missing).frame; ";
            }
            self.table.insert(part);
            let (slot, refined) = (
                self.options.listed_slot("__present"),
                refined(&self.options.listed("__named.inference"), 3),
            );
            _ = write!(
                code,
                "let __slot = &__names.{}; let __present = __slot.mustache_present(); \
                 let __named = {slot}.mustache_view(__any(), __scope, \"\"); {refined}.settle(); ",
                field_name(part)
            );
        }
        let (relation, how) = if is_order {
            ("Order", "ordered by its text")
        } else {
            ("Equality", "compared without its `PartialEq`")
        };
        let hidden = |view: &str| {
            format!("__mustache::lost::Hidden::<__mustache::{relation}, _, _>::of({view})")
        };
        let mut probes = vec![hidden("__named"), "__slot.mustache_probe()".into()];
        // A name of the root is taken to mean that, and not a key of a map around the tag.
        if !(is_bare && self.is_own(name)) {
            code +=
                "let __item = __around.mustache_get(__None, __any(), __tag, __any(), __any()); ";
            probes.push(hidden("__item"));
        }
        let last = name.rsplit('.').next().unwrap_or(name);
        let report = operand.site.locate(Report::new(format!("`{name}` is found at run time, so it is {how}"))).help(format_args!(
            "to keep its type, write `methods({last} -> Type)` for a method, `@root.` before a name inside JSON, \
             `get` for the item of a map, or `{{{{#.}}}}` around the names of an optional item"
        ));
        for probe in probes {
            code += &self.messages.warn(report.clone(), |all| {
                format!("__value{index}.inference.if_unchecked({probe}.mustache_lost::<{all}>())")
            });
        }
        Some(format!("{{ {code} }} "))
    }
}
