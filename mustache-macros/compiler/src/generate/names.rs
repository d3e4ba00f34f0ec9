//! The statements that find a tag's value, which the runtime's `typed::frame` explains.

use std::fmt::Write;

use super::{FALL_THROUGH, Generator, Level, Plain, Statement, Usage};
use crate::link::{Site, Tag};

/// How many parts of a type can have their kind inferred.
pub const PARTS: usize = 8;
/// The same for one that only prints.
const PRINTED_PARTS: usize = 3;

/// The field of a frame that holds a name. No two names have the same.
#[must_use]
pub fn field_name(name: &str) -> String {
    name.bytes().fold(String::from("n_"), |mut field, byte| {
        match byte {
            b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Y' | b'_' => field.push(byte.into()),
            _ => _ = write!(field, "Z{byte:02x}"),
        }
        field
    })
}

/// Code that only the type checker sees.
pub(super) fn never_run(code: &str) -> String {
    format!("'check: {{ break 'check; {code} }}")
}

/// An expression that infers the kinds of up to `parts` of `holes`.
pub(super) fn refined(holes: &str, parts: usize) -> String {
    format!("{holes}{}", ".mustache_refine()".repeat(parts))
}

/// A statement that infers the kinds of up to `parts` of `holes`, and gives up on the rest.
#[must_use]
pub fn infer(holes: &str, parts: usize) -> String {
    never_run(&format!("{}.settle();", refined(holes, parts)))
}

impl<'a> Generator<'a> {
    /// Lines that leave a tag's value, checked and filtered, in `__view`.
    pub(super) fn view(&mut self, tag: &'a Tag, usage: Usage, level: Level) -> String {
        let mut lines = Vec::new();
        let first = self.usage_by(&tag.filters, usage);
        self.find(&tag.name, &tag.site, first, level, &mut lines);
        self.apply_filters(tag, usage, level, &mut lines);
        lines.iter().fold(String::new(), |code, line| code + "    " + line + "\n")
    }

    /// Leaves the value of a name in `__view`.
    pub(super) fn find(
        &mut self,
        name: &'a str,
        site: &Site,
        usage: Usage,
        level: Level,
        lines: &mut Vec<String>,
    ) {
        let Some(scope) = level.typed else { return find_late(name, lines) };
        if name == "." {
            lines.push("let __view = __dot;".into());
            return lines.extend(self.check(scope, site, (name, name), usage, 0));
        }
        let mut end = 0;
        for part in name.split('.') {
            let (field, path) = (field_name(part), &name[..end + part.len()]);
            let search = if end == 0 {
                let chains = (1..=level.depth / FALL_THROUGH).rev();
                let outer = chains.fold(String::new(), |all, chain| {
                    format!("{all}.or_outer(&__chain{chain}.{field})")
                });
                format!("__frame.{field}{outer}.mustache_view(__place, __scope, {part:?})")
            } else {
                lines.push("let __parent = __view;".into());
                lines.push(
                    "let (__members, __inside) = &__view.members(__scope, __missing, __late);"
                        .into(),
                );
                let mut slot = format!("__members.{field}");
                if let Some(index) = index(part) {
                    lines.push(format!("let __slot = {slot}.or_item(&__members.items, {index});"));
                    slot = "__slot".into();
                }
                format!("{slot}.mustache_view(__place, __inside, {part:?})")
            };
            lines.push("let __place = &mut __mustache::None;".into());
            lines.push(format!("let __view = {search};"));
            if level.depth > 0 || end > 0 || !self.is_own(part) {
                self.table.insert(part);
            }
            let usage = if path.len() == name.len() { usage } else { Usage::Descend };
            let parts = if usage == Usage::Print { PRINTED_PARTS } else { PARTS };
            if end > 0 || self.plain(part, level).is_none() {
                lines.extend(self.check(scope, site, (name, path), usage, parts));
            }
            end = path.len() + 1;
        }
    }

    /// What the macro saw of the type of a name, if no section's context can hide it.
    pub(super) fn plain(&self, name: &str, level: Level) -> Option<Plain> {
        self.around.plain.get(name).copied().filter(|_| level.depth == 0 && level.typed.is_some())
    }

    /// Whether a tag's value is known to be a `bool`.
    pub(super) fn is_flag(&self, tag: &Tag, level: Level) -> bool {
        match tag.filters.last() {
            Some(filter) => self.builtin(filter).is_some_and(|builtin| builtin.is_test),
            None => self.plain(&tag.name, level) == Some(Plain::Flag),
        }
    }

    /// The outermost frame, and that of contexts whose names are only known at run time.
    pub(super) fn tables(&self) -> Vec<Statement> {
        let fields: Vec<_> =
            self.table.iter().map(|name| field_name(name)).chain(["items".into()]).collect();
        let each = |value: &str| {
            fields.iter().fold(String::new(), |all, field| all + field + ": " + value + ", ")
        };
        vec![Statement::setup(format!(
            "struct __Table<T> {{ {} }}\n\
             let __slot = __mustache::Missing;\nlet __missing = &__Table {{ {each} }};\n\
             let __slot = __mustache::LATE;\nlet __late = &__Table {{ {each} }};",
            each("T"),
            each = each("__slot"),
        ))]
    }
}

fn find_late(name: &str, lines: &mut Vec<String>) {
    if name == "." {
        return lines.push("let __view = __mustache::Item::AROUND.dot((), __scope);".into());
    }
    let mut scope = "__scope";
    for part in name.split('.') {
        lines.push("let __place = &mut __mustache::None;".into());
        lines.push(format!(
            "let __view = __mustache::LATE.mustache_view(__place, {scope}, {part:?});"
        ));
        scope = "&__scope.after_dot(__view.value())";
    }
}

/// The index that a name stands for. It must fit the `usize` of any target.
fn index(name: &str) -> Option<u32> {
    name.parse().ok().filter(|index: &u32| index.to_string() == name)
}
