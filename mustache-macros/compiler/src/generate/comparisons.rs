//! The statements that compare two values by their types, which the runtime's `compare` explains.

use super::Generator;
use super::checks::Fault;
use super::filters::{Applying, FilterValue};
use super::snippets::{STORAGE, field_name, never_run};
use crate::error::Report;
use crate::plan::{Builtin, Input, Literal, Operand, Operation};

impl<'a> Generator<'a> {
    pub(super) fn compare(
        &mut self,
        builtin: Builtin,
        applying: &Applying<'a>,
        lines: &mut Vec<String>,
    ) {
        for index in 0..2 {
            lines.push(format!(
                "{STORAGE} let __side{index} = __value{index}.mustache_side(__storage);"
            ));
        }
        lines.push(format!(
            "{STORAGE} let (__view, __rule) = __mustache::builtin::{builtin:?}::compare(__side0, __side1, __tag, __storage, &mut out);"
        ));
        lines.push(never_run(&self.check_comparison(applying)));
    }

    /// The statements for `lt`, `gt` and the like, if the argument is a number and the value may be of a
    /// decimal type. The runtime's `compare::literal` explains them.
    pub(super) fn order_with_number(
        &self,
        applying: &Applying<'a>,
        argument: &str,
    ) -> Option<String> {
        let Applying { filter, values, level, .. } = applying;
        let (Operation::Compare(builtin), Input::Ordered) =
            (filter.row.operation, filter.row.input)
        else {
            return None;
        };
        let (Literal::Integer(number) | Literal::Digits(number)) = values[1].operand?.literal()?
        else {
            return None;
        };
        let is_plain = |input: &'a Operand| {
            input.context_name().is_some_and(|name| self.plain(name, *level).is_some())
        };
        (!level.is_hook && !values[0].operand.is_some_and(is_plain)).then(|| format!(
            "let __order = __value0.mustache_order({number:?}, &mut out); \
             {STORAGE} let __view = __mustache::builtin::{builtin:?}::with_number(__order, __value0, {argument}, __tag, __storage, &mut out);"
        ))
    }

    /// Applies `contains`, which compares each item of a list as `eq` would.
    pub(super) fn search(&mut self, applying: &Applying<'a>, lines: &mut Vec<String>) {
        lines.push(format!(
            "let __items = __value0.mustache_items(); \
             {STORAGE} let (__view, __rule) = __mustache::builtin::Contains::search(__items, __value1, __tag, __storage, &mut out);"
        ));
        let checks = self.check_comparison(applying);
        lines.push(never_run(&format!(
            "let __value0 = __mustache::builtin::any_item(__items); {checks}"
        )));
    }

    /// Statements that infer the rule for `__value0` and `__value1`, and check it.
    fn check_comparison(&mut self, applying: &Applying<'a>) -> String {
        let (filter, FilterValue { name, site, .. }) = (applying.filter, applying.values[0]);
        let quoted = |index: usize| match applying.values[index].operand?.literal()? {
            Literal::Text(text) => Some(text.as_str()),
            _ => None,
        };
        let mut checks = String::from("__rule.mustache_choose();");
        if !applying.is_checked() {
            return checks;
        }
        if let Some(text) = quoted(1) {
            checks += &self.check_variant(applying, 0, text);
        } else if self.options.strict {
            let fault = Fault::Comparison(filter.row, applying.values[1].name.into());
            let verdict = "(&__rule.mustache_choose()).#()".into();
            checks = self.messages.require(vec![(fault, verdict)], site, (name, name));
        }
        if let Some(text) = quoted(0).filter(|_| filter.row.operation != Operation::Search) {
            checks += &self.check_variant(applying, 1, text);
        }
        if filter.compares_types() {
            checks += &self.check_lost_types(applying);
        }
        checks
    }

    /// Warns if the value with this index is an enum, and the other is a text that is none of its variants.
    fn check_variant(&mut self, applying: &Applying<'a>, index: usize, text: &'a str) -> String {
        let message = format!("`{}` has no variant `{text}`", applying.values[index].name);
        let report = applying.values[1 - index].site.locate(Report::new(message));
        let report = report.help("write its name as `{{.}}` prints it");
        let slot = format!(
            "__value{index}.members(__scope, __missing, __run_time).frame.{}",
            field_name(text)
        );
        self.table.insert(text);
        let mut code = self.messages.warn(report.clone(), |all| {
            format!("__value{index}.inference.if_enum((&{slot}).if_missing::<{all}>())")
        });
        // An enum with `Display` may print any text, so this one must look like a misspelt variant.
        let is_capitalised = |name: &str| {
            name.starts_with(char::is_uppercase) && name.chars().all(char::is_alphanumeric)
        };
        let near = self
            .around
            .hints
            .filter(|_| is_capitalised(text))
            .and_then(|hints| hints.nearest(text));
        if near.is_some_and(|near| is_capitalised(&near) && !near.eq_ignore_ascii_case(text)) {
            code += &self.messages.warn(report, |all| {
                format!("__value{index}.mustache_if_printed_enum((&{slot}).if_missing::<{all}>())")
            });
        }
        code
    }
}
