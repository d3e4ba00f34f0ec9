//! Comparing two values by what they are, whatever their Rust types.

use core::cmp::Ordering::{self, Equal};

use mustache_core::value::{Access, Found, Layout, Role, Value};
use mustache_output::Error;

use crate::members::{has_members, members};
use crate::number::{compare_machine_numbers, compare_numbers, is_decimal};
use crate::{FilterTag, content, settled};

/// The order of two values, or `None` if they have none, as with NaN or two unequal lists.
type Order = Result<Option<Ordering>, Error>;

/// Compares for a filter that tests for the order `wanted`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn compare(
    left: Value<'_>,
    right: Value<'_>,
    wanted: Ordering,
    tag: FilterTag<'_>,
) -> Order {
    // An enum is equal to the name of its variant.
    let left = match (left, right, wanted) {
        (Value::Record(record), Value::Text(_), Equal) => {
            record.text().filter(|text| matches!(text, Value::Text(_))).unwrap_or(left)
        }
        _ => left,
    };
    match (left, right) {
        (Value::Text(left), Value::Text(right)) if wanted == Equal => {
            Ok((left == right).then_some(Equal))
        }
        (Value::Text(left), Value::Text(right)) => Ok(Some(left.cmp(right))),
        (Value::Null, _) if right.is_number() => Ok(None),
        _ => match compare_machine_numbers(left, right) {
            Some(order) => Ok(order),
            None => Comparison { needs_order: wanted != Equal, tag }.any(left, right),
        },
    }
}

#[derive(Clone, Copy)]
struct Comparison<'a> {
    /// Whether it is for `lt` or `gt`.
    needs_order: bool,
    tag: FilterTag<'a>,
}

impl Comparison<'_> {
    fn any(self, left: Value<'_>, right: Value<'_>) -> Order {
        let scope = self.tag.scope;
        settled(left, scope, |left| settled(right, scope, |right| self.settled(left, right)))
    }

    fn settled(self, left: Value<'_>, right: Value<'_>) -> Order {
        match (left, right) {
            (Value::Failed(failure), _) | (_, Value::Failed(failure)) => {
                Err(failure.error(self.tag.scope))
            }
            (Value::Null, Value::Null | Value::Text("")) | (Value::Text(""), Value::Null) => {
                Ok(Some(Equal))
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
        match () {
            _ if self.needs_order && (is_textless(left) || is_textless(right)) => {
                Err(self.tag.fault("a list, a map or a struct has no order"))
            }
            _ if is_textless(left) || is_textless(right) => self.members(left, right),
            // Two users can print alike.
            _ if !self.needs_order && is_same_struct(left, right) => {
                self.members(left, right).or_else(|_| self.scalars(left, right))
            }
            _ => self.scalars(left, right),
        }
    }

    /// Compares an enum with another of its type, or with the name of a variant.
    fn variants(self, left: Value<'_>, right: Value<'_>) -> Option<Order> {
        let position = |of: Layout, name| of.fields.iter().position(|variant| *variant == name);
        let with_name =
            |of: Layout, name| Some(position(of, of.variant?)?.cmp(&position(of, name)?));
        match (layout(left), layout(right), left, right) {
            (Some(own), Some(other), ..) if own.type_name == other.type_name => {
                Some(match with_name(own, other.variant?)? {
                    Equal => self.data(left, right, own.variant?),
                    order => Ok(Some(order)),
                })
            }
            (Some(own), _, _, Value::Text(name)) => Some(Ok(Some(if self.prints_as(left, name) {
                Equal
            } else {
                with_name(own, name)?
            }))),
            (_, Some(other), Value::Text(name), _) => {
                Some(Ok(Some(if self.prints_as(right, name) {
                    Equal
                } else {
                    with_name(other, name)?.reverse()
                })))
            }
            _ => None,
        }
    }

    fn prints_as(self, value: Value<'_>, text: &str) -> bool {
        value.text(&mut None, self.tag.scope).is_ok_and(|own| own == text)
    }

    /// Compares what two enums hold in the same variant, as a derived `PartialOrd` would.
    fn data(self, left: Value<'_>, right: Value<'_>, variant: &str) -> Order {
        let (left, right) = (self.member(left, variant), self.member(right, variant));
        match (left.value(), left.value().role()) {
            (Value::Record(_), Role::Struct) => self.members(left.value(), right.value()),
            _ => self.any(left.value(), right.value()),
        }
    }

    fn member<'v>(self, value: Value<'v>, name: &str) -> Found<'v> {
        let (mut found, scope) = (Found::Nothing, self.tag.scope);
        value.member(name, Access::Dotted, &scope.after_dot(value, None), &mut found);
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
        let mut order = Some(Equal);
        members(left, scope, &mut |name, own| {
            let other = self.member(right, name);
            order = if other.is_nothing() { None } else { self.any(own, other.value())? };
            Ok(order == Some(Equal))
        })?;
        Ok(order)
    }

    fn scalars(self, left: Value<'_>, right: Value<'_>) -> Order {
        let scope = self.tag.scope;
        let as_numbers = content(left, scope, |left| {
            content(right, scope, |right| {
                let are_numbers = match (self.is_number(left), self.is_number(right)) {
                    (true, true) => true,
                    (true, false) => self.needs_order && self.spells_number(right),
                    (false, true) => self.needs_order && self.spells_number(left),
                    (false, false) => false,
                };
                are_numbers.then(|| compare_numbers(left, right, scope))
            })
        });
        as_numbers.unwrap_or_else(|| {
            Ok(Some(left.text(&mut None, scope)?.cmp(right.text(&mut None, scope)?)))
        })
    }

    /// Whether it is a number, or no string and prints as one.
    fn is_number(self, value: Value<'_>) -> bool {
        value.is_number() || (only_prints(value) && self.spells_number(value))
    }

    fn spells_number(self, value: Value<'_>) -> bool {
        value.text(&mut None, self.tag.scope).is_ok_and(is_decimal)
    }
}

fn layout(value: Value<'_>) -> Option<Layout> {
    if let Value::Record(record) = value { record.layout() } else { None }
}

fn is_same_struct(left: Value<'_>, right: Value<'_>) -> bool {
    layout(left).zip(layout(right)).is_some_and(|(own, other)| own.type_name == other.type_name)
}

fn only_prints(value: Value<'_>) -> bool {
    match value {
        Value::Record(record) => record.text().is_some_and(only_prints),
        _ => matches!(value, Value::Display(_)),
    }
}

/// Whether compiled code may compare two values otherwise than [`compare`] does, by their own traits.
pub fn needs_types(left: Value<'_>, right: Value<'_>, tag: FilterTag<'_>) -> bool {
    let is_foreign = |value: Value<'_>| match value {
        Value::Lazy(_) => false,
        _ => content(value, tag.scope, |value| match value {
            Value::Display(_) => !Comparison { needs_order: true, tag }.spells_number(value),
            _ => matches!(value, Value::Unreadable { .. }),
        }),
    };
    is_foreign(left) && is_foreign(right)
}
