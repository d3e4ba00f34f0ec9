//! The start of the block, which makes the template's own context the first frame.

use std::mem;

use super::snippets::{PARTS, field_name, infer};
use super::{Generator, Root, Statement, Uses, escape};
use crate::link::Step;

/// How many parts of the type of a value from the caller can have their kind inferred.
const VALUE_PARTS: usize = 2 * PARTS;

impl<'a> Generator<'a> {
    /// Whether the root's frame is certain to have a name.
    pub(super) fn is_own(&self, name: &str) -> bool {
        self.options.are_root_names_certain && self.root_names.contains(name)
    }

    /// A chapter has one too, for which that of the whole template has done some of the work.
    pub(super) fn root(&mut self, is_outermost: bool) -> Vec<Statement> {
        let (root, mut lines) = (self.around.root, Vec::new());
        let (uses, is_fragment) =
            (Uses::of(&self.program.main), matches!(root, Root::Fragment { .. }));
        if !is_fragment {
            let (strict, escape) = (self.options.strict, escape::usual(&self.options.escape));
            lines.push(format!("let __render = &__mustache::Render::new({strict}, {escape});"));
            lines.push("let __scope = &__render.scope();".into());
        }
        lines.push("let __cache = &__mustache::Cache::new();".into());
        let mut outer = if is_fragment { "__run_time" } else { "__missing" }.to_owned();
        let constants = self.constants();
        if !constants.is_empty() {
            outer = self.named("Constants", &constants, &outer, &mut lines);
            lines.push("let __scope = &__scope.with(__view.value(), __cache);".into());
            lines.push("let __cache = &__mustache::Cache::new();".into());
        }
        // A fragment is inside the context of another template.
        let enter = if is_fragment { "with" } else { "with_root" };
        let enter = |value: &str| {
            format!(
                "let (__item, __scope) = (__view.root(), &__scope.{enter}({value}.value(), __cache));"
            )
        };
        match root {
            Root::Context => {
                self.context(&mut lines);
                lines.push(enter("__root"));
                lines.extend(self.options.variant_check("__scope"));
            }
            Root::Own(parts) => {
                self.own(parts, &mut lines);
                lines.push(enter("__view"));
                if let Some(variant) = &self.around.variant {
                    lines.push(self.enter_variant(variant, &outer));
                    lines.push(enter("__view"));
                    outer = "__frame".into();
                }
            }
            _ if is_fragment && self.root_names.is_empty() => {
                lines.push("let __item = __mustache::Item::AROUND;".into());
            }
            Root::Named | Root::Fragment { .. } => {
                let names = self.options.root_names.iter().enumerate();
                let values: Vec<_> =
                    names.map(|(index, name)| (name, format!("__values.{index}"))).collect();
                outer = self.named("NamedValues", &values, &outer, &mut lines);
                lines.push(enter("__view"));
            }
        }
        if is_outermost && self.around.reloads.is_some() && !is_fragment {
            lines.push("#[cfg(debug_assertions)] let __context_value = __view.value();".into());
        }
        lines.push(format!("let __frame = &__item.frame({outer}, __run_time);"));
        lines.extend(uses.compares.then(|| "let __known = __frame;".into()));
        if self.options.strict {
            lines.push("let __searched = __item.searched(__mustache::NOT_SEARCHED);".into());
        }
        if self.uses(|name| name == "@root") {
            lines.push("let (__root_frame, __root_scope) = (__frame, __scope);".into());
            lines.extend(self.options.strict.then(|| "let __root_searched = __searched;".into()));
            let is_value = matches!(root, Root::Own(_) | Root::Context);
            lines.extend(is_value.then(|| "let __root_slot = __view.slot();".into()));
        }
        // The hooks of a reloaded template pass it on, whether or not a tag uses it.
        let has_dot = uses.dot || uses.compares || self.around.reloads.is_some();
        lines.extend(has_dot.then(|| "let __dot = __item.dot((), __scope);".into()));
        let last = is_outermost.then(|| [self.reload_hook(), self.static_warnings()]);
        lines.extend(mem::take(&mut self.parents).lines);
        lines.extend(last.into_iter().flatten().flatten());
        lines.into_iter().map(Statement::setup).collect()
    }

    fn context(&mut self, lines: &mut Vec<String>) {
        lines.push("let __view = __view_of(&__context);".into());
        let mut first = None;
        Step::walk(&self.program.main, &mut |step| {
            first = first.or(step
                .tag()
                .map(|tag| &tag.input)
                .filter(|input| input.context_name().is_some_and(|name| name != ".")));
        });
        lines.push(self.check_root(first, VALUE_PARTS));
        lines.push("let __root = &__scope.forced(__view.value());".into());
    }

    /// Whether a tag starts a name with one that is `sought`.
    fn uses(&self, is_sought: impl Fn(&str) -> bool) -> bool {
        let mut is_used = false;
        for steps in [&self.program.main].into_iter().chain(&self.program.functions) {
            Step::walk(steps, &mut |step| {
                is_used |=
                    step.names().any(|name| is_sought(name.split('.').next().unwrap_or(name)));
            });
        }
        is_used
    }

    /// The constants that the template uses, or may use after an edit, with their paths.
    fn constants(&self) -> Vec<(&'a String, String)> {
        let is_needed =
            |constant: &str| self.around.reloads.is_some() || self.uses(|name| name == constant);
        let needed = self.options.constants.iter().filter(|(name, _)| is_needed(name));
        needed.map(|(name, path)| (name, path.clone())).collect()
    }

    /// Leaves the values, each of which is a name and a place, in `__view` as one context that messages
    /// call `title`. Returns an expression for their frame.
    fn named(
        &self,
        title: &str,
        values: &[(&String, String)],
        outer: &str,
        lines: &mut Vec<String>,
    ) -> String {
        let (mut types, mut fields, mut slots, mut pairs) =
            <(String, String, String, String)>::default();
        for (index, (name, place)) in values.iter().enumerate() {
            let (value, field) = (format!("__{}{index}", title.to_lowercase()), field_name(name));
            lines.push(format!("let {value} = &{place}; let {value} = __view_of({value});"));
            lines.push(infer(&self.options.listed(&format!("{value}.inference")), VALUE_PARTS));
            types += &format!("T{index}, ");
            fields += &format!("{field}: T{index}, ");
            slots += &format!("{field}: {value}.slot(), ");
            pairs += &format!("({name:?}, {value}.value()), ");
        }
        lines.push(format!(
            "struct __{title}<{types}Outer> {{ {fields}outer: Outer }}\n\
         impl<{types}Outer> __mustache::Deref for __{title}<{types}Outer> {{\n    \
             type Target = Outer;\n    \
             #[inline(always)]\n    \
             fn deref(&self) -> &Outer {{ &self.outer }}\n\
         }}\n\
         let __pairs = [{pairs}];\n\
         let __named = &{{ struct {title}; __mustache::NamedValues::<{title}>::new(&__pairs) }};\n\
         let __view = __named.view();"
        ));
        format!("__{title} {{ {slots}outer: {outer} }}")
    }

    /// Leaves the content of a variant in `__view`, and the frame of its enum in `__frame`.
    fn enter_variant(&self, name: &str, outer: &str) -> String {
        format!(
            "let __frame = &__item.frame({outer}, __run_time);\n\
         let (__place, __cache) = (&mut __None, &__mustache::Cache::new());\n\
         let __view = {}.mustache_view(__place, __scope, {name:?});\n{}",
            self.options.listed_slot(&format!("__frame.{}", field_name(name))),
            infer(&self.options.listed("__view.inference"), PARTS)
        )
    }

    fn own(&self, parts: usize, lines: &mut Vec<String>) {
        lines.push("let __view = __view_of(__this);".into());
        let inference = "__view.inference.starting_at::<__mustache::Records>().mustache_refine()\
                 .starting_at::<__mustache::BuiltIn>()";
        lines.push(infer(&self.options.listed(inference), parts * PARTS));
    }
}
