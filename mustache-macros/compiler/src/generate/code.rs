//! The finished code of a template.

use std::fmt;
use std::path::{Path, PathBuf};

use super::statement::Statement;
use crate::link::Program;
use crate::{Escape, Options};

/// The Rust for one template.
///
/// [`to_function`](Code::to_function) gives it in a form that a crate can include. `Display`
/// gives just the block that renders, for reading. The code calls hidden items of
/// `mustache-runtime`, so the two crates must have the same version.
#[derive(Clone, Debug)]
pub struct Code {
    block: String,
    files: Vec<PathBuf>,
    variable: Option<String>,
    options: Options,
}

impl Code {
    pub(super) fn new(statements: Vec<Statement>, program: &Program, options: &Options) -> Self {
        let mut block = String::new();
        Statement::around("{", statements, "}").write(&mut block, 0);
        let files =
            program.trees.iter().filter_map(|tree| tree.source.path().map(PathBuf::from)).collect();
        Self { block, files, variable: program.variable.clone(), options: options.clone() }
    }

    /// The template and partial files that were read, for `cargo::rerun-if-changed`.
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().map(PathBuf::as_path)
    }

    /// The source of `pub(crate) fn name(context: &Type) -> Result<String, Error>`, where `Error`
    /// is the runtime's.
    ///
    /// `context_type` is any type that `mustache!` takes as its context.
    #[must_use]
    pub fn to_function(&self, name: &str, context_type: &str) -> String {
        let Options { runtime, strict, escape, .. } = &self.options;
        let escaper = match escape {
            Escape::Custom(path) => format!("\n    type __MustacheEscaper = {path};"),
            _ => String::new(),
        };
        let block = self.block.trim_end().replace('\n', "\n        ");
        format!(
            "#[allow(unused, non_camel_case_types, clippy::all, clippy::pedantic, clippy::nursery)]
pub(crate) fn {name}(context: &{context_type})
-> ::core::result::Result<{runtime}::__private::String, {runtime}::Error> {{
    use {runtime}::__private as __mustache;
    use __mustache::methods::*;{escaper}
    static SIZE: __mustache::SizeHint = __mustache::SizeHint::new();
    let context = __mustache::RootValue(&context).mustache_value();
    let root = &__mustache::Root {{ strict: {strict} }};
    SIZE.try_render(|out| {{
        context.mustache_classify().enter(out, root, |mut out, stack| {block})
    }})
}}
"
        )
    }

    /// The environment variable that the files were found by.
    #[doc(hidden)]
    #[must_use]
    pub fn variable(&self) -> Option<&str> {
        self.variable.as_deref()
    }
}

impl fmt::Display for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.block)
    }
}

/// The expression for an escaper. Whoever wraps the block defines `__MustacheEscaper`.
pub(super) fn escape_value(escape: &Escape, is_inline: bool) -> String {
    match escape {
        Escape::Html => format!("__mustache::Html::<{is_inline}>"),
        Escape::Json => format!("__mustache::Json::<{is_inline}>"),
        Escape::None => format!("__mustache::Raw::<{is_inline}>"),
        Escape::Custom(_) => "__mustache::Custom::<__MustacheEscaper>::NEW".into(),
    }
}
