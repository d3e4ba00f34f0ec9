//! The statements that call a filter of the user's, which the runtime's `user` explains.

use super::Generator;
use super::checks::Fault;
use super::filters::{Applying, STORAGE};
use super::snippets::{PARTS, never_run, refined};
use crate::Argument;
use crate::error::Report;

impl<'a> Generator<'a> {
    pub(super) fn call_own(&mut self, applying: &Applying<'a>, lines: &mut Vec<String>) {
        let Applying { filter, site, values, .. } = applying;
        let (name, count) = (filter.name.as_str(), values.len());
        let function = self.options.filters.as_ref().and_then(|all| all.get(name));
        let types: String = (0..count).map(|index| format!("__type{index}, ")).collect();
        lines.push(format!(
            "let __function = &{}; \
             let (__callee, ({types}..), __arity) = __Arity::<_, {count}>(__function).mustache_signature();",
            function.map_or("()", String::as_str)
        ));
        let (mut parameters, mut checks) = (String::new(), String::new());
        if applying.is_checked() {
            let fault = (Fault::Signature(count - 1), "(&__arity).#()".into());
            checks = self.messages.require(vec![fault], site, (name, name));
        }
        for index in 0..count {
            lines.push(format!(
                "{STORAGE} let (__read{index}, __finish{index}, __rule{index}) = \
                 __tag.read(__type{index}, __value{index}, __storage, &mut out);"
            ));
            checks += &self.choose_rule(applying, index);
            // The `match` is where rustc coerces a reference to a trait object.
            parameters += &format!(
                "__finish{index}(match __read{index} {{ __Some(__read) => __Some(__read), _ => __None }}), "
            );
        }
        lines.push(never_run(&checks));
        lines.push(format!(
            "{STORAGE} let (__view, __rule) = __tag.call(__callee, ({parameters}), __storage, &mut out);"
        ));
        let checks = match applying.is_checked() {
            true => self.check_result(site, name, applying.usage),
            false => {
                format!("{}.settle();", refined(&self.options.listed("__view.inference"), PARTS))
            }
        };
        lines.push(never_run(&format!("__rule.mustache_choose(); {checks}")));
    }

    /// Statements that infer the rule for the parameter with this index, and check it.
    fn choose_rule(&mut self, applying: &Applying<'a>, index: usize) -> String {
        let mut code = format!("let __chosen = &__rule{index}.mustache_choose(); ");
        if !applying.is_checked() {
            return code;
        }
        let ((value, site), filter) = (&applying.values[index], &applying.filter.name);
        let verdict = if self.options.strict { "__chosen.#()" } else { "__chosen.lenient()" };
        code += &self.messages.require(
            vec![(Fault::Parameter(filter.clone()), verdict.into())],
            site,
            (value, value),
        );
        let is_name = match index.checked_sub(1) {
            Some(argument) => matches!(applying.filter.arguments[argument], Argument::Name(..)),
            None => !value.starts_with('"'),
        };
        if is_name && self.plain(value, applying.level).is_none() {
            let message = format!("`{filter}` gets `{value}` by parsing its text, which may fail");
            let report = site
                .locate(Report::new(message))
                .help("derive `Clone` for its type, or have the filter take a reference");
            code += &self.messages.warn(report, |all| format!("__chosen.doubt::<{all}>()"));
        }
        code
    }
}
