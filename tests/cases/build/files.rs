//! Reading case files.

use std::path::Path;
use std::{env, fs, io};

use heck::ToSnakeCase;
use serde_json::Value;

use crate::case::{Case, Outcome};

const NO_CASES: &str = r#"
    #[test]
    #[ignore = "set MUSTACHE_CASES to folders of case files, such as the specification's"]
    fn case_files() {
        panic!("MUSTACHE_CASES was not set when this was built");
    }
"#;

/// A module of tests for each file.
pub fn tests(out_dir: &Path) -> io::Result<String> {
    let Some(folders) = env::var_os("MUSTACHE_CASES") else { return Ok(NO_CASES.into()) };
    let mut code = String::new();
    for folder in env::split_paths(&folders) {
        println!("cargo::rerun-if-changed={}", folder.display());
        let mut files: Vec<_> =
            fs::read_dir(&folder)?.flatten().map(|entry| entry.path()).collect();
        files.retain(|file| file.extension().is_some_and(|extension| extension == "json"));
        assert!(!files.is_empty(), "no case files in {}", folder.display());
        for file in files {
            let module = file.file_stem().unwrap_or_default().to_string_lossy().to_snake_case();
            let content: Value = serde_json::from_slice(&fs::read(&file)?)?;
            let cases = content["tests"].as_array().expect("a case file has a list `tests`");
            let tests = cases
                .iter()
                .enumerate()
                .map(|(index, case)| read(index, case).tests(out_dir, &module));
            code += &format!("mod {module} {{ {} }}\n", tests.collect::<io::Result<String>>()?);
        }
    }
    Ok(code)
}

fn read(index: usize, case: &Value) -> Case {
    let text = |value: &Value| value.as_str().expect("a string").to_owned();
    let partials = case["partials"].as_object().into_iter().flatten();
    let title = text(&case["name"]).to_snake_case();
    let outcome = match case["line"].as_u64() {
        Some(line) if case["error"] == true => Outcome::ErrorOnLine(line),
        _ => Outcome::Text(text(&case["expected"])),
    };
    Case {
        name: format!("case_{index}_{title}"),
        lambda: (case["data"]["lambda"]["__tag__"] == "code").then_some(title),
        template: text(&case["template"]),
        partials: partials.map(|(name, source)| (name.clone(), text(source))).collect(),
        data: case["data"].clone(),
        outcome,
        is_extended: false,
        seed: None,
    }
}
