//! Calling a function for a section.

use alloc::string::String;
use core::{cell::OnceCell, fmt};

use super::{Body, Opening, Scope, SectionTag, Value};
use crate::Error;
use crate::output::{Escape, Output, append_to};

/// A function that takes a section, or its rendered body.
pub trait Lambda {
    /// Calls it, and has `section` write the result.
    fn call<'o>(&self, out: Output<'o>, section: &Section<'_>) -> Output<'o>;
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
    /// The body, if it is only text.
    text: Option<&'a str>,
    scope: &'a Scope<'a>,
    error: &'a OnceCell<Error>,
}

impl Section<'_> {
    /// The text between the section's tags, as it is in the template.
    #[inline]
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
        let mut text = String::from(self.text.unwrap_or_default());
        if self.text.is_none() && !self.has_failed() {
            let rendered = append_to(&mut text, |out| (self.body)(out, self.scope));
            rendered.unwrap_or_else(|error| _ = self.error.set(error));
        }
        text
    }

    /// Lends `then` the rendered body, unless that fails. Its buffer is used again for the next.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn with_text<'o>(
        &self,
        out: Output<'o>,
        then: impl FnOnce(Output<'o>, &str) -> Output<'o>,
    ) -> Output<'o> {
        match self.text {
            Some(text) => then(out, text),
            None => self.with_rendered(out, then),
        }
    }

    #[inline(never)]
    fn with_rendered<'o>(
        &self,
        mut out: Output<'o>,
        then: impl FnOnce(Output<'o>, &str) -> Output<'o>,
    ) -> Output<'o> {
        let mut text = core::mem::take(out.scratch());
        text.clear();
        out = match self.render_into(&mut text) {
            Ok(()) => then(out, &text),
            Err(error) => out.fail(error),
        };
        *out.scratch() = text;
        out
    }

    fn render_into(&self, text: &mut String) -> Result<(), Error> {
        // With less room than this, the body would go through the stack.
        text.reserve(if text.capacity() == 0 { 1024 } else { 0 });
        append_to(text, |out| (self.body)(out, self.scope))
    }

    #[inline]
    fn has_failed(&self) -> bool {
        self.error.get().is_some()
    }

    /// Writes what the lambda returned, as it is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn write<'o>(&self, out: Output<'o>, result: Value<'_>) -> Output<'o> {
        match result {
            Value::Text(text) if !self.has_failed() => out.reserve().copy(text).relax(),
            Value::Fragment(fragment) if !self.has_failed() => {
                fragment.write(out, self.scope, self.tag.escape)
            }
            _ => self.write_any(out, &result),
        }
    }

    fn write_any<'o>(&self, out: Output<'o>, result: &Value<'_>) -> Output<'o> {
        match *result {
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

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn call<'o>(
    lambda: &dyn Lambda,
    out: Output<'o>,
    scope: &Scope<'_>,
    opening: &Opening<'_>,
    body: Body<'_>,
) -> Output<'o> {
    // The body renders to an output of its own, which would not know of the failure.
    if out.has_failed() {
        return out;
    }
    let error = OnceCell::new();
    let out = lambda
        .call(out, &Section { tag: opening.tag, text: opening.text, body, scope, error: &error });
    match error.into_inner() {
        Some(error) => out.fail(error),
        None => out,
    }
}
