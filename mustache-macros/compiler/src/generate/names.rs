//! The statements that find a tag's value, which the runtime's `typed::frame` explains.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::mem;

use super::checks::Subject;
use super::locals::identifier;
use super::snippets::field_name;
use super::uses::POSITIONS;
use super::{FALL_THROUGH, Generator, Level, Names, Root, Spelt, Statement, Usage};
use crate::link::{Entry, Step};
use crate::plan::{Operand, Term};

/// The frames of the root's fields that have a name after a dot.
#[derive(Default)]
pub(super) struct Parents<'a> {
    names: BTreeSet<&'a str>,
    pub(super) lines: Vec<String>,
}

/// Where a name, or a part of one, is found. All but the last are expressions.
pub(super) struct Slot<'a> {
    pub(super) code: String,
    /// For a search at run time.
    pub(super) scope: String,
    /// The types that are searched at compile time.
    searched: String,
    /// The name up to this part.
    path: &'a str,
}

impl<'a> Generator<'a> {
    /// Leaves the value of a name in `__view`.
    pub(super) fn find(
        &mut self,
        operand: &'a Operand,
        usage: Usage,
        level: Level,
        lines: &mut Vec<String>,
    ) {
        let name = operand.name.as_str();
        let whole = match &operand.term {
            Term::Local(variable) if !name.contains('.') => identifier(variable),
            Term::Name if name == "." && level.names == Names::AtRunTime => {
                return lines
                    .push("let __view = __mustache::Item::AROUND.dot((), __scope);".into());
            }
            Term::Name if name == "." => "__dot".into(),
            _ => {
                let slot = self.slot(operand, level, lines);
                return lines.extend(self.open(&slot, operand, usage, level));
            }
        };
        lines.extend(self.open_variable(&whole, (operand, name), usage, level));
    }

    /// Lines that leave a view which the code has already in `__view`, checked. `path` is what it is called.
    fn open_variable(
        &mut self,
        variable: &str,
        (operand, path): (&'a Operand, &'a str),
        usage: Usage,
        level: Level,
    ) -> Vec<String> {
        let subject = Subject {
            operand,
            path,
            inference: "__view.inference",
            searched: "",
            is_settled: true,
        };
        [format!("let __view = {variable};")]
            .into_iter()
            .chain(self.check(level.names, subject, usage))
            .collect()
    }

    /// The slot of the last part of a name, after lines that find the parts before it.
    pub(super) fn slot(
        &mut self,
        operand: &'a Operand,
        level: Level,
        lines: &mut Vec<String>,
    ) -> Slot<'a> {
        let name = operand.name.as_str();
        let mut parts = name.split('.');
        let first = parts.next().unwrap_or(name);
        let mut slot = match (operand.variable(), first) {
            (Some(variable), _) => {
                let part = parts.next().expect("a local name without a dot has no slot");
                let opened = self.open_variable(
                    &identifier(variable),
                    (operand, first),
                    usage_before(part),
                    level,
                );
                let shared = self.members_of_local(variable, level);
                // With the members at hand, the variable is only needed for a check.
                if shared.is_none() || opened.len() > 1 {
                    lines.extend(opened);
                }
                let parent = shared.unwrap_or_else(|| {
                    lines.push(members("__parent", level));
                    "__parent".into()
                });
                self.slot_after_dot(&parent, &name[..first.len() + 1 + part.len()], level, lines)
            }
            (None, "@root") if level.names != Names::AtRunTime && !self.is_own("@root") => {
                let real = self.first_slot(first, level);
                self.slot_in_root(real, (name, parts.next()), level, lines)
            }
            (None, _) => self.first_slot(first, level),
        };
        for part in parts {
            // A field of the root is the same at every tag, so its frame is only made once.
            let is_shared = self.own_field(slot.path, level).is_some() && part != "Some";
            let parent = match is_shared {
                true => format!("__parent_{}", field_name(slot.path)),
                false => "__parent".into(),
            };
            let mut own = self.open(&slot, operand, usage_before(part), level);
            own.push(members(&parent, level));
            if !is_shared {
                lines.extend(own);
            } else if self.parents.names.insert(slot.path) {
                self.parents.lines.extend(own);
            }
            slot = self.slot_after_dot(
                &parent,
                &name[..slot.path.len() + 1 + part.len()],
                level,
                lines,
            );
        }
        slot
    }

    /// The slot of the last part of `path`, among the members in the variable `parent`.
    fn slot_after_dot(
        &mut self,
        parent: &str,
        path: &'a str,
        level: Level,
        lines: &mut Vec<String>,
    ) -> Slot<'a> {
        lines.extend(self.options.variant_check(&format!("{parent}.scope")));
        Slot {
            code: self.slot_inside(parent, path.rsplit('.').next().unwrap_or(path), level, lines),
            scope: format!("&{parent}.scope"),
            searched: format!("{parent}.searched"),
            path,
        }
    }

    /// The slot of `@root`, or of the `part` after it. `real` is that of a real name `@root`.
    fn slot_in_root(
        &mut self,
        real: Slot<'a>,
        (name, part): (&'a str, Option<&'a str>),
        level: Level,
        lines: &mut Vec<String>,
    ) -> Slot<'a> {
        let Some(part) = part else {
            // Named values are no one value.
            let is_value = matches!(self.around.root, Root::Own(_) | Root::Context);
            let code = match level.needs_root_types {
                true => "__root_slot".into(),
                false => format!("(&{}).or_outer(&__root_slot)", real.code),
            };
            return if is_value { Slot { code, ..real } } else { real };
        };
        self.table.insert(part);
        let (real, own) =
            (format!("(&{})", real.code), format!("(&__root_frame.{})", field_name(part)));
        let (mut is_own, mut code) =
            (format!("{real}.is_missing()"), format!("{real}.or_root({own})"));
        if level.needs_root_types {
            (is_own, code) =
                (format!("{is_own} || !{own}.is_missing()"), format!("{own}.or_outer({code})"));
        }
        lines.push(format!(
            "let __found = &mut __None; let __within = &if {is_own} {{ *__root_scope }} else {{ __scope.inside_root(__found) }};"
        ));
        Slot {
            code,
            scope: "__within".into(),
            searched: "__root_searched".into(),
            path: &name[.."@root.".len() + part.len()],
        }
    }

    /// Lines that leave the value of a slot in `__view`, checked.
    fn open(
        &mut self,
        slot: &Slot<'a>,
        operand: &'a Operand,
        usage: Usage,
        level: Level,
    ) -> Vec<String> {
        let Slot { code, scope, path, .. } = slot;
        let (code, part) =
            (self.options.listed_slot(code), path.rsplit('.').next().unwrap_or(path));
        let method = match usage {
            Usage::Test | Usage::Enter => "enter",
            Usage::Name => "name",
            _ => "view",
        };
        let view = format!(
            "let __place = &mut __None; let __view = {code}.mustache_{method}(__place, {scope}, {part:?});"
        );
        let check = self.check_slot(slot, operand, "__view.inference", usage, level);
        [view].into_iter().chain(check).collect()
    }

    /// Checks the value of a slot, unless its type is known to need no checks.
    pub(super) fn check_slot(
        &mut self,
        Slot { path, searched, .. }: &Slot<'a>,
        operand: &'a Operand,
        inference: &str,
        usage: Usage,
        level: Level,
    ) -> Option<String> {
        if level.names == Names::AtRunTime || self.plain(path, level).is_some() {
            return None;
        }
        self.check(
            level.names,
            Subject { operand, path, inference, searched, is_settled: false },
            usage,
        )
    }

    /// The slot of a name without a dot.
    fn first_slot(&mut self, name: &'a str, level: Level) -> Slot<'a> {
        let (field, mut code) = (field_name(name), String::from("__mustache::RUN_TIME_LOOKUP"));
        if level.names != Names::AtRunTime {
            if level.depth > 0 || level.inside.is_some() || !self.is_own(name) {
                self.table.insert(name);
            }
            code = format!("__frame.{field}");
            let reaches_out = level.inside.is_some_and(|inside| inside.reaches_out);
            if level.depth >= FALL_THROUGH || reaches_out {
                code = format!("(&{code})");
            }
            for chain in (1..=level.depth / FALL_THROUGH).rev() {
                _ = write!(code, ".or_outer(&__chain{chain}.{field})");
            }
            if reaches_out {
                // The position where the recursion started is not that of a deeper level.
                let outer = if POSITIONS.contains(&name) { "__run_time" } else { "__start" };
                _ = write!(code, ".or_outer(&{outer}.{field})");
            }
        }
        Slot { code, scope: "__scope".into(), searched: "__searched".into(), path: name }
    }

    /// An expression for the slot of one after a dot.
    fn slot_inside(
        &mut self,
        parent: &str,
        name: &'a str,
        level: Level,
        lines: &mut Vec<String>,
    ) -> String {
        if level.names == Names::AtRunTime {
            return "__mustache::RUN_TIME_LOOKUP".into();
        }
        self.table.insert(name);
        let slot = format!("{parent}.frame.{}", field_name(name));
        if name == "Some" {
            lines.push(format!("let __slot = __view.mustache_some((&{slot}).or_some(__view));"));
            return "__slot".into();
        }
        let Some(index) = index(name) else { return slot };
        lines.push(format!("let __slot = (&{slot}).or_item(&{parent}.frame.items, {index});"));
        "__slot".into()
    }

    /// How the type of a field of the root is spelt, if no section's context can hide the name.
    fn own_field(&self, name: &str, level: Level) -> Option<Spelt> {
        let is_at_root =
            level.depth == 0 && level.inside.is_none() && level.names != Names::AtRunTime;
        // A field may be renamed to anything, but a tag with a dot never means one.
        self.around.fields.get(name).copied().filter(|_| is_at_root && !name.contains('.'))
    }

    /// How a field of the root is spelt, if that shows that it needs no checks.
    pub(super) fn plain(&self, name: &str, level: Level) -> Option<Spelt> {
        self.own_field(name, level).filter(|spelt| *spelt != Spelt::Other)
    }

    /// Whether a step is a section that only tests its value, as one over a `bool` does.
    pub(super) fn only_tests(&self, step: &Step, level: Level) -> bool {
        match step {
            Step::Section { entry: Entry::Test, .. } => true,
            Step::Section { tag, entry: Entry::Context, .. } => {
                tag.is_test()
                    || tag
                        .plain_name()
                        .is_some_and(|name| self.plain(name, level) == Some(Spelt::Flag))
            }
            _ => false,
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
             #[inline(always)]\n\
             fn __table<T: __mustache::Copy>(__slot: T) -> __Table<T> {{ __Table {{ {} }} }}\n\
             let (__missing, __run_time) = (&__table(__mustache::Missing), &__table(__mustache::RUN_TIME_LOOKUP));",
            each("T"),
            each("__slot"),
        ))]
    }
}

/// What is done with a value that has a dot and this name after it.
fn usage_before(name: &str) -> Usage {
    if name == "Some" { Usage::Pass } else { Usage::Descend }
}

/// A statement that leaves the members of `__view` in the variable `parent`.
pub(super) fn members(parent: &str, level: Level) -> String {
    match level.names {
        Names::AtRunTime => format!("let {parent} = &__view.members(__scope, (), ());"),
        _ => format!("let {parent} = &__view.members(__scope, __missing, __run_time);"),
    }
}

/// The index that a name stands for. It must fit the `usize` of any target.
fn index(name: &str) -> Option<u32> {
    name.parse().ok().filter(|index: &u32| index.to_string() == name)
}
