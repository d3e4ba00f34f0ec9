//! The contexts around a tag, and searching them at run time.
//!
//! Every section makes a [`Scope`]. Where all names are found at compile time nothing reads it,
//! and the optimiser removes it.

use core::cell::Cell;

use mustache_output::{Escape, Output};

use super::{Access, Cache, Found, Origin, Recursion, Value};

/// What holds throughout one template's render.
pub struct Render {
    is_strict: bool,
    escape: Escape<'static>,
    /// See [`Scope::track`].
    pub(super) state: Cell<u32>,
}

impl Render {
    /// The render of a template with these options.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn new(is_strict: bool, escape: Escape<'static>) -> Self {
        Self { is_strict, escape, state: Cell::new(0) }
    }

    /// The scope outside the template's own context.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scope(&self) -> Scope<'_> {
        let (value, before_dots, home) = (Value::Null, None, Home::Nowhere);
        Scope {
            value,
            before_dots,
            home,
            position: None,
            outer: None,
            recursion: None,
            render: self,
        }
    }
}

/// One context, and those around it.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    /// The context.
    pub value: Value<'a>,
    /// After a dot, the scope of the tag. A search for it would keep the optimiser from removing scopes.
    pub(super) before_dots: Option<&'a Scope<'a>>,
    pub(super) home: Home<'a>,
    pub(crate) position: Option<&'a Position<'a>>,
    /// The section around it or, after a dot, where the name before the dot was sought.
    pub outer: Option<&'a Scope<'a>>,
    pub(super) recursion: Option<&'a Recursion<'a>>,
    pub(super) render: &'a Render,
}

/// Where the [`Cache`] of a scope's value is.
#[derive(Clone, Copy)]
pub(super) enum Home<'a> {
    Nowhere,
    /// Not even the value is there: the name before the dot was not found.
    Missing,
    /// With the section whose context the value is.
    Own(&'a Cache),
    /// With the template's own context.
    Root(&'a Cache),
    /// With the outer scope, which has the same value.
    Outer,
    /// Under this name, as it is found from the outer scope.
    Under(&'a str),
}

impl<'a> Scope<'a> {
    /// The scope inside a section over `value`.
    pub fn with(&'a self, value: Value<'a>, cache: &'a Cache) -> Self {
        Self { value, home: Home::Own(cache), position: None, outer: Some(self), ..*self }
    }

    /// The scope inside the template's own context.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn with_root(&'a self, value: Value<'a>, cache: &'a Cache) -> Self {
        Self { home: Home::Root(cache), ..self.with(value, cache) }
    }

    /// The scope of that context.
    pub(super) fn root(&self) -> Option<&Self> {
        core::iter::successors(Some(self), |scope| scope.outer)
            .find(|scope| matches!(scope.home, Home::Root(_)))
    }

    /// The scope of the name after `@root.`, where an inner context may have a real name `@root`.
    pub fn inside_root<'s>(&'s self, place: &'s mut Option<Found<'a>>) -> Scope<'s> {
        let found = place.insert(Found::Nothing);
        self.find("@root", found);
        self.after_dot(found.value(), Some(Origin { scope: self, name: "@root" }))
    }

    /// The scope inside a section, for one item of its list.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn with_item(
        &'a self,
        value: Value<'a>,
        position: Option<&'a Position<'a>>,
        cache: &'a Cache,
    ) -> Self {
        Self { position, ..self.with(value, cache) }
    }

    /// The scope inside a section with `as`: the same context, with the position of the value that the
    /// section has `entered`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn at_position_of(&'a self, entered: &Scope<'a>) -> Self {
        Self { home: Home::Outer, position: entered.position, outer: Some(self), ..*self }
    }

    /// Whether it has only a position to add to the scope around it.
    pub fn is_only_position(&self) -> bool {
        matches!(self.home, Home::Outer)
    }

    /// The value that a section here has `entered`. Over `true` it enters nothing, and passes its scope on.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn named<'e, 'v>(&self, entered: &'e Scope<'v>) -> &'e Value<'v> {
        if core::ptr::addr_eq(self, entered) { &Value::Bool(true) } else { &entered.value }
    }

    /// The scope of the name after `value` and a dot, where nothing else is searched.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn after_dot(&'a self, value: Value<'a>, origin: Option<Origin<'a>>) -> Self {
        let (outer, home) = match origin {
            Some(Origin { scope, name }) => (Some(scope), Home::Under(name)),
            None => (Some(self), Home::Nowhere),
        };
        Self { value, before_dots: Some(self.before_dots()), home, position: None, outer, ..*self }
    }

    /// The scope after a name that was not found, and a dot.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn after_missing(&'a self) -> Self {
        Self { home: Home::Missing, ..self.after_dot(Value::Null, None) }
    }

    /// The scope of the tag that a name after dots is in.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn before_dots(&self) -> &Self {
        self.before_dots.unwrap_or(self)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn access(&self) -> Access {
        if self.before_dots.is_some() { Access::Dotted } else { Access::Bare }
    }

    /// Where a search goes on.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn searched_next(&self) -> Option<&'a Self> {
        self.outer.filter(|_| self.access() == Access::Bare)
    }

    /// The cache of the scope's value.
    pub(crate) fn cache(&self) -> Option<&'a Cache> {
        match self.home {
            Home::Nowhere | Home::Missing => None,
            Home::Own(cache) | Home::Root(cache) => Some(cache),
            Home::Outer => self.outer?.cache(),
            Home::Under(name) => Origin { scope: self.outer?, name }.cache(),
        }
    }

    /// A template's own context, with any conversion done once and not at each tag.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn forced<'v>(&self, root: Value<'v>) -> Found<'v> {
        match root {
            Value::Lazy(lazy) if !lazy.is_call() => lazy.force(self),
            _ => Found::Borrowed(root),
        }
    }

    /// Fails the render if the context has no names to give, as a variant that is not listed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn check<const ROOM: usize>(&self, out: &mut Output<'_, ROOM>) {
        if let Value::Failed(failure) = self.value {
            out.set_error(failure.error(&{ *self }));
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
            if has_sigil
                || scope.access() == Access::Dotted
                || !matches!(scope.value, Value::Map(_))
            {
                scope.find_beside(name, found);
            }
            if let Value::Unreadable { .. } = scope.value {
                unreadable = Some(scope.value.with_presence(false));
            }
            match scope.searched_next() {
                _ if !found.is_nothing() => return,
                Some(outer) => scope = outer,
                None if name == "@root" && self.access() == Access::Bare => {
                    return found.fill(
                        self.root().map_or(Found::Nothing, |root| Found::Borrowed(root.value)),
                    );
                }
                // The name may well be in there, so to render nothing would be a guess.
                None => return found.fill(unreadable.map_or(Found::Nothing, Found::Borrowed)),
            }
            scope.value.own_member(name, scope, found);
            if !found.is_nothing() {
                return;
            }
        }
    }

    /// Whether this one context has a name.
    pub fn has(&self, name: &str) -> bool {
        let mut found = Found::Nothing;
        self.value.own_member(name, self, &mut found);
        if found.is_nothing() {
            self.find_beside(name, &mut found);
        }
        !found.is_nothing()
    }

    /// Looks at what this one context has beside its fields and keys.
    #[inline]
    pub(crate) fn find_beside(&self, name: &str, found: &mut Found<'a>) {
        self.value.other_member(name, self.access(), self, found);
        if let (true, Some(position)) = (found.is_nothing(), self.position) {
            found.fill(position.get(name).map_or(Found::Nothing, Found::Borrowed));
        }
    }

    /// The escaper that a tag names, or else that of the place where its fragment is rendered.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn escape_or_own(&self, escape: Option<Escape<'a>>) -> Escape<'a> {
        let of_place = || self.recursion.and_then(|recursion| recursion.escape);
        escape.or_else(of_place).unwrap_or(self.render.escape)
    }

    pub(crate) fn is_strict(&self) -> bool {
        self.render.is_strict
    }
}

/// Where an item is in its list.
#[derive(Clone, Copy)]
pub struct Position<'a> {
    pub(crate) index: usize,
    pub(crate) length: usize,
    /// The item's key, if the list is the entries of a map.
    pub(crate) key: Option<&'a Value<'a>>,
}

impl<'a> Position<'a> {
    /// The position in a list whose length is not known until its end.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn streamed(index: usize, is_last: bool) -> Self {
        Self { index, length: if is_last { index + 1 } else { usize::MAX }, key: None }
    }

    pub(crate) fn is_first(&self) -> bool {
        self.index == 0
    }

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
