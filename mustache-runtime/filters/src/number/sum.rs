//! What `plus` and `minus` share. They are exact on integers of any type.

use crate::prelude::*;

/// The filter that adds its argument, or the negative of that.
pub struct Sum<const SUBTRACTS: bool>;

impl<const SUBTRACTS: bool> Filter for Sum<SUBTRACTS> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, room: &'a mut Room<'a, Self>) -> Given<'a> {
        let (left, right) = (peeled(call.input), peeled(call.argument));
        if let Some((left, right)) = super::whole(left).zip(super::whole(right)) {
            let sum = if SUBTRACTS { left - right } else { left + right };
            return Ok(Value::integer(sum < 0, sum.unsigned_abs()));
        }
        match (left, of_floats::<SUBTRACTS>(left, right)) {
            (Value::Null, _) => Ok(Value::Null),
            (_, Some(sum)) => Ok(sum),
            _ => of_any::<SUBTRACTS>(Deferred::new(call, &mut room.deferred).call()),
        }
    }
}

/// The sum of a float and an integer, or of two floats of one type. It has that type.
#[cfg_attr(not(debug_assertions), inline(always))]
fn of_floats<const SUBTRACTS: bool>(left: Value<'_>, right: Value<'_>) -> Option<Value<'static>> {
    let float = |value| super::float(value).or_else(|| Some(super::whole(value)? as f64));
    let (first, second) = (float(left)?, float(right)? * if SUBTRACTS { -1.0 } else { 1.0 });
    match (left, right) {
        (Value::Single(_), Value::Double(_)) | (Value::Double(_), Value::Single(_)) => None,
        (Value::Single(_), _) | (_, Value::Single(_)) => {
            Some(Value::Single(first as f32 + second as f32))
        }
        (Value::Double(_), _) | (_, Value::Double(_)) => Some(Value::Double(first + second)),
        _ => None,
    }
}

/// A number counts as what it prints as. A decimal type or a text is never rounded to a float.
fn of_any<const SUBTRACTS: bool>(call: Call<'_>) -> Given<'static> {
    let (Call { input, argument, tag }, scope) = (call, call.tag.scope());
    let integers = [input, argument].map(|it| content(it, scope, |it| as_integer(it, scope)));
    if let [Some((is_negative, size)), Some((other_sign, other))] = integers {
        let sum = match is_negative == (other_sign ^ SUBTRACTS) {
            true => size.checked_add(other).map(|size| Value::integer(is_negative, size)),
            false => Some(Value::integer(is_negative ^ (size < other), size.abs_diff(other))),
        };
        return sum.ok_or_else(|| tag.fault("the result does not fit 128 bits"));
    }
    let any = |is: fn(Value<'_>) -> bool| content(input, scope, is) || content(argument, scope, is);
    let is_single =
        any(|it| matches!(it, Value::Single(_))) && !any(|it| matches!(it, Value::Double(_)));
    let as_float = |value: Value<'_>| {
        let number =
            value.text(&mut None, scope).ok()?.parse().ok().filter(|_| value.is_number())?;
        Some(if is_single { Value::Single(number as f32) } else { Value::Double(number) })
    };
    let floats = content(input, scope, as_float).zip(content(argument, scope, as_float));
    let name = if SUBTRACTS { "minus" } else { "plus" };
    match floats.and_then(|(left, right)| of_floats::<SUBTRACTS>(left, right)) {
        Some(sum) => Ok(sum),
        None if any(|it| matches!(it, Value::Null)) => Ok(Value::Null),
        None => Err(tag.fault(format_args!("`{name}` takes integers and floats"))),
    }
}

fn as_integer(value: Value<'_>, scope: &Scope<'_>) -> Option<(bool, u128)> {
    if value.is_number() && !matches!(value, Value::Digits(_)) {
        return value.sign_and_size();
    }
    let buffer = &mut None;
    let text = value.text(buffer, scope).ok()?;
    let digits = text.strip_prefix('-');
    Some((digits.is_some(), digits.unwrap_or(text).parse().ok()?))
}
