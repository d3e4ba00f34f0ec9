//! The programs in the Markdown files that `MUSTACHE_PROGRAMS` lists, as `PATH` would.
//!
//! Under each `##` heading is the body of a `main`, the files that it needs, and its outcomes.

use std::process::Command;
use std::{env, fs};

use regex_lite::Regex;

use crate::subject::{Binary, Crate, text};

const DEPENDENCIES: &str = r#"
    mustache-runtime.features = ["serde_json"]
    chrono = { version = "*", default-features = false, features = ["alloc"] }
    indexmap = "*"
    log = "0.4"
    serde = { version = "*", features = ["derive"] }
    serde_json = { version = "*", features = ["raw_value"] }
    smallvec = "*"
    smol_str = "*"
    toml = "*"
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
    // Most are binaries of one crate. One with files of its own has a crate to itself.
    let (apart, together): (Vec<_>, Vec<_>) =
        programs.iter().partition(|program| program.contains("\nfile `"));
    let failures: Vec<_> = apart.chunks(1).chain([&together[..]]).flat_map(failures).collect();
    assert!(!programs.is_empty() && failures.is_empty(), "{}", failures.join("\n"));
    println!("{} programs", programs.len());
}

/// The groups of each match.
fn captures(pattern: &str, program: &str) -> Vec<Vec<String>> {
    let groups = |all: regex_lite::Captures<'_>| {
        all.iter().flatten().map(|group| group.as_str().into()).collect()
    };
    Regex::new(pattern).unwrap().captures_iter(program).map(groups).collect()
}

fn failures(programs: &[&str]) -> Vec<String> {
    let subject = Crate::with_manifest("program", DEPENDENCIES, "fn main() {}");
    for (index, program) in programs.iter().enumerate() {
        let body = &captures(r"(?s)```rust\n(.*?)```", program)[0][1];
        let main = format!("use mustache_runtime::*; {IMPORTS} fn main() {{\n{body}}}");
        subject.write(&format!("src/bin/program{index}.rs"), main);
        for file in captures(r"(?m)^file `(.*?)`: `(.*)`$", program) {
            subject.write(&file[1], &file[2]);
        }
    }
    let mut built = subject.binaries("build");
    let check = |(index, program): (usize, &&str)| {
        let Binary { messages, executable } = built.remove(&format!("program{index}")).unwrap();
        let run =
            executable.map(|path| Command::new(path).current_dir(&subject.0).output().unwrap());
        let printed = run.as_ref().filter(|run| run.status.success()).map(|run| text(&run.stdout));
        let says = |pattern: &str| Regex::new(pattern).unwrap().is_match(&messages);
        let holds = |outcome: &Vec<String>| match &*outcome[1] {
            "prints" => printed.as_ref() == Some(&outcome[2]),
            "error" => run.is_none() && says(&outcome[2]),
            _ => run.is_some() && says(&outcome[2]),
        };
        let is_right = captures(r"(?m)^(prints|error|warning): `(.*)`$", program).iter().any(holds)
            && captures(r"(?m)^warns: `(.*)`$", program).iter().all(|warning| says(&warning[1]));
        (!is_right).then(|| format!("## {program}\nran: {run:?}\n{messages}"))
    };
    programs.iter().enumerate().filter_map(check).collect()
}
