//! A generated crate, and timing Cargo on it.

use std::ffi::OsStr;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;
use std::{fs, mem};

use object::{Object, ObjectSection};

use crate::sources::Engine;

pub struct Project {
    pub folder: PathBuf,
}

/// What one run of Cargo took, with all that it started.
#[derive(Clone, Copy)]
pub struct Cost {
    pub processor_seconds: f64,
    pub seconds: f64,
    pub peak_bytes: f64,
}

impl Project {
    pub fn new(engine: Engine, name: &str, files: &[(String, String)]) -> Self {
        Self::with_manifest(engine, name, files, "")
    }

    /// Each engine has one target folder, so that its dependencies are built once. `more` goes
    /// after the dependency in `Cargo.toml`.
    pub fn with_manifest(
        engine: Engine,
        name: &str,
        files: &[(String, String)],
        more: &str,
    ) -> Self {
        let benches = Path::new(env!("CARGO_MANIFEST_DIR"));
        let folder = benches.join(format!("target/projects/{engine:?}/{name}"));
        let dependency = match engine {
            Engine::Ours => {
                format!("mustache-runtime.path = {:?}", benches.join("../mustache-runtime"))
            }
            Engine::Askama => r#"askama.version = "=0.16.1""#.into(),
            Engine::Sailfish => r#"sailfish = "=0.11.9""#.into(),
        };
        let manifest = format!(
            "[package]\nname = \"{name}\"\nedition = \"2024\"\n[dependencies]\n{dependency}\n{more}\n[workspace]\n"
        );
        for (name, content) in files.iter().chain([&("Cargo.toml".into(), manifest)]) {
            let path = folder.join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, content).unwrap();
        }
        Self { folder }
    }

    /// Runs the command on the crate alone, without incremental state.
    pub fn rebuild(&self, command: &[&str]) -> Cost {
        self.touch();
        self.cargo(command, false)
    }

    /// Runs the command after an addition to a template, with incremental state.
    pub fn after_edit(&self, template: &str, addition: &str, command: &str) -> Cost {
        self.cargo(&[command], true);
        let path = self.folder.join("templates").join(template);
        let text = fs::read_to_string(&path).unwrap();
        fs::write(&path, text.replacen("</", &format!("{addition}</"), 1)).unwrap();
        self.cargo(&[command], true)
    }

    /// A debug build from nothing.
    pub fn clean_build(&self) -> Cost {
        self.cargo(&["fetch"], false);
        self.cargo(&["clean"], false);
        self.cargo(&["build"], false)
    }

    fn binary(&self, profile: &str) -> PathBuf {
        self.folder.with_file_name("target").join(profile).join(self.folder.file_name().unwrap())
    }

    pub fn debug_size(&self) -> f64 {
        self.cargo(&["build"], true);
        fs::metadata(self.binary("debug")).unwrap().len() as f64
    }

    /// What the debug binary prints.
    pub fn run(&self, argument: &str) -> String {
        self.cargo(&["build"], true);
        let output =
            Command::new(self.binary("debug")).arg(argument).current_dir(&self.folder).output();
        String::from_utf8(output.unwrap().stdout).unwrap()
    }

    /// The bytes of machine code in the release binary.
    pub fn code_size(&self) -> u64 {
        self.cargo(&["build", "--release"], false);
        let binary = fs::read(self.binary("release")).unwrap();
        object::File::parse(&*binary).unwrap().section_by_name(".text").unwrap().size()
    }

    /// Cargo, or a program that runs it, for this crate.
    pub fn command(&self, program: impl AsRef<OsStr>, is_incremental: bool) -> Command {
        let mut command = Command::new(program);
        command
            .current_dir(&self.folder)
            .env("CARGO_INCREMENTAL", if is_incremental { "1" } else { "0" })
            .env("CARGO_TARGET_DIR", "../target");
        command
    }

    /// Checks it from nothing but its dependencies, with incremental compilation.
    pub fn first_check(&self) -> Cost {
        _ = fs::remove_dir_all(self.folder.with_file_name("target").join("debug/incremental"));
        self.touch();
        self.cargo(&["check"], true)
    }

    fn touch(&self) {
        let main = self.folder.join("src/main.rs");
        fs::write(&main, fs::read(&main).unwrap()).unwrap();
    }

    fn cargo(&self, arguments: &[&str], is_incremental: bool) -> Cost {
        cost_of(self.command(env!("CARGO"), is_incremental).args(arguments))
    }
}

#[expect(clippy::zombie_processes, reason = "`wait4` reaps it")]
fn cost_of(command: &mut Command) -> Cost {
    let (start, mut messages, mut status) = (Instant::now(), String::new(), 0);
    let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
    child.stderr.take().unwrap().read_to_string(&mut messages).unwrap();
    // SAFETY: `rusage` is plain numbers, and both pointers are valid.
    let usage = unsafe {
        let mut usage = mem::zeroed::<libc::rusage>();
        assert!(libc::wait4(child.id() as _, &mut status, 0, &mut usage) > 0);
        usage
    };
    assert!(status == 0, "{messages}");
    let seconds = |time: libc::timeval| time.tv_sec as f64 + time.tv_usec as f64 / 1e6;
    Cost {
        processor_seconds: seconds(usage.ru_utime) + seconds(usage.ru_stime),
        seconds: start.elapsed().as_secs_f64(),
        peak_bytes: usage.ru_maxrss as f64 * 1024.0,
    }
}
