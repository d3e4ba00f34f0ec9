//! Truth, and what a section does with a value.

use mustache_output::{Error, Escape, Output};

use super::scope::Home;
use super::{Cache, Found, Lambda, Lazy, List, Map, Origin, Position, Role, Scope, Value};

/// The compiled content of a section.
pub type Body<'b> = &'b dyn for<'o> Fn(Output<'o>, &Scope<'_>) -> Output<'o>;

/// What a lambda may need to know about its section.
pub struct SectionTag<'a> {
    /// The whole file, which nested sections share.
    pub file: &'a &'static str,
    /// The bytes of it between the section's tags.
    pub inside: (u32, u32),
    /// The escaper of the section's place, if that is not the template's usual one.
    pub escape: Option<Escape<'a>>,
}

impl SectionTag<'_> {
    /// The tag of a section that calls no lambda.
    pub const WITHOUT_LAMBDA: Self = Self { file: &"", inside: (0, 0), escape: None };
}

/// A section's tag, and where its value was found.
pub struct Opening<'a> {
    /// What a lambda may ask of the section.
    pub tag: &'a SectionTag<'a>,
    /// Where the value was found, unless it was computed.
    pub origin: Option<Origin<'a>>,
    /// The section's body, if that is only text.
    pub text: Option<&'a str>,
}

/// What a section does.
enum Entry<'a> {
    Skip,
    /// Renders its body once, in the context that it has.
    Stay,
    Enter(Value<'a>),
    Repeat(&'a dyn List),
    Force(&'a dyn Lazy),
    Call(&'a dyn Lambda),
}

impl<'a> Value<'a> {
    /// Whether an inverted section renders. An error fails the render.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_falsy(&self, out: &mut Output<'_>, scope: &Scope<'_>) -> bool {
        !out.check(self.truth(scope), true)
    }

    /// Whether it is truthy.
    ///
    /// # Errors
    /// Those of making its text, where that decides.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn truth(&self, scope: &Scope<'_>) -> Result<bool, Error> {
        Ok(match *self {
            Self::Null => false,
            Self::Bool(flag) => flag,
            Self::Unsigned(number) => number != 0,
            Self::Signed(number) => number != 0,
            Self::Single(number) => number.abs() > 0.0,
            Self::Double(number) => number.abs() > 0.0,
            Self::Text(text) => !text.is_empty(),
            Self::List(list) => !list.is_empty(),
            Self::Record(record) => match record.role() {
                Role::Transparent(content) | Role::Printed(content) => content.any_truth(scope)?,
                _ => true,
            },
            Self::Digits(_) | Self::Stream(_) | Self::Lazy(_) | Self::Failed(_) => {
                self.any_truth(scope)?
            }
            _ => true,
        })
    }

    /// The cases that take work, or recurse.
    fn any_truth(&self, scope: &Scope<'_>) -> Result<bool, Error> {
        match *self {
            Self::Lazy(lazy) => lazy.force(scope).value().truth(scope),
            Self::Digits(_) => self.has(|digit| matches!(digit, '1'..='9'), scope),
            Self::Stream(_) | Self::Failed(_) => self.has(|_| true, scope),
            _ => self.truth(scope),
        }
    }

    /// Renders `{{#value}}`.
    ///
    /// Recursion passes through here, so the cases are functions of their own, whose variables are
    /// only on the stack when they are needed.
    pub fn section<'o>(
        &self,
        mut out: Output<'o>,
        scope: &Scope<'_>,
        opening: &Opening<'_>,
        body: Body<'_>,
    ) -> Output<'o> {
        match self.entry(&mut out, scope) {
            Entry::Stay => body(out, scope),
            Entry::Enter(ref context) => enter(context, None, out, scope, body),
            Entry::Repeat(list) => repeat(list, out, scope, body),
            Entry::Force(lazy) => force(lazy, out, scope, opening, body),
            Entry::Call(lambda) => super::lambda::call(lambda, out, scope, opening, body),
            Entry::Skip => out,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn entry(&self, out: &mut Output<'_>, scope: &Scope<'_>) -> Entry<'a> {
        match *self {
            Self::Null | Self::Bool(false) => Entry::Skip,
            Self::Bool(true) | Self::Fragment(_) => Entry::Stay,
            Self::Map(_) => Entry::Enter(*self),
            Self::List(list) => Entry::Repeat(list),
            Self::Lazy(lazy) => Entry::Force(lazy),
            Self::Lambda(lambda) => Entry::Call(lambda),
            _ => self.entry_by_truth(out, scope),
        }
    }

    fn entry_by_truth(&self, out: &mut Output<'_>, scope: &Scope<'_>) -> Entry<'a> {
        match (*self, self.role()) {
            (_, Role::Variant(content)) => Entry::Enter(content),
            (_, Role::Transparent(content)) => content.entry(out, scope),
            (_, Role::Printed(content)) if !content.is_entered_once() => content.entry(out, scope),
            (Self::Unreadable { type_name, is_present: false }, _) if scope.is_strict() => {
                out.set_error(Error::__unreadable(type_name));
                Entry::Skip
            }
            (Self::Failed(failure), _) => {
                out.set_error(failure.error(scope));
                Entry::Skip
            }
            _ if self.is_falsy(out, scope) => Entry::Skip,
            _ => Entry::Enter(*self),
        }
    }

    /// Readies it for more than one tag. The items of an iterator are then collected.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn keep(&self) {
        if let Self::List(list) = self {
            list.keep();
        }
    }

    /// Whether a section calls it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_lambda(&self) -> bool {
        match self.role() {
            Role::Transparent(content) | Role::Printed(content) => {
                matches!(content, Self::Lambda(_))
            }
            _ => matches!(self, Self::Lambda(_)),
        }
    }

    /// Fails the render if a section with `as` has a lambda as its value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn check_named(&self, out: &mut Output<'_>) {
        if let Self::Lambda(lambda) = self.role().content().unwrap_or(*self) {
            out.set_error(Error::__uncallable(lambda.type_name()));
        }
    }

    /// How it behaves as a record. Any other value is entered as a struct is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn role(&self) -> Role<'a> {
        if let Self::Record(record) = *self { record.role() } else { Role::Struct }
    }

    /// What it is made of, if it is a derived type or a tuple.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn layout(&self) -> Option<super::Layout> {
        if let Self::Record(record) = *self { record.layout() } else { None }
    }

    /// Whether a section has the value itself as its context.
    fn is_entered_once(&self) -> bool {
        match (self, self.role()) {
            (Self::Bool(_) | Self::List(_) | Self::Lazy(_), _) => false,
            (Self::Lambda(_) | Self::Fragment(_), _) => false,
            (_, Role::Transparent(content) | Role::Printed(content)) => content.is_entered_once(),
            _ => true,
        }
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn repeat<'o>(list: &dyn List, out: Output<'o>, scope: &Scope<'_>, body: Body<'_>) -> Output<'o> {
    let (mut waiting, mut index) = (Some(out), 0);
    let is_drained = list.drain(&mut |item, is_last| {
        let Some(out) = waiting.take() else { return false };
        let position = &Position::streamed(index, is_last);
        index += 1;
        !waiting.insert(enter(item, Some(position), out, scope, body)).has_failed()
    });
    let length = if is_drained { 0 } else { list.length() };
    if length == 0 {
        return waiting.expect("a panic in the middle of a section was caught");
    }
    list.each(scope, &mut |item, key| {
        let Some(out) = waiting.take() else { return false };
        let position = &Position { index, length, key };
        let out = match *item {
            Value::Map(map) => enter_map(map, Some(position), out, scope, body),
            _ => enter(item, Some(position), out, scope, body),
        };
        index += 1;
        !waiting.insert(out).has_failed()
    });
    waiting.expect("a panic in the middle of a section was caught")
}

/// Most contexts are objects of JSON. The call passes one in registers, whereas a copy of its
/// value would have to wait for the stores that have just made it.
#[inline(never)]
fn enter_map<'o>(
    map: &dyn Map,
    position: Option<&Position<'_>>,
    out: Output<'o>,
    scope: &Scope<'_>,
    body: Body<'_>,
) -> Output<'o> {
    body(out, &scope.with_item(Value::Map(map), position, &Cache::new()))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn enter<'o>(
    context: &Value<'_>,
    position: Option<&Position<'_>>,
    out: Output<'o>,
    scope: &Scope<'_>,
    body: Body<'_>,
) -> Output<'o> {
    body(out, &scope.with_item(*context, position, &Cache::new()))
}

fn force<'o>(
    lazy: &dyn Lazy,
    out: Output<'o>,
    scope: &Scope<'_>,
    opening: &Opening<'_>,
    body: Body<'_>,
) -> Output<'o> {
    let kept = opening.origin.and_then(|origin| lazy.converted(origin));
    let found = kept.map_or_else(|| lazy.force(scope), Found::Borrowed);
    found.value().section(out, scope, &Opening { origin: None, ..*opening }, body)
}

impl<'a> Scope<'a> {
    /// Renders a section whose name has these parts, or none for `.`.
    pub fn section<'o>(
        &self,
        out: Output<'o>,
        parts: &[&str],
        tag: &SectionTag<'_>,
        body: Body<'_>,
    ) -> Output<'o> {
        let mut found = Found::Nothing;
        let inner = self.step(parts, &mut found);
        if parts.len() > 1 {
            return inner.section(out, &parts[1..], tag, body);
        }
        inner.value.section(out, self.before_dots(), &inner.opening(tag), body)
    }

    /// The scope after the first part and a dot.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn step<'s>(&'s self, parts: &[&'s str], found: &'s mut Found<'a>) -> Scope<'s> {
        let Some(&name) = parts.first() else { return self.after_dot(self.value, None) };
        self.find(name, found);
        self.after_dot(found.value(), found.is_borrowed().then_some(Origin { scope: self, name }))
    }

    /// The opening of a section over the value before the dot.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn opening(&self, tag: &'a SectionTag<'a>) -> Opening<'a> {
        let origin = match (self.home, self.outer) {
            (Home::Under(name), Some(scope)) => Some(Origin { scope, name }),
            _ => None,
        };
        Opening { tag, origin, text: None }
    }
}
