//! Looking a name up in one value.

use alloc::boxed::Box;

use super::scope::Home;
use super::{Context, Found, Lazy, List, Origin, Owner, Record, Role, Scope, Value};

/// Whether a name follows a dot. Only then do lists answer to `length` and to numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    /// `{{name}}`
    Bare,
    /// `{{value.name}}`
    Dotted,
}

impl<'a> Value<'a> {
    /// Fills `found` if the value has the name.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn member(&self, name: &str, access: Access, scope: &Scope<'_>, found: &mut Found<'a>) {
        self.own_member(name, scope, found);
        if found.is_nothing() {
            self.other_member(name, access, scope, found);
        }
    }

    /// The fields and keys, which most names are.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn own_member(&self, name: &str, scope: &Scope<'_>, found: &mut Found<'a>) {
        match *self {
            Self::Record(record) => record.field(name, scope, found),
            Self::Map(map) => map.get(name, scope, found),
            _ => {}
        }
    }

    pub(super) fn other_member(
        &self,
        name: &str,
        access: Access,
        scope: &Scope<'_>,
        found: &mut Found<'a>,
    ) {
        match (*self, access) {
            (Self::Record(record), _) => {
                if let Some(content) = record.role().content() {
                    content.member(name, access, scope, found);
                }
            }
            (Self::Map(map), _) if name == "@entries" => {
                found.fill(Found::Borrowed(Self::List(map)));
            }
            (Self::Lazy(lazy), _) => lazy.member(name, access, scope, found),
            // As with a typed `None`, what is inside null is null, and not missing.
            (Self::Null, Access::Dotted) if !matches!(scope.home, Home::Missing) => {
                found.fill(Found::Borrowed(Self::Null));
            }
            (Self::Unreadable { .. }, Access::Dotted) if name == "Some" => {}
            (Self::List(list), Access::Dotted) => found.fill(list_member(list, name)),
            (Self::Failed(_), _) | (Self::Unreadable { .. }, Access::Dotted) => {
                found.fill(Found::Borrowed(self.with_presence(false)));
            }
            _ => {}
        }
        let is_value = !matches!(self, Self::Null | Self::Lazy(_));
        if access == Access::Dotted && found.is_nothing() && is_value && name == "Some" {
            self.keep();
            found.fill(Found::owned(Box::new(Present(*self))));
        }
    }

    /// The value, with whether it came out of an `Option`. What is inside an unreadable one did not.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn with_presence(self, is_present: bool) -> Self {
        match self {
            Self::Unreadable { type_name, .. } => Self::Unreadable { type_name, is_present },
            other => other,
        }
    }
}

fn list_member<'a>(list: &'a dyn List, name: &str) -> Found<'a> {
    match list_index(name) {
        Some(index) => list.item(index),
        None if name == "length" => Found::Borrowed(Value::Unsigned(list.length() as u64)),
        None => Found::Nothing,
    }
}

/// The index that a name stands for, if it is one as Rust prints it: not `01` or `+1`.
pub fn list_index(name: &str) -> Option<usize> {
    matches!(name.as_bytes(), b"0" | [b'1'..=b'9', ..]).then(|| name.parse().ok())?
}

impl<'a> Found<'a> {
    /// The value that was found, or else what a flattened field has under the name. `field` starts with a dot.
    #[must_use]
    pub fn or_inside(
        mut self,
        flattened: Self,
        field: &str,
        name: &str,
        scope: &Scope<'_>,
    ) -> Self {
        if self.is_nothing() {
            let scope = &scope.after_dot(Value::Null, Some(Origin { scope, name: field }));
            flattened.into_member(name, Access::Bare, scope, &mut self);
        }
        self
    }

    /// Looks a name up in the value, and keeps the value alive in the result.
    pub(crate) fn into_member(
        self,
        name: &str,
        access: Access,
        scope: &Scope<'_>,
        found: &mut Found<'a>,
    ) {
        match self {
            Self::Nothing => {}
            Self::Borrowed(value) => value.member(name, access, scope, found),
            Self::Owned(owner) => {
                let member = Member { owner, name: name.into() };
                // After a dot no outer context waits for its turn, so the lookup can be left.
                if access == Access::Dotted || !member.look_up(access, scope).is_nothing() {
                    found.fill(Self::owned(Box::new(member)));
                }
            }
        }
    }
}

/// What `value.Some` gives: a section enters it once, even if it is `0` or a list.
struct Present<'a>(Value<'a>);

impl Context for Present<'_> {
    fn __value(&self) -> Value<'_> {
        Value::Record(self)
    }
}

impl Record for Present<'_> {
    fn text(&self) -> Option<Value<'_>> {
        Some(self.0)
    }

    fn role(&self) -> Role<'_> {
        Role::Variant(self.0)
    }
}

/// A name in a computed value. What it finds borrows from that value, and so cannot be stored.
struct Member<'a> {
    owner: Owner<'a>,
    name: Box<str>,
}

impl Member<'_> {
    fn look_up(&self, access: Access, scope: &Scope<'_>) -> Found<'_> {
        let mut found = Found::Nothing;
        let value = self.owner.value();
        value.member(&self.name, access, &scope.after_dot(value, None), &mut found);
        found
    }
}

impl Context for Member<'_> {
    fn __value(&self) -> Value<'_> {
        Value::Lazy(self)
    }
}

impl Lazy for Member<'_> {
    fn force(&self, scope: &Scope<'_>) -> Found<'_> {
        self.look_up(Access::Dotted, scope)
    }
}
