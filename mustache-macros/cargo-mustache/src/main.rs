//! `cargo mustache`: the mistakes of templates, shown at their tags.
//!
//! rustc can only point at Rust, so our messages carry their place in their text. Both commands run
//! `cargo check` (`cargo`), read that place back (`mistake`), and show it: `check` in a terminal, and
//! `lsp` in an editor.
//!
//! The server also offers names. It reads the types and templates of a workspace from its Rust (`index`),
//! and follows the sections of a template through them (`names`). A wrong guess there only costs a hint.

#![forbid(unsafe_code)]

mod cargo;
mod check;
mod index;
mod lsp;
mod mistake;
mod names;
mod package;
mod rust_file;

use std::env;
use std::process::ExitCode;

type Result<T, E = Box<dyn std::error::Error + Send + Sync>> = std::result::Result<T, E>;

const USAGE: &str = "\
Shows the mistakes of Mustache templates at their tags

Usage: cargo mustache check [ARGUMENTS OF CARGO CHECK]
       cargo mustache lsp

Commands:
  check  Runs `cargo check`, and shows each mistake once, in its template
  lsp    Serves mistakes and names to an editor, on standard input and output";

fn main() -> ExitCode {
    let arguments: Vec<_> =
        env::args_os().skip(1).map(|it| it.to_string_lossy().into_owned()).collect();
    let arguments: Vec<_> = arguments.iter().map(String::as_str).collect();
    // Cargo passes the name of its subcommand on.
    let result = match arguments.strip_prefix(&["mustache"]).unwrap_or(&arguments) {
        ["check", rest @ ..] => check::run(rest),
        ["lsp"] | ["lsp", "--stdio"] => lsp::serve(),
        ["--version" | "-V"] => print(concat!("cargo-mustache ", env!("CARGO_PKG_VERSION"))),
        ["help" | "--help" | "-h"] => print(USAGE),
        _ => Err(format!("expected `check` or `lsp`\n\n{USAGE}").into()),
    };
    result.unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::from(2)
    })
}

fn print(text: &str) -> Result<ExitCode> {
    println!("{text}");
    Ok(ExitCode::SUCCESS)
}
