//! A workspace with one package that uses the runtime of this checkout.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub const TOOL: &str = env!("CARGO_BIN_EXE_cargo-mustache");

pub fn checkout() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").canonicalize().unwrap()
}

pub struct Project(pub PathBuf);

impl Project {
    /// Its package is in `site`, and `more` ends the manifest of that. Its path has a space.
    pub fn new(name: &str, more: &str) -> Self {
        let new = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("project {name}")));
        _ = fs::remove_dir_all(&new.0);
        new.write("Cargo.toml", "[workspace]\nmembers = [\"site\"]\nresolver = \"3\"\n");
        new.write("Cargo.lock", fs::read(checkout().join("Cargo.lock")).unwrap());
        let runtime = checkout().join("mustache-runtime");
        new.write(
            "site/Cargo.toml",
            format!(
                "[package]\nname = {name:?}\nedition = \"2024\"\n[dependencies]\n\
             mustache-runtime = {{ path = {runtime:?}, features = [\"serde_json\"] }}\n{more}"
            ),
        );
        new
    }

    pub fn write(&self, file: &str, content: impl AsRef<[u8]>) {
        let path = self.0.join(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    /// A program that runs there, and whose builds share a folder.
    pub fn command(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.0).env_remove("CARGO_TERM_COLOR");
        command.env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("tool-target"));
        command
    }
}
