//! The tag that a filter is in, and how the filter fails.

use alloc::string::ToString;
use core::fmt::Display;

use mustache_core::value::{Scope, Value};
use mustache_output::{Error, Output};

/// A tag with filters.
#[derive(Clone, Copy)]
pub struct FilterTag<'a> {
    /// The contexts around it.
    pub scope: &'a Scope<'a>,
    /// Its text and its place.
    pub text: &'static str,
}

impl FilterTag<'_> {
    #[cold]
    pub(crate) fn fault(self, message: impl Display) -> Error {
        Error::__filter(self.text, message.to_string().into())
    }

    /// Fails the render if a filter gave an `Err`, which a section would take for false.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn check_result(self, result: Value<'_>, out: &mut Output<'_>) {
        if let Value::Record(record) = result
            && let Some(Value::Failed(failure)) = record.text()
        {
            out.set_error(match failure.error(self.scope) {
                Error::Failed(message) => Error::__filter(self.text, message),
                other => other,
            });
        }
    }
}
