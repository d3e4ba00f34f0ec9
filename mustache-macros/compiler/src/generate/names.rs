//! The statements that find a tag's value, which the runtime's `typed::frame` explains.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::mem;

use super::{FALL_THROUGH, Generator, Level, Names, Spelt, Statement, Usage};
use crate::link::{Site, Tag};

/// How many parts of a type can have their kind inferred.
pub const PARTS: usize = 8;

/// The frames of the root's fields that have a name after a dot.
#[derive(Default)]
pub(super) struct Parents<'a> {
    names: BTreeSet<&'a str>,
    pub(super) lines: Vec<String>,
}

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
        if level.names == Names::Late {
            return find_late(name, lines);
        }
        if name == "." {
            lines.push("let __view = __dot;".into());
            return lines.extend(self.check(level.names, site, (name, name), usage, ""));
        }
        let (mut end, mut parent) = (0, String::new());
        for part in name.split('.') {
            let path = &name[..end + part.len()];
            let usage = if path.len() == name.len() { usage } else { Usage::Descend };
            // A field of the root is the same at every tag, so its frame is only made once.
            let is_shared =
                end == 0 && usage == Usage::Descend && self.own_field(part, level).is_some();
            let mut own = vec!["let __place = &mut __mustache::None;".to_owned()];
            let search = match end {
                0 => self.search(part, "__place", level),
                _ => self.search_inside(&parent, part, &mut own),
            };
            own.push(format!("let __view = {search};"));
            if end > 0 || self.plain(part, level).is_none() {
                own.extend(self.check(level.names, site, (name, path), usage, &parent));
            }
            parent = if is_shared {
                format!("__parent_{}", field_name(part))
            } else {
                "__parent".into()
            };
            if usage == Usage::Descend {
                own.push(format!("let {parent} = &__view.members(__scope, __missing, __late);"));
            }
            if !is_shared {
                lines.extend(own);
            } else if self.parents.names.insert(part) {
                self.parents.lines.extend(own);
            }
            end = path.len() + 1;
        }
    }

    /// An expression for the view of a name without a dot.
    pub(super) fn search(&mut self, name: &'a str, place: &str, level: Level) -> String {
        if level.depth > 0 || matches!(level.names, Names::Unchecked(_)) || !self.is_own(name) {
            self.table.insert(name);
        }
        let field = field_name(name);
        let mut slot = format!("__frame.{field}");
        for chain in (1..=level.depth / FALL_THROUGH).rev() {
            _ = write!(slot, ".or_outer(&__chain{chain}.{field})");
        }
        format!("{slot}.mustache_view({place}, __scope, {name:?})")
    }

    /// The same for one after a dot.
    fn search_inside(&mut self, parent: &str, name: &'a str, lines: &mut Vec<String>) -> String {
        self.table.insert(name);
        let mut slot = format!("{parent}.frame.{}", field_name(name));
        if let Some(index) = index(name) {
            lines.push(format!("let __slot = {slot}.or_item(&{parent}.frame.items, {index});"));
            slot = "__slot".into();
        }
        format!("{slot}.mustache_view(__place, &{parent}.scope, {name:?})")
    }

    /// How the type of a field of the root is spelt, if no section's context can hide the name.
    fn own_field(&self, name: &str, level: Level) -> Option<Spelt> {
        let is_at_root = level.depth == 0 && matches!(level.names, Names::Checked(_));
        // A field may be renamed to anything, but a tag with a dot never means one.
        self.around.fields.get(name).copied().filter(|_| is_at_root && !name.contains('.'))
    }

    /// The same for a field that needs no checks.
    pub(super) fn plain(&self, name: &str, level: Level) -> Option<Spelt> {
        self.own_field(name, level).filter(|spelt| *spelt != Spelt::Other)
    }

    /// Whether a tag's value is known to be a `bool`.
    pub(super) fn is_flag(&self, tag: &Tag, level: Level) -> bool {
        match tag.filters.last() {
            Some(filter) => self.builtin(filter).is_some_and(|builtin| builtin.is_test),
            None => self.plain(&tag.name, level) == Some(Spelt::Flag),
        }
    }

    /// The outermost frame, and that of contexts whose names are only known at run time.
    pub(super) fn tables(&mut self) -> Vec<Statement> {
        let fields: Vec<_> = mem::take(&mut self.table)
            .into_iter()
            .map(field_name)
            .chain(["items".into()])
            .collect();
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
