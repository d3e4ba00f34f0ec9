//! Reading the content of a tag: its words, literals and parentheses.

use super::{Argument, Group, Item};
use crate::error::Location;
use crate::{Delimiters, Error, ErrorKind, Options, Source, Span, limits};

/// The name that the content of a tag starts with.
pub(super) fn name<'a>(content: &'a str, options: &Options) -> &'a str {
    if options.extended {
        return first_word(content);
    }
    // A quoted text may have a bar in it.
    let start = quoted(content).map_or(0, |(_, length)| length);
    let start = if content[start..].trim_start().starts_with('|') { start } else { 0 };
    match content[start..].find('|') {
        Some(bar) if options.has_filters() => content[..start + bar].trim_end(),
        _ => content,
    }
}

/// The name or the quoted text that a tag starts with under `extended`, with any star before it.
pub(crate) fn first_word(content: &str) -> &str {
    let start = content.len() - content.strip_prefix('*').map_or(content, str::trim_start).len();
    let length = match quoted(&content[start..]) {
        Ok((_, length)) => Some(length),
        Err(_) => content[start..].find(|it: char| it.is_whitespace() || "|()".contains(it)),
    };
    length.map_or(content, |length| &content[..start + length])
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

/// Takes the content of one tag from left to right.
pub(super) struct Reader<'a> {
    /// What is yet to be read, without white space at its start.
    pub(super) rest: &'a str,
    pub(super) item: &'a Item<'a>,
    pub(super) source: &'a Source,
    pub(super) options: &'a Options,
    /// The delimiters in force at the tag.
    pub(super) delimiters: &'a Delimiters,
    /// How many parentheses are open.
    pub(super) depth: usize,
    pub(super) warnings: Vec<Error>,
}

impl<'a> Reader<'a> {
    /// Reads a literal, a name, or a value with filters in parentheses.
    pub(super) fn value(&mut self) -> Result<Argument, Error> {
        if self.rest.starts_with('"') {
            return self.string().map(Argument::Text);
        }
        if self.options.extended && self.rest.starts_with('(') {
            return self.group();
        }
        let word = self.word();
        let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|b| b.is_ascii_digit());
        let unsigned = word.strip_prefix('-').unwrap_or(word);
        let member =
            word.strip_prefix('.').filter(|it| it.starts_with(|c: char| c.is_ascii_digit()));
        Ok(match word {
            "" => {
                return Err(
                    self.expected("a value", "write a name, a literal, or `(value | filter)`")
                );
            }
            "true" | "false" => Argument::Bool(word == "true"),
            "none" if self.options.extended => Argument::None,
            _ if unsigned.splitn(2, '.').all(is_digits) => Argument::Number(word.into()),
            _ if word.starts_with('\'') => {
                return Err(self.error("a string is written in double quotes", word));
            }
            _ => {
                self.check_name(word)?;
                // A tuple's member has a dot before it, since `0` alone is a number.
                Argument::Name(member.unwrap_or(word).into(), self.span(word))
            }
        })
    }

    pub(super) fn check_name(&self, name: &str) -> Result<(), Error> {
        limits::check_name(name).map_err(|error| error.at(self.place(name), ""))
    }

    fn group(&mut self) -> Result<Argument, Error> {
        let start = self.rest;
        let parenthesis = self.take(1);
        if self.depth == limits::PARENTHESES {
            let message = format!("parentheses are nested more than {} deep", limits::PARENTHESES);
            return Err(Error::new(ErrorKind::Limit, message)
                .at(self.place(parenthesis), "")
                .help("give the inner value a name with `%let`"));
        }
        self.depth += 1;
        let (input, filters) = (self.value()?, self.filters()?);
        self.depth -= 1;
        if !self.rest.starts_with(')') {
            return Err(self.expected(
                "`|` or `)`",
                "the value comes before its filter, as in `(name | truncate 20)`",
            ));
        }
        self.take(1);
        Ok(Argument::Group(Box::new(Group { input, filters, span: self.span(self.since(start)) })))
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
        let spelt = self.take(length);
        self.check_for_tags(spelt);
        Ok(text)
    }

    /// Warns of a string that its author likely took for a template.
    pub(super) fn check_for_tags(&mut self, string: &str) {
        let after_open = string.split_once(self.delimiters.open()).map(|(_, rest)| rest);
        if self.options.extended
            && after_open.is_some_and(|rest| rest.contains(self.delimiters.close()))
        {
            self.warnings.push(
                Error::new(ErrorKind::TagInQuotes, "a tag inside quotes is printed as it is written")
                    .at(self.place(string), "")
                    .help(r#"join texts with `concat`, as in `("Hello, " | concat name)`, or pass markup in a block of a parent tag"#),
            );
        }
    }

    pub(super) fn word(&mut self) -> &'a str {
        let ends = if self.options.extended { "|\"()=," } else { "|\"" };
        let end = self.rest.find(|it: char| it.is_whitespace() || ends.contains(it));
        self.take(end.unwrap_or(self.rest.len()))
    }

    pub(super) fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest.trim_start();
        taken
    }

    /// What has been read since `rest` was `before`.
    pub(super) fn since(&self, before: &'a str) -> &'a str {
        before[..before.len() - self.rest.len()].trim_end()
    }

    /// Where a part of the tag's text is.
    pub(super) fn span(&self, part: &str) -> Span {
        let token = &self.item.token;
        let offset = part.as_ptr().addr() - token.text.as_ptr().addr();
        Span { start: token.position.after(&token.text[..offset]), length: part.len() }
    }

    pub(super) fn place(&self, part: &str) -> Location<'a> {
        Location { span: self.span(part), ..self.item.place(self.source) }
    }

    /// A mistake in a filter or a literal.
    pub(super) fn error(&self, message: impl Into<String>, part: &str) -> Error {
        Error::new(ErrorKind::Filter, message).at(self.place(part), "")
    }

    /// A mistake in a form of `extended`.
    pub(super) fn bad_tag(&self, message: impl Into<String>, part: &str) -> Error {
        Error::new(ErrorKind::BadTag, message).at(self.place(part), "")
    }

    /// The mistake that the rest does not start with `what`.
    pub(super) fn expected(&self, what: &str, help: &str) -> Error {
        let next = self.rest.split(char::is_whitespace).next().unwrap_or(self.rest);
        self.bad_tag(format!("expected {what}"), next).help(help)
    }
}
