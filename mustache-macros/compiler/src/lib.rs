//! The compiler behind [`mustache-runtime`](https://docs.rs/mustache-runtime), for build scripts,
//! linters and editors. To render templates, depend on that crate instead.
//!
//! | function | from | to |
//! |---|---|---|
//! | [`scan`], [`scan_with`] | text | [`Token`]s that reproduce it byte for byte |
//! | [`parse`] | a [`Source`] | a [`Tree`] |
//! | [`generate`] | a tree, and the partials that it names | Rust [`Code`] |
//! | [`compile`], [`compile_file`] | a source or a path | the same, by all three |
//!
//! A mistake is an [`Error`] value with a kind and a position:
//!
//! ```
//! use mustache_compiler::{ErrorKind, Options, parse};
//!
//! let errors = parse("<ul>\n{{#items}}", &Options::default()).unwrap_err();
//! assert_eq!(errors[0].kind(), ErrorKind::Unclosed);
//! assert_eq!(errors[0].position().unwrap().line, 2);
//! ```
//!
//! Names are checked later, by rustc, since only it knows the types.
//!
//! # In a build script
//!
//! ```no_run
//! use mustache_compiler::{Options, compile_file};
//! use std::{env, error::Error, fs, path::Path};
//!
//! fn main() -> Result<(), Box<dyn Error>> {
//!     let code = compile_file("page.mustache", &Options::default())?;
//!     for file in code.files() {
//!         println!("cargo::rerun-if-changed={}", file.display());
//!     }
//!     let target = Path::new(&env::var("OUT_DIR")?).join("page.rs");
//!     Ok(fs::write(target, code.to_function("render_page", "Page"))?)
//! }
//! ```
//!
//! The crate then has `include!(concat!(env!("OUT_DIR"), "/page.rs"))`, derives `Context` for
//! `Page`, and calls `render_page(&page)`.

#![forbid(unsafe_code)]

mod contextual;
mod delimiters;
mod editor;
mod error;
mod files;
mod generate;
mod limits;
mod link;
mod options;
mod parse;
mod plan;
mod scan;
mod source;
mod watch;

pub use delimiters::Delimiters;
pub use error::{Error, ErrorKind, Errors};
pub use generate::Code;
pub use options::{Escape, Options};
pub use parse::{
    Argument, Binding, Block, Branch, Filter, Group, Include, Let, LocalName, Node, Opening,
    Parameter, Section, Text, Tree, Variable,
};
pub use scan::{TagKind, Token, TokenKind};
pub use source::{Position, Source, Span};

use files::Files;
use generate::Surroundings;

/// Splits a template into tokens, starting with the given delimiters.
///
/// ```
/// use mustache_compiler::{Delimiters, TagKind, TokenKind, scan};
///
/// let tokens = scan("Hi {{name}}!", &Delimiters::default())?;
/// assert_eq!(tokens[1].kind, TokenKind::Tag { kind: TagKind::Variable, name: "name" });
/// assert_eq!(tokens.iter().map(|token| token.text).collect::<String>(), "Hi {{name}}!");
/// # Ok::<(), mustache_compiler::Errors>(())
/// ```
///
/// # Errors
/// Tags that are unterminated or empty, or that set bad delimiters.
pub fn scan<'a>(text: &'a str, delimiters: &Delimiters) -> Result<Vec<Token<'a>>, Errors> {
    scan_with(text, &Options { delimiters: delimiters.clone(), ..Options::default() })
}

/// Splits a template into tokens, with the `delimiters`, `trim_marks` and `extended` of the options.
///
/// ```
/// use mustache_compiler::{Options, TagKind, TokenKind, scan_with};
///
/// let mut options = Options::default();
/// options.extended = true;
/// let tokens = scan_with(r#"{{%let end="}}"}}"#, &options)?;
/// assert_eq!(tokens[0].kind, TokenKind::Tag { kind: TagKind::Let, name: r#"end="}}""# });
/// # Ok::<(), mustache_compiler::Errors>(())
/// ```
///
/// # Errors
/// Those of [`scan`], and quotes and parentheses that are not closed.
pub fn scan_with<'a>(text: &'a str, options: &Options) -> Result<Vec<Token<'a>>, Errors> {
    let (tokens, mistakes): (Vec<_>, Vec<_>) =
        scan::Scanner::new(Source::UNNAMED, text, options).unzip();
    Errors::check((tokens, mistakes.into_iter().flatten().collect()))
}

/// Parses one template, with the `delimiters` and `section_tags` of the options.
///
/// ```
/// use mustache_compiler::{Node, Options, parse};
///
/// let tree = parse("{{#items}}\n{{/items}}\n", &Options::default())?;
/// assert!(matches!(&tree.nodes[..], [Node::Section(section)] if section.name == "items"));
/// # Ok::<(), mustache_compiler::Errors>(())
/// ```
///
/// # Errors
/// Those of [`scan`], tags that are not paired, and anything but blocks in a parent tag.
pub fn parse(source: impl Into<Source>, options: &Options) -> Result<Tree, Errors> {
    Errors::check(parse::parse(source.into(), options))
}

/// Loads the partials and parents of a tree, and generates the Rust that renders it.
///
/// # Errors
/// Partials that are missing, have mistakes or include each other without end, limits, and tags
/// in places that [`Escape::Contextual`] refuses.
pub fn generate(tree: &Tree, options: &Options) -> Result<Code, Errors> {
    let mut errors = Vec::new();
    let program = program(tree.clone(), options, &Files::new(options)?, &mut errors);
    Errors::check((generate::generate(program, options, &Surroundings::default()), errors))
}

/// Runs the stages between a tree and its code. The program lacks the parts that have errors.
fn program(tree: Tree, options: &Options, files: &Files, errors: &mut Vec<Error>) -> link::Program {
    let (mut program, link_errors) = link::link(tree, options, files);
    errors.extend(link_errors);
    // Without those parts, the places of the tags after them would be wrong.
    if options.minify && errors.is_empty() {
        contextual::minify(&mut program, options);
    }
    if options.escape == Escape::Contextual && errors.is_empty() {
        contextual::place_tags(&mut program, options, errors);
    }
    program
}

/// Scans, parses and generates.
///
/// ```
/// use mustache_compiler::{Options, compile};
///
/// let code = compile("Hello, {{name}}!", &Options::default())?;
/// assert!(code.to_function("greet", "User").contains("fn greet(context: &User)"));
/// # Ok::<(), mustache_compiler::Errors>(())
/// ```
///
/// # Errors
/// Those of [`parse`] and [`generate`], together.
pub fn compile(source: impl Into<Source>, options: &Options) -> Result<Code, Errors> {
    Errors::check(__private::compile_repaired(source.into(), options, &Surroundings::default())?)
}

/// Compiles the file that [`read`] finds.
///
/// # Errors
/// Those of [`read`] and [`compile`].
pub fn compile_file(path: &str, options: &Options) -> Result<Code, Errors> {
    compile(read(path, options)?, options)
}

/// Finds and decodes a template file, as `path = "…"` does.
///
/// # Errors
/// The file is missing, unreadable, too large, or neither UTF-8 nor marked UTF-16.
pub fn read(path: &str, options: &Options) -> Result<Source, Error> {
    let files = Files::new(options)?;
    files.read(&files.find_template(path)?)
}

/// What the macros, the interpreter and `cargo mustache` need beyond the API.
#[doc(hidden)]
pub mod __private {
    pub use crate::editor::{
        Printed, PrintedPlace, TemplateFolders, WrittenTag, tag_at, written_tags,
    };
    pub use crate::error::nearest;
    pub use crate::generate::{
        Hints, MainTemplate, PARTS, Root, Spelt, Surroundings, Uses, escape_value, field_name,
        infer,
    };
    pub use crate::link::{Entry, Escaping, Program, Site, Step};
    pub use crate::plan::*;
    pub use crate::watch::{Snapshot, Watched};
    use crate::{Code, Error, Files, Options, Source, generate, parse, program};

    /// Generates code even for a template with mistakes, so that rustc finds its unknown names in
    /// the same build.
    pub fn compile_repaired(
        source: Source,
        options: &Options,
        around: &Surroundings<'_>,
    ) -> Result<(Code, Vec<Error>), Error> {
        let (tree, mut errors) = parse::parse(source, options);
        let program = program(tree, options, &Files::new(options)?, &mut errors);
        Ok((generate::generate(program, options, around), errors))
    }
}
