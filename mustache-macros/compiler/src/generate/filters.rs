//! The statements that pass `__view` through a tag's filters.

use mustache_common::{Builtin, Input, Takes};

use super::checks::Fault;
use super::snippets::{PARTS, field_name, infer, never_run};
use super::{Generator, Level, Names, Usage};
use crate::error::Report;
use crate::link::{Site, Tag};
use crate::{Argument, Filter};

/// One filter of a tag. Its values are in `__value0`, `__value1` and so on.
struct Applying<'a> {
    filter: &'a Filter,
    /// What each value is called, and where it is.
    values: Vec<(&'a str, Site)>,
    /// What is done with the result, and whether that needs its type.
    usage: Usage,
    keeps_type: bool,
    is_checked: bool,
}

impl<'a> Generator<'a> {
    /// Lines that leave a tag's value, checked and filtered, in `__view`.
    pub(super) fn view(&mut self, tag: &'a Tag, usage: Usage, level: Level) -> String {
        self.view_after(tag, tag.filters.len(), usage, level)
    }

    /// Lines that leave a tag's value in `__view`, after only its first `count` filters.
    pub(super) fn view_after(
        &mut self,
        tag: &'a Tag,
        count: usize,
        usage: Usage,
        level: Level,
    ) -> String {
        let (filters, mut lines) = (&tag.filters[..count], Vec::new());
        match &tag.text {
            Some(text) => lines.push(literal_view(text, "__view", 0, level)),
            None => {
                self.find(&tag.name, &tag.site, self.usage_by(filters, usage), level, &mut lines)
            }
        }
        self.apply_filters((tag, filters), usage, level, &mut lines);
        lines.iter().fold(String::new(), |code, line| code + "    " + line + "\n")
    }

    /// The built-in that a filter is, unless the user's own hides it.
    pub(super) fn builtin(&self, filter: &Filter) -> Option<Builtin> {
        filter.builtin(self.options)
    }

    /// What is done with a value that goes through `filters`, and is then used as `last` says.
    pub(super) fn usage_by(&self, filters: &[Filter], last: Usage) -> Usage {
        let Some((filter, rest)) = filters.split_first() else { return last };
        match self.builtin(filter).map_or(Input::Any, Builtin::input) {
            _ if filter.needs_types(self.options) => Usage::Give,
            Input::Text | Input::Compared => Usage::Read,
            Input::Data => Usage::Serialize,
            Input::Any => Usage::Pass,
            Input::Passed => match self.usage_by(rest, last) {
                Usage::Test | Usage::Enter => Usage::Pass,
                later => later,
            },
        }
    }

    fn apply_filters(
        &mut self,
        (tag, filters): (&'a Tag, &'a [Filter]),
        usage: Usage,
        level: Level,
        lines: &mut Vec<String>,
    ) {
        if filters.is_empty() {
            return;
        }
        let text = self.texts.one(&tag.site.describe());
        lines
            .push(format!("let __tag = __mustache::FilterTag {{ scope: __scope, text: {text} }};"));
        let (mut input, mut literals) =
            ((tag.name.as_str(), tag.site.clone()), usize::from(tag.text.is_some()));
        for (index, filter) in filters.iter().enumerate() {
            let later = &filters[index + 1..];
            let mut applying = Applying {
                filter,
                values: vec![input],
                usage: self.usage_by(later, usage),
                keeps_type: later.first().is_some_and(|next| next.needs_types(self.options)),
                is_checked: matches!(level.names, Names::Checked(_)),
            };
            input = (&filter.name, tag.site.part(filter.span));
            lines.push("let __value0 = __view;".into());
            self.arguments(&mut applying, (tag, &mut literals), level, lines);
            match self.builtin(filter) {
                None => self.call_own(&applying, &input.1, lines),
                Some(builtin) if filter.needs_types(self.options) => {
                    self.compare(builtin, &applying, lines);
                }
                Some(builtin) => {
                    let is_printed = usage == Usage::Print && later.is_empty();
                    lines.extend(self.check_variant(builtin, &applying, &input.1));
                    lines.push(apply_builtin(builtin, &applying, is_printed, level));
                    if builtin == Builtin::Get && applying.is_checked {
                        lines.push(self.check_result(&input.1, &filter.name, applying.usage));
                    }
                }
            }
        }
    }

    /// `literals` counts those of the tag so far.
    fn arguments(
        &mut self,
        applying: &mut Applying<'a>,
        (tag, literals): (&Tag, &mut usize),
        level: Level,
        lines: &mut Vec<String>,
    ) {
        let is_typed = applying.filter.needs_types(self.options)
            || (applying.keeps_type && applying.filter.name == "default");
        for argument in &applying.filter.arguments {
            let variable = format!("__value{}", applying.values.len());
            if let Argument::Name(name, span) = argument {
                let site = tag.site.part(*span);
                let usage = match self.builtin(applying.filter).map(Builtin::takes) {
                    _ if is_typed => Usage::Give,
                    Some(Takes::Condition) => Usage::Pass,
                    _ => Usage::Read,
                };
                self.find(name, &site, usage, level, lines);
                lines.push(format!("let {variable} = __view;"));
                applying.values.push((name, site));
                continue;
            }
            lines.push(literal_view(argument, &variable, *literals, level));
            applying.values.push((literal(argument).0, tag.site.part(applying.filter.span)));
            *literals += 1;
        }
    }

    /// The runtime's `filter::user` explains these lines.
    fn call_own(&mut self, applying: &Applying<'a>, site: &Site, lines: &mut Vec<String>) {
        let (name, count) = (applying.filter.name.as_str(), applying.values.len());
        let function = self.options.filters.as_ref().and_then(|all| all.get(name));
        lines.push(format!(
            "let __function = &{}; \
             let __call = __mustache::signature::<_, {count}>(__function).mustache_choose();",
            function.map_or("()", String::as_str)
        ));
        let (mut parameters, mut checks) = (String::new(), String::new());
        for (index, (value, site)) in applying.values.iter().enumerate() {
            let (rule, view) = (format!("__rule{index}"), format!("__value{index}"));
            // The `match` is where rustc coerces a reference to a trait object.
            lines.push(format!(
                "let {rule} = __call.parameters().{index}.taking({view}).mustache_choose(); \
                 let __kept = &mut __mustache::None; \
                 let __parameter{index} = {rule}.finish(match {rule}.read({view}, __kept, __tag, &mut out) {{ \
                 __mustache::Some(__read) => __mustache::Some(__read), _ => __mustache::None \
                 }}, {view}, __tag, &mut out);"
            ));
            parameters += &format!("__parameter{index}, ");
            if applying.is_checked {
                let call =
                    format!("{rule}{}.#()", if self.options.strict { "" } else { ".lenient()" });
                let fault = (Fault::Parameter(name.into()), call);
                checks += &self.messages.require(vec![fault], site, (value, value));
            }
        }
        lines.push(format!(
            "let __result = __call.call(__function, ({parameters}), __tag, &mut out);"
        ));
        lines.push(RESULT.into());
        if applying.is_checked {
            let fault = (Fault::Signature(count - 1), "__call.#()".into());
            lines.push(never_run(
                &(self.messages.require(vec![fault], site, (name, name)) + &checks),
            ));
            lines.push(self.check_result(site, name, applying.usage));
        } else {
            lines.push(infer("__view.inference", PARTS));
        }
        lines.push("__tag.check_result(__view.value(), &mut out);".into());
    }

    /// Compares two names, by their types if those allow it.
    fn compare(&mut self, builtin: Builtin, applying: &Applying<'a>, lines: &mut Vec<String>) {
        let (rules, wanted) = match builtin {
            Builtin::Eq => ("equality", "Equal"),
            Builtin::Lt => ("order", "Less"),
            _ => ("order", "Greater"),
        };
        lines.push(format!(
            "let __rule = __mustache::{rules}(__value0, __value1).mustache_choose(); \
             let __result = __rule.is(__mustache::Ordering::{wanted}, (__value0, __value1), __tag, &mut out); \
             let __view = __mustache::written(&__result);"
        ));
        if applying.is_checked && self.options.strict {
            let ((name, site), other) = (&applying.values[0], applying.values[1].0);
            let fault = (Fault::Comparison(builtin.name(), other.into()), "__rule.#()".into());
            lines.push(never_run(&self.messages.require(vec![fault], site, (name, name))));
        }
    }

    /// Warns if an enum is compared with a quoted text that is none of its variants.
    fn check_variant(
        &mut self,
        builtin: Builtin,
        applying: &Applying<'a>,
        site: &Site,
    ) -> Option<String> {
        let [Argument::Text(text)] = &applying.filter.arguments[..] else { return None };
        (builtin.input() == Input::Compared && applying.is_checked).then(|| {
            let message = format!("`{}` has no variant `{text}`", applying.values[0].0);
            let report =
                site.locate(Report::new(message)).help("write its name as `{{.}}` prints it");
            let slot = format!(
                "__value0.members(__scope, __missing, __run_time).frame.{}",
                field_name(text)
            );
            self.table.insert(text);
            never_run(&self.messages.warn(report, |all| {
                format!("__value0.inference.if_enum((&{slot}).if_missing::<{all}>())")
            }))
        })
    }
}

/// Makes `__view` of the `__result` of a user's filter.
pub(super) const RESULT: &str = "let __result = __mustache::result(&__result).mustache_choose().keep(__result); \
     let __view = __mustache::view(__mustache::Option::as_ref(&__result));";

/// Statements that leave the literal with this index among those of its tag in `variable`.
fn literal_view(argument: &Argument, variable: &str, index: usize, level: Level) -> String {
    let code =
        if level.is_hook { format!("__request.literals[{index}]") } else { literal(argument).1 };
    format!("let {variable} = &{code}; let {variable} = {variable}.view();")
}

/// The text of an argument that is no name, and an expression for the runtime's `Literal`.
fn literal(argument: &Argument) -> (&str, String) {
    let (text, value) = match argument {
        Argument::Text(text) | Argument::Name(text, _) => {
            (text.as_str(), Some(format!("Text({text:?})")))
        }
        Argument::Bool(flag) => {
            (if *flag { "true" } else { "false" }, Some(format!("Bool({flag})")))
        }
        Argument::Number(digits) => match (digits.parse::<u64>(), digits.parse::<i64>()) {
            (Ok(number), _) => (digits.as_str(), Some(format!("Unsigned({number})"))),
            (_, Ok(number)) => (digits.as_str(), Some(format!("Signed({number})"))),
            _ => (digits.as_str(), None),
        },
    };
    let value = value.map_or("None".into(), |value| format!("Some(__mustache::Value::{value})"));
    (text, format!("__mustache::Literal({text:?}, __mustache::{value})"))
}

/// The value of a number with a point and at most six digits.
fn short_fraction(digits: &str) -> Option<f64> {
    let (whole, fraction) = digits.trim_start_matches('-').split_once('.')?;
    let is_plain = whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit());
    digits.parse().ok().filter(|_| is_plain && whole.len() + fraction.len() <= 6)
}

/// A filter that `is_printed` prints its own result, in place of a view.
fn apply_builtin(
    builtin: Builtin,
    applying: &Applying<'_>,
    is_printed: bool,
    level: Level,
) -> String {
    let argument =
        if applying.values.len() > 1 { "__value1.whole()" } else { "__mustache::Value::Null" };
    // A hook gets its literals from the template as it is now.
    let fraction = match &applying.filter.arguments[..] {
        [Argument::Number(digits)] if builtin.input() == Input::Compared && !level.is_hook => {
            short_fraction(digits).map(|fraction| format!(".with_fraction({fraction:?})"))
        }
        _ => None,
    };
    let filter = format!(
        "let __filter = &__mustache::Applied::new(__mustache::Builtin::{builtin:?}, \
         __value0.whole(), {argument}, __tag){};",
        fraction.unwrap_or_default()
    );
    if builtin == Builtin::Get {
        return filter
            + " let __kept = &mut __None; let __view = __value0.mustache_get(__filter, __kept, &mut out);";
    }
    let view = match builtin.input() {
        Input::Passed if applying.keeps_type => {
            "__mustache::fallback(__value0, __value1).mustache_choose()\
             .either((__value0, __value1), &__result, __tag, &mut out)"
        }
        Input::Passed => "__mustache::unchecked(&__result)",
        _ if is_printed => return filter + " let __view = __filter;",
        _ => "__mustache::written(&__result)",
    };
    format!("{filter} let __result = __filter.result(&mut out); let __view = {view};")
}
