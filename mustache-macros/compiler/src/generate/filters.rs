//! The statements that pass `__view` through a tag's filters.

use super::messages::Fault;
use super::names::{PARTS, infer, never_run};
use super::{Generator, Level, Names, Usage};
use crate::link::Tag;
use crate::parse::{Builtin, Input};
use crate::{Argument, Filter};

impl<'a> Generator<'a> {
    /// The built-in that a filter is, unless the user's own hides it.
    pub(super) fn builtin(&self, filter: &Filter) -> Option<&'static Builtin> {
        Builtin::named(&filter.name, self.options)
    }

    /// What is done with a value that goes through `filters`, and is then used as `last` says.
    pub(super) fn usage_by(&self, filters: &[Filter], last: Usage) -> Usage {
        let Some((filter, rest)) = filters.split_first() else { return last };
        match self.builtin(filter).map_or(Input::Text, |builtin| builtin.input) {
            Input::Text => Usage::Read,
            Input::Data => Usage::Serialize,
            Input::Any => Usage::Pass,
            Input::Passed => match self.usage_by(rest, last) {
                Usage::Test | Usage::Enter => Usage::Pass,
                later => later,
            },
        }
    }

    /// Code that checks each of the user's filters, since a reloaded template may use any.
    pub(super) fn check_filters(&self) -> Option<String> {
        let check = |all, function| format!("{all}__mustache::is_filter(&{function}); ");
        let code = self.options.filters.as_ref()?.values().fold(String::new(), check);
        (!code.is_empty()).then(|| never_run(&code))
    }

    pub(super) fn apply_filters(
        &mut self,
        tag: &'a Tag,
        usage: Usage,
        level: Level,
        lines: &mut Vec<String>,
    ) {
        let is_printed = usage == Usage::Print;
        for (index, filter) in tag.filters.iter().enumerate() {
            let later = self.usage_by(&tag.filters[index + 1..], usage);
            lines.push("let __input = __view.value();".into());
            let mut values = vec!["__input".to_owned()];
            for argument in &filter.arguments {
                values.push(self.argument(argument, tag, values.len(), level, lines));
            }
            match self.builtin(filter) {
                Some(builtin) => {
                    lines.push(apply_builtin(
                        builtin,
                        &values,
                        &self.texts.one(&tag.site.describe()),
                    ));
                    lines.push(result(builtin, is_printed && index + 1 == tag.filters.len()));
                }
                None => self.apply_own(filter, tag, &values, (later, level), lines),
            }
        }
    }

    /// An expression for an argument as a `Value`.
    fn argument(
        &mut self,
        argument: &'a Argument,
        tag: &Tag,
        number: usize,
        level: Level,
        lines: &mut Vec<String>,
    ) -> String {
        let variant = match argument {
            Argument::Text(text) => format!("Text({text:?})"),
            Argument::Bool(flag) => format!("Bool({flag})"),
            Argument::Number(digits) => match (digits.parse::<u64>(), digits.parse::<i64>()) {
                (Ok(number), _) => format!("Unsigned({number})"),
                (_, Ok(number)) => format!("Signed({number})"),
                _ => format!("Digits(&{digits:?})"),
            },
            Argument::Name(name, span) => {
                self.find(name, &tag.site.part(*span), Usage::Read, level, lines);
                lines.push(format!("let __argument{number} = __view.value();"));
                return format!("__argument{number}");
            }
        };
        format!("__mustache::Value::{variant}")
    }

    fn apply_own(
        &mut self,
        filter: &'a Filter,
        tag: &'a Tag,
        values: &[String],
        (usage, level): (Usage, Level),
        lines: &mut Vec<String>,
    ) {
        let function = self.options.filters.as_ref().and_then(|all| all.get(&filter.name));
        let (function, site) = (function.map_or("()", String::as_str), tag.site.part(filter.span));
        let (name, described) = (filter.name.as_str(), self.texts.one(&tag.site.describe()));
        let function = format!("__mustache::UserFilter::<_, {}>(&{function})", values.len());
        lines.push(format!("let __inputs = [{}];", values.join(", ")));
        lines.push(format!("let __call = &mut __mustache::Calling::new(__scope, {described});"));
        lines
            .push(format!("let __result = {function}.mustache_call(&__inputs, __call, &mut out);"));
        lines.push("let __view = __mustache::view(__mustache::Option::as_ref(&__result));".into());
        if matches!(level.names, Names::Checked(_)) {
            let fault = Fault::Signature(filter.arguments.len());
            lines.push(never_run(&self.require(&[fault], &site, (name, name), &function)));
            lines.push(self.check_result(&site, name, usage));
        } else {
            lines.push(infer("__view.holes", PARTS));
        }
        lines.push(format!(
            "__mustache::check_result(__view.value(), &mut out, __scope, {described});"
        ));
    }
}

fn apply_builtin(builtin: &Builtin, values: &[String], tag: &str) -> String {
    let (first, rest) = builtin.name.split_at(1);
    let argument = values.get(1).map_or("__mustache::Value::Null", String::as_str);
    format!(
        "let __filter = __mustache::Applied::new(__mustache::Builtin::{}{rest}, \
         __input, {argument}, __scope, {tag});",
        first.to_uppercase()
    )
}

/// A filter can print its own result, in place of a view.
fn result(builtin: &Builtin, is_printed: bool) -> String {
    let view = match builtin.input {
        Input::Passed => "unchecked",
        _ if is_printed => return "let __view = &__filter;".into(),
        _ => "written",
    };
    format!("let __result = __filter.result(&mut out); let __view = __mustache::{view}(&__result);")
}
