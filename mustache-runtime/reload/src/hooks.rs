//! Calling back into compiled code, for the tags that need Rust's types.
//!
//! The interpreter has only [`Value`]s, and cannot give `{{at | clock}}` a `NaiveDateTime`. So a
//! debug build also compiles each such tag on its own, in a closure that has the typed context:
//!
//! ```text
//! |out, scope, request| match request.key {
//!     "at|clock" => request.value(out, clock(page.at)),
//!     "#rows" => for row in page.rows { request.body(out, scope, hooks_of(row)) },
//! }
//! ```
//!
//! Wherever the edited template still has that tag, in the same sections, the interpreter asks for it.
//! A local name that such a tag reads is kept in the same way, by a hook that has more hooks inside it.

use mustache_core::value::{Scope, SectionTag, Value};
use mustache_filters::Literal;
use mustache_output::Output;

/// The compiled tags of one context. It gives the output back as an `Err` if it has no such key.
pub type Hooks<'a> =
    &'a dyn for<'o> Fn(Output<'o>, &Scope<'_>, &Request<'_>) -> Result<Output<'o>, Output<'o>>;

/// What the interpreter asks for.
pub struct Request<'a> {
    /// The `key` of a tag, or the `hook_key` of a step.
    pub key: &'a str,
    /// The arguments that are no names, which an edit may change.
    pub literals: &'a [Literal],
    /// What a lambda may need to know about the section.
    pub section: &'a [SectionTag<'a>],
    /// Takes the value of a tag, or of a section before that is rendered.
    pub value: &'a dyn for<'o> Fn(Output<'o>, Value<'_>) -> Output<'o>,
    /// Renders the body of a section or a partial, whose context has these hooks.
    pub body: Body<'a>,
    /// Renders the steps that have a variable with this value, and these hooks.
    pub kept: Kept<'a>,
}

type Kept<'a> = &'a dyn for<'o> Fn(Output<'o>, Value<'_>, Option<Hooks<'_>>) -> Output<'o>;

pub(super) type Body<'a> =
    &'a dyn for<'o> Fn(Output<'o>, &Scope<'_>, Option<Hooks<'_>>) -> Output<'o>;

impl Request<'_> {
    pub(super) const EMPTY: Request<'static> = Request {
        key: "",
        literals: &[],
        section: &[],
        value: &|out, _| out,
        body: &|out, _, _| out,
        kept: &|out, _, _| out,
    };
}

/// Gives a closure its signature.
pub fn hooks(hooks: Hooks<'_>) -> Option<Hooks<'_>> {
    Some(hooks)
}
