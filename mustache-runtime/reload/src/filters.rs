//! Passing a value through a tag's filters, without compiled code for them.

use mustache_compiler::__private::{
    self as plan, Builtin, FilterStep, Gives, Input, Operation, Site, Tag, Takes,
};
use mustache_core::value::{Found, Value};
use mustache_filters::{Call, FilterTag, Literal};
use mustache_output::{Error, Output};

use super::at::At;
use super::checks::{items_need_types, key_needs_type, lacks_text, needs_types, opens_section};
use super::interpreter::{Interpreter, Then};
use super::{builtins, lasting};

/// A literal of the template, as compiled code has it.
pub(super) fn literal(literal: &plan::Literal) -> Literal {
    let text = lasting(literal.text());
    match literal {
        plan::Literal::Text(_) => Literal::Text(text),
        plan::Literal::Digits(_) => Literal::Digits(text),
        plan::Literal::None => Literal::Other(text, Value::Null),
        plan::Literal::Bool(flag) => Literal::Other(text, Value::Bool(*flag)),
        plan::Literal::Integer(_) => {
            let value = text.parse().map(Value::Unsigned).or(text.parse().map(Value::Signed));
            Literal::Other(text, value.expect("an integer has at most 64 bits"))
        }
    }
}

/// The input of a filter, or one of its arguments.
#[derive(Clone, Copy)]
pub(super) struct FilterValue<'a> {
    pub(super) found: &'a Found<'a>,
    /// Whether the compiler would know its type.
    pub(super) is_typed: bool,
}

impl<'a> FilterValue<'a> {
    /// Stands for the argument of a filter that takes none.
    const NOTHING: Self = Self { found: &Found::Nothing, is_typed: false };

    pub(super) fn value(self) -> Value<'a> {
        self.found.value()
    }

    fn lent(self) -> Found<'a> {
        if self.found.is_nothing() { Found::Nothing } else { Found::Borrowed(self.value()) }
    }
}

impl Interpreter<'_> {
    /// Finds the arguments of the first of the filters one by one, applies it, and goes on to the next.
    pub(super) fn gather<'o>(
        &self,
        out: Output<'o>,
        (tag, filters): (&Tag, &[FilterStep]),
        values: &[FilterValue<'_>],
        at: At<'_>,
        then: Then<'_>,
    ) -> Output<'o> {
        let Some((filter, rest)) = filters.split_first() else {
            return then(out, values[0].found, values[0].is_typed);
        };
        if let Some(argument) = filter.arguments.get(values.len() - 1) {
            return self.operand(out, argument, at, &|out, found, is_typed| {
                let values = [values, &[FilterValue { found, is_typed }]].concat();
                self.gather(out, (tag, filters), &values, at, then)
            });
        }
        let described = FilterTag::new(at.scope, lasting(&tag.site.describe()));
        self.apply(out, filter, described, values, &|out, found, is_typed| {
            self.gather(out, (tag, rest), &[FilterValue { found, is_typed }], at, then)
        })
    }

    fn apply<'o>(
        &self,
        out: Output<'o>,
        filter: &FilterStep,
        tag: FilterTag<'_>,
        values: &[FilterValue<'_>],
        then: Then<'_>,
    ) -> Output<'o> {
        let (input, argument) = (values[0], values.get(1).copied().unwrap_or(FilterValue::NOTHING));
        let (builtin, is_typed) = match filter.row.operation {
            Operation::Call => return self.call_own(out, filter, tag, values, then),
            Operation::Compare(_) if needs_types(input, argument, tag.scope) => {
                return rebuild(out, filter, "the values may have an order of their own");
            }
            Operation::Apply(builtin) if filter.row.gives == Gives::KeptType => {
                (builtin, input.is_typed && !opens_section(input.value()))
            }
            Operation::Apply(builtin) | Operation::Compare(builtin) => (builtin, true),
            Operation::Search if items_need_types(input, argument, tag.scope) => {
                return rebuild(out, filter, "the values may have an equality of their own");
            }
            Operation::Search => (Builtin::Contains, true),
            Operation::Index if key_needs_type(input, argument) => {
                return rebuild(out, filter, "the key may have an equality of its own");
            }
            Operation::Index => (Builtin::Get, input.is_typed && !opens_section(input.value())),
            Operation::Default => (Builtin::Default, false),
        };
        let out = self.check_values(out, filter, values);
        let call = Call { input: input.value(), argument: argument.value(), tag };
        builtins::run(builtin, call, out, &|out, result| {
            then(out, &Found::Borrowed(result), is_typed)
        })
    }

    /// Checks the values of a built-in as the type checker would.
    fn check_values<'o>(
        &self,
        mut out: Output<'o>,
        filter: &FilterStep,
        values: &[FilterValue<'_>],
    ) -> Output<'o> {
        let literal = filter.arguments.first().and_then(|argument| argument.literal());
        let (reads_input, reads_arguments) = match filter.row.input {
            Input::Text => (true, true),
            Input::Equatable | Input::Ordered => {
                (literal.is_some_and(|it| *it != plan::Literal::None), false)
            }
            Input::Data
            | Input::Truth
            | Input::List
            | Input::Any
            | Input::Passed
            | Input::Parameter => (
                false,
                filter.row.takes != Takes::Condition && filter.row.operation != Operation::Search,
            ),
        };
        if reads_input {
            out = self.check_text(out, values[0], &filter.site);
        }
        if reads_arguments {
            for (argument, value) in filter.arguments.iter().zip(&values[1..]) {
                out = self.check_text(out, *value, &argument.site);
            }
        }
        out
    }

    /// Checks a value whose text a filter takes.
    fn check_text<'o>(&self, out: Output<'o>, value: FilterValue<'_>, site: &Site) -> Output<'o> {
        if !value.is_typed || lacks_text(value.value()).is_none() {
            return out;
        }
        self.mistake(out, || {
            site.message("this filter only takes text, a number or what else prints".into())
        })
    }

    fn call_own<'o>(
        &self,
        out: Output<'o>,
        filter: &FilterStep,
        tag: FilterTag<'_>,
        values: &[FilterValue<'_>],
        then: Then<'_>,
    ) -> Output<'o> {
        let mut known = self.watched.filters.unwrap_or_default().iter().zip(self.filters);
        let Some((_, Some(function))) = known.find(|(name, _)| **name == filter.name) else {
            return rebuild(out, filter, "its function is not known to take text");
        };
        let found: Vec<_> = values.iter().map(|value| value.lent()).collect();
        function(out, &found, tag, &|out, result| match result {
            Ok(value) => then(out, &Found::Borrowed(value), true),
            Err(Error::Filter { message, .. }) if values[0].is_typed => {
                rebuild(out, filter, &message)
            }
            Err(error) => out.fail(error),
        })
    }
}

fn rebuild<'o>(out: Output<'o>, filter: &FilterStep, why: &str) -> Output<'o> {
    let message = format!(
        "this use of `{}` is new, and {why}: rebuild the program, so that it has the types",
        filter.name
    );
    out.fail(Error::Template(filter.site.message(message).into()))
}
