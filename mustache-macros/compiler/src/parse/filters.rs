//! Reading the filters after a value, and warning of those that are likely misread.

use super::reader::Reader;
use super::{Argument, Filter};
use crate::error::{EXTENDED_HELP, Location, nearest};
use crate::plan::{Builtin, Gives, Input, Operation, Row, Takes};
use crate::{Error, ErrorKind, Options, Source, limits};

pub(crate) fn count_arguments(count: usize) -> String {
    match count {
        0 => "no arguments".into(),
        1 => "1 argument".into(),
        _ => format!("{count} arguments"),
    }
}

/// A warning for `a | eq x | or b | eq y`, which tests the result of `or` and not `b`.
fn misread(filters: &[Filter], source: &Source, options: &Options) -> Option<Error> {
    let needs_more_than_truth = |filter: &Filter| {
        let row = Row::of(&filter.name, options);
        match row.input {
            Input::Equatable | Input::Ordered => {
                !matches!(filter.arguments[..], [Argument::Bool(_)])
            }
            Input::List | Input::Any => true,
            Input::Text => row.takes == Takes::Number,
            Input::Data | Input::Truth | Input::Passed | Input::Parameter => false,
        }
    };
    let (joiner, test) = filters.iter().zip(filters.iter().skip(1)).find(|(first, next)| {
        Row::of(&first.name, options).takes == Takes::Condition && needs_more_than_truth(next)
    })?;
    let message =
        format!("`{}` gets the result of `{}`, and not its argument", test.name, joiner.name);
    let place = Location { file: source.name(), text: source.text(), span: test.span };
    let help = match options.extended {
        true => {
            "filters apply from left to right: put the second test in parentheses, as in `a | eq 1 | or (b | eq 2)`"
        }
        false => {
            "filters apply from left to right: write a section for each test, or a method that makes both"
        }
    };
    Some(Error::new(ErrorKind::MisreadFilter, message).at(place, "").help(help))
}

/// A warning for printing `a | or b`, which gives `true` or `false` and not one of the values.
pub(super) fn printed_or(filters: &[Filter], source: &Source, options: &Options) -> Option<Error> {
    let ends_in_test = |filters: &[Filter]| {
        filters.last().is_some_and(|last| Row::of(&last.name, options).gives == Gives::Bool)
    };
    let (last, before) = filters.split_last()?;
    let joins_tests = ends_in_test(before)
        || matches!(&last.arguments[..], [Argument::Group(group)] if ends_in_test(&group.filters));
    let is_or = Row::of(&last.name, options).operation == Operation::Apply(Builtin::Or);
    (options.extended && is_or && !joins_tests).then(|| {
        Error::new(ErrorKind::MisreadFilter, "`or` prints `true` or `false`, and not one of its values")
            .at(Location { file: source.name(), text: source.text(), span: last.span }, "")
            .help("to print the first value that is there, write `default`. To print the truth, add `| eq true`")
    })
}

/// A warning for `id | eq id`, whose author meant the names of two contexts.
pub(super) fn compared_with_itself(
    name: &str,
    filters: &[Filter],
    source: &Source,
    options: &Options,
) -> Option<Error> {
    let filter = filters
        .first()
        .filter(|first| matches!(Row::of(&first.name, options).operation, Operation::Compare(_)))?;
    matches!(&filter.arguments[..], [Argument::Name(other, _)] if other == name).then(|| {
        Error::new(ErrorKind::MisreadFilter, format!("`{name}` is compared with itself"))
            .at(Location { file: source.name(), text: source.text(), span: filter.span }, "")
            .help("the innermost context answers both: name its items with `as` under the option `extended`, or write `@root.` before the outer name")
    })
}

impl Reader<'_> {
    /// Reads each bar that comes next, and what follows it.
    pub(super) fn filters(&mut self) -> Result<Vec<Filter>, Error> {
        let mut filters = Vec::new();
        while self.rest.starts_with('|') {
            if filters.len() == limits::FILTERS {
                let message = format!("a tag has at most {} filters", limits::FILTERS);
                return Err(self.error(message, self.rest));
            }
            filters.push(self.filter()?);
        }
        self.warnings.extend(misread(&filters, self.source, self.options));
        Ok(filters)
    }

    fn filter(&mut self) -> Result<Filter, Error> {
        let bar = self.take(1);
        let name = self.word();
        if name.is_empty() {
            return Err(self.error("there is no filter after this bar", bar));
        }
        let (mut arguments, mut texts) = (Vec::new(), Vec::new());
        while !self.is_at_end_of_filter() {
            let before = self.rest;
            arguments.push(self.value()?);
            texts.push(self.since(before));
        }
        self.check(name, &arguments, &texts)?;
        Ok(Filter { name: name.into(), arguments, span: self.span(name) })
    }

    fn is_at_end_of_filter(&self) -> bool {
        self.rest.is_empty()
            || self.rest.starts_with('|')
            || (self.options.extended && (self.rest.starts_with(')') || self.is_at_as()))
    }

    /// Checks the arguments of a filter, which the template spells as `texts`.
    fn check(&self, name: &str, arguments: &[Argument], texts: &[&str]) -> Result<(), Error> {
        let wrong_count = |wanted: usize| {
            let (wanted, given) = (count_arguments(wanted), arguments.len());
            let error = self.error(format!("filter `{name}` takes {wanted}, not {given}"), name);
            let has_group =
                !self.options.extended && texts.iter().any(|text| text.starts_with('('));
            Err(if has_group {
                error.help("parentheses need the option `extended`")
            } else {
                error
            })
        };
        match (Row::of(name, self.options).takes, arguments) {
            (Takes::Parameters, _) => self.check_function(name, arguments),
            (Takes::Nothing, []) => Ok(()),
            (Takes::Nothing, _) => wrong_count(0),
            (Takes::Values, _) if (1..=limits::ARGUMENTS).contains(&arguments.len()) => Ok(()),
            (Takes::Values, _) => {
                let message = format!("filter `{name}` takes 1 to {} arguments", limits::ARGUMENTS);
                Err(self.error(message, name))
            }
            (_, [] | [_, _, ..]) => wrong_count(1),
            (Takes::Value | Takes::Condition, _) => Ok(()),
            (Takes::Number | Takes::Count(_), [Argument::Name(..) | Argument::Group(_)]) => Ok(()),
            (Takes::Number, [Argument::Number(_)]) => Ok(()),
            (Takes::Number, _) => {
                Err(self.error(format!("`{name}` takes a number or a name"), texts[0]))
            }
            (Takes::Count(most), _) if texts[0].parse().is_ok_and(|n: u32| n <= most) => Ok(()),
            (Takes::Count(most), _) => {
                Err(self.error(format!("`{name}` takes a whole number from 0 to {most}"), texts[0]))
            }
        }
    }

    /// Checks a filter that is no built-in.
    fn check_function(&self, name: &str, arguments: &[Argument]) -> Result<(), Error> {
        if arguments.len() > limits::ARGUMENTS {
            let message = format!("a filter has at most {} arguments", limits::ARGUMENTS);
            return Err(self.error(message, name));
        }
        let listed = || self.options.filters.iter().flatten().map(|(name, _)| name.as_str());
        if listed().any(|known| known == name) || self.may_be_in_module(name) {
            return Ok(());
        }
        let error = self.error(format!("unknown filter `{name}`"), name);
        let builtins = Row::builtins(self.options).map(|row| row.name);
        Err(match nearest(name, listed().chain(builtins)) {
            _ if Row::is_extended(name) => {
                error.help(format_args!("the built-in `{name}` needs the option `extended`"))
            }
            _ if matches!(name, "safe" | "raw") => {
                let content = self.item.tag().map_or("", |(_, content)| content);
                let value = content.rsplit_once('|').map_or("", |(value, _)| value.trim());
                let (open, close) = (self.delimiters.open(), self.delimiters.close());
                error.help(format_args!(
                    "to print a value as it is, write `{open}{{{value}}}{close}`"
                ))
            }
            _ if name.ends_with(')') => error.help(EXTENDED_HELP),
            Some(near) => error.help(format_args!("did you mean `{near}`?")),
            None => error.help(format_args!("list a function of your own in `filters({name})`")),
        })
    }

    /// Whether a module of filters could have the name. Only rustc knows whether one does.
    fn may_be_in_module(&self, name: &str) -> bool {
        let is_identifier = name.starts_with(|first: char| first.is_alphabetic() || first == '_')
            && name.chars().all(|it| it.is_alphabetic() || it.is_ascii_digit() || it == '_')
            && !matches!(name, "_" | "self" | "Self" | "super" | "crate");
        is_identifier && !self.options.filter_modules.is_empty()
    }
}
