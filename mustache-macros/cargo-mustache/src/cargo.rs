//! Running Cargo, and sorting what it reports into our mistakes and the rest.

use std::cell::LazyCell;
use std::collections::HashMap;
use std::env;
use std::io::{BufRead, BufReader, Read};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use cargo_metadata::diagnostic::Diagnostic;
use serde::Deserialize;

use crate::mistake::Mistake;
use crate::package::{Package, cargo_variables};

pub(crate) fn command() -> Command {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.stdin(Stdio::null());
    cargo
}

/// `cargo check`, whose output is for [`read`].
pub(crate) fn check(arguments: &[impl AsRef<str>]) -> Command {
    let mut cargo = command();
    cargo.args(["check", "--message-format=json-diagnostic-rendered-ansi"]);
    cargo.args(arguments.iter().map(AsRef::as_ref)).stdout(Stdio::piped());
    cargo
}

/// A line of Cargo's output. `cargo_metadata::Message` leaves out the path of the manifest.
#[derive(Deserialize)]
#[serde(tag = "reason", rename_all = "kebab-case")]
enum Event {
    CompilerMessage {
        package_id: String,
        manifest_path: PathBuf,
        message: Box<Diagnostic>,
    },
    BuildScriptExecuted {
        package_id: String,
        out_dir: String,
        env: Vec<(String, String)>,
    },
    #[serde(other)]
    Other,
}

/// What is no mistake in a template.
pub(crate) enum Other {
    Diagnostic(Box<Diagnostic>),
    /// A line that is not JSON, such as the text of `--help`.
    Text(String),
}

/// Reads a check to its end, and returns each mistake once. `other` gets the rest as it comes.
/// `folder` is where Cargo runs.
pub(crate) fn read(output: impl Read, folder: &Path, mut other: impl FnMut(Other)) -> Vec<Mistake> {
    let (mut mistakes, mut packages) = (Vec::<Mistake>::new(), HashMap::new());
    let (configured, mut of_scripts) =
        (LazyCell::new(|| cargo_variables(folder)), HashMap::<_, Vec<_>>::new());
    for line in BufReader::new(output).split(b'\n').map_while(Result::ok) {
        match serde_json::from_slice(&line) {
            Ok(Event::BuildScriptExecuted { package_id, out_dir, mut env }) => {
                env.push(("OUT_DIR".into(), out_dir));
                of_scripts.insert(package_id, env);
            }
            Ok(Event::CompilerMessage { package_id, manifest_path, message }) => {
                let of_script = of_scripts.remove(&package_id).unwrap_or_default();
                let package = packages
                    .entry(package_id)
                    .or_insert_with(|| Package::new(&manifest_path, configured.clone()));
                // A warning about the build script itself comes before the script has run.
                package
                    .variables
                    .extend(of_script.into_iter().map(|(name, value)| (name, value.into())));
                match Mistake::of(&message, package) {
                    Some(new) => match mistakes.iter_mut().find(|known| known.is_same(&new)) {
                        Some(known) => known.merge(new),
                        None => mistakes.push(new),
                    },
                    None => other(Other::Diagnostic(message)),
                }
            }
            Ok(Event::Other) => {}
            Err(_) => other(Other::Text(String::from_utf8_lossy(&line).into())),
        }
    }
    mistakes
}
