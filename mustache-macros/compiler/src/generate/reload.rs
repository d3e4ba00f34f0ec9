//! The statement that hands a render to the interpreter once the template's files have changed.

use super::recursion::TYPED_STEPS;
use super::snippets::{PARTS, STORAGE, never_run, refined};
use super::{Generator, Level, MainTemplate, Names, Root};
use crate::{Escape, Options};

impl Generator<'_> {
    /// The statement goes after the variables of the template's own context.
    pub(super) fn reload_hook(&mut self) -> Option<String> {
        let is_fragment = matches!(self.around.root, Root::Fragment { .. });
        let main = self.around.reloads.filter(|main| {
            !is_fragment && (matches!(main, MainTemplate::Path(_)) || self.program.has_sought_files)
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
            self.watched(main)
        ))
    }

    /// An expression for the `Watched` of the template.
    fn watched(&self, main: MainTemplate<'_>) -> String {
        let mut files = String::new();
        for path in self.program.trees.iter().filter_map(|tree| tree.source.path()) {
            let path = path.to_string_lossy();
            files += &format!("({path:?}, __mustache::include_bytes!({path:?})), ");
        }
        let variables = self.program.variables.iter();
        let variables: Vec<_> =
            variables.map(|(name, value)| (name, value.to_string_lossy())).collect();
        format!(
            "__mustache::Watched {{ main: __mustache::MainTemplate::{main:?}, files: &[{files}], \
             variables: &{variables:?}, {} }}",
            watched_options(self.options)
        )
    }
}

/// The fields of a `Watched` that stand for options. The pattern lists each, so that rustc points
/// here when there is a new one.
fn watched_options(options: &Options) -> String {
    let Options {
        root,
        dir,
        more_dirs,
        strict,
        delimiters,
        escape,
        url_schemes,
        filters,
        filter_modules,
        minify,
        trim_marks,
        extended,
        partials,
        dynamic_partials,
        section_tags,
        block,
        max_depth,
        root_names,
        are_root_names_certain,
        are_root_names_complete,
        // Only the generator reads these.
        constants: _,
        remote: _,
        runtime: _,
        implicit_prelude: _,
    } = options;
    let root = std::path::absolute(root).unwrap_or_else(|_| root.clone());
    let escape = if let Escape::Custom(_) = escape { &Escape::None } else { escape };
    let filters = match filters {
        Some(all) => format!("Some(&{:?})", Vec::from_iter(all.keys())),
        None => "None".into(),
    };
    [
        format!("root: {:?}", root.to_string_lossy()),
        format!("dirs: &{:?}", Vec::from_iter(dir.iter().chain(more_dirs))),
        format!("strict: {strict}"),
        format!("delimiters: {:?}", (delimiters.open(), delimiters.close())),
        format!("escape: &__mustache::EscapeOption::{escape:?}"),
        format!("url_schemes: &{url_schemes:?}"),
        format!("filters: __mustache::{filters}"),
        format!("filter_modules: &{filter_modules:?}"),
        format!("minify: {minify}"),
        format!("trim_marks: {trim_marks}"),
        format!("extended: {extended}"),
        format!("partials: &{:?}", Vec::from_iter(partials)),
        format!("dynamic_partials: &{dynamic_partials:?}"),
        format!("section_tags: &{section_tags:?}"),
        format!("block: __mustache::{block:?}"),
        format!("max_depth: {max_depth}"),
        format!("root_names: &{root_names:?}"),
        format!("are_root_names_certain: {are_root_names_certain}"),
        format!("are_root_names_complete: {are_root_names_complete}"),
    ]
    .join(", ")
}
