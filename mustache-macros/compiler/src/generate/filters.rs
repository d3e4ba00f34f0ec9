//! The statements that pass `__view` through a tag's filters.

use super::snippets::{STORAGE, never_run};
use super::{Generator, Level, Names, Usage, literals};
use crate::link::Site;
use crate::plan::{Builtin, FilterStep, Gives, Input, Literal, Operand, Operation, Tag, Takes};

/// One filter of a tag. Its values are in `__value0`, `__value1` and so on.
pub(super) struct Applying<'a> {
    pub(super) filter: &'a FilterStep,
    /// The filter's input, and then its arguments.
    pub(super) values: Vec<FilterValue<'a>>,
    /// What is done with the result.
    pub(super) usage: Usage,
    /// Whether that needs the type of the result.
    keeps_type: bool,
    pub(super) level: Level,
}

/// The input of a filter, or one of its arguments.
#[derive(Clone, Copy)]
pub(super) struct FilterValue<'a> {
    /// What messages call the value.
    pub(super) name: &'a str,
    pub(super) site: &'a Site,
    /// `None` for the result of the filter before.
    pub(super) operand: Option<&'a Operand>,
}

impl<'a> FilterValue<'a> {
    fn of(operand: &'a Operand) -> Self {
        Self { name: &operand.name, site: &operand.site, operand: Some(operand) }
    }

    pub(super) fn is_literal(self) -> bool {
        self.operand.is_some_and(|operand| operand.literal().is_some())
    }
}

impl Applying<'_> {
    pub(super) fn is_checked(&self) -> bool {
        matches!(self.level.names, Names::Checked(_))
    }
}

/// A tag, and as many of its filters as are to be applied.
pub(super) struct Pipeline<'a, 'p> {
    pub(super) tag: &'a Tag,
    pub(super) filters: &'a [FilterStep],
    /// What is done with the result.
    pub(super) usage: Usage,
    /// The arguments that say how the result is printed, if it is.
    pub(super) printed: Option<&'p str>,
}

impl<'a> Generator<'a> {
    /// Lines that leave a tag's value, checked and filtered, in `__view`.
    pub(super) fn view(&mut self, tag: &'a Tag, usage: Usage, level: Level) -> String {
        self.pipeline(&Pipeline { tag, filters: &tag.filters, usage, printed: None }, level)
    }

    /// Lines of which the last is an expression that prints a tag, as the arguments `tags` say.
    pub(super) fn printed(&mut self, tag: &'a Tag, tags: &str, level: Level) -> String {
        let (usage, printed) = (Usage::Print, Some(tags));
        self.pipeline(&Pipeline { tag, filters: &tag.filters, usage, printed }, level)
    }

    /// Lines that print the result, or else leave it in `__view`.
    pub(super) fn pipeline(&mut self, pipeline: &Pipeline<'a, '_>, level: Level) -> String {
        let Pipeline { tag, filters, usage, .. } = *pipeline;
        let needs_root_types = level.needs_root_types || tag.typed_filters() > 0;
        let (mut lines, level) = (Vec::new(), Level { needs_root_types, ..level });
        match tag.input.literal() {
            Some(literal) => lines.push(literals::view(literal, "__view", 0, level)),
            None => self.find(&tag.input, usage_by(filters, usage), level, &mut lines),
        }
        if !filters.is_empty() {
            let text = match level.is_shared {
                true => "__text".into(),
                false => self.texts.one(&tag.site.describe()),
            };
            lines.push(format!("let __tag = __FilterTag::new(__scope, {text});"));
        }
        self.apply_filters(pipeline, level, &mut lines);
        lines.iter().fold(String::new(), |code, line| code + "    " + line + "\n")
    }

    fn apply_filters(
        &mut self,
        pipeline: &Pipeline<'a, '_>,
        level: Level,
        lines: &mut Vec<String>,
    ) {
        let Pipeline { tag, filters, usage, printed } = *pipeline;
        let mut input = FilterValue::of(&tag.input);
        let mut literals = usize::from(tag.input.literal().is_some_and(|it| *it != Literal::None));
        // A built-in before a last `default` waits, and then prints for both.
        let mut waiting = None;
        for (index, filter) in filters.iter().enumerate() {
            let later = &filters[index + 1..];
            let arguments = filter.arguments.iter().map(FilterValue::of);
            let applying = Applying {
                filter,
                values: [input].into_iter().chain(arguments).collect(),
                usage: usage_by(later, usage),
                keeps_type: later
                    .first()
                    .map_or(matches!(usage, Usage::Keep | Usage::Name), FilterStep::needs_types),
                level,
            };
            input = FilterValue { name: &filter.name, site: &filter.site, operand: None };
            lines.push(match filter.row.input {
                Input::Data if level.names != Names::AtRunTime => {
                    "let __value0 = __view.mustache_for_json(__tag, &mut out);".into()
                }
                _ => "let __value0 = __view;".into(),
            });
            let argument = self.arguments(&applying, &mut literals, lines);
            lines.extend(self.check_hidden(&applying));
            lines.extend(self.check_list(&applying).as_deref().map(never_run));
            if let Some(statements) = self.order_with_number(&applying, &argument) {
                lines.push(statements);
                continue;
            }
            let builtin = match filter.row.operation {
                Operation::Call => {
                    let follows_call = filters[..index]
                        .last()
                        .is_some_and(|last| last.row.operation == Operation::Call);
                    self.call_own(&applying, follows_call, lines);
                    continue;
                }
                Operation::Index => {
                    self.index(&applying, &argument, lines);
                    continue;
                }
                Operation::Compare(builtin) if filter.needs_types() => {
                    self.compare(builtin, &applying, lines);
                    continue;
                }
                Operation::Search if filter.needs_types() => {
                    self.search(&applying, lines);
                    continue;
                }
                Operation::Apply(builtin) if filter.row.gives == Gives::KeptType => {
                    self.apply_typed(builtin, &applying, &argument, lines);
                    continue;
                }
                Operation::Apply(builtin) | Operation::Compare(builtin) => builtin,
                Operation::Search => Builtin::Contains,
                Operation::Default => Builtin::Default,
            };
            let is_default = |filter: &FilterStep| filter.row.operation == Operation::Default;
            match (printed, later) {
                (Some(tags), []) => {
                    let (builtin, values) = match waiting {
                        Some(first) => (first, format!("__first.0, [__first.1, {argument}]")),
                        None => (builtin, format!("__value0, [{argument}]")),
                    };
                    lines.push(format!("{}::print({values}, __tag, out, {tags})", path(builtin)));
                    return;
                }
                (Some(_), [last]) if is_default(last) && !is_default(filter) => {
                    waiting = Some(builtin);
                    lines.push(format!("let __first = (__value0, {argument});"));
                }
                _ => {
                    lines.push(format!(
                        "{STORAGE} let __view = {}::apply(__value0, {argument}, __tag, __storage, &mut out);",
                        path(builtin)
                    ));
                    lines.extend(is_default(filter).then(|| passed_on(&applying)));
                }
            }
        }
        lines.extend(printed.map(|tags| format!("__view.print(out, __scope, {tags})")));
    }

    /// Leaves the arguments that need views in variables, and returns the last as a `Value`.
    /// `literals` counts those of the tag so far.
    fn arguments(
        &mut self,
        applying: &Applying<'a>,
        literals: &mut usize,
        lines: &mut Vec<String>,
    ) -> String {
        let (filter, level) = (applying.filter, applying.level);
        let is_typed = filter.needs_types()
            || (applying.keeps_type && filter.row.operation == Operation::Default);
        let usage = match filter.row.operation {
            Operation::Index => Usage::Pass,
            _ if is_typed => Usage::Give,
            _ if filter.row.takes == Takes::Condition => Usage::Truth,
            _ => Usage::Read,
        };
        let mut last = String::from("__mustache::Value::Null");
        for (number, argument) in (1..).zip(&filter.arguments) {
            let variable = format!("__value{number}");
            last = format!("{variable}.whole()");
            let Some(literal) = argument.literal() else {
                self.find(argument, usage, level, lines);
                lines.push(format!("let {variable} = __view;"));
                continue;
            };
            if is_typed || level.is_hook {
                lines.push(literals::view(literal, &variable, *literals, level));
            } else {
                last = literals::argument(literal, filter.row);
            }
            *literals += usize::from(*literal != Literal::None);
        }
        last
    }

    /// The runtime's `builtin::get` explains these lines.
    fn index(&mut self, applying: &Applying<'a>, key: &str, lines: &mut Vec<String>) {
        let mut own = "__None";
        if applying.filter.needs_types() {
            lines.push(format!(
                "{STORAGE} let (__pair, __rule) = __mustache::builtin::Keyed::pick(__value0.inferred(), __value1.inferred(), __tag, __storage);"
            ));
            lines.push(never_run("__rule.mustache_choose();"));
            own = "{ use __mustache::builtin::Search as _; \
                   match __pair { __Some((__map, __key)) => __Some(__map.get(__key)), _ => __None } }";
        }
        lines.push(format!("{STORAGE} let __view = __value0.mustache_get({own}, {key}, __tag, __storage, &mut out);"));
        lines.extend(self.check_kept_type(applying));
    }

    /// The runtime's `kept_type` explains this line.
    fn apply_typed(
        &mut self,
        builtin: Builtin,
        applying: &Applying<'a>,
        argument: &str,
        lines: &mut Vec<String>,
    ) {
        lines.push(format!(
            "{STORAGE} let __view = __mustache::Subject::<__mustache::builtin::{builtin:?}, _>::new(__value0)\
             .mustache_apply({argument}, __tag, __storage, &mut out);"
        ));
        lines.extend(self.check_kept_type(applying));
    }

    /// Checks the use of a result that may be of any kind.
    fn check_kept_type(&mut self, applying: &Applying<'a>) -> Option<String> {
        let FilterStep { name, site, .. } = applying.filter;
        applying.is_checked().then(|| never_run(&self.check_result(site, name, applying.usage)))
    }
}

/// What is done with a value that goes through `filters`, and is then used as `last` says.
fn usage_by(filters: &[FilterStep], last: Usage) -> Usage {
    let Some((filter, rest)) = filters.split_first() else { return last };
    let literal = filter.arguments.first().and_then(Operand::literal);
    match filter.row.input {
        Input::Equatable | Input::Ordered if literal == Some(&Literal::None) => Usage::Pass,
        Input::Equatable | Input::Ordered if literal.is_some() => Usage::Read,
        Input::Equatable | Input::Ordered | Input::Parameter => Usage::Give,
        Input::Text => Usage::Read,
        Input::Data => Usage::Serialize,
        Input::Truth => Usage::Truth,
        Input::List | Input::Any => Usage::Pass,
        Input::Passed => match usage_by(rest, last) {
            Usage::Test | Usage::Truth | Usage::Enter | Usage::Keep | Usage::Name => Usage::Pass,
            later => later,
        },
    }
}

/// A built-in by its trait, since a trait of the user's may have the same methods.
fn path(builtin: Builtin) -> String {
    format!("<__mustache::builtin::{builtin:?} as __Filter>")
}

/// Statements that let the result of `default` be any value, with its type if a later filter needs that.
fn passed_on(applying: &Applying<'_>) -> String {
    match applying.keeps_type {
        true => format!(
            "{STORAGE} let (__view, __rule) = __mustache::builtin::Sides::typed(__value0.inferred(), __value1.inferred(), __view, __tag, __storage, &mut out); {}",
            never_run("__rule.mustache_choose();")
        ),
        false => "let __view = __mustache::unchecked(__view);".into(),
    }
}
