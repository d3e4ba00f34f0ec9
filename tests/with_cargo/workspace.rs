//! Options that several crates share: those of a workspace, and of all the targets of a package.

use std::fs;
use std::process::Command;

use crate::subject::{Crate, text};

const MAIN: &str = r#"fn main() { print!("{}", mustache_runtime::mustache!("<a  href='{{v}}'>", v = "javascript:")) }"#;

/// A workspace of the packages `a` and `b`, each with the given end of its manifest.
fn workspace(name: &str, table: &str, ends: [&str; 2]) -> Crate {
    let subject = Crate::new(name, "");
    let runtime = concat!(env!("CARGO_MANIFEST_DIR"), "/mustache-runtime");
    subject.write(
        "Cargo.toml",
        format!("[workspace]\nmembers = [\"crates/*\"]\nresolver = \"3\"\n{table}"),
    );
    for (member, end) in ["a", "b"].into_iter().zip(ends) {
        subject.write(&format!("crates/{member}/src/main.rs"), MAIN);
        subject.write(
            &format!("crates/{member}/Cargo.toml"),
            format!("[package]\nname = \"{name}-{member}\"\nedition = \"2024\"\n[dependencies]\nmustache-runtime.path = {runtime:?}\n{end}"),
        );
    }
    subject
}

const INHERITS: &str = "[package.metadata.mustache]\nworkspace = true\n";
const TABLE: &str = "[workspace.metadata.mustache]\nescape = \"contextual\"\nminify = true\n";

#[test]
fn members_inherit_and_override_and_an_edit_rebuilds() {
    let subject = workspace("shares", TABLE, [INHERITS, &format!("{INHERITS}minify = false")]);
    assert_eq!(subject.cargo("run -p shares-a").unwrap(), "<a href='about:invalid'>");
    assert_eq!(subject.cargo("run -p shares-b").unwrap(), "<a  href='about:invalid'>");

    let manifest = fs::read_to_string(subject.0.join("Cargo.toml")).unwrap();
    subject.write("Cargo.toml", manifest.replace("contextual", "html"));
    assert_eq!(subject.cargo("run -p shares-a").unwrap(), "<a href='javascript:'>");
    subject.write("Cargo.toml", manifest.replace("minify", "minfy"));
    let errors = subject.cargo("run -p shares-a").unwrap_err();
    assert!(
        errors.contains("`[workspace.metadata.mustache]`")
            && errors.contains("shares/Cargo.toml:6"),
        "{errors}"
    );
    subject.write("Cargo.toml", manifest.replace(TABLE, ""));
    let errors = subject.cargo("run -p shares-a").unwrap_err();
    assert!(errors.contains("no `[workspace.metadata.mustache]` was found"), "{errors}");
}

#[test]
fn options_that_are_not_read_get_a_warning() {
    let near = "[package.metadata.mustache-runtime]\nescape = \"contextual\"";
    let subject = workspace("unread", TABLE, ["", near]);
    for (member, table) in
        [("a", "[workspace.metadata.mustache]"), ("b", "[package.metadata.mustache-runtime]")]
    {
        let output = subject.output(&format!("run -p unread-{member}"));
        let warnings = text(&output.stderr);
        assert_eq!(text(&output.stdout), "<a  href='javascript:'>", "{warnings}");
        assert!(
            warnings.contains(table) && warnings.contains("`[package.metadata.mustache]`"),
            "{warnings}"
        );
    }
    let subject = workspace("own", TABLE, ["[package.metadata.mustache]", ""]);
    assert_eq!(text(&subject.output("check -p own-a").stderr), "");
}

#[test]
fn a_path_from_the_library_works_in_each_target_and_in_the_package() {
    let options = r#"
        [package.metadata.mustache]
        filters = { twice = "all_targets::text::twice" }
        constants = { unit = "all_targets::UNIT" }
    "#;
    let check =
        r#"assert_eq!(mustache_runtime::mustache!("{{v | twice}}{{unit}}", v = "a"), "aakg");"#;
    let subject = Crate::with_manifest("all-targets", options, "");
    let library = format!(
        "//! ```\n//! {check}\n//! ```\npub const UNIT: &str = \"kg\";
         pub mod text {{ pub fn twice(text: &str) -> String {{ text.repeat(2) }} }}
         pub fn check() {{ {check} }}"
    );
    subject.write("src/lib.rs", library);
    subject.write(
        "src/main.rs",
        format!("fn main() {{ {check} all_targets::check(); print!(\"ran\") }}"),
    );
    subject.write("examples/one.rs", format!("fn main() {{ {check} }}"));
    subject.write("tests/one.rs", format!("#[test] fn it_works() {{ {check} }}"));
    let run_all = |subject: &Crate| {
        assert_eq!(subject.cargo("run").unwrap(), "ran");
        subject.cargo("run --example one").unwrap();
        assert_eq!(subject.cargo("test").unwrap().matches("ok. 1 passed").count(), 2);
    };
    run_all(&subject);
    run_all(&subject.packaged());

    let manifest = fs::read_to_string(subject.0.join("Cargo.toml")).unwrap();
    subject.write("Cargo.toml", manifest.replace("::twice", "::twise"));
    let errors = subject.cargo("check --lib").unwrap_err();
    assert_eq!(errors.matches("error[").count(), 1, "{errors}");
    assert!(errors.contains("`twise`") && errors.contains("in_Cargo_toml"), "{errors}");
}

#[test]
fn the_workspace_is_found_past_a_stray_file_and_by_a_pointer() {
    let subject = workspace("found", TABLE, [INHERITS, ""]);
    subject.write("crates/a/Cargo.toml.orig", "left by a merge");
    assert_eq!(subject.cargo("run -p found-a").unwrap(), "<a href='about:invalid'>");

    // The root is beside its member, and the folder above both has other options.
    let edit =
        |file: &str, old, new| fs::read_to_string(subject.0.join(file)).unwrap().replace(old, new);
    subject.write("root/Cargo.toml", edit("Cargo.toml", "crates/*", "../crates/a"));
    subject.write("root/Cargo.lock", fs::read(subject.0.join("Cargo.lock")).unwrap());
    subject.write("Cargo.toml", edit("Cargo.toml", "contextual", "html"));
    subject.write(
        "crates/a/Cargo.toml",
        edit("crates/a/Cargo.toml", "edition", "workspace = \"../../root\"\nedition"),
    );
    assert_eq!(
        Crate(subject.0.join("root")).cargo("run -p found-a").unwrap(),
        "<a href='about:invalid'>"
    );
}

#[test]
#[ignore = "needs git and the registry; .ci/run runs it"]
fn a_vendored_package_takes_no_options_from_the_workspace_around_it() {
    let vendored = |name: &str, options: &str| {
        let origin = Crate::new(&format!("{name}-origin"), "");
        origin.write("Cargo.toml", format!(
            "[package]\nname = \"widgets\"\nversion = \"1.0.0\"\nedition = \"2024\"\n[dependencies]\nmustache-runtime = \"*\"\n\
             {options}[workspace.metadata.mustache]\nescape = \"html\"\n"
        ));
        fs::remove_file(origin.0.join("src/main.rs")).unwrap();
        origin.write(
            "src/lib.rs",
            r#"pub fn text() -> String { mustache_runtime::mustache!("{{.}}", "<") }"#,
        );
        for command in
            ["init -q", "add .", "-c user.name=test -c user.email=test@example.com commit -qm test"]
        {
            assert!(
                Command::new("git")
                    .args(command.split(' '))
                    .current_dir(&origin.0)
                    .status()
                    .unwrap()
                    .success()
            );
        }
        let url = url::Url::from_file_path(&origin.0).unwrap();
        let runtime = concat!(env!("CARGO_MANIFEST_DIR"), "/mustache-runtime");
        let more = format!(
            "widgets.git = \"{url}\"\n[patch.crates-io]\nmustache-runtime.path = {runtime:?}\n[workspace.metadata.mustache]\nescape = \"none\""
        );
        let subject =
            Crate::with_manifest(name, &more, r#"fn main() { print!("{}", widgets::text()) }"#);
        // Cargo fetches nothing when it is offline, not even from a folder.
        let vendor = Command::new(env!("CARGO"))
            .args(["vendor", "--respect-source-config"])
            .current_dir(&subject.0)
            .output()
            .unwrap();
        assert!(vendor.status.success(), "{}", text(&vendor.stderr));
        subject.write(".cargo/config.toml", format!("[source.origin]\ngit = \"{url}\"\nreplace-with = \"copy\"\n[source.copy]\ndirectory = \"vendor\"\n"));
        subject.cargo("run")
    };
    assert_eq!(vendored("vendors", "").unwrap(), "&lt;");
    let errors = vendored("vendors-heir", INHERITS).unwrap_err();
    assert!(errors.contains("vendored crate has no workspace"), "{errors}");
}
