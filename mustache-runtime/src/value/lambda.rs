//! Calling a function for a section.

use alloc::string::String;
use core::{cell::OnceCell, fmt};

use super::{Body, Scope, SectionTag, Value};
use crate::Error;
use crate::output::{Escape, Output, append_to};

/// A function that takes a section, or its rendered body.
pub trait Lambda {
    /// Calls it, and has `section` write the result.
    fn call<'o>(&self, out: Output<'o>, section: Section<'_>) -> Output<'o>;
    /// The name of its type.
    fn type_name(&self) -> &'static str;
}

/// The section that a lambda was called for.
///
/// ```
/// use mustache_runtime::{Section, mustache};
///
/// let twice = |section: Section<'_>| {
///     format!("{}: {}{}", section.source(), section.render(), section.render())
/// };
/// assert_eq!(mustache!("{{#twice}}{{n}}{{/twice}}", twice = twice, n = 7), "{{n}}: 77");
/// ```
#[derive(Clone, Copy)]
pub struct Section<'a> {
    tag: &'a SectionTag<'a>,
    body: Body<'a>,
    scope: &'a Scope<'a>,
    error: &'a OnceCell<Error>,
}

impl Section<'_> {
    /// The text between the section's tags, as it is in the template.
    #[must_use]
    pub fn source(&self) -> &'static str {
        let (start, end) = self.tag.inside;
        self.tag.file.get(start as usize..end as usize).unwrap_or_default()
    }

    /// Renders the body against the current context.
    ///
    /// If that fails the result is empty, and the whole render fails once the lambda returns.
    #[must_use]
    pub fn render(&self) -> String {
        let mut text = String::new();
        if !self.has_failed() {
            let rendered = append_to(&mut text, |out| (self.body)(out, self.scope));
            rendered.unwrap_or_else(|error| _ = self.error.set(error));
        }
        text
    }

    pub(crate) fn has_failed(&self) -> bool {
        self.error.get().is_some()
    }

    /// Writes what the lambda returned, as it is.
    pub(crate) fn write<'o>(&self, out: Output<'o>, result: Value<'_>) -> Output<'o> {
        match result {
            _ if self.has_failed() => out,
            Value::Fragment(fragment) => fragment.write(out, self.scope, self.tag.escape),
            Value::Lazy(lazy) => self.write(out, lazy.force(self.scope).value()),
            Value::Record(record) => self.write(out, record.text().unwrap_or(Value::Null)),
            _ => result.print(out.reserve(), Escape::Raw, self.scope).relax(),
        }
    }
}

impl fmt::Debug for Section<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Section").field(&self.source()).finish()
    }
}

pub(super) fn call<'o>(
    lambda: &dyn Lambda,
    out: Output<'o>,
    scope: &Scope<'_>,
    tag: &SectionTag<'_>,
    body: Body<'_>,
) -> Output<'o> {
    // The body renders to an output of its own, which would not know of the failure.
    if out.has_failed() {
        return out;
    }
    let error = OnceCell::new();
    let out = lambda.call(out, Section { tag, body, scope, error: &error });
    error.into_inner().into_iter().fold(out, Output::fail)
}
