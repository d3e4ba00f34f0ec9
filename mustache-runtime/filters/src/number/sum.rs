//! What `plus` and `minus` share. They are exact on integers of any type.

use core::fmt::{self, Display};

use crate::prelude::*;

/// The filter that adds its argument, or the negative of that.
pub struct Sum<const SUBTRACTS: bool>;

impl<const SUBTRACTS: bool> Filter for Sum<SUBTRACTS> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, room: &'a mut Room<'a, Self>) -> Given<'a> {
        let (left, right) = (peeled(call.input), peeled(call.argument));
        let small = |value| i64::try_from(super::whole(value)?).ok();
        let add = if SUBTRACTS { i64::checked_sub } else { i64::checked_add };
        match (
            small(left).zip(small(right)).and_then(|(left, right)| add(left, right)),
            left,
            right,
        ) {
            (Some(sum), ..) => Ok(Value::Signed(sum)),
            (_, Value::Null, _) => Ok(Value::Null),
            _ => match of_floats::<SUBTRACTS>(left, right) {
                Some(sum) => Ok(sum),
                None => Deferred::new(call, &mut room.deferred).any_sum(),
            },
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

/// Whether it is negative, and its size. That is wide enough for both `u128` and `i128`.
type Integer = (bool, u128);

impl<const SUBTRACTS: bool> Deferred<'_, Sum<SUBTRACTS>> {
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
                let name = if SUBTRACTS { "minus" } else { "plus" };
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
        Some(match is_negative == (other_sign ^ SUBTRACTS) {
            true => (is_negative, size.checked_add(other)?),
            false => (is_negative ^ (size < other), size.abs_diff(other)),
        })
    }

    /// A number counts as what it prints as. A decimal type or a text is never rounded to a float.
    fn float_sum(&self) -> Option<Value<'static>> {
        let Call { input, argument, tag } = self.call();
        let read = |value: Value<'_>| {
            let number: f64 = value.text(&mut None, tag.scope()).ok()?.parse().ok()?;
            let is = (matches!(value, Value::Single(_)), matches!(value, Value::Double(_)));
            value.is_number().then_some((number, is))
        };
        let (left, right) =
            (content(input, tag.scope(), read)?, content(argument, tag.scope(), read)?);
        let ((left, (is_single, is_double)), (right, other)) = (left, right);
        match (is_single || other.0) && !(is_double || other.1) {
            true => of_floats::<SUBTRACTS>(Value::Single(left as f32), Value::Single(right as f32)),
            false => of_floats::<SUBTRACTS>(Value::Double(left), Value::Double(right)),
        }
    }
}

/// A sum too large for 64 bits.
impl<const SUBTRACTS: bool> Display for Deferred<'_, Sum<SUBTRACTS>> {
    fn fmt(&self, to: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (is_negative, size) = self.exact_sum().ok_or(fmt::Error)?;
        write!(to, "{}{size}", if is_negative { "-" } else { "" })
    }
}
