//! Options that several crates share: those of a workspace, and of all the targets of a package.

use std::fs;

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
