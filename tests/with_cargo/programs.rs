//! The programs in the Markdown files that `MUSTACHE_PROGRAMS` lists, as `PATH` would.
//!
//! Under each `##` heading is the body of a `main`, the files that it needs, and its outcomes.

use std::{env, fs};

use regex_lite::Regex;

use crate::subject::{Crate, text};

const DEPENDENCIES: &str = r#"
    mustache-runtime.features = ["serde_json"]
    chrono = { version = "*", default-features = false, features = ["alloc"] }
    indexmap = "*"
    serde = "*"
    serde_json = { version = "*", features = ["raw_value"] }
    smallvec = "*"
    smol_str = "*"
"#;

const IMPORTS: &str = "
    use serde_json::{Value, json};
    use std::{cell::Cell, collections::BTreeMap, fmt, io, net::Ipv4Addr};
";

#[test]
#[ignore = "needs MUSTACHE_PROGRAMS; .ci/run runs it"]
fn each_program_has_one_of_its_outcomes() {
    let paths = env::var("MUSTACHE_PROGRAMS").expect("MUSTACHE_PROGRAMS lists files");
    let files: Vec<_> =
        env::split_paths(&paths).map(|path| fs::read_to_string(path).unwrap()).collect();
    let programs: Vec<_> = files.iter().flat_map(|file| file.split("\n## ").skip(1)).collect();
    let failures: Vec<_> = programs.iter().filter_map(|program| run(program).err()).collect();
    assert!(!programs.is_empty() && failures.is_empty(), "{}", failures.join("\n"));
    println!("{} programs", programs.len());
}

fn run(program: &str) -> Result<(), String> {
    let captures = |pattern: &str| -> Vec<Vec<String>> {
        let groups = |all: regex_lite::Captures<'_>| {
            all.iter().flatten().map(|group| group.as_str().into()).collect()
        };
        Regex::new(pattern).unwrap().captures_iter(program).map(groups).collect()
    };
    let body = &captures(r"(?s)```rust\n(.*?)```")[0][1];
    let main = format!("{IMPORTS} fn main() {{\n{body}}}");
    let subject = Crate::with_manifest("program", DEPENDENCIES, &main);
    for file in captures(r"(?m)^file `(.*?)`: `(.*)`$") {
        subject.write(&file[1], &file[2]);
    }
    let output = subject.output("run");
    let (printed, messages, has_run) =
        (text(&output.stdout), text(&output.stderr), output.status.success());
    let says = |pattern: &str| Regex::new(pattern).unwrap().is_match(&messages);
    let has_outcome = captures(r"(?m)^(prints|error|warning): `(.*)`$").iter().any(|outcome| {
        match &*outcome[1] {
            "prints" => has_run && printed == outcome[2],
            "error" => messages.contains("could not compile") && says(&outcome[2]),
            _ => has_run && says(&outcome[2]),
        }
    });
    match has_outcome && captures(r"(?m)^warns: `(.*)`$").iter().all(|warning| says(&warning[1])) {
        true => Ok(()),
        false => Err(format!("## {program}\nprinted: {printed}\n{messages}")),
    }
}
