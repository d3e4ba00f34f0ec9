//! Comparing two values by what they are, whatever their Rust types.

use core::cmp::Ordering::{self, Equal};
use core::fmt::{self, Display};

use mustache_core::data::plain_integer;
use mustache_core::value::{Access, Layout, List, Render, Role};

use super::typed::{Relation, Test};
use crate::builtin::IsEqual;
use crate::members::{DEEPEST, has_members, members};
use crate::number::{compare_machine_numbers, compare_numbers, whole};
use crate::prelude::*;
use crate::unwrap::is_wrapper;

/// The order of two values, or `None` if they have none, as with NaN or two unequal lists.
type Order = Result<Option<Ordering>, Error>;

/// Whether the input and the argument are equal.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn are_equal(call: Call<'_>) -> Result<bool, Error> {
    holds::<IsEqual>(call)
}

/// Whether a test holds for the input and the argument.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn holds<T: Test>(call: Call<'_>) -> Result<bool, Error> {
    let needs_order = T::By::IS_ORDER;
    let (left, right) = (skip_plain_wrapper(call.input), skip_plain_wrapper(call.argument));
    // These are statements, since the optimiser would not inline a chain of `or_else`.
    if let Some(order) = own_order(call.input, call.argument, needs_order) {
        return Ok(T::holds(order));
    }
    if let Some(order) = own_order(left, right, needs_order) {
        return Ok(T::holds(order));
    }
    if let Some(order) = quick_order(left, right, !needs_order) {
        return Ok(T::holds(order));
    }
    // The call gets a copy, so that the quick ways can keep the scope in registers. Values without
    // members search no context, so for them the optimiser can drop the scopes altogether.
    let alone = Render::new(true, Escape::Raw);
    let scope = if is_scalar(call.input) && is_scalar(call.argument) {
        alone.scope()
    } else {
        *call.tag.scope
    };
    let tag = FilterTag::new(&scope, call.tag.place);
    Comparer { needs_order, tag, depth: 0 }.any(call.input, call.argument).map(T::holds)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn is_scalar(value: Value<'_>) -> bool {
    use Value::{Digits, Display, Double, Null, Signed, Single, Text, Unsigned};
    matches!(
        value,
        Null | Text(_) | Display(_) | Unsigned(_) | Signed(_) | Single(_) | Double(_) | Digits(_)
    )
}

/// The order that the type of either value gives them.
#[cfg_attr(not(debug_assertions), inline(always))]
fn own_order(left: Value<'_>, right: Value<'_>, needs_order: bool) -> Option<Option<Ordering>> {
    if let Value::Record(record) = left
        && let Some(order) = record.own_order(right, needs_order)
    {
        return Some(order);
    }
    let Value::Record(record) = right else { return None };
    Some(record.own_order(left, needs_order)?.map(Ordering::reverse))
}

/// What [`Comparer`] gives for texts, numbers and variants. Where types are known, one arm is left.
#[cfg_attr(not(debug_assertions), inline(always))]
fn quick_order(left: Value<'_>, right: Value<'_>, is_equality: bool) -> Option<Option<Ordering>> {
    if let (Some(own), Some(other)) = (left.layout(), right.layout()) {
        let (variant, order) = (own.variant?, own.variant?.index.cmp(&other.variant?.index));
        return (own.type_id == other.type_id && (order != Equal || !variant.has_data))
            .then_some(Some(order));
    }
    let shows =
        |value: Value<'_>| is_equality && value.layout().is_some_and(|it| it.variant.is_some());
    let shown = |value| if shows(value) { Value::shown(value) } else { value };
    match (shown(left), shown(right)) {
        (Value::Text(left), Value::Text(right)) if is_equality => {
            Some((left == right).then_some(Equal))
        }
        (Value::Text(left), Value::Text(right)) => Some(Some(left.cmp(right))),
        (Value::Display(own), Value::Text(other)) if is_equality && !shows(left) => {
            prints_as(own, other).ok().map(|is_equal| is_equal.then_some(Equal))
        }
        (Value::Bool(left), Value::Bool(right)) => Some(Some(left.cmp(&right))),
        // Null is equal to null and to an empty string, but has no order with either.
        (Value::Null, Value::Null) => Some(is_equality.then_some(Equal)),
        (Value::Null, Value::Text(text)) | (Value::Text(text), Value::Null) => {
            Some((is_equality && text.is_empty()).then_some(Equal))
        }
        (Value::Null, Value::Failed(_)) | (Value::Failed(_), Value::Null) => None,
        (Value::Null, other) | (other, Value::Null) if !is_wrapper(other, false) => Some(None),
        (other, Value::Text(text)) | (Value::Text(text), other)
            if is_equality && whole(other).is_some() =>
        {
            Some((plain_integer(text) == whole(other)).then_some(Equal))
        }
        (Value::Record(_), Value::Text(name)) if matches!(left.shown(), Value::Text(_)) => {
            Some(Some(by_name(left.layout()?, name)?))
        }
        _ => compare_machine_numbers(skip_any_wrapper(left), skip_any_wrapper(right)),
    }
}

/// Compares the text of a value as it is written, without keeping it.
#[cfg_attr(not(debug_assertions), inline(always))]
fn prints_as(value: &dyn Display, text: &str) -> Result<bool, fmt::Error> {
    let mut rest = Some(text);
    let mut compare = Each(|piece: &str| {
        rest = rest.and_then(|rest| rest.strip_prefix(piece));
        Ok(())
    });
    write!(compare, "{value}")?;
    Ok(rest == Some(""))
}

/// The order of an enum's variant and the one with this name.
#[cfg_attr(not(debug_assertions), inline(always))]
fn by_name(layout: Layout, name: &str) -> Option<Ordering> {
    Some(layout.variant?.index.cmp(&layout.variant_index(name)?))
}

#[derive(Clone, Copy)]
struct Comparer<'a> {
    /// Whether it is for `lt` or `gt`.
    needs_order: bool,
    tag: FilterTag<'a>,
    /// How many lists, maps and structs are around the values.
    depth: usize,
}

impl Comparer<'_> {
    fn any(self, left: Value<'_>, right: Value<'_>) -> Order {
        if let Some(order) = own_order(left, right, self.needs_order) {
            return Ok(order);
        }
        // An `Ok` comes off before a newtype, which may then meet another of its type.
        let is_newtype =
            |value| matches!(value, Value::Record(record) if record.as_any().is_some());
        match (left, right) {
            (Value::Lazy(lazy), _) => self.any(lazy.force(self.tag.scope).value(), right),
            (_, Value::Lazy(lazy)) => self.any(left, lazy.force(self.tag.scope).value()),
            _ if is_wrapper(right, false) && !is_newtype(right) => self.any(left, right.shown()),
            _ if is_wrapper(left, false) => self.any(left.shown(), right),
            _ if is_wrapper(right, false) => self.any(left, right.shown()),
            _ => self.bare(left, right),
        }
    }

    /// Says, in a debug build, that the values' own types might have given another answer. Every
    /// comparison that has lost a type comes through here, however it was lost.
    fn guesses(self, how: &str) {
        mustache_output::log_doubt(
            self.tag.place,
            format_args!("compares {how}, without their type's own trait"),
        );
    }

    fn bare(self, left: Value<'_>, right: Value<'_>) -> Order {
        match (left, right) {
            (Value::Failed(failure), _) | (_, Value::Failed(failure)) => {
                Err(failure.error(self.tag.scope))
            }
            (Value::Null, Value::Null | Value::Text("")) | (Value::Text(""), Value::Null) => {
                Ok((!self.needs_order || self.depth > 0).then_some(Equal))
            }
            (Value::Null, _) | (_, Value::Null) => Ok(None),
            (Value::Unreadable { type_name, .. }, _) | (_, Value::Unreadable { type_name, .. }) => {
                Err(Error::__unreadable(type_name))
            }
            _ => self.variants(left, right).unwrap_or_else(|| self.others(left, right)),
        }
    }

    fn others(self, left: Value<'_>, right: Value<'_>) -> Order {
        let is_textless = |value: Value<'_>| value.is_textless() || matches!(value, Value::List(_));
        let is_compound = is_textless(left) || is_textless(right);
        if is_compound && self.needs_order {
            Err(self.tag.fault("a list, a map or a struct has no order"))
        } else if is_compound {
            self.members(left, right)
        } else if !self.needs_order && is_same_type(left, right) {
            // Two users can print alike.
            self.members(left, right).or_else(|_| self.scalars(left, right))
        } else {
            self.scalars(left, right)
        }
    }

    /// Compares an enum with another of its type, or with the name of a variant.
    fn variants(self, left: Value<'_>, right: Value<'_>) -> Option<Order> {
        let with_name = |value: Value<'_>, name| {
            let layout = value.layout().filter(|layout| layout.variant.is_some())?;
            let prints_so = value.text(&mut None, self.tag.scope) == Ok(name);
            if prints_so { Some(Equal) } else { by_name(layout, name) }
        };
        Some(match (left, right) {
            (_, Value::Text(name)) => Ok(Some(with_name(left, name)?)),
            (Value::Text(name), _) => Ok(Some(with_name(right, name)?.reverse())),
            _ if !is_same_type(left, right) => return None,
            _ => {
                let (own, other) = (left.layout()?, right.layout()?.variant?);
                match own.variant?.index.cmp(&other.index) {
                    Equal => {
                        if own.has_equality && other.has_data {
                            self.guesses("two variants member by member");
                        }
                        self.data(left, right, own.fields[other.index])
                    }
                    order => Ok(Some(order)),
                }
            }
        })
    }

    /// Compares what two enums hold in the same variant, as a derived `PartialOrd` would.
    fn data(self, left: Value<'_>, right: Value<'_>, variant: &str) -> Order {
        let (left, right) = (self.member(left, variant), self.member(right, variant));
        match (left.value(), left.value().role()) {
            (Value::Record(_), Role::Struct) => self.members(left.value(), right.value()),
            _ => Self { depth: self.depth + 1, ..self }.any(left.value(), right.value()),
        }
    }

    fn member<'v>(self, value: Value<'v>, name: &str) -> Found<'v> {
        let (mut found, scope) = (Found::Nothing, self.tag.scope);
        match value {
            // Here `@entries` is a key like any other.
            Value::Map(map) => map.get(name, &scope.after_dot(value, None), &mut found),
            _ => value.member(name, Access::Dotted, &scope.after_dot(value, None), &mut found),
        }
        found
    }

    /// The order of the first members that differ.
    fn members(self, left: Value<'_>, right: Value<'_>) -> Order {
        let scope = self.tag.scope;
        let is_list =
            |value| matches!((value, Value::role(&value)), (Value::List(_), _) | (_, Role::Tuple));
        let count = |value| {
            let mut count = 0;
            members(value, scope, &mut |_, _| {
                count += 1;
                Ok(true)
            })
            .map(|_| count)
        };
        let is_alike = has_members(left) && has_members(right) && is_list(left) == is_list(right);
        if !is_alike || count(left)? != count(right)? {
            return Ok(None);
        }
        if self.depth >= DEEPEST {
            return Err(self.tag.too_deep());
        }
        if left.layout().is_some_and(|layout| layout.has_equality) {
            self.guesses("two values member by member");
        }
        let (mut order, inner) = (Some(Equal), Self { depth: self.depth + 1, ..self });
        if let Value::List(others) = right {
            order = inner.in_step(left, others)?;
        } else {
            members(left, scope, &mut |name, own| {
                let other = self.member(right, name);
                order = if other.is_nothing() { None } else { inner.any(own, other.value())? };
                Ok(order == Some(Equal))
            })?;
        }
        if order != Some(Equal) && matches!(left, Value::List(list) if !list.is_indexed()) {
            self.guesses("two collections in the order of their items");
        }
        Ok(order)
    }

    /// The order of the first items that differ, where `others` has as many. Both are gone through once.
    fn in_step(self, left: Value<'_>, others: &dyn List) -> Order {
        let mut order = Ok(Some(Equal));
        others.one_by_one(self.tag.scope, &mut |next| {
            let ended = members(left, self.tag.scope, &mut |_, own| {
                next(&mut |other| order = self.any(own, other));
                Ok(order == Ok(Some(Equal)))
            });
            if let Err(error) = ended {
                order = Err(error);
            }
        });
        order
    }

    fn scalars(self, left: Value<'_>, right: Value<'_>) -> Order {
        let scope = self.tag.scope;
        let as_numbers = past_all_wrappers(left, scope, |left| {
            past_all_wrappers(right, scope, |right| {
                let are_numbers = match self.needs_order {
                    true => may_be_number(left) || may_be_number(right),
                    false => may_be_number(left) && may_be_number(right),
                };
                if are_numbers { compare_numbers(left, right, scope) } else { None }
            })
        });
        as_numbers.map(Ok).unwrap_or_else(|| {
            let only_prints = [left, right].map(|value| matches!(value.shown(), Value::Display(_)));
            // Whether a value equals a string is what its text says, but its order may not be.
            if only_prints == [true; 2] || (self.needs_order && only_prints.contains(&true)) {
                self.guesses("two values by their text");
            }
            Ok(Some(left.text(&mut None, scope)?.cmp(right.text(&mut None, scope)?)))
        })
    }
}

fn is_same_type(left: Value<'_>, right: Value<'_>) -> bool {
    left.layout().zip(right.layout()).is_some_and(|(own, other)| own.type_id == other.type_id)
}

/// Whether it is a number, or is no string and so counts as one if it prints as one.
fn may_be_number(value: Value<'_>) -> bool {
    value.is_number() || matches!(value.shown(), Value::Display(_))
}
