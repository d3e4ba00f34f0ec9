//! The errors that `cargo check` prints. `TRYBUILD=overwrite` updates them.

#[path = "with_cargo/subject.rs"]
#[allow(dead_code, reason = "the other test uses the rest")]
mod subject;

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use subject::{Crate, text};

/// The compiler whose wording the `.stderr` files have.
const WRITTEN_FOR: &str = "rustc 1.95.";

#[test]
fn messages() {
    let cases = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/ui");
    // SAFETY: this is the only test of its binary, so no other thread reads the environment.
    unsafe { env::set_var("TEMPLATES", cases.join("templates")) };
    let rustc = env::var_os("RUSTC").unwrap_or("rustc".into());
    if text(&Command::new(rustc).arg("--version").output().unwrap().stdout).starts_with(WRITTEN_FOR)
    {
        trybuild::TestCases::new().compile_fail("tests/ui/*/*.rs");
    } else {
        each_fails_at_its_places(&cases);
    }
}

/// Another compiler words its own lines otherwise, but must give the same places in the templates.
fn each_fails_at_its_places(cases: &Path) {
    let dependencies = r#"mustache-runtime.features = ["serde_json"]
        serde = { version = "*", features = ["derive"] }
        serde_json = "*""#;
    let subject = Crate::with_manifest("ui", dependencies, "fn main() {}");
    let files =
        |folder: &Path| fs::read_dir(folder).into_iter().flatten().map(|it| it.unwrap().path());
    let snapshots: Vec<_> = files(cases)
        .flat_map(|folder| files(&folder))
        .filter(|file| file.extension().is_some_and(|extension| extension == "stderr"))
        .collect();
    for (index, snapshot) in snapshots.iter().enumerate() {
        subject.write(
            &format!("src/bin/case{index}.rs"),
            fs::read(snapshot.with_extension("rs")).unwrap(),
        );
    }
    let checked = subject.binaries("check");
    assert!(!snapshots.is_empty());
    for (index, snapshot) in snapshots.iter().enumerate() {
        let messages = &checked[&format!("case{index}")].messages;
        assert!(messages.lines().any(|line| line.starts_with("error")), "{snapshot:?} compiles");
        let expected = fs::read_to_string(snapshot).unwrap();
        let places = expected.lines().filter_map(|line| line.trim().strip_prefix("--> "));
        for place in places.filter(|place| !place.contains(".rs")) {
            let place = place.rsplit('/').next().unwrap();
            assert!(messages.contains(place), "{snapshot:?} lacks {place}:\n{messages}");
        }
    }
}
