//! Comparing and adding numbers exactly, whatever their types.

mod decimal;
pub(crate) mod sum;

use core::cmp::Ordering;

pub(crate) use decimal::Decimal;

use crate::prelude::*;

/// The order of two integers or floats, or `None` for any other pair.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn compare_machine_numbers(
    left: Value<'_>,
    right: Value<'_>,
) -> Option<Option<Ordering>> {
    if let (Value::Unsigned(left), Value::Unsigned(right)) = (left, right) {
        return Some(Some(left.cmp(&right)));
    }
    if let (Value::Wide(..), _) | (_, Value::Wide(..)) = (left, right) {
        return Some(Some(match (left.sign_and_size()?, right.sign_and_size()?) {
            ((false, left), (false, right)) => left.cmp(&right),
            ((true, left), (true, right)) => right.cmp(&left),
            ((true, _), (false, _)) => Ordering::Less,
            ((false, _), (true, _)) => Ordering::Greater,
        }));
    }
    // Rounding keeps the order of unequal numbers. If it makes them equal, its direction decides.
    let mixed = |whole: i128, float: f64| {
        Some((whole as f64).partial_cmp(&float)?.then_with(|| whole.cmp(&(whole as f64 as i128))))
    };
    Some(match (whole(left), whole(right)) {
        (Some(left), Some(right)) => Some(left.cmp(&right)),
        (Some(left), None) => mixed(left, float(right)?),
        (None, Some(right)) => mixed(right, float(left)?).map(Ordering::reverse),
        (None, None) => float(left)?.partial_cmp(&float(right)?),
    })
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn whole(value: Value<'_>) -> Option<i128> {
    match value {
        Value::Unsigned(number) => Some(number.into()),
        Value::Signed(number) => Some(number.into()),
        _ => None,
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn float(value: Value<'_>) -> Option<f64> {
    match value {
        Value::Single(number) => Some(number.into()),
        Value::Double(number) => Some(number),
        _ => None,
    }
}

/// The `f64` that prints as this `f32` does, if it is of everyday size and has at most three decimals.
#[inline(always)]
pub(crate) fn widened(number: f32) -> Option<f64> {
    let thousandths = (f64::from(number.abs()) * 1e3 + 0.5) as u32;
    let wide = (f64::from(thousandths) / 1e3).copysign(number.into());
    // From there on, two such decimals can round to one `f32`.
    (number.abs() < 16384.0 && wide as f32 == number).then_some(wide)
}

/// The order of two values that are numbers or print as such, or `None` for any other pair.
pub(crate) fn compare_numbers(
    left: Value<'_>,
    right: Value<'_>,
    scope: &Scope<'_>,
) -> Option<Option<Ordering>> {
    compare_machine_numbers(left, right).or_else(|| {
        let (own, other) = (&mut Gathered::default(), &mut Gathered::default());
        Some(match (digits(left, own, scope)?, digits(right, other, scope)?) {
            (Some(left), Some(right)) => Some(left.compare(&right)),
            // Beside infinity or NaN, the other may as well be zero.
            _ => float(left).unwrap_or(0.0).partial_cmp(&float(right).unwrap_or(0.0)),
        })
    })
}

/// The digits of a number, of which infinity and NaN have none. A fraction is what it prints as, so
/// that `0.1` is equal to `0.1`.
fn digits<'t>(
    value: Value<'_>,
    text: &'t mut Gathered,
    scope: &Scope<'_>,
) -> Option<Option<Decimal<'t>>> {
    match float(value) {
        Some(it) if it.abs() >= 1e7 && it % 1.0 == 0.0 => write!(text, "{it:.0}").ok()?,
        _ => value.write(text, scope).ok()?,
    }
    Some(Decimal::parse(text.as_str())).filter(|digits| digits.is_some() || value.is_number())
}
