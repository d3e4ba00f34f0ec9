//! One case, and the Rust that tests it.

use std::path::Path;
use std::{fs, io};

use serde_json::Value;

use crate::typed::Types;

pub struct Case {
    pub name: String,
    pub template: String,
    pub partials: Vec<(String, String)>,
    pub is_extended: bool,
    pub data: Value,
    /// The function in `lambdas` that makes the value called `lambda`.
    pub lambda: Option<String>,
    pub outcome: Outcome,
    /// For a generated case, which has filters: the seed that chooses its Rust types.
    pub seed: Option<u64>,
}

pub enum Outcome {
    Text(String),
    ErrorOnLine(u64),
}

const MAIN: &str = "main.template";

impl Case {
    /// A module of tests. Files that they need are written under `out_dir/group`.
    pub fn tests(&self, out_dir: &Path, group: &str) -> io::Result<String> {
        let folder = format!("{group}/{}", self.name);
        let tests = match (&self.outcome, &self.lambda) {
            _ if cfg!(feature = "reload") => self.reload_test(out_dir, &folder)?,
            (Outcome::ErrorOnLine(line), _) => self.error_test(*line),
            (Outcome::Text(text), Some(_)) => self.lambda_test(text),
            (Outcome::Text(text), None) if self.is_extended => {
                self.typed_test(out_dir, &folder, text)?
                    + &self.json_test(text)
                    + &self.contextual_test(text)
            }
            (Outcome::Text(text), None) => {
                self.typed_test(out_dir, &folder, text)? + &self.json_test(text)
            }
        };
        Ok(format!("mod {} {{ {tests} }}\n", self.name))
    }

    /// Cases name things that do not exist, so they are not strict.
    fn options(&self) -> String {
        let names: Vec<_> = self.partials.iter().map(|(name, _)| name).collect();
        let filters = self.seed.map_or("", |_| "filters(crate::bracket, crate::double),");
        let extended = self.is_extended;
        format!("strict = false, extended = {extended}, {filters} dynamic_partials = {names:?}")
    }

    /// The paths of its files from the templates directory, and their text.
    fn files(&self) -> Vec<(String, &String)> {
        let partials = self.partials.iter();
        let partials = partials
            .map(|(name, text)| (format!("{}.mustache", name.trim_start_matches('/')), text));
        partials.chain([(MAIN.into(), &self.template)]).collect()
    }

    fn types(&self, options: &str) -> (Types, String) {
        let names_zero = self.files().iter().any(|(_, text)| text.contains(".0"));
        Types::of_root(&self.data, options, self.seed, names_zero)
    }

    /// From derived structs and template files, with names found at compile time and at run time.
    fn typed_test(&self, out_dir: &Path, folder: &str, expected: &str) -> io::Result<String> {
        // A partial may be in the folder above.
        let folder = format!("{folder}/templates");
        fs::create_dir_all(out_dir.join(&folder))?;
        for (name, text) in self.files() {
            let path = out_dir.join(&folder).join(name);
            path.parent().map_or(Ok(()), fs::create_dir_all)?;
            fs::write(path, text)?;
        }
        let (types, root) = self
            .types(&format!(r#"path = {MAIN:?}, dir = "$OUT_DIR/{folder}", {}"#, self.options()));
        let late = self
            .seed
            .map_or(String::new(), |_| format!("assert_eq!(render(&root), {expected:?});"));
        Ok(format!(
            "#[test] fn typed() {{
                {types} let root = {root};
                assert_eq!(mustache_runtime::Template::render(&root), {expected:?});
                {late}
            }}"
        ))
    }

    /// From JSON, from the same through serde, and from templates given in place.
    fn json_test(&self, expected: &str) -> String {
        let partials: String =
            self.partials.iter().map(|(name, source)| format!("{name:?} = {source:?},")).collect();
        format!(
            "fn render(data: &impl mustache_runtime::Context) -> String {{
                mustache_runtime::mustache!(template(source = {:?}, partials({partials}), {}), data)
            }}
            #[test] fn json() {{
                let data: serde_json::Value = serde_json::from_str({:?}).unwrap();
                assert_eq!(render(&data), {expected:?});
                assert_eq!(render(&mustache_runtime::Serde(&data)), {expected:?});
            }}",
            self.template,
            self.options(),
            self.data.to_string(),
        )
    }

    /// From typed data, with other delimiters and contextual escaping.
    fn contextual_test(&self, expected: &str) -> String {
        let delimited = |source: &str| source.replace("{{", "[%").replace("}}", "%]");
        let partial = |(name, source): &(_, String)| format!("{name:?} = {:?},", delimited(source));
        let (types, root) = self.types(&format!(
            r#"source = {:?}, partials({}), delimiters = "[% %]", escape = "contextual", {}"#,
            delimited(&self.template),
            self.partials.iter().map(partial).collect::<String>(),
            self.options(),
        ));
        format!(
            "#[test] fn contextual() {{
                {types} assert_eq!(mustache_runtime::Template::render(&{root}), {expected:?});
            }}"
        )
    }

    /// The named values of a case with a lambda.
    fn values(&self) -> Option<String> {
        let others = self.data.as_object()?.iter().filter(|(name, _)| *name != "lambda");
        let others: String = others.map(|(name, value)| format!("{name:?} = {value},")).collect();
        Some(format!("{others} lambda = crate::lambdas::{}()", self.lambda.as_ref()?))
    }

    fn lambda_test(&self, expected: &str) -> String {
        let (template, values) = (&self.template, self.values().unwrap_or_default());
        format!(
            "#[test] fn lambda() {{ assert_eq!(mustache_runtime::mustache!({template:?}, {values}), {expected:?}); }}"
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
                assert_eq!(errors[0].position().unwrap().line, {line}, \"{{errors}}\");
            }}",
            self.template
        )
    }

    /// Built with another template, from typed data and from JSON.
    fn reload_test(&self, out_dir: &Path, folder: &str) -> io::Result<String> {
        fs::create_dir_all(out_dir.join("built"))?;
        fs::write(out_dir.join("built").join(MAIN), "built")?;
        let options = format!(
            r#"path = {MAIN:?}, dir = ["$OUT_DIR/{folder}/edited/templates", "$OUT_DIR/built"], {}"#,
            self.options()
        );
        let render = match self.values() {
            Some(values) => {
                format!("vec![Ok(mustache_runtime::mustache!(template({options}), {values}))]")
            }
            None => {
                let (types, root) = self.types(&options);
                let json = match self.outcome {
                    Outcome::Text(_) => format!(
                        "Ok(mustache_runtime::mustache!(template({options}), \
                         serde_json::from_str::<serde_json::Value>({:?}).unwrap()))",
                        self.data.to_string()
                    ),
                    Outcome::ErrorOnLine(_) => String::new(),
                };
                format!("{types} vec![mustache_runtime::Template::try_render(&{root}), {json}]")
            }
        };
        let expected = match &self.outcome {
            Outcome::Text(text) => format!("Ok({text:?})"),
            Outcome::ErrorOnLine(line) => format!("Err({line})"),
        };
        Ok(format!(
            "#[test] fn reloaded() {{ crate::reload::check({folder:?}, &{:?}, {expected}, || {{ {render} }}); }}",
            self.files()
        ))
    }
}
