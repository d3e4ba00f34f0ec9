//! Running one check after another, beside the thread that answers requests.

use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Sender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;

use cargo_metadata::diagnostic::DiagnosticLevel;

use crate::cargo::Other;
use crate::mistake::Mistake;
use crate::{Result, cargo};

/// The manifest of a workspace, and all the mistakes in it.
pub(super) type Outcome = Result<(PathBuf, Vec<Mistake>)>;

#[derive(Clone)]
pub(super) struct Checker {
    manifests: Sender<PathBuf>,
    running: Arc<Mutex<Running>>,
}

#[derive(Default)]
struct Running {
    cargo: Option<Child>,
    is_stopped: bool,
}

impl Checker {
    /// `arguments` are for `cargo check`.
    pub(super) fn start(arguments: Vec<String>, report: impl Fn(Outcome) + Send + 'static) -> Self {
        let ((manifests, requests), running) = (mpsc::channel::<PathBuf>(), Arc::default());
        let checker = Self { manifests, running: Arc::clone(&running) };
        thread::spawn(move || {
            while let Ok(first) = requests.recv() {
                // All the saves that came during a check need only one more for each workspace.
                let mut manifests: Vec<_> =
                    [first].into_iter().chain(requests.try_iter()).collect();
                manifests.sort();
                manifests.dedup();
                let mut checked = Vec::new();
                for manifest in manifests {
                    match workspace_of(&manifest) {
                        Ok(workspace) if checked.contains(&workspace) => {}
                        Ok(workspace) => {
                            // The lexer keeps each file of Rust until its thread ends.
                            let check = thread::scope(|scope| {
                                scope.spawn(|| check(&workspace, &arguments, &running)).join()
                            });
                            report(check.unwrap_or_else(|_| Err("the check has failed".into())));
                            checked.push(workspace);
                        }
                        Err(error) => report(Err(error)),
                    }
                }
            }
        });
        checker
    }

    pub(super) fn request(&self, manifest: PathBuf) {
        _ = self.manifests.send(manifest);
    }

    /// Ends the check that is running, with all that Cargo has started, and starts no other.
    pub(super) fn stop(&self) {
        let mut running = lock(&self.running);
        running.is_stopped = true;
        if let Some(mut cargo) = running.cargo.take() {
            #[cfg(unix)]
            let _ = rustix::process::kill_process_group(
                rustix::process::Pid::from_child(&cargo),
                rustix::process::Signal::KILL,
            );
            _ = cargo.kill().and_then(|()| cargo.wait());
        }
    }
}

pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn workspace_of(manifest: &Path) -> Result<PathBuf> {
    let mut cargo = cargo::command();
    cargo.args(["locate-project", "--workspace", "--message-format=plain", "--color=never"]);
    let output = cargo
        .current_dir(manifest.with_file_name(""))
        .output()
        .map_err(|error| format!("cannot run Cargo: {error}"))?;
    match output.status.success() {
        true => Ok(String::from_utf8_lossy(&output.stdout).trim_end_matches(['\r', '\n']).into()),
        false => Err(format!(
            "cannot read {}: {}",
            manifest.display(),
            String::from_utf8_lossy(&output.stderr).trim()
        )
        .into()),
    }
}

fn check(workspace: &Path, arguments: &[String], running: &Mutex<Running>) -> Outcome {
    let mut command = cargo::check(arguments);
    command
        .args(["--quiet", "--color=never"])
        .current_dir(workspace.with_file_name(""))
        .stderr(Stdio::piped());
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut command, 0);
    let pipes = {
        let mut running = lock(running);
        let cargo = if running.is_stopped {
            return Err("the server has stopped".into());
        } else {
            command.spawn()?
        };
        let cargo = running.cargo.insert(cargo);
        cargo.stdout.take().zip(cargo.stderr.take())
    };
    let (output, mut errors) = pipes.ok_or("Cargo has no output")?;
    let errors = thread::spawn(move || {
        let mut bytes = Vec::new();
        _ = errors.read_to_end(&mut bytes);
        String::from_utf8_lossy(&bytes).trim().to_owned()
    });
    let mut has_rust_error = false;
    let mistakes = cargo::read(output, &workspace.with_file_name(""), |other| {
        has_rust_error |=
            matches!(other, Other::Diagnostic(it) if it.level == DiagnosticLevel::Error);
    });
    let errors = errors.join().unwrap_or_default();
    let status = lock(running).cargo.take().ok_or("the server has stopped")?.wait()?;
    // What rustc says of Rust is left to the editor's server for that.
    if !status.success() && !has_rust_error && !mistakes.iter().any(|it| it.is_error) {
        return Err(format!("`cargo check` has failed: {errors}").into());
    }
    Ok((workspace.into(), mistakes))
}
