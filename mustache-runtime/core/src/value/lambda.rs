//! Calling a function for a section.

use alloc::string::String;
use core::{cell::OnceCell, fmt, mem::ManuallyDrop};

use mustache_output::{Error, Escape, Output, append_to};

use super::{Body, Opening, Scope, SectionTag, Value};

/// A function that takes a section, or its rendered body.
pub trait Lambda {
    /// Calls it, and has `site` write the result.
    fn call<'o>(&self, out: Output<'o>, site: &CallSite<'_>) -> Output<'o>;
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
    source: &'static str,
    content: Content<'a>,
}

/// The body of a section. Plain text refers to no scope, so that the optimiser need not make one.
#[derive(Clone, Copy)]
enum Content<'a> {
    Text(&'a str),
    Tags(&'a CallSite<'a>),
}

impl Section<'_> {
    /// The text between the section's tags, as it is in the template.
    #[inline]
    #[must_use]
    pub fn source(&self) -> &'static str {
        self.source
    }

    /// Renders the body against the current context.
    ///
    /// If that fails the result is empty, and the whole render fails once the lambda returns.
    #[must_use]
    pub fn render(&self) -> String {
        let mut text = String::new();
        match self.content {
            Content::Text(plain) => text.push_str(plain),
            Content::Tags(site) if site.has_failed() => {}
            Content::Tags(site) => {
                site.render_into(&mut text).unwrap_or_else(|error| _ = site.error.set(error));
            }
        }
        text
    }
}

impl fmt::Debug for Section<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Section").field(&self.source).finish()
    }
}

/// What a call needs of its section, to make the argument and to write the result.
pub struct CallSite<'a> {
    tag: &'a SectionTag<'a>,
    body: Body<'a>,
    /// The body, if it is only text.
    text: Option<&'a str>,
    scope: &'a Scope<'a>,
    /// Why [`Section::render`] failed. A panic after that leaks it, since code to drop it there
    /// would keep all of this in memory.
    error: ManuallyDrop<OnceCell<Error>>,
}

impl CallSite<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn section(&self) -> Section<'_> {
        let (start, end) = self.tag.inside;
        Section {
            source: &self.tag.file[start as usize..end as usize],
            content: self.text.map_or(Content::Tags(self), Content::Text),
        }
    }

    /// Lends `then` the rendered body, unless that fails. Its buffer is used again for the next.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn with_text<'o>(
        &self,
        mut out: Output<'o>,
        then: impl FnOnce(Output<'o>, &str) -> Output<'o>,
    ) -> Output<'o> {
        if let Some(text) = self.text {
            return then(out, text);
        }
        let mut text = core::mem::take(out.scratch());
        text.clear();
        // With less room than this, the body would go through the stack.
        text.reserve(1024);
        out = match self.render_into(&mut text) {
            Ok(()) => then(out, &text),
            Err(error) => out.fail(error),
        };
        *out.scratch() = text;
        out
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn render_into(&self, text: &mut String) -> Result<(), Error> {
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
            _ if self.has_failed() => out,
            Value::Text(text) => out.reserve().copy(text).relax(),
            Value::Fragment(fragment) => fragment.write(out, self.scope, self.tag.escape),
            _ => self.write_other(out, &result),
        }
    }

    fn write_other<'o>(&self, out: Output<'o>, result: &Value<'_>) -> Output<'o> {
        match *result {
            Value::Lazy(lazy) => self.write(out, lazy.force(self.scope).value()),
            Value::Record(_) => self.write(out, result.shown()),
            _ => result.print(out.reserve(), Escape::Raw, self.scope).relax(),
        }
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn call<'o>(
    lambda: &(impl Lambda + ?Sized),
    out: Output<'o>,
    scope: &Scope<'_>,
    opening: &Opening<'_>,
    body: Body<'_>,
) -> Output<'o> {
    // The body renders to an output of its own, which would not know of the failure.
    if out.has_failed() {
        return out;
    }
    let error = ManuallyDrop::default();
    let site = CallSite { tag: opening.tag, text: opening.text, body, scope, error };
    let out = lambda.call(out, &site);
    match ManuallyDrop::into_inner(site.error).into_inner() {
        Some(error) => out.fail(error),
        None => out,
    }
}
