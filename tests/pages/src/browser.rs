//! The case files. `cases.json` describes their format.

use std::process::Command;
use std::{env, fs};

use mustache_compiler::{ErrorKind, Escape, Options, compile};
use serde_json::{Value, json};

use crate::{PIECES, Render};

const CASES: &[(&str, Option<Render>)] = include!(concat!(env!("OUT_DIR"), "/cases.rs"));

#[test]
fn refusals_are_located_and_name_the_place() {
    let mut options = Options::default();
    options.escape = Escape::Contextual;
    for (case, _) in CASES.iter().filter(|(_, render)| render.is_none()) {
        let case: Value = serde_json::from_str(case).unwrap();
        let template = case["template"].as_str().unwrap();
        let errors = compile(template, &options).map(drop).expect_err(template);
        let tag = errors[0].span().map(|span| &template[span.range()]);
        assert_eq!((errors[0].kind(), tag), (ErrorKind::Place, Some("{{v}}")), "{errors}");
        assert!(errors[0].message().contains(case["refused"].as_str().unwrap_or("")), "{errors}");
    }
}

#[test]
#[ignore = "needs Chromium, on PATH or named by CHROMIUM"]
fn chromium_reads_each_value_back() {
    let mut trials = Vec::new();
    for (case, render) in CASES.iter().filter_map(|(case, render)| Some((case, (*render)?))) {
        let case: Value = serde_json::from_str(case).unwrap();
        let page = |v: &str| render(&json!({"v": v, "on": true, "data": {"k": v}, "list": [v, v]}));
        let any = PIECES.chunks(6).map(|pieces| format!("a{}z", pieces.concat()));
        let any = any.chain(["".into(), "\\".into(), "-".into(), PIECES.concat()]);
        for value in case["value"].as_str().map_or(any.collect(), |value| vec![value.to_owned()]) {
            let gives = case.get("gives").cloned().unwrap_or(value.as_str().into());
            trials.push(json!({
                "name": case["name"], "reads": case["reads"], "gives": gives,
                "page": page(&value), "plain": page("plain"),
            }));
        }
    }
    assert_eq!(run(&trials), format!("{} passed", trials.len()));
}

/// What `trials.html` reports.
fn run(trials: &[Value]) -> String {
    let folder = tempfile::TempDir::new().unwrap();
    let (page, data) = (folder.path().join("trials.html"), json!(trials).to_string());
    fs::write(&page, include_str!("trials.html").replace("TRIALS", &data.replace('<', "\\u003c")))
        .unwrap();
    let output = Command::new(env::var_os("CHROMIUM").unwrap_or("chromium".into()))
        // The sandbox refuses to run as root. The pages load nothing, and no name resolves.
        .args([
            "--headless",
            "--no-sandbox",
            "--disable-gpu",
            "--host-resolver-rules=MAP * ~NOTFOUND",
        ])
        .arg(format!("--user-data-dir={}", folder.path().display()))
        .args(["--dump-dom".as_ref(), page.as_os_str()])
        .output()
        .expect("Chromium starts");
    let dom = String::from_utf8_lossy(&output.stdout);
    let report = dom.split_once("<output>").and_then(|(_, rest)| rest.split_once("</output>"));
    let report = report.map_or(&*dom, |(report, _)| report);
    println!("{report}");
    report.into()
}
