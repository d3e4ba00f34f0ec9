//! The finished code of a template.

use std::fmt;
use std::path::{Path, PathBuf};

use crate::link::Program;
use crate::{Error, Escape, Options};

/// The Rust for one template.
///
/// [`to_function`](Code::to_function) gives it in a form that a crate can include. `Display`
/// gives just the block that renders, for reading. The code calls hidden items of
/// `mustache-runtime`, so the two crates must have the same version.
#[derive(Clone, Debug)]
pub struct Code {
    block: String,
    files: Vec<PathBuf>,
    warnings: Vec<Error>,
    variables: Vec<String>,
    options: Options,
}

impl Code {
    pub(super) fn new(block: String, program: &Program, options: &Options) -> Self {
        let files =
            program.trees.iter().filter_map(|tree| tree.source.path().map(PathBuf::from)).collect();
        let (warnings, variables) = (
            program.warnings.clone(),
            program.variables.iter().map(|(name, _)| name.clone()).collect(),
        );
        Self { block, files, warnings, variables, options: options.clone() }
    }

    /// The template and partial files that were read, for `cargo::rerun-if-changed`.
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().map(PathBuf::as_path)
    }

    /// What is likely a mistake, but compiles. rustc also shows these when it builds the code.
    #[must_use]
    pub fn warnings(&self) -> &[Error] {
        &self.warnings
    }

    /// The source of `pub(crate) fn name(context: &Type) -> Result<String, Error>`, where `Error`
    /// is the runtime's.
    ///
    /// `context_type` is any type that `mustache!` takes as its context.
    #[must_use]
    pub fn to_function(&self, name: &str, context_type: &str) -> String {
        let Options { runtime, escape, remote, .. } = &self.options;
        let mut types = match escape {
            Escape::Custom(path) => format!("\n    type __MustacheEscaper = {path};"),
            _ => String::new(),
        };
        if !remote.is_empty() {
            let list = |next, marker| format!("__mustache::Listed<{marker}, {next}>");
            let lists = remote.iter().rfold("__mustache::BuiltIn".into(), list);
            types += &format!("\n    type __Listed = {lists};");
        }
        let block = self.block.trim_end().replace('\n', "\n    ");
        format!(
            "#[allow(unused, non_camel_case_types, non_snake_case, clippy::all, clippy::pedantic, clippy::nursery)]
pub(crate) fn {name}(context: &{context_type})
-> ::core::result::Result<{runtime}::__private::String, {runtime}::Error> {{
    use {runtime}::__private::prelude::*;{types}
    static __SIZE: __mustache::SizeHint = __mustache::SizeHint::new();
    let __context = context;
    __SIZE.try_render(|mut out| {block})
}}
"
        )
    }

    /// The environment variables that the files were found by.
    #[doc(hidden)]
    #[must_use]
    pub fn variables(&self) -> &[String] {
        &self.variables
    }
}

impl fmt::Display for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.block)
    }
}
