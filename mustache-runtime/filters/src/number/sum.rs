//! What `plus` and `minus` share. They are exact on integers of any type.

use super::{float, whole, widened};
use crate::prelude::*;

/// The filter that adds its argument, or the negative of that.
pub struct Sum<const SUBTRACTS: bool>;

impl<const SUBTRACTS: bool> BuiltinFilter for Sum<SUBTRACTS> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, room: &'a mut Room<'a, Self>) -> Given<'a> {
        let (left, right) = (skip_any_wrapper(call.input), skip_any_wrapper(call.argument));
        let sum = of_integers::<SUBTRACTS>(left.sign_and_size(), right.sign_and_size(), call.tag);
        match sum.or_else(|| of_floats::<SUBTRACTS>(left, right).map(Ok)) {
            Some(sum) => sum,
            _ if matches!((left, right), (Value::Null, _) | (_, Value::Null)) => Ok(Value::Null),
            _ => of_any::<SUBTRACTS>(Deferred::new(call, &mut room.deferred).call()),
        }
    }
}

/// Whether an integer is negative, and its size. `None` for any other value.
type Integer = Option<(bool, u128)>;

#[cfg_attr(not(debug_assertions), inline(always))]
fn of_integers<const SUBTRACTS: bool>(
    left: Integer,
    right: Integer,
    tag: FilterTag<'_>,
) -> Option<Given<'static>> {
    let ((is_negative, size), (other_sign, other)) = left.zip(right)?;
    let sum = match is_negative == (other_sign ^ SUBTRACTS) {
        true => size.checked_add(other).map(|size| Value::integer(is_negative, size)),
        false => Some(Value::integer(is_negative ^ (size < other), size.abs_diff(other))),
    };
    Some(sum.ok_or_else(|| tag.fault("the result does not fit 128 bits")))
}

/// The sum of a float and another number. It has the type of the wider float.
#[cfg_attr(not(debug_assertions), inline(always))]
fn of_floats<const SUBTRACTS: bool>(left: Value<'_>, right: Value<'_>) -> Option<Value<'static>> {
    let is_double = matches!((left, right), (Value::Double(_), _) | (_, Value::Double(_)));
    let as_double = |value| match value {
        Value::Single(number) if is_double => widened(number),
        _ => float(value).or_else(|| Some(whole(value)? as f64)),
    };
    let (first, second) =
        (as_double(left)?, as_double(right)? * if SUBTRACTS { -1.0 } else { 1.0 });
    let single = Value::Single(first as f32 + second as f32);
    Some(if is_double { Value::Double(first + second) } else { single })
}

/// A number counts as what it prints as. A decimal type or a text is never rounded to a float.
fn of_any<const SUBTRACTS: bool>(Call { input, argument, tag }: Call<'_>) -> Given<'static> {
    let scope = tag.scope;
    let integer = |value: Value<'_>| {
        past_all_wrappers(value, scope, |it| it.sign_and_size().or_else(|| spelt(it, scope)))
    };
    let any = |is: fn(Value<'_>) -> bool| {
        past_all_wrappers(input, scope, is) || past_all_wrappers(argument, scope, is)
    };
    let is_single =
        any(|it| matches!(it, Value::Single(_))) && !any(|it| matches!(it, Value::Double(_)));
    let as_float = |value: Value<'_>| {
        let number =
            value.text(&mut None, scope).ok()?.parse().ok().filter(|_| value.is_number())?;
        Some(if is_single { Value::Single(number as f32) } else { Value::Double(number) })
    };
    of_integers::<SUBTRACTS>(integer(input), integer(argument), tag).unwrap_or_else(|| {
        let floats = past_all_wrappers(input, scope, as_float)
            .zip(past_all_wrappers(argument, scope, as_float));
        let name = if SUBTRACTS { "minus" } else { "plus" };
        match floats.and_then(|(left, right)| of_floats::<SUBTRACTS>(left, right)) {
            Some(sum) => Ok(sum),
            None if any(|it| matches!(it, Value::Null)) => Ok(Value::Null),
            None => Err(tag.fault(format_args!("`{name}` takes integers and floats"))),
        }
    })
}

/// The integer that a value prints as, unless it is a float.
fn spelt(value: Value<'_>, scope: &Scope<'_>) -> Integer {
    if float(value).is_some() {
        return None;
    }
    let buffer = &mut None;
    let text = value.text(buffer, scope).ok()?;
    // `parse` would take a second sign.
    let digits = text.strip_prefix('-').filter(|digits| !digits.starts_with('+'));
    Some((digits.is_some(), digits.unwrap_or(text).parse().ok()?))
}
