//! Comparing and rounding numbers exactly, whatever their types.

use core::cmp::Ordering;
use core::fmt::{self, Write};
use core::iter;

use mustache_core::value::{Scope, Value};
use mustache_output::{Batch, Error, Gathered};

use super::content;

/// The order of two integers or floats, or `None` for any other pair.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn compare_machine_numbers(
    left: Value<'_>,
    right: Value<'_>,
) -> Option<Option<Ordering>> {
    // Rounding keeps the order of unequal numbers, and a float that it makes equal is whole.
    let mixed = |whole: i128, float: f64| {
        Some((whole as f64).partial_cmp(&float)?.then_with(|| whole.cmp(&(float as i128))))
    };
    Some(match (whole(left), whole(right)) {
        (Some(left), Some(right)) => Some(left.cmp(&right)),
        (Some(left), None) => mixed(left, float(right)?),
        (None, Some(right)) => mixed(right, float(left)?).map(Ordering::reverse),
        (None, None) => float(left)?.partial_cmp(&float(right)?),
    })
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn whole(value: Value<'_>) -> Option<i128> {
    match value {
        Value::Unsigned(number) => Some(number.into()),
        Value::Signed(number) => Some(number.into()),
        _ => None,
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn float(value: Value<'_>) -> Option<f64> {
    match value {
        Value::Single(number) => Some(number.into()),
        Value::Double(number) => Some(number),
        _ => None,
    }
}

/// Orders two values that are numbers, or print as numbers.
pub(super) fn compare_numbers(
    left: Value<'_>,
    right: Value<'_>,
    scope: &Scope<'_>,
) -> Result<Option<Ordering>, Error> {
    if let Some(order) = compare_machine_numbers(left, right) {
        return Ok(order);
    }
    // Beside decimal digits a fraction is what it prints as, so that `0.1` is equal to `0.1`.
    let digits = |value: Value<'_>| {
        let mut text = Gathered::new();
        match float(value) {
            Some(number) if number.abs() >= 1e7 && number % 1.0 == 0.0 => {
                write!(text, "{number:.0}")?
            }
            _ => value.write(&mut text, scope)?,
        }
        Ok::<_, Error>(text)
    };
    let texts = (digits(left)?, digits(right)?);
    Ok(match (Decimal::parse(texts.0.as_str()), Decimal::parse(texts.1.as_str())) {
        (Some(left), Some(right)) => Some(left.compare(&right)),
        // One of them is infinite or NaN, and beside that the other may as well be zero.
        _ => float(left).unwrap_or(0.0).partial_cmp(&float(right).unwrap_or(0.0)),
    })
}

pub(super) fn is_decimal(text: &str) -> bool {
    Decimal::parse(text).is_some()
}

/// Whether a value is a finite number, or prints as one. `None` if it is no number at all.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn is_finite(value: Value<'_>, scope: &Scope<'_>) -> Result<Option<bool>, Error> {
    content(value, scope, |value| match (whole(value), float(value)) {
        (Some(_), _) => Ok(Some(true)),
        (_, Some(number)) => Ok(Some(number.is_finite())),
        _ => Ok(Decimal::parse(value.text(&mut None, scope)?).map(|_| true)),
    })
}

/// Writes a finite number as `{:.decimals$}` does: to the nearest, and a tie to the even digit.
pub(super) fn fixed(
    value: Value<'_>,
    decimals: usize,
    scope: &Scope<'_>,
    to: &mut dyn Write,
) -> fmt::Result {
    content(value, scope, |value| match float(value) {
        Some(number) => match scaled(number.abs(), decimals) {
            Some(units) => write_units(number.is_sign_negative(), units, decimals, to),
            None => write!(to, "{number:.decimals$}"),
        },
        None => {
            let mut buffer = None;
            let number = value.text(&mut buffer, scope).ok().and_then(Decimal::parse);
            Batch::run(to, |to| number.ok_or(fmt::Error)?.write(decimals, to))
        }
    })
}

/// The sign of a number of everyday size, and its thousandths once it is rounded to `decimals`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn thousandths(value: Value<'_>, decimals: usize) -> Option<(bool, u64)> {
    if let Some(whole) = whole(value) {
        return Some((whole < 0, u64::try_from(whole.unsigned_abs() * 1000).ok()?));
    }
    let number = float(value)?;
    let units = scaled(number.abs(), decimals)?.checked_mul(10_u64.pow(3 - decimals as u32))?;
    Some((number.is_sign_negative(), units))
}

/// A float of everyday size times `10^decimals`, rounded. It is many times quicker than `{:.n}`.
#[inline]
fn scaled(number: f64, decimals: usize) -> Option<u64> {
    let (exponent, fraction) = (number.to_bits() >> 52, number.to_bits() & ((1 << 52) - 1));
    let shift = 1075_u64.checked_sub(exponent).filter(|shift| (1..120).contains(shift))?;
    let exact = u128::from(fraction | 1 << 52) * u128::from(10_u64.checked_pow(decimals as u32)?);
    let is_odd = (exact >> shift) & 1;
    u64::try_from((exact + (1 << (shift - 1)) - 1 + is_odd) >> shift).ok()
}

fn write_units(
    is_negative: bool,
    mut units: u64,
    decimals: usize,
    to: &mut dyn Write,
) -> fmt::Result {
    let (mut text, mut start) = ([b'-'; 24], 24);
    let point = if decimals == 0 { text.len() } else { text.len() - decimals - 1 };
    while units > 0 || start >= point {
        start -= 1;
        if start == point {
            text[start] = b'.';
        } else {
            (text[start], units) = (b'0' + (units % 10) as u8, units / 10);
        }
    }
    let text = core::str::from_utf8(&text[start - usize::from(is_negative)..]);
    to.write_str(text.map_err(|_| fmt::Error)?)
}

/// A number as text, such as `-12.5e3`.
struct Decimal<'a> {
    is_negative: bool,
    whole: &'a [u8],
    fraction: &'a [u8],
    exponent: isize,
}

impl<'a> Decimal<'a> {
    fn parse(text: &'a str) -> Option<Self> {
        let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let unsigned = digits.strip_prefix(['-', '+']).unwrap_or(digits);
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        let mut digits = whole.bytes().chain(fraction.bytes()).peekable();
        (digits.peek().is_some() && digits.all(|digit| digit.is_ascii_digit())).then_some(Self {
            is_negative: text.starts_with('-'),
            whole: whole.as_bytes(),
            fraction: fraction.as_bytes(),
            exponent: exponent.parse::<i16>().ok()?.into(),
        })
    }

    /// The digit that counts `10^place`.
    fn digit(&self, place: isize) -> u8 {
        let index = usize::try_from(self.places().end - 1 - place).unwrap_or(usize::MAX);
        let in_fraction = || self.fraction.get(index - self.whole.len());
        self.whole.get(index).or_else(in_fraction).map_or(0, |digit| digit - b'0')
    }

    fn places(&self) -> core::ops::Range<isize> {
        self.exponent - self.fraction.len() as isize..self.exponent + self.whole.len() as isize
    }

    fn compare(&self, other: &Self) -> Ordering {
        let (own, others) = (self.places(), other.places());
        let signed = |number: &Self, place| match number.is_negative {
            true => -i16::from(number.digit(place)),
            false => i16::from(number.digit(place)),
        };
        let places = || (own.start.min(others.start)..own.end.max(others.end)).rev();
        places().map(|place| signed(self, place)).cmp(places().map(|place| signed(other, place)))
    }

    fn write(&self, decimals: usize, to: &mut Batch<'_>) -> fmt::Result {
        let last = -(decimals as isize);
        let is_past_tie = (self.places().start..last - 1).any(|place| self.digit(place) > 0);
        let rounds_up =
            (self.digit(last - 1), is_past_tie || self.digit(last) % 2 == 1) > (5, false);
        let carried_to = (last..).find(|place| self.digit(*place) < 9).filter(|_| rounds_up);
        let digit = |place: isize| match carried_to.map(|carried_to| place.cmp(&carried_to)) {
            Some(Ordering::Less) => 0,
            Some(Ordering::Equal) => self.digit(place) + 1,
            _ => self.digit(place),
        };
        let first = (1..=self.places().end).rev().find(|place| digit(*place) > 0).unwrap_or(0);
        let characters = (last..=first).rev().flat_map(|place| {
            (place == -1).then_some(b'.').into_iter().chain(iter::once(b'0' + digit(place)))
        });
        self.is_negative
            .then_some(b'-')
            .into_iter()
            .chain(characters)
            .try_for_each(|byte| to.ascii([byte]))
    }
}
