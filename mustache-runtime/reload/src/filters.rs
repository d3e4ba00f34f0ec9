//! Passing a value through a tag's filters, without compiled code for them.

use mustache_compiler::__private::{Builtin, Input, Site, Tag, Takes};
use mustache_compiler::{Argument, Filter};
use mustache_core::typed::{Erased, Kind, View};
use mustache_core::value::{Found, Value};
use mustache_filters::{Filter as _, FilterTag, Literal, builtin};
use mustache_output::{Error, Output};

use super::checks::{lacks_text, needs_types, opens_section};
use super::interpreter::{At, Interpreter, Then};
use super::lasting;

/// The input and the arguments of a tag's filters that are no names, in order.
pub(super) fn literals(tag: &Tag) -> Vec<Literal> {
    let arguments = tag.filters.iter().flat_map(|filter| &filter.arguments);
    tag.text.iter().chain(arguments).filter_map(literal).collect()
}

fn literal(argument: &Argument) -> Option<Literal> {
    Some(match argument {
        Argument::Text(text) => Literal::Text(lasting(text)),
        Argument::Bool(flag) => Literal::Other(lasting(&flag.to_string()), Value::Bool(*flag)),
        Argument::Number(digits) => {
            let whole = digits.parse().map(Value::Unsigned).or(digits.parse().map(Value::Signed));
            let digits = lasting(digits);
            whole.map_or(Literal::Digits(digits), |whole| Literal::Other(digits, whole))
        }
        _ => return None,
    })
}

fn lent<'a>(found: &'a Found<'_>) -> Found<'a> {
    if found.is_nothing() { Found::Nothing } else { Found::Borrowed(found.value()) }
}

/// A value, and whether the compiler would know its type.
type Operand<'a> = (&'a Found<'a>, bool);

impl Interpreter<'_> {
    /// Finds the arguments of the first filter one by one, and then applies it.
    pub(super) fn gather<'o>(
        &self,
        out: Output<'o>,
        (tag, filters): (&Tag, &[Filter]),
        values: &[Operand<'_>],
        at: At<'_>,
        then: Then<'_>,
    ) -> Output<'o> {
        let Some((filter, rest)) = filters.split_first() else {
            return then(out, values[0].0, values[0].1);
        };
        let add: Then<'_> = &|out, value, is_typed| {
            self.gather(out, (tag, filters), &[values, &[(value, is_typed)]].concat(), at, then)
        };
        match filter.arguments.get(values.len() - 1) {
            Some(Argument::Name(name, span)) => {
                self.find(out, (name, &tag.site.part(*span)), at, add)
            }
            Some(argument) => {
                let literal = literal(argument);
                let value = literal.as_ref().map_or(Value::Null, Literal::value);
                add(out, &Found::Borrowed(value), true)
            }
            None => {
                let described = FilterTag(at.scope, lasting(&tag.site.describe()));
                self.apply(out, (filter, &tag.site, described), values, &|out, result, is_typed| {
                    self.gather(out, (tag, rest), &[(result, is_typed)], at, then)
                })
            }
        }
    }

    fn apply<'o>(
        &self,
        mut out: Output<'o>,
        (filter, site, tag): (&Filter, &Site, FilterTag<'_>),
        values: &[Operand<'_>],
        then: Then<'_>,
    ) -> Output<'o> {
        let Some(builtin) = self.snapshot.builtin(filter) else {
            return self.call_own(out, (filter, site, tag), values, then);
        };
        let [input, argument] =
            [0, 1].map(|index| values.get(index).map_or(Value::Null, |(found, _)| found.value()));
        let named = match filter.arguments[..] {
            [Argument::Name(_, span)] => Some(site.part(span)),
            _ => None,
        };
        let is_comparison = builtin.input() == Input::Compared;
        if is_comparison && needs_types([(input, values[0].1), (argument, values[1].1)], tag.0) {
            return rebuild(out, filter, site, "the values may have an order of their own");
        }
        if !is_comparison || named.is_none() {
            if values[0].1 && matches!(builtin.input(), Input::Text | Input::Compared) {
                out = self.read(out, input, site);
            }
            if let Some(site) = named.filter(|_| values[1].1 && builtin.takes() != Takes::Condition)
            {
                out = self.read(out, argument, &site);
            }
        }

        let is_typed = match builtin {
            Builtin::Get => values[0].1 && !opens_section(input),
            _ => builtin.input() != Input::Passed,
        };
        with_result(builtin, [input, argument], tag, out, &|out, result| {
            then(out, &Found::Borrowed(result), is_typed)
        })
    }

    fn call_own<'o>(
        &self,
        out: Output<'o>,
        (filter, site, tag): (&Filter, &Site, FilterTag<'_>),
        values: &[Operand<'_>],
        then: Then<'_>,
    ) -> Output<'o> {
        let mut known = self.watched.filters.unwrap_or_default().iter().zip(self.filters);
        let Some((_, Some(function))) = known.find(|(name, _)| **name == filter.name) else {
            return rebuild(out, filter, site, "its function is not known to take text");
        };
        let found: Vec<_> = values.iter().map(|(found, _)| lent(found)).collect();
        function(out, &found, tag, &|out, result| match result {
            Ok(value) => then(out, &Found::Borrowed(value), true),
            Err(Error::Filter { message, .. }) if values[0].1 => {
                rebuild(out, filter, site, &message)
            }
            Err(error) => out.fail(error),
        })
    }

    /// Checks a value whose text a filter takes.
    fn read<'o>(&self, out: Output<'o>, value: Value<'_>, site: &Site) -> Output<'o> {
        match lacks_text(value) {
            Some(_) => self.mistake(out, || {
                site.message("this filter only takes text, a number or what else prints".into())
            }),
            None => out,
        }
    }
}

fn rebuild<'o>(out: Output<'o>, filter: &Filter, site: &Site, why: &str) -> Output<'o> {
    let message = format!(
        "this use of `{}` is new, and {why}: rebuild the program, so that it has the types",
        filter.name
    );
    out.fail(Error::Template(site.message(message).into()))
}

macro_rules! dispatch {
    ($($($file:ident)?::$filter:ident = $name:literal, $input:ident, $takes:expr, $is_test:literal;)*) => {
        /// Gives `then` the result of a built-in, by the code that a compiled tag calls.
        fn with_result<'o>(
            builtin: Builtin,
            [input, argument]: [Value<'_>; 2],
            tag: FilterTag<'_>,
            mut out: Output<'o>,
            then: &dyn Fn(Output<'o>, Value<'_>) -> Output<'o>,
        ) -> Output<'o> {
            let input = View::<_, Erased>::new(Some(&input));
            match builtin {
                $(Builtin::$filter => {
                    let storage = &mut None;
                    let result = <builtin::$filter>::apply(input, argument, tag, storage, &mut out).value();
                    then(out, result)
                })*
            }
        }
    };
}

mustache_common::with_builtins!(dispatch);
