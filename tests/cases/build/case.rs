//! One case, and the Rust that tests it.

use std::path::Path;
use std::{fs, io};

use serde_json::Value;

use crate::typed::Types;

pub struct Case {
    pub name: String,
    pub template: String,
    pub partials: Vec<(String, String)>,
    pub data: Value,
    /// The function in `lambdas` that makes the value called `lambda`.
    pub lambda: Option<String>,
    pub outcome: Outcome,
}

pub enum Outcome {
    Text(String),
    ErrorOnLine(u64),
}

impl Case {
    /// A module of tests. Files that they need are written under `out_dir/group`.
    pub fn tests(&self, out_dir: &Path, group: &str) -> io::Result<String> {
        let tests = match (&self.outcome, &self.lambda) {
            (Outcome::ErrorOnLine(line), _) => self.error_test(*line),
            (Outcome::Text(text), Some(lambda)) => self.lambda_test(lambda, text),
            (Outcome::Text(text), None) => {
                self.typed_test(out_dir, group, text)? + &self.json_test(text)
            }
        };
        Ok(format!("mod {} {{ {tests} }}\n", self.name))
    }

    /// Cases name things that do not exist, so they are not strict.
    fn options(&self) -> String {
        let names: Vec<_> = self.partials.iter().map(|(name, _)| name).collect();
        format!("strict = false, dynamic_partials = {names:?}")
    }

    /// From derived structs and template files.
    fn typed_test(&self, out_dir: &Path, group: &str, expected: &str) -> io::Result<String> {
        let folder = format!("{group}/{}", self.name);
        fs::create_dir_all(out_dir.join(&folder))?;
        fs::write(out_dir.join(&folder).join("main.template"), &self.template)?;
        for (name, source) in &self.partials {
            fs::write(out_dir.join(&folder).join(format!("{name}.mustache")), source)?;
        }
        let options =
            format!(r#"path = "main.template", dir = "$OUT_DIR/{folder}", {}"#, self.options());
        let (types, root) = Types::of_root(&self.data, &options);
        Ok(format!(
            "#[test] fn typed() {{ {types} assert_eq!(mustache_runtime::Template::render(&{root}), {expected:?}); }}"
        ))
    }

    /// From JSON, from the same through serde, and from templates given in place.
    fn json_test(&self, expected: &str) -> String {
        let partials: String =
            self.partials.iter().map(|(name, source)| format!("{name:?} = {source:?},")).collect();
        format!(
            "#[test] fn json() {{
                fn render(data: &impl mustache_runtime::Context) -> String {{
                    mustache_runtime::mustache!(template(source = {:?}, partials({partials}), {}), data)
                }}
                let data: serde_json::Value = serde_json::from_str({:?}).unwrap();
                assert_eq!(render(&data), {expected:?});
                assert_eq!(render(&mustache_runtime::Serde(&data)), {expected:?});
            }}",
            self.template,
            self.options(),
            self.data.to_string(),
        )
    }

    fn lambda_test(&self, lambda: &str, expected: &str) -> String {
        let others =
            self.data.as_object().into_iter().flatten().filter(|(name, _)| *name != "lambda");
        let others: String = others.map(|(name, value)| format!("{name:?} = {value},")).collect();
        format!(
            "#[test] fn lambda() {{
                let text = mustache_runtime::mustache!({:?}, {others} lambda = crate::lambdas::{lambda}());
                assert_eq!(text, {expected:?});
            }}",
            self.template
        )
    }

    fn error_test(&self, line: u64) -> String {
        let partials: String = self
            .partials
            .iter()
            .map(|(name, source)| {
                format!("options.partials.insert({name:?}.into(), {source:?}.into());")
            })
            .collect();
        format!(
            "#[test] fn error() {{
                let mut options = mustache_compiler::Options::default();
                options.strict = false;
                {partials}
                let errors = mustache_compiler::compile({:?}, &options).unwrap_err();
                let lines: Vec<_> = errors.iter().map(|error| error.position().unwrap().line).collect();
                assert_eq!(lines, [{line}], \"{{errors}}\");
            }}",
            self.template
        )
    }
}
