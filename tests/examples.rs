//! Runs the examples as a user would. The shop is a package of its own, with its own tests.

use std::process::{Command, Output};

fn run(example: &str, arguments: &[&str]) -> Output {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--quiet", "--offline", "--example", example, "--"]).args(arguments);
    cargo.current_dir(env!("CARGO_MANIFEST_DIR")).output().unwrap()
}

fn printed(example: &str, arguments: &[&str]) -> String {
    let output = run(example, arguments);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn hello() {
    let expected = "<li>Kettle at Pots &amp; Pans: $24.50</li>\n<li>Teapot at Pots &amp; Pans: sold out</li>\n";
    assert_eq!(printed("hello", &[]), expected);
}

#[test]
fn latex() {
    let document = printed("latex", &[]);
    assert!(document.starts_with(r"\documentclass{article}"));
    for line in [
        r"\section*{Invoice for Pots \& Pans}",
        r"  Tea, 100\% organic & 9 \\",
        r"  \textbf{Total} & \textbf{33}",
    ] {
        assert!(document.lines().any(|each| each == line), "{document}");
    }
}

#[test]
fn inspect() {
    let listing = printed("inspect", &["examples/templates/invoice.tex"]);
    assert!(
        listing.contains(r#"  7:1     Tag { kind: Section, name: "lines" } "<<#lines>>""#),
        "{listing}"
    );
    assert!(
        listing.contains("\n  section lines\n    text \"  \"\n    variable item\n"),
        "{listing}"
    );

    let failure = run("inspect", &["tests/ui/templates/parts/unclosed.mustache"]);
    assert!(!failure.status.success());
    assert!(
        String::from_utf8_lossy(&failure.stderr)
            .contains("--> tests/ui/templates/parts/unclosed.mustache:1:1")
    );
}
