//! The start of the block, which makes the template's own context the first frame.

use std::collections::BTreeMap;
use std::mem;

use super::names::{PARTS, field_name, infer};
use super::{Generator, Origin, Statement, Uses, escape};
use crate::link::{Step, Tag};

/// How many parts of the type of a value from the caller can have their kind inferred.
const VALUE_PARTS: usize = 2 * PARTS;

/// What the code around the block provides, and what a macro has seen there.
#[derive(Default)]
pub struct Surroundings<'a> {
    /// Where the template's context is.
    pub root: Root,
    /// The type of `__this`, if an item can name it.
    pub own_type: Option<String>,
    /// The names of the root that are fields.
    pub fields: BTreeMap<String, Spelt>,
    /// What it has seen of other types.
    pub hints: Option<&'a dyn Hints>,
    /// Whether nobody is to read the code.
    pub is_compact: bool,
    /// Where to read the template again, with the runtime's feature `reload`.
    pub reloads: Option<Origin<'a>>,
}

/// Guesses about the names of types that a template may use. They only affect the advice in errors.
pub trait Hints {
    /// The name itself if some type has it, or else one that is near to it.
    fn nearest(&self, name: &str) -> Option<String>;
}

/// Where a template's context is.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Root {
    /// The variable `__context` refers to it.
    #[default]
    Context,
    /// The variable `__this` refers to it, and its type has this many generic parameters and wrapped fields.
    Own(usize),
    /// The tuple `__values` has a value for each of the root names.
    Named,
    /// The same, inside the variable `__scope`.
    Fragment {
        /// Whether it keeps its escaper wherever it is rendered.
        has_escaper: bool,
    },
}

/// What the spelling of a field's type says of it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spelt {
    /// `bool`.
    Flag,
    /// A string or a number.
    Scalar,
    /// Nothing, so its uses need checks.
    Other,
}

impl<'a> Generator<'a> {
    /// Whether the root's frame is certain to have a name.
    pub(super) fn is_own(&self, name: &str) -> bool {
        self.around.root != Root::Context && self.root_names.contains(name)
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
        match root {
            Root::Context => self.context(&mut lines),
            Root::Own(parts) => own(parts, &mut lines),
            _ if is_fragment && self.root_names.is_empty() => {
                lines.push("let __item = __mustache::Item::AROUND;".into());
            }
            Root::Named | Root::Fragment { .. } => outer = self.named(&outer, &mut lines),
        }
        if is_outermost && self.around.reloads.is_some() && !is_fragment {
            lines.push("#[cfg(debug_assertions)] let __context_value = __view.value();".into());
        }
        lines.push(format!("let __frame = &__item.frame({outer}, __run_time);"));
        if self.options.strict {
            lines.push("let __searched = __item.searched(());".into());
        }
        // The hooks of a reloaded template pass it on, whether or not a tag uses it.
        let has_dot = uses.dot || self.around.reloads.is_some();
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
            first = first.or(step.tag().filter(|tag: &&Tag| tag.name != "."));
        });
        lines.push(self.check_root(first, VALUE_PARTS));
        lines.push("let __root = &__scope.settle(__view.value());".into());
        lines.push(
            "let (__item, __scope) = (__view.root(), &__scope.with(__root.value(), __cache));"
                .into(),
        );
    }

    /// Returns an expression for the frame of the named values.
    fn named(&self, outer: &str, lines: &mut Vec<String>) -> String {
        let (mut types, mut fields, mut slots, mut pairs) =
            (String::new(), String::new(), String::new(), String::new());
        for (index, name) in self.options.root_names.iter().enumerate() {
            let (value, field) = (format!("__value{index}"), field_name(name));
            lines.push(format!("let {value} = __view_of(&__values.{index});"));
            lines.push(infer(&format!("{value}.inference"), VALUE_PARTS));
            types += &format!("T{index}, ");
            fields += &format!("{field}: T{index}, ");
            slots += &format!("{field}: {value}.slot(), ");
            pairs += &format!("({name:?}, {value}.value()), ");
        }
        lines.push(format!(
            "struct NamedValues;\n\
             struct __Named<{types}Outer> {{ {fields}outer: Outer }}\n\
             impl<{types}Outer> __mustache::Deref for __Named<{types}Outer> {{\n    \
                 type Target = Outer;\n    \
                 #[inline(always)]\n    \
                 fn deref(&self) -> &Outer {{ &self.outer }}\n\
             }}\n\
             let __pairs = [{pairs}];\n\
             let __named = &__mustache::NamedValues::<NamedValues>::new(&__pairs);\n\
             let __view = __named.view();\n{ENTER}"
        ));
        format!("__Named {{ {slots}outer: {outer} }}")
    }
}

const ENTER: &str =
    "let (__item, __scope) = (__view.root(), &__scope.with(__view.value(), __cache));";

fn own(parts: usize, lines: &mut Vec<String>) {
    lines.push("let __view = __view_of(__this);".into());
    let inference = "__view.inference.starting_at::<__mustache::Records>().mustache_refine()\
                 .starting_at::<__mustache::BuiltIn>()";
    lines.push(infer(inference, parts * PARTS));
    lines.push(ENTER.into());
}
