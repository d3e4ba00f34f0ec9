//! The statements that compare two values by their types, which the runtime's `compare` explains.

use super::Generator;
use super::checks::Fault;
use super::filters::{Applying, FilterValue};
use super::snippets::{STORAGE, field_name, never_run};
use crate::error::Report;
use crate::plan::{Builtin, Literal};

impl<'a> Generator<'a> {
    pub(super) fn compare(
        &mut self,
        builtin: Builtin,
        applying: &Applying<'a>,
        lines: &mut Vec<String>,
    ) {
        lines.push(format!(
            "{STORAGE} let (__view, __rule) = __mustache::builtin::{builtin:?}::compare(__value0, __value1, __tag, __storage, &mut out);"
        ));
        let (filter, FilterValue { name, site, .. }) = (applying.filter, applying.values[0]);
        let mut checks = String::from("__rule.mustache_choose();");
        match filter.arguments[0].literal() {
            _ if !applying.is_checked() => {}
            Some(Literal::Text(text)) => checks += &self.check_variant(applying, text),
            _ if self.options.strict => {
                let fault = Fault::Comparison(filter.row, applying.values[1].name.into());
                let verdict = "(&__rule.mustache_choose()).#()".into();
                checks = self.messages.require(vec![(fault, verdict)], site, (name, name));
            }
            _ => {}
        }
        if applying.is_checked() && filter.needs_order() {
            checks += &self.check_orders(applying);
        }
        lines.push(never_run(&checks));
    }

    /// Warns if an enum is compared with a quoted text that is none of its variants.
    fn check_variant(&mut self, applying: &Applying<'a>, text: &'a str) -> String {
        let message = format!("`{}` has no variant `{text}`", applying.values[0].name);
        let report = applying.values[1].site.locate(Report::new(message));
        let report = report.help("write its name as `{{.}}` prints it");
        let slot =
            format!("__value0.members(__scope, __missing, __run_time).frame.{}", field_name(text));
        self.table.insert(text);
        self.messages.warn(report, |all| {
            format!("__value0.inference.if_enum((&{slot}).if_missing::<{all}>())")
        })
    }
}
