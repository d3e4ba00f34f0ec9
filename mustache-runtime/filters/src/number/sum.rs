//! What `plus` and `minus` share. They are exact on integers of any type.

use core::fmt::{self, Display};

use crate::prelude::*;

/// A filter that adds its argument, or the negative of that.
pub trait Sum {
    const SUBTRACTS: bool;
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn sum<'a, F: Sum>(call: Call<'a>, room: &'a mut Room<'a, F>) -> Given<'a> {
    let (left, right) = (peeled(call.input), peeled(call.argument));
    let small = |value| i64::try_from(super::whole(value)?).ok();
    let add = if F::SUBTRACTS { i64::checked_sub } else { i64::checked_add };
    match (small(left).zip(small(right)).and_then(|(left, right)| add(left, right)), left, right) {
        (Some(sum), ..) => Ok(Value::Signed(sum)),
        (_, Value::Null, _) => Ok(Value::Null),
        _ => match of_floats::<F>(left, right) {
            Some(sum) => Ok(sum),
            None => Deferred::new(call, &mut room.deferred).any_sum(),
        },
    }
}

/// The sum of a float and an integer, or of two floats of one type. It has that type.
#[cfg_attr(not(debug_assertions), inline(always))]
fn of_floats<F: Sum>(left: Value<'_>, right: Value<'_>) -> Option<Value<'static>> {
    let float = |value| super::float(value).or_else(|| Some(super::whole(value)? as f64));
    let (first, second) = (float(left)?, float(right)? * if F::SUBTRACTS { -1.0 } else { 1.0 });
    match (left, right) {
        (Value::Single(_), Value::Double(_)) | (Value::Double(_), Value::Single(_)) => None,
        (Value::Single(_), _) | (_, Value::Single(_)) => {
            Some(Value::Single(first as f32 + second as f32))
        }
        (Value::Double(_), _) | (_, Value::Double(_)) => Some(Value::Double(first + second)),
        _ => None,
    }
}

/// Whether it is negative, and its size. That is wide enough for both `u128` and `i128`.
type Integer = (bool, u128);

impl<F: Sum> Deferred<'_, F> {
    fn any_sum(&self) -> Given<'_> {
        let Call { input, argument, tag } = self.call();
        match (self.integers(), self.exact_sum()) {
            (_, Some((false, size))) | (_, Some((_, size @ 0))) => {
                Ok(size.try_into().map_or(Value::Digits(self), Value::Unsigned))
            }
            (_, Some((_, size))) => {
                Ok(i64::try_from(size).map_or(Value::Digits(self), |size| Value::Signed(-size)))
            }
            (Some(_), _) => Err(tag.fault("the result does not fit 128 bits")),
            _ if is_null(input, tag.scope()) || is_null(argument, tag.scope()) => Ok(Value::Null),
            _ => self.float_sum().ok_or_else(|| {
                let name = if F::SUBTRACTS { "minus" } else { "plus" };
                tag.fault(format_args!("`{name}` takes integers and floats"))
            }),
        }
    }

    fn integers(&self) -> Option<[Integer; 2]> {
        let Call { input, argument, tag } = self.call();
        let integer = |value: Value<'_>| {
            let buffer = &mut None;
            let text =
                value.text(buffer, tag.scope()).ok().filter(|_| super::float(value).is_none())?;
            let digits = text.strip_prefix('-');
            Some((digits.is_some(), digits.unwrap_or(text).parse().ok()?))
        };
        Some([content(input, tag.scope(), integer)?, content(argument, tag.scope(), integer)?])
    }

    fn exact_sum(&self) -> Option<Integer> {
        let [(is_negative, size), (other_sign, other)] = self.integers()?;
        Some(match is_negative == (other_sign ^ F::SUBTRACTS) {
            true => (is_negative, size.checked_add(other)?),
            false => (is_negative ^ (size < other), size.abs_diff(other)),
        })
    }

    /// A number counts as what it prints as. A decimal type or a text is never rounded to a float.
    fn float_sum(&self) -> Option<Value<'static>> {
        let Call { input, argument, tag } = self.call();
        let scope = tag.scope();
        content(input, scope, |left| {
            content(argument, scope, |right| {
                let has = |is: fn(&Value<'_>) -> bool| is(&left) || is(&right);
                let is_single = has(|it| matches!(it, Value::Single(_)))
                    && !has(|it| matches!(it, Value::Double(_)));
                let float = |value: Value<'_>| {
                    let number: f64 = value.text(&mut None, scope).ok()?.parse().ok()?;
                    let number = if is_single {
                        Value::Single(number as f32)
                    } else {
                        Value::Double(number)
                    };
                    value.is_number().then_some(number)
                };
                of_floats::<F>(float(left)?, float(right)?)
            })
        })
    }
}

/// A sum too large for 64 bits.
impl<F: Sum> Display for Deferred<'_, F> {
    fn fmt(&self, to: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (is_negative, size) = self.exact_sum().ok_or(fmt::Error)?;
        write!(to, "{}{size}", if is_negative { "-" } else { "" })
    }
}
