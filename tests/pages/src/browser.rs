//! The case files. `cases.json` describes their format.

use std::fs;

use mustache_compiler::{ErrorKind, Escape, Options, compile};
use serde_json::{Value, json};

use crate::{PIECES, Render, chromium};

/// A value that is the same in any place, and makes a heading.
const PLAIN: &str = "2";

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
fn warnings_are_located_and_only_where_they_are_due() {
    let mut options = Options::default();
    (options.escape, options.filters) = (Escape::Contextual, Some(<_>::default()));
    for (case, _) in CASES.iter().filter(|(_, render)| render.is_some()) {
        let case: Value = serde_json::from_str(case).unwrap();
        let template = case["template"].as_str().unwrap();
        let code = compile(template, &options).unwrap();
        let Some(warning) = code.warnings().first() else {
            assert!(case["warned"].is_null(), "{template} has no warning");
            continue;
        };
        assert!(!case["warned"].is_null() || case["may_warn"] == true, "{warning}");
        assert!(warning.span().is_some_and(|span| template[span.range()].starts_with("{{")));
        assert!(warning.message().contains(case["warned"].as_str().unwrap_or("")), "{warning}");
    }
}

fn has_warning(template: &str) -> bool {
    let mut options = Options::default();
    options.escape = Escape::Contextual;
    compile(template, &options).is_ok_and(|code| !code.warnings().is_empty())
}

#[test]
#[ignore = "needs Chromium, on PATH or named by CHROMIUM"]
fn chromium_reads_each_value_back() {
    let mut trials = Vec::new();
    for (case, render) in CASES.iter().filter_map(|(case, render)| Some((case, (*render)?))) {
        let case: Value = serde_json::from_str(case).unwrap();
        let template = case["template"].as_str().unwrap();
        if case["reads"].is_null() || (case["may_warn"] == true && has_warning(template)) {
            continue;
        }
        let page = |v: &str| {
            render(&json!({
                "v": v, "on": true, "off": false, "n": -5, "base": "https://app.example",
                "data": {"k": v}, "keyed": {v: 1}, "list": [v, v], "xs": [v, v],
            }))
        };
        let any = PIECES.chunks(6).map(|pieces| format!("a{}z", pieces.concat()));
        let any = any.chain(["".into(), "\\".into(), "-".into(), PIECES.concat()]);
        for value in case["value"].as_str().map_or(any.collect(), |value| vec![value.to_owned()]) {
            let gives = case.get("gives").cloned().unwrap_or(value.as_str().into());
            trials.push(json!({
                "name": case["name"], "reads": case["reads"], "gives": gives,
                "page": page(&value), "plain": page(PLAIN), "marker": PLAIN,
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
    chromium::report(page.as_os_str(), folder.path())
}
