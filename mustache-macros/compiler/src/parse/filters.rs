//! Reading the filters after a tag's name.

use super::{Argument, Filter, Item};
use crate::error::{Location, nearest};
use crate::plan::{Input, Row, Takes};
use crate::{Error, ErrorKind, Options, Source, Span, limits};

pub(crate) fn count_arguments(count: usize) -> String {
    match count {
        0 => "no arguments".into(),
        1 => "1 argument".into(),
        _ => format!("{count} arguments"),
    }
}

/// The name that the content of a tag starts with.
pub(super) fn name<'a>(content: &'a str, options: &Options) -> &'a str {
    // A quoted text may have a bar in it.
    let start = quoted(content).map_or(0, |(_, length)| length);
    let start = if content[start..].trim_start().starts_with('|') { start } else { 0 };
    match content[start..].find('|') {
        Some(bar) if options.filters.is_some() => content[..start + bar].trim_end(),
        _ => content,
    }
}

/// The text that a name before a filter stands for, if it is in quotes.
pub(crate) fn quoted_input(name: &str) -> Option<String> {
    quoted(name).ok().filter(|(_, length)| *length == name.len()).map(|(text, _)| text)
}

/// The text in quotes that `source` starts with, and how many bytes it takes there. An error has the
/// index of an unknown escape, if that is the mistake.
fn quoted(source: &str) -> Result<(String, usize), Option<usize>> {
    let (mut text, mut characters) = (String::new(), source.char_indices());
    characters.next().filter(|(_, first)| *first == '"').ok_or(None)?;
    while let Some((index, character)) = characters.next() {
        text.push(match character {
            '"' => return Ok((text, index + 1)),
            '\\' => match characters.next() {
                Some((_, escaped @ ('"' | '\\'))) => escaped,
                Some((_, 'n')) => '\n',
                Some((_, 't')) => '\t',
                _ => return Err(Some(index)),
            },
            _ => character,
        });
    }
    Err(None)
}

/// The filters in `content`, which is part of `item`.
pub(super) fn read(
    content: &str,
    item: &Item<'_>,
    source: &Source,
    options: &Options,
) -> Result<Vec<Filter>, Error> {
    let name = name(content, options);
    let mut reader = Reader { rest: content[name.len()..].trim_start(), item, source, options };
    if name.is_empty() {
        return Err(reader.error("there is no name before this filter", content));
    }
    let mut filters = Vec::new();
    while !reader.rest.is_empty() {
        if filters.len() == limits::FILTERS {
            let message = format!("a tag has at most {} filters", limits::FILTERS);
            return Err(reader.error(message, reader.rest));
        }
        filters.push(reader.filter()?);
    }
    Ok(filters)
}

/// A warning for `a | eq x | or b | eq y`, which tests the result of `or` and not `b`.
pub(super) fn misread(filters: &[Filter], source: &Source, options: &Options) -> Option<Error> {
    let needs_more_than_truth = |filter: &Filter| {
        let row = Row::of(&filter.name, options);
        match row.input {
            Input::Equatable | Input::Ordered => {
                !matches!(filter.arguments[..], [Argument::Bool(_)])
            }
            Input::Any => true,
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
    Some(Error::new(ErrorKind::MisreadFilter, message).at(place, "").help(
        "filters apply from left to right: write a section for each test, or a method that makes both",
    ))
}

struct Reader<'a> {
    rest: &'a str,
    item: &'a Item<'a>,
    source: &'a Source,
    options: &'a Options,
}

impl<'a> Reader<'a> {
    /// Reads a bar and what follows it.
    fn filter(&mut self) -> Result<Filter, Error> {
        let bar = self.take(1);
        let name = self.word();
        if name.is_empty() {
            return Err(self.error("there is no filter after this bar", bar));
        }
        let (mut arguments, mut texts) = (Vec::new(), Vec::new());
        while !self.rest.is_empty() && !self.rest.starts_with('|') {
            let before = self.rest;
            arguments.push(self.argument()?);
            texts.push(before[..before.len() - self.rest.len()].trim_end());
        }
        self.check(name, &arguments, &texts)?;
        Ok(Filter { name: name.into(), arguments, span: self.span(name) })
    }

    fn argument(&mut self) -> Result<Argument, Error> {
        if self.rest.starts_with('"') {
            return self.string().map(Argument::Text);
        }
        let word = self.word();
        let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|b| b.is_ascii_digit());
        let unsigned = word.strip_prefix('-').unwrap_or(word);
        Ok(match word {
            "true" | "false" => Argument::Bool(word == "true"),
            _ if unsigned.splitn(2, '.').all(is_digits) => Argument::Number(word.into()),
            _ if word.starts_with('\'') => {
                return Err(self.error("a string is written in double quotes", word));
            }
            // A tuple's member, since `0` alone is a number.
            _ if word
                .strip_prefix('.')
                .is_some_and(|it| it.starts_with(|c: char| c.is_ascii_digit())) =>
            {
                Argument::Name(word[1..].into(), self.span(word))
            }
            _ => Argument::Name(word.into(), self.span(word)),
        })
    }

    fn string(&mut self) -> Result<String, Error> {
        let (text, length) = quoted(self.rest).map_err(|escape| match escape {
            Some(index) => self
                .error("unknown escape", &self.rest[index..=index])
                .help(r#"a string has only `\"`, `\\`, `\n` and `\t`"#),
            None => self
                .error("unclosed string", self.rest)
                .help("end it with `\"`; it cannot hold the tag's closing delimiter"),
        })?;
        self.take(length);
        Ok(text)
    }

    /// Checks the arguments of a filter, which the template spells as `texts`.
    fn check(&self, name: &str, arguments: &[Argument], texts: &[&str]) -> Result<(), Error> {
        let wrong_count = |wanted: usize| {
            let (wanted, given) = (count_arguments(wanted), arguments.len());
            Err(self.error(format!("filter `{name}` takes {wanted}, not {given}"), name))
        };
        match (Row::of(name, self.options).takes, arguments) {
            (Takes::Parameters, _) => self.check_function(name, arguments),
            (Takes::Nothing, []) => Ok(()),
            (Takes::Nothing, _) => wrong_count(0),
            (_, [] | [_, _, ..]) => wrong_count(1),
            (Takes::Value | Takes::Condition, _) => Ok(()),
            (Takes::Number | Takes::Count(_), [Argument::Name(..)]) => Ok(()),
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

    fn word(&mut self) -> &'a str {
        let end = self.rest.find(|c: char| c.is_whitespace() || c == '|' || c == '"');
        self.take(end.unwrap_or(self.rest.len()))
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest.trim_start();
        taken
    }

    /// Where a part of the tag's text is.
    fn span(&self, part: &str) -> Span {
        let token = &self.item.token;
        let offset = part.as_ptr().addr() - token.text.as_ptr().addr();
        Span { start: token.position.after(&token.text[..offset]), length: part.len() }
    }

    fn error(&self, message: impl Into<String>, part: &str) -> Error {
        let place = Location { span: self.span(part), ..self.item.place(self.source) };
        Error::new(ErrorKind::Filter, message).at(place, "")
    }
}
