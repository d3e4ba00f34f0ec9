//! The contexts around a tag, and searching them at run time.
//!
//! Every section makes a [`Scope`]. Where all names are found at compile time nothing reads it,
//! and the optimiser removes it.

use super::memo::Memo;
use super::{Access, Found, Recursion, Value};
use crate::output::Escape;

/// What holds throughout one template's render.
pub struct Render {
    is_strict: bool,
    escape: Escape<'static>,
    pub(super) memo: Memo,
}

impl Render {
    /// That of a template with these options.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(is_strict: bool, escape: Escape<'static>) -> Self {
        Self { is_strict, escape, memo: Memo::default() }
    }

    /// The scope outside the template's own context.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scope(&self) -> Scope<'_> {
        let (value, access) = (Value::Null, Access::Bare);
        Scope { value, access, position: None, outer: None, recursion: None, render: self }
    }
}

/// One context, and those around it.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub(crate) value: Value<'a>,
    pub(super) access: Access,
    pub(crate) position: Option<&'a Position<'a>>,
    pub(crate) outer: Option<&'a Scope<'a>>,
    pub(super) recursion: Option<&'a Recursion<'a>>,
    pub(super) render: &'a Render,
}

impl<'a> Scope<'a> {
    /// The scope inside a section over `value`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn with(&'a self, value: Value<'a>) -> Self {
        Self { value, position: None, outer: Some(self), ..*self }
    }

    /// The same for an item of a list.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn with_item(&'a self, value: Value<'a>, position: &'a Position<'a>) -> Self {
        Self { position: Some(position), ..self.with(value) }
    }

    /// The scope of the name after `value` and a dot, which has nothing around it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn after_dot(&self, value: Value<'a>) -> Self {
        Self { value, access: Access::Dotted, position: None, outer: None, ..*self }
    }

    /// A template's own context, with any conversion done once and not at each tag.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn settle<'v>(&self, root: Value<'v>) -> Found<'v> {
        match root {
            Value::Lazy(lazy) if !lazy.is_call() => lazy.force(self),
            _ => Found::Borrowed(root),
        }
    }

    /// Fills `found` from the innermost context that has the name, if any does.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find(&self, name: &str, found: &mut Found<'a>) {
        self.value.own_member(name, self, found);
        if found.is_nothing() {
            self.find_further(name, found);
        }
    }

    #[inline(never)]
    fn find_further(&self, name: &str, found: &mut Found<'a>) {
        let (mut scope, mut unreadable) = (self, None);
        let has_sigil = name.starts_with(['@', '-']);
        loop {
            // Most contexts are objects of JSON, which only have more names with a sigil.
            if has_sigil || !matches!(scope.value, Value::Map(_)) {
                scope.find_beside(name, found);
            }
            if let Value::Unreadable { .. } = scope.value {
                unreadable = Some(scope.value.unusable());
            }
            match scope.outer {
                _ if !found.is_nothing() => return,
                Some(outer) => scope = outer,
                // The name may well be in there, so to render nothing would be a guess.
                None => return found.fill(unreadable.map_or(Found::Nothing, Found::Borrowed)),
            }
            scope.value.own_member(name, self, found);
            if !found.is_nothing() {
                return;
            }
        }
    }

    /// Looks at what this one context has beside its fields and keys.
    #[inline]
    pub(crate) fn find_beside(&self, name: &str, found: &mut Found<'a>) {
        self.value.other_member(name, self.access, self, found);
        if let (true, Some(position)) = (found.is_nothing(), self.position) {
            found.fill(position.get(name).map_or(Found::Nothing, Found::Borrowed));
        }
    }

    /// How the tags of a fragment are escaped, unless it says otherwise.
    pub fn escape(&self) -> Escape<'a> {
        self.recursion.and_then(|recursion| recursion.escape).unwrap_or(self.render.escape)
    }

    #[inline]
    pub(crate) fn is_strict(&self) -> bool {
        self.render.is_strict
    }
}

/// Where an item is in its list.
#[derive(Clone, Copy)]
pub struct Position<'a> {
    pub(crate) index: usize,
    pub(crate) length: usize,
    /// Its key, if the list is the entries of a map.
    pub(crate) key: Option<&'a Value<'a>>,
}

impl<'a> Position<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_first(&self) -> bool {
        self.index == 0
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_last(&self) -> bool {
        self.index + 1 == self.length
    }

    #[inline]
    fn get(&self, name: &str) -> Option<Value<'a>> {
        Some(match name {
            "-first" | "@first" => Value::Bool(self.is_first()),
            "-last" | "@last" => Value::Bool(self.is_last()),
            "-index" => Value::Unsigned(self.index as u64 + 1),
            "@index" => Value::Unsigned(self.index as u64),
            "@key" => *self.key?,
            _ => return None,
        })
    }
}
