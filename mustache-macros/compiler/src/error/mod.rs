//! Mistakes in a template, as values.

mod snippet;
mod suggest;

use std::fmt;
use std::ops::Deref;

use snippet::Snippet;
pub(crate) use snippet::{printable, width};
pub use suggest::nearest;

use crate::{Position, Span, limits};

/// The help that every error which `strict = false` would silence ends with.
pub(crate) const LENIENT_HELP: &str = "`strict = false` renders it as nothing instead";

/// The help for a form that a template uses without its option.
pub(crate) const EXTENDED_HELP: &str = "this form needs the option `extended`";

/// What sort of mistake an [`Error`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A tag has no closing delimiter.
    UnterminatedTag,
    /// A tag has no name.
    EmptyTag,
    /// A Set Delimiters tag, or the option, does not give two delimiters.
    BadDelimiters,
    /// A section, block or parent has no closing tag.
    Unclosed,
    /// A closing tag has no opening tag.
    Unopened,
    /// A closing tag does not match the innermost open tag.
    Misnested,
    /// A tag is spelt as in Handlebars.
    Handlebars,
    /// A tag other than a block is directly inside a parent tag.
    TagInParent,
    /// A template or partial was not found.
    NotFound,
    /// A file could not be read.
    Io,
    /// A file is neither UTF-8, nor UTF-16 with a byte-order mark.
    Encoding,
    /// Partials include each other unconditionally.
    Cycle,
    /// The `block` option names no block of the template.
    UnknownBlock,
    /// The template is too large or too deeply nested.
    Limit,
    /// A filter is unknown, or it or its arguments are badly written.
    Filter,
    /// With `escape = "contextual"`, no value can be made safe where a tag is.
    Place,
    /// With `escape = "contextual"`, a tag is likely not to do what was meant. This is a warning.
    DoubtfulPlace,
    /// No block takes an override. This is a warning.
    UnusedOverride,
    /// An override replaces what a layout gave to a component. This is a warning.
    LeakedOverride,
    /// A filter gets another value than it seems to. This is a warning.
    MisreadFilter,
    /// With `extended`, a tag is badly written or out of place.
    BadTag,
    /// A partial is given an argument that it does not have, or lacks one that it needs.
    Argument,
    /// Nothing uses an argument, or a name of `%let`. This is a warning.
    UnusedName,
    /// A text in quotes has a tag in it, which is not rendered. This is a warning.
    TagInQuotes,
}

/// One mistake. `Display` shows it as rustc would, with the line and a caret.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    report: Report,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, report: Report::new(message) }))
    }

    /// Points at a place. The first place is where the error is.
    pub(crate) fn at(self, place: Location<'_>, label: &str) -> Self {
        self.with(|report| report.at(place, label))
    }

    pub(crate) fn note(self, note: impl fmt::Display) -> Self {
        self.with(|report| report.note(note))
    }

    pub(crate) fn help(self, help: impl fmt::Display) -> Self {
        self.with(|report| report.help(help))
    }

    pub(crate) fn with(mut self, change: impl FnOnce(Report) -> Report) -> Self {
        self.0.report = change(self.0.report);
        self
    }

    pub(crate) fn report(&self) -> &Report {
        &self.0.report
    }

    /// What sort of mistake it is.
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The first line of the report.
    #[must_use]
    pub fn message(&self) -> &str {
        &self.0.report.message
    }

    /// The name of the template that it is in, unless it is in the options.
    #[must_use]
    pub fn file(&self) -> Option<&str> {
        self.0.report.snippets.first().map(|snippet| snippet.file.as_str())
    }

    /// The text that is at fault, unless it is in the options.
    #[must_use]
    pub fn span(&self) -> Option<Span> {
        self.0.report.snippets.first().map(|snippet| snippet.span)
    }

    /// Where that text begins.
    #[must_use]
    pub fn position(&self) -> Option<Position> {
        self.span().map(|span| span.start)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.report.fmt(formatter)
    }
}

impl std::error::Error for Error {}

/// All the mistakes that were found, of which there is at least one. It derefs to a slice.
#[derive(Clone, PartialEq, Eq)]
pub struct Errors(Vec<Error>);

impl Errors {
    /// `Ok` if there are none.
    pub(crate) fn check<T>((value, errors): (T, Vec<Error>)) -> Result<T, Self> {
        if errors.is_empty() { Ok(value) } else { Err(Self(errors)) }
    }
}

impl From<Error> for Errors {
    fn from(error: Error) -> Self {
        Self(vec![error])
    }
}

impl Deref for Errors {
    type Target = [Error];

    fn deref(&self) -> &[Error] {
        &self.0
    }
}

impl IntoIterator for Errors {
    type Item = Error;
    type IntoIter = std::vec::IntoIter<Error>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl fmt::Display for Errors {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let reports: Vec<_> = self.iter().map(|error| error.0.report.labelled()).collect();
        formatter.write_str(&reports.join("\n\n"))
    }
}

/// Prints as `Display` does, since this is what a build script prints when `main` returns it.
impl fmt::Debug for Errors {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "\n{self}")
    }
}

impl std::error::Error for Errors {}

/// Adds an error to a list, unless there are too many to read already.
pub(crate) fn report(errors: &mut Vec<Error>, error: Error) {
    if errors.len() < limits::ERRORS {
        errors.push(error);
    }
}

/// Adds an error unless the list has it already, since a partial may be in many places.
pub(crate) fn report_new(errors: &mut Vec<Error>, error: Error) {
    let is_same = |other: &Error| {
        (other.message(), other.file(), other.span())
            == (error.message(), error.file(), error.span())
    };
    if !errors.iter().any(is_same) {
        report(errors, error);
    }
}

/// A span of a named text.
#[derive(Clone, Copy)]
pub(crate) struct Location<'a> {
    pub(crate) file: &'a str,
    pub(crate) text: &'a str,
    pub(crate) span: Span,
}

impl Location<'_> {
    /// Another span of the same text.
    pub(crate) fn part(self, span: Span) -> Self {
        Self { span, ..self }
    }
}

impl fmt::Display for Location<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}", self.file, self.span.start)
    }
}

/// A message with source lines and notes, for an [`Error`] or for rustc to show.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Report {
    message: String,
    snippets: Vec<Snippet>,
    footnotes: Vec<String>,
}

impl Report {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), snippets: Vec::new(), footnotes: Vec::new() }
    }

    pub(crate) fn at(mut self, place: Location<'_>, label: &str) -> Self {
        self.snippets.push(Snippet::new(place, label));
        self
    }

    /// Lists the tags that led to the place, innermost first, before any other notes.
    pub(crate) fn included_from<'a>(mut self, chain: impl Iterator<Item = Location<'a>>) -> Self {
        self.footnotes.splice(..0, chain.map(|place| format!("note: included from {place}")));
        self
    }

    pub(crate) fn note(mut self, note: impl fmt::Display) -> Self {
        self.footnotes.push(format!("note: {note}"));
        self
    }

    pub(crate) fn help(mut self, help: impl fmt::Display) -> Self {
        self.footnotes.push(format!("help: {help}"));
        self
    }

    /// The width of the line numbers.
    pub(crate) fn gutter(&self) -> usize {
        let last_line = self.snippets.iter().map(|snippet| snippet.span.start.line).max();
        last_line.map_or(1, |line| line.to_string().len())
    }

    /// The text for where no rustc puts a label before it.
    pub(crate) fn labelled(&self) -> String {
        format!("error: {self}")
    }
}

impl fmt::Display for Report {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let gutter = self.gutter();
        formatter.write_str(&self.message)?;
        for (index, snippet) in self.snippets.iter().enumerate() {
            snippet.write(formatter, gutter, index == 0)?;
        }
        self.footnotes.iter().try_for_each(|note| write!(formatter, "\n{:gutter$} = {note}", ""))
    }
}
