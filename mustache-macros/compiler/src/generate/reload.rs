//! The statement that hands a render to the interpreter once the template's files have changed.

use super::filters::STORAGE;
use super::recursion::TYPED_STEPS;
use super::snippets::{PARTS, never_run, refined};
use super::{Generator, Level, Names, Origin, Root};
use crate::Escape;

impl Generator<'_> {
    /// It goes after the variables of the template's own context.
    pub(super) fn reload_hook(&mut self) -> Option<String> {
        let is_fragment = matches!(self.around.root, Root::Fragment { .. });
        let origin = self.around.reloads.filter(|origin| {
            !is_fragment && (matches!(origin, Origin::Path(_)) || self.program.has_sought_files)
        })?;
        let filter = |(name, function): (&String, &String)| {
            if !self.around.plain_filters.contains(name) {
                return "__None, ".into();
            }
            format!(
                "__Some(&|mut out, __values, __tag, __then| {{ use __mustache::by_text::{{ByText as _, NeedsTypes as _}}; {STORAGE} \
                 let __result = match __mustache::by_text::Function(&{function}).mustache_call(__values, __storage, __tag) {{ \
                 __mustache::Result::Ok(__result) => __result, \
                 __mustache::Result::Err(__error) => return __then(out, __mustache::Result::Err(__error)) }}; \
                 {STORAGE} let (__view, __rule) = __tag.keep(__result, __storage, &mut out); {} \
                 __then(out, __mustache::Result::Ok(__view.value())) }}), ",
                never_run(&format!(
                    "__rule.mustache_choose(); {}.settle();",
                    refined(&self.options.listed("__view.inference"), PARTS)
                ))
            )
        };
        let filters: String = self.options.filters.iter().flatten().map(filter).collect();
        let level = Level { is_hook: true, ..Level::new(Names::Unchecked) };
        self.typed_steps_left = TYPED_STEPS;
        let hooks = self.hooks(&[&self.program.main], level);
        Some(format!(
            "#[cfg(debug_assertions)]\n__mustache::if_reloading! {{\n    \
                 static __WATCHED: __mustache::Watched = {};\n    \
                 out = match __mustache::render_edited(&__WATCHED, out, (__context_value, __scope), &[{filters}], {hooks}) {{\n        \
                     __mustache::Result::Ok(out) => return out,\n        \
                     __mustache::Result::Err(out) => out,\n    \
                 }};\n\
             }};",
            self.watched(origin)
        ))
    }

    fn watched(&self, origin: Origin<'_>) -> String {
        let (options, program) = (self.options, self.program);
        let origin = match origin {
            Origin::Path(path) => format!("Ok({path:?})"),
            Origin::Source(text) => format!("Err({text:?})"),
        };
        let paths = program
            .trees
            .iter()
            .filter_map(|tree| tree.source.path())
            .map(|path| path.to_string_lossy());
        let files = paths.fold(String::new(), |all, path| {
            format!("{all}({path:?}, __mustache::include_bytes!({path:?})), ")
        });
        let variables: Vec<_> =
            program.variables.iter().map(|(name, value)| (name, value.to_string_lossy())).collect();
        let filters = options.filters.as_ref().map(|all| all.keys().collect::<Vec<_>>());
        let root = std::path::absolute(&options.root).unwrap_or_else(|_| options.root.clone());
        format!(
            "__mustache::Watched {{ origin: __mustache::Result::{origin}, files: &[{files}], \
             variables: &{variables:?}, is_contextual: {}, is_json: {}, root: {:?}, dirs: &{:?}, strict: {}, minify: {}, trim_marks: {}, \
             delimiters: {:?}, url_schemes: &{:?}, filters: __mustache::{}, filter_modules: &{:?}, partials: &{:?}, \
             dynamic_partials: &{:?}, section_tags: &{:?}, block: __mustache::{:?}, max_depth: {}, \
             root_names: &{:?} }}",
            options.escape == Escape::Contextual,
            options.escape == Escape::Json,
            root.to_string_lossy(),
            options.dir.iter().chain(&options.more_dirs).collect::<Vec<_>>(),
            options.strict,
            options.minify,
            options.trim_marks,
            (options.delimiters.open(), options.delimiters.close()),
            options.url_schemes,
            filters.map_or("None".into(), |names| format!("Some(&{names:?})")),
            options.filter_modules,
            options.partials.iter().collect::<Vec<_>>(),
            options.dynamic_partials,
            options.section_tags,
            options.block,
            options.max_depth,
            options.root_names,
        )
    }
}
