//! A generated crate, and timing Cargo on it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use object::{Object, ObjectSection};

use crate::sources::Engine;

pub struct Project {
    folder: PathBuf,
}

impl Project {
    /// Each engine has one target folder, so that its dependencies are built once.
    pub fn new(engine: Engine, name: &str, files: &[(String, String)]) -> Self {
        let benches = Path::new(env!("CARGO_MANIFEST_DIR"));
        let folder = benches.join(format!("target/projects/{engine:?}/{name}"));
        let dependency = match engine {
            Engine::Ours => {
                format!("mustache-runtime = {{ path = {:?} }}", benches.join("../mustache-runtime"))
            }
            Engine::Askama => r#"askama = "=0.16.1""#.into(),
            Engine::Sailfish => r#"sailfish = "=0.11.9""#.into(),
        };
        let manifest = format!(
            "[package]\nname = \"{name}\"\nedition = \"2024\"\n[dependencies]\n{dependency}\n[workspace]\n"
        );
        for (name, content) in files.iter().chain([&("Cargo.toml".into(), manifest)]) {
            let path = folder.join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, content).unwrap();
        }
        Self { folder }
    }

    /// The seconds that the command takes on the crate alone, without incremental state.
    pub fn rebuild(&self, command: &[&str]) -> f64 {
        let main = self.folder.join("src/main.rs");
        fs::write(&main, fs::read(&main).unwrap()).unwrap();
        self.cargo(command)
    }

    /// The seconds that a debug build takes from nothing.
    pub fn clean_build(&self) -> f64 {
        self.cargo(&["fetch"]);
        self.cargo(&["clean"]);
        self.cargo(&["build"])
    }

    /// The bytes of machine code in the release binary.
    pub fn code_size(&self) -> u64 {
        self.cargo(&["build", "--release"]);
        let binary =
            self.folder.with_file_name("target/release").join(self.folder.file_name().unwrap());
        let binary = fs::read(binary).unwrap();
        object::File::parse(&*binary).unwrap().section_by_name(".text").unwrap().size()
    }

    fn cargo(&self, arguments: &[&str]) -> f64 {
        let mut cargo = Command::new(env!("CARGO"));
        cargo
            .args(arguments)
            .current_dir(&self.folder)
            .env("CARGO_INCREMENTAL", "0")
            .env("CARGO_TARGET_DIR", "../target");
        let start = Instant::now();
        let output = cargo.output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        start.elapsed().as_secs_f64()
    }
}
