//! Warning where `lt` or `gt` gets only the text of a value that has an order of its own.
//!
//! A section over JSON hides the types of the names around it, and a map those of its items. So code
//! that never runs finds the name again in `__known`, a frame that skips all run-time contexts.

use std::fmt::Write;

use crate::error::Report;
use crate::generate::filters::Applying;
use crate::generate::snippets::{field_name, refined};
use crate::generate::{Generator, Level};
use crate::link::Site;
use crate::plan::Operand;

impl<'a> Generator<'a> {
    /// The warnings for those values of a comparison that are names.
    pub(in crate::generate) fn check_orders(&mut self, applying: &Applying<'a>) -> String {
        let mut code = String::new();
        for (index, value) in applying.values.iter().enumerate() {
            if let Some(name) = value.operand.and_then(Operand::context_name) {
                code += &self.check_order(index, name, value.site, applying.level);
            }
        }
        code
    }

    fn check_order(&mut self, index: usize, name: &'a str, site: &Site, level: Level) -> String {
        let is_bare = !name.contains('.');
        if name == "."
            || name.starts_with('@')
            || (is_bare && level.depth == 0 && self.is_own(name))
        {
            return String::new();
        }
        let mut code = String::from("let __around = __dot; let __names = __known; ");
        for (number, part) in name.split('.').enumerate() {
            if number > 0 {
                code += "let __around = __named; let __names = __named.members(__scope, __missing, __missing).frame; ";
            }
            self.table.insert(part);
            let slot = self.options.listed_slot(&format!("__names.{}", field_name(part)));
            let refined = refined(&self.options.listed("__named.inference"), 3);
            _ = write!(
                code,
                "let __named = {slot}.mustache_view(__any(), __scope, \"\"); {refined}.settle(); "
            );
        }
        // A name of the root is taken to mean that, and not a key of a map around the tag.
        let mut views = vec!["__named"];
        if !(is_bare && self.is_own(name)) {
            code +=
                "let __item = __around.mustache_get(__None, __any(), __tag, __any(), __any()); ";
            views.push("__item");
        }
        let message = format!("`{name}` is found at run time, so it is ordered by its text");
        let report = site.locate(Report::new(message)).help(
            "its type has an order of its own: to keep that, write `@root.` before the name, or take a map's item with `get`",
        );
        let warnings = views.iter().map(|view| {
            self.messages.warn(report.clone(), |all| {
                format!("__value{index}.inference.if_unchecked({view}.mustache_order::<{all}>())")
            })
        });
        format!("{{ {code}{} }} ", warnings.collect::<String>())
    }
}
