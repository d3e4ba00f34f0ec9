//! `cargo mustache check`.

use std::fs;

use crate::project::{Project, TOOL, checkout};

/// The exit code and what it shows.
fn check(project: &Project, arguments: &[&str]) -> (Option<i32>, String) {
    let mut tool = project.command(TOOL);
    tool.args(["mustache", "check", "--quiet"]).args(arguments);
    let output = tool.env("TEMPLATES", checkout().join("tests/ui/templates")).output().unwrap();
    (output.status.code(), String::from_utf8(output.stderr).unwrap())
}

#[test]
fn a_mistake_that_pages_share_is_shown_once() {
    let project = Project::new("shared", "");
    let page = |n| {
        format!(
            "#[derive(mustache_runtime::Template)]\n#[template(source = \"{{{{>head}}}}\")]\npub struct Page{n} {{ title: u8 }}\n"
        )
    };
    project.write("site/src/lib.rs", (0..10).map(page).collect::<String>());
    project.write("site/templates/head.mustache", "<h1>{{titel}}</h1>");
    let expected = "\
error: could not compile `shared` (lib) due to 10 previous errors
error: unknown name `titel`: searched `Page0`
 --> site/templates/head.mustache:1:5
  |
1 | <h1>{{titel}}</h1>
  |     ^^^^^^^^^
  = note: included from <source>:1:1
  = help: did you mean `title`?
  = note: in the template of `Page0`, at site/src/lib.rs:1:10
  = note: in the template of `Page1`, at site/src/lib.rs:4:10
  = note: in the template of `Page2`, at site/src/lib.rs:7:10
  = note: and in 7 more

";
    assert_eq!(check(&project, &[]), (Some(101), expected.into()));
    assert!(
        check(&project, &["--color", "always"])
            .1
            .contains("\x1b[91merror\x1b[0m\x1b[1m: unknown name")
    );

    project.write("site/templates/head.mustache", "{{title}}");
    assert_eq!(check(&project, &[]), (Some(0), String::new()));
}

#[test]
fn other_diagnostics_are_those_of_cargo() {
    let project = Project::new("others", "");
    project.write("site/src/lib.rs", "pub fn f() -> u8 { let unused = 1; \"\" }");
    let cargo = project.command(env!("CARGO")).args(["check", "--quiet"]).output().unwrap();
    let (code, shown) = check(&project, &[]);
    let sorted = |text: &str| {
        let mut lines: Vec<_> = text.lines().map(String::from).collect();
        lines.sort();
        lines
    };
    assert!(shown.contains("E0308"), "{shown}");
    assert_eq!(
        (code, sorted(&shown)),
        (cargo.status.code(), sorted(&String::from_utf8_lossy(&cargo.stderr)))
    );
    assert_eq!(check(&project, &["--no-such-flag"]).0, Some(1));
}

/// This is what holds the tool to the wording of the compiler's messages.
#[test]
fn each_expected_error_keeps_its_message_its_place_and_its_help() {
    let project = Project::new(
        "ui",
        "serde = { version = \"1\", features = [\"derive\"] }\nserde_json = \"1\"",
    );
    let files = |folder| fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let snapshots = files(checkout().join("tests/ui")).flat_map(files);
    let snapshots: Vec<_> =
        snapshots.filter(|file| file.extension().is_some_and(|it| it == "stderr")).collect();
    let mut count = 0;
    for snapshot in snapshots {
        let (expected, rust) = (
            fs::read_to_string(&snapshot).unwrap(),
            fs::read_to_string(snapshot.with_extension("rs")).unwrap(),
        );
        let lines: Vec<_> = expected.lines().collect();
        let is_in_template =
            |line: &str| line.trim_start().starts_with("--> ") && !line.contains(".rs");
        let starts: Vec<_> =
            (1..lines.len()).filter(|index| is_in_template(lines[*index])).collect();
        if starts.is_empty() {
            continue;
        }
        project.write("site/src/main.rs", &rust);
        let shown = check(&project, &[]).1;
        for generated in [
            "__",
            "KnownName",
            "Printable",
            "*const",
            "originates",
            "is not implemented",
            "deprecated",
        ] {
            assert!(!shown.contains(generated), "{snapshot:?} shows `{generated}`:\n{shown}");
        }
        for start in starts {
            let message = lines[start - 1].split_once(": ").unwrap().1;
            let message = message
                .split_once("__Warnings")
                .map_or(message, |(_, rest)| rest.split_once("`: ").unwrap().1);
            // A closure is shown with the path of its file.
            let message = message.split("{closure@").next().unwrap();
            let details = lines[start + 1..]
                .iter()
                .map(|line| line.trim())
                .take_while(|line| !line.starts_with("--> "));
            let details: Vec<_> = details.collect();
            let is_it = |report: &&str| {
                report.contains(message) && details.iter().all(|line| report.contains(line))
            };
            let report = shown
                .split("\n\n")
                .find(is_it)
                .unwrap_or_else(|| panic!("{snapshot:?} lacks {message}:\n{shown}"));
            let place = report.lines().find_map(|line| line.trim().strip_prefix("--> ")).unwrap();
            match lines[start].split_once("$TEMPLATES/") {
                Some((_, own)) => assert!(place.ends_with(own), "{report}"),
                None => assert_starts_marked_text(&rust, place, &details),
            }
            count += 1;
        }
    }
    assert!(count > 60, "{count}");
}

/// The place is in the Rust file, and there starts what the carets are under.
fn assert_starts_marked_text(rust: &str, place: &str, details: &[&str]) {
    let numbers = place.strip_prefix("site/src/main.rs:").and_then(|rest| rest.split_once(':'));
    let [line, column] =
        <[&str; 2]>::from(numbers.unwrap()).map(|number| number.parse::<usize>().unwrap() - 1);
    let written: String =
        rust.lines().nth(line).unwrap().chars().skip(column).filter(|it| *it != '\\').collect();
    let [source, carets] = [details[1], details[2]].map(|line| line.split_once('|').unwrap().1);
    let marked: String = source
        .chars()
        .zip(carets.chars())
        .filter(|pair| pair.1 == '^')
        .map(|pair| pair.0)
        .collect();
    assert!(
        written.starts_with(marked.trim_end_matches('…').replace('\\', "").as_str()),
        "{place}: {written} for {marked}"
    );
}
