//! A number with so many decimals, rounded as by `{:.n}`: to the nearest, and a tie to the even digit.

use core::fmt::{self, Display};

use mustache_common::MOST_DECIMALS;

use crate::number::{Decimal, float, whole};
use crate::prelude::*;

/// The filter `fixed`.
pub struct Fixed;

impl BuiltinFilter for Fixed {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, room: &'a mut Room<'a, Self>) -> Given<'a> {
        Deferred::new(call, &mut room.deferred).rounded(room.text.insert(Batch::default()))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print_directly<'o>(call: Call<'_>, out: BeforeValue<'o>, escape: Escape<'_>) -> Printed<'o> {
        let (Value::Unsigned(decimals @ ..=6), true) = (call.argument, escape.keeps_numbers())
        else {
            return Err(out);
        };
        if let Value::Display(number) = skip_any_wrapper(call.input) {
            return print_printed(number, decimals as usize, out);
        }
        let (places, shown) = (if decimals > 3 { 6 } else { 3 }, Some(decimals as usize));
        let Some((is_negative, units)) = scaled(skip_any_wrapper(call.input), decimals as u32)
        else {
            return Err(out);
        };
        match units.checked_mul(10_u64.pow(places - decimals as u32)) {
            Some(units) if places == 3 => Ok(out.decimal::<3>(is_negative, units, shown)),
            Some(units) => Ok(out.decimal::<6>(is_negative, units, shown)),
            None => Err(out),
        }
    }
}

/// Prints a decimal type. Its own text is mostly right already, as that of an amount of money is.
#[inline(never)]
fn print_printed<'o>(number: &dyn Display, decimals: usize, out: BeforeValue<'o>) -> Printed<'o> {
    let text = &mut Gathered::default();
    if write!(text, "{number}").is_err() {
        return Err(out);
    }
    match text.as_str() {
        text if has_decimals(text, decimals) => Ok(out.copy(text)),
        text => match Decimal::parse(text) {
            Some(number) => {
                Ok(out
                    .stream(Escape::Raw, |to| Ok(Batch::run(to, |to| number.write(decimals, to))?)))
            }
            None => Err(out),
        },
    }
}

/// Whether a text is a number as `fixed` would write it with so many decimals.
fn has_decimals(text: &str, decimals: usize) -> bool {
    let digits = text.strip_prefix('-').unwrap_or(text).as_bytes();
    let Some(point) = digits.len().checked_sub(decimals + 1) else { return false };
    decimals > 0
        && digits[point] == b'.'
        && matches!(digits[..point], [_] | [b'1'..=b'9', ..])
        && digits[..point].iter().chain(&digits[point + 1..]).all(u8::is_ascii_digit)
}

impl Deferred<'_, Fixed> {
    /// The digits are made in `short`. Too many for that are made again when they are written.
    fn rounded<'a>(&'a self, short: &'a mut Batch<'_>) -> Given<'a> {
        let call = self.call();
        past_all_wrappers(call.input, call.tag.scope, |input| match input {
            Value::Null => Ok(Value::Null),
            _ => match write(Call { input, ..call }, short) {
                Ok(()) if float(input).is_some_and(|it| !it.is_finite()) => Ok(call.input),
                Ok(()) => Ok(Value::Digits(short)),
                Err(Error::Format) => Ok(Value::Digits(self)),
                Err(error) => Err(error),
            },
        })
    }
}

impl Display for Deferred<'_, Fixed> {
    fn fmt(&self, to: &mut fmt::Formatter<'_>) -> fmt::Result {
        let call = self.call();
        let write = |input: Value<'_>| Batch::run(to, |to| write(Call { input, ..call }, to));
        past_all_wrappers(call.input, call.tag.scope, write).map_err(|_| fmt::Error)
    }
}

fn write(call @ Call { input, tag, .. }: Call<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
    let decimals = call.count(MOST_DECIMALS)?;
    Ok(match (scaled(input, decimals as u32), float(input)) {
        (Some((is_negative, units)), _) if decimals > 0 => {
            let (sign, one) = (if is_negative { "-" } else { "" }, 10_u64.pow(decimals as u32));
            write!(to, "{sign}{}.{:0decimals$}", units / one, units % one)
        }
        (_, Some(number)) => write!(to, "{number:.decimals$}"),
        _ => Decimal::parse(input.text(&mut None, tag.scope)?)
            .ok_or_else(|| tag.fault("`fixed` takes a number"))?
            .write(decimals, to),
    }?)
}

/// The sign of a number of everyday size, and its size times `10^decimals`, rounded. It is many times
/// quicker than `{:.n}`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn scaled(value: Value<'_>, decimals: u32) -> Option<(bool, u64)> {
    let factor = u128::from(10_u64.checked_pow(decimals)?);
    if let Some(whole) = whole(value) {
        return Some((whole < 0, u64::try_from(whole.unsigned_abs() * factor).ok()?));
    }
    let (is_negative, bits) =
        float(value).map(|number| (number.is_sign_negative(), number.abs().to_bits()))?;
    let Some(shift @ 1..120) = 1075_u64.checked_sub(bits >> 52) else {
        return (bits == 0).then_some((is_negative, 0));
    };
    let exact = u128::from(bits & ((1 << 52) - 1) | 1 << 52) * factor;
    let is_odd = (exact >> shift) & 1;
    Some((is_negative, u64::try_from((exact + (1 << (shift - 1)) - 1 + is_odd) >> shift).ok()?))
}
