//! A crate that depends on the runtime, and running Cargo in it.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub struct Crate(pub PathBuf);

/// What became of one binary of a crate.
#[derive(Default)]
pub struct Binary {
    /// Its errors and warnings, as rustc prints them.
    pub messages: String,
    pub executable: Option<PathBuf>,
}

impl Crate {
    pub fn new(name: &str, main: &str) -> Self {
        Self::with_manifest(name, "", main)
    }

    /// `more` is added to `Cargo.toml`, at the end of its dependencies.
    pub fn with_manifest(name: &str, more: &str, main: &str) -> Self {
        let workspace = Path::new(env!("CARGO_MANIFEST_DIR"));
        let new = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name));
        _ = fs::remove_dir_all(&new.0);
        let runtime = workspace.join("mustache-runtime");
        new.write(
            "Cargo.toml",
            format!("[package]\nname = {name:?}\nedition = \"2024\"\n[dependencies]\nmustache-runtime.path = {runtime:?}\n{more}\n[workspace]\n"),
        );
        new.write("Cargo.lock", fs::read(workspace.join("Cargo.lock")).unwrap());
        new.write("src/main.rs", format!("use mustache_runtime::*;\n{main}"));
        new
    }

    pub fn write(&self, file: &str, content: impl AsRef<[u8]>) {
        let path = self.0.join(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    /// The standard output, or the standard error of a failure.
    pub fn cargo(&self, command: &str) -> Result<String, String> {
        let output = self.output(command);
        if output.status.success() { Ok(text(&output.stdout)) } else { Err(text(&output.stderr)) }
    }

    pub fn output(&self, command: &str) -> std::process::Output {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(command.split(' ')).args(["--quiet", "--offline"]).current_dir(&self.0);
        cargo.env("CARGO_TARGET_DIR", self.target()).output().unwrap()
    }

    /// Runs `build` or `check` on every binary, whichever fail.
    pub fn binaries(&self, command: &str) -> HashMap<String, Binary> {
        let output = self.output(&format!("{command} --bins --keep-going --message-format=json"));
        assert!(!output.stdout.is_empty(), "{}", text(&output.stderr));
        let mut binaries = HashMap::<_, Binary>::new();
        for line in text(&output.stdout).lines() {
            let event: serde_json::Value = serde_json::from_str(line).unwrap();
            let Some(name) = event["target"]["name"].as_str() else { continue };
            let binary = binaries.entry(name.to_owned()).or_default();
            binary.messages += event["message"]["rendered"].as_str().unwrap_or_default();
            binary.executable = event["executable"].as_str().map(PathBuf::from);
        }
        binaries
    }

    /// The crate as `cargo package` gives it, unpacked, with the runtime of this checkout.
    pub fn packaged(&self) -> Self {
        let runtime = Path::new(env!("CARGO_MANIFEST_DIR")).join("mustache-runtime");
        let patch = format!("[patch.crates-io]\nmustache-runtime.path = {runtime:?}\n");
        self.write(".cargo/config.toml", patch);
        let manifest = fs::read_to_string(self.0.join("Cargo.toml")).unwrap();
        let version = format!(
            "mustache-runtime.version = {:?}\nmustache-runtime.path",
            env!("CARGO_PKG_VERSION")
        );
        self.write("Cargo.toml", manifest.replace("mustache-runtime.path", &version));
        self.cargo("package --no-verify --allow-dirty --exclude-lockfile").unwrap();
        let name = format!("{}-0.0.0", self.0.file_name().unwrap().display());
        let archive = self.target().join(format!("package/{name}.crate"));
        assert!(
            Command::new("tar")
                .arg("-xzf")
                .arg(archive)
                .current_dir(&self.0)
                .status()
                .unwrap()
                .success()
        );
        let unpacked = Self(self.0.join(name));
        let manifest = fs::read_to_string(unpacked.0.join("Cargo.toml")).unwrap();
        unpacked.write("Cargo.toml", manifest + "\n[workspace]\n");
        unpacked.write("Cargo.lock", fs::read(self.0.join("Cargo.lock")).unwrap());
        unpacked
    }

    pub fn target(&self) -> PathBuf {
        Path::new(env!("CARGO_TARGET_TMPDIR")).join("shared-target")
    }
}

pub fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into()
}
