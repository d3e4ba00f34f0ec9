//! The statements that pass `__view` through a tag's filters.

use super::checks::Fault;
use super::snippets::{field_name, never_run};
use super::uses::is_ordering;
use super::{Generator, Level, Names, Usage, literals};
use crate::builtin::{Builtin, Input, Takes};
use crate::error::Report;
use crate::link::{Site, Tag};
use crate::{Argument, Filter};

/// One filter of a tag. Its values are in `__value0`, `__value1` and so on.
pub(super) struct Applying<'a> {
    pub(super) filter: &'a Filter,
    /// Where its name is.
    pub(super) site: Site,
    /// What each value is called, and where it is.
    pub(super) values: Vec<(&'a str, Site)>,
    /// Whether each is a name, and not a literal or the result of a filter.
    pub(super) is_name: Vec<bool>,
    /// What is done with the result, and whether that needs its type.
    pub(super) usage: Usage,
    keeps_type: bool,
    pub(super) level: Level,
}

impl Applying<'_> {
    /// Whether the value with this index is written in the tag.
    pub(super) fn is_literal(&self, index: usize) -> bool {
        if index == 0 {
            self.values[0].0.starts_with('"') && !self.is_name[0]
        } else {
            !self.is_name[index]
        }
    }

    pub(super) fn is_checked(&self) -> bool {
        matches!(self.level.names, Names::Checked(_))
    }
}

impl<'a> Generator<'a> {
    /// Lines that leave a tag's value, checked and filtered, in `__view`.
    pub(super) fn view(&mut self, tag: &'a Tag, usage: Usage, level: Level) -> String {
        self.filtered((tag, &tag.filters), usage, None, level)
    }

    /// Lines that pass a tag's value through `filters`. Given the arguments that say how it is
    /// `printed`, the last is the expression that does that. Otherwise they leave it in `__view`.
    pub(super) fn filtered(
        &mut self,
        (tag, filters): (&'a Tag, &'a [Filter]),
        usage: Usage,
        printed: Option<&str>,
        level: Level,
    ) -> String {
        let needs_root_types = level.needs_root_types || tag.typed_filters(self.options) > 0;
        let (mut lines, level) = (Vec::new(), Level { needs_root_types, ..level });
        match &tag.text {
            Some(text) => lines.push(literals::view(text, "__view", 0, level)),
            None => {
                self.find(&tag.name, &tag.site, self.usage_by(filters, usage), level, &mut lines)
            }
        }
        self.apply_filters((tag, filters), usage, printed, level, &mut lines);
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
            Input::Compared if matches!(filter.arguments[..], [Argument::Name(..)]) => Usage::Give,
            _ if self.builtin(filter).is_none() => Usage::Give,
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
        printed: Option<&str>,
        level: Level,
        lines: &mut Vec<String>,
    ) {
        if !filters.is_empty() {
            let text = if level.is_shared {
                "__text".into()
            } else {
                self.texts.one(&tag.site.describe())
            };
            lines.push(format!("let __tag = __FilterTag(__scope, {text});"));
        }
        let (mut input, mut literals) =
            ((tag.name.as_str(), tag.site.clone()), usize::from(tag.text.is_some()));
        let mut before_default = None;
        for (index, filter) in filters.iter().enumerate() {
            let later = &filters[index + 1..];
            let mut applying = Applying {
                filter,
                site: tag.site.part(filter.span),
                values: vec![input],
                is_name: [index == 0 && tag.text.is_none()]
                    .into_iter()
                    .chain(filter.arguments.iter().map(|it| it.name().is_some()))
                    .collect(),
                usage: self.usage_by(later, usage),
                keeps_type: later.first().is_some_and(|next| next.needs_types(self.options)),
                level,
            };
            input = (&filter.name, applying.site.clone());
            lines.push("let __value0 = __view;".into());
            let argument = self.arguments(&mut applying, (tag, &mut literals), lines);
            lines.extend(self.builtin(filter).and_then(|_| self.check_hidden(&applying)));
            match self.builtin(filter) {
                None => self.call_own(&applying, lines),
                Some(Builtin::Get) => self.get(&applying, &argument, lines),
                Some(builtin) if filter.needs_types(self.options) => {
                    self.compare(builtin, &applying, lines)
                }
                // The last filter prints, and so does the one before a last `default`.
                Some(builtin) if printed.is_some() && later.is_empty() => {
                    let tags = printed.unwrap_or_default();
                    let (filter, arguments) = match before_default {
                        Some(first) => (first, format!("__first.0, [__first.1, {argument}]")),
                        None => (builtin, format!("__value0, [{argument}]")),
                    };
                    return lines
                        .push(format!("{}::print({arguments}, __tag, out, {tags})", path(filter)));
                }
                Some(builtin)
                    if printed.is_some()
                        && builtin != Builtin::Default
                        && self.is_default(later) =>
                {
                    before_default = Some(builtin);
                    lines.push(format!("let __first = (__value0, {argument});"));
                }
                Some(builtin) => {
                    let arguments = format!("__value0, {argument}, __tag");
                    lines.push(format!(
                        "{STORAGE} let __view = {}::apply({arguments}, __storage, &mut out);",
                        path(builtin)
                    ));
                    lines.extend((builtin == Builtin::Default).then(|| passed_on(&applying)));
                }
            }
        }
        lines.extend(printed.map(|tags| format!("__view.print(out, __scope, {tags})")));
    }

    fn is_default(&self, filters: &[Filter]) -> bool {
        matches!(filters, [only] if self.builtin(only) == Some(Builtin::Default))
    }

    /// Leaves the arguments that need views in variables, and returns the last as a `Value`.
    /// `literals` counts those of the tag so far.
    fn arguments(
        &mut self,
        applying: &mut Applying<'a>,
        (tag, literals): (&Tag, &mut usize),
        lines: &mut Vec<String>,
    ) -> String {
        let (builtin, level) = (self.builtin(applying.filter), applying.level);
        let is_typed = applying.filter.needs_types(self.options)
            || (applying.keeps_type && builtin == Some(Builtin::Default));
        let mut last = String::from("__mustache::Value::Null");
        for argument in &applying.filter.arguments {
            let variable = format!("__value{}", applying.values.len());
            last = format!("{variable}.whole()");
            if let Argument::Name(name, span) = argument {
                let site = tag.site.part(*span);
                let usage = match builtin.map(Builtin::takes) {
                    _ if is_typed && builtin != Some(Builtin::Get) => Usage::Give,
                    Some(Takes::Condition) => Usage::Pass,
                    _ if is_typed => Usage::Pass,
                    _ => Usage::Read,
                };
                self.find(name, &site, usage, level, lines);
                lines.push(format!("let {variable} = __view;"));
                applying.values.push((name, site));
                continue;
            }
            match builtin {
                Some(builtin) if !is_typed && !level.is_hook => {
                    last = literals::value(argument, builtin)
                }
                _ => lines.push(literals::view(argument, &variable, *literals, level)),
            }
            applying.values.push((literals::text(argument), applying.site.clone()));
            *literals += 1;
        }
        last
    }

    /// Compares two values, by their types if those allow it.
    fn compare(&mut self, builtin: Builtin, applying: &Applying<'a>, lines: &mut Vec<String>) {
        lines.push(format!(
            "{STORAGE} let (__view, __rule) = __mustache::builtin::{builtin:?}::compare(__value0, __value1, __tag, __storage, &mut out);"
        ));
        let ((name, site), other) = (&applying.values[0], applying.values[1].0);
        let mut checks = String::from("__rule.mustache_choose();");
        match &applying.filter.arguments[0] {
            _ if !applying.is_checked() => {}
            Argument::Text(text) => checks += &self.check_variant(applying, text),
            _ if self.options.strict => {
                let fault = Fault::Comparison(builtin.name(), other.into());
                checks = self.messages.require(
                    vec![(fault, "(&__rule.mustache_choose()).#()".into())],
                    site,
                    (name, name),
                );
            }
            _ => {}
        }
        if applying.is_checked() && is_ordering(applying.filter) {
            checks += &self.check_orders(applying);
        }
        lines.push(never_run(&checks));
    }

    /// Warns if an enum is compared with a quoted text that is none of its variants.
    fn check_variant(&mut self, applying: &Applying<'a>, text: &'a str) -> String {
        let message = format!("`{}` has no variant `{text}`", applying.values[0].0);
        let report =
            applying.site.locate(Report::new(message)).help("write its name as `{{.}}` prints it");
        let slot =
            format!("__value0.members(__scope, __missing, __run_time).frame.{}", field_name(text));
        self.table.insert(text);
        self.messages.warn(report, |all| {
            format!("__value0.inference.if_enum((&{slot}).if_missing::<{all}>())")
        })
    }

    /// The runtime's `builtin::get` explains these lines.
    fn get(&mut self, applying: &Applying<'a>, key: &str, lines: &mut Vec<String>) {
        let mut own = "__None";
        if applying.filter.needs_types(self.options) {
            lines.push(format!(
                "{STORAGE} let (__pair, __rule) = __mustache::builtin::Keyed(__value0.inferred(), __value1.inferred(), __tag, __storage).pick();"
            ));
            lines.push(never_run("__rule.mustache_choose();"));
            own = "{ use __mustache::builtin::Search as _; \
                   match __pair { __Some((__map, __key)) => __Some(__map.get(__key)), _ => __None } }";
        }
        lines.push(format!("{STORAGE} let __view = __value0.mustache_get(({own}, {key}, __tag), __storage, &mut out);"));
        if applying.is_checked() {
            let checks = self.check_result(&applying.site, &applying.filter.name, applying.usage);
            lines.push(never_run(&checks));
        }
    }
}

/// Declares a place for what the result of a call borrows from.
pub(super) const STORAGE: &str = "let __storage = &mut __None;";

/// A built-in as a `Filter`, since a trait of the user's may have the same methods.
fn path(builtin: Builtin) -> String {
    format!("<__mustache::builtin::{builtin:?} as __Filter>")
}

/// Statements that let the result of `default` be any value, with its type if a later filter needs that.
fn passed_on(applying: &Applying<'_>) -> String {
    match applying.keeps_type {
        true => format!(
            "let (__view, __rule) = __mustache::builtin::Sides(__value0.inferred(), __value1.inferred(), __view, __tag).typed(&mut out); {}",
            never_run("__rule.mustache_choose();")
        ),
        false => "let __view = __mustache::unchecked(__view);".into(),
    }
}
