//! A number with so many decimals, rounded as by `{:.n}`: to the nearest, and a tie to the even digit.

use core::fmt::{self, Display};

use mustache_common::MOST_DECIMALS;

use crate::number::{Decimal, float, whole};
use crate::prelude::*;

/// The filter `fixed`.
pub struct Fixed;

impl Filter for Fixed {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, room: &'a mut Room<'a, Self>) -> Given<'a> {
        Deferred::new(call, &mut room.deferred).rounded()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print_directly<'o>(call: Call<'_>, out: BeforeValue<'o>, escape: Escape<'_>) -> Printed<'o> {
        let (Value::Unsigned(decimals @ ..=6), true) = (call.argument, escape.is_piecewise())
        else {
            return Err(out);
        };
        let (places, shown) = (if decimals > 3 { 6 } else { 3 }, Some(decimals as usize));
        let Some((is_negative, units)) = scaled(peeled(call.input), decimals as u32) else {
            return Err(out);
        };
        match units.checked_mul(10_u64.pow(places - decimals as u32)) {
            Some(units) if places == 3 => Ok(out.decimal::<3>(is_negative, units, shown)),
            Some(units) => Ok(out.decimal::<6>(is_negative, units, shown)),
            None => Err(out),
        }
    }
}

impl Deferred<'_, Fixed> {
    fn rounded(&self) -> Given<'_> {
        let call @ Call { input, tag, .. } = self.call();
        if is_null(input, tag.scope()) {
            return Ok(Value::Null);
        }
        call.count(MOST_DECIMALS)?;
        content(input, tag.scope(), |value| match float(value) {
            Some(number) if !number.is_finite() => Ok(input),
            _ if value.is_number()
                || Decimal::parse(value.text(&mut None, tag.scope())?).is_some() =>
            {
                Ok(Value::Digits(self))
            }
            _ => Err(tag.fault("`fixed` takes a number")),
        })
    }
}

impl Display for Deferred<'_, Fixed> {
    fn fmt(&self, to: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (call, buffer) = (self.call(), &mut None);
        let decimals = call.count(MOST_DECIMALS).map_err(|_| fmt::Error)?;
        content(call.input, call.tag.scope(), |value| {
            match (scaled(value, decimals as u32), float(value)) {
                (Some((is_negative, units)), _) if decimals > 0 => {
                    let (sign, one) =
                        (if is_negative { "-" } else { "" }, 10_u64.pow(decimals as u32));
                    write!(to, "{sign}{}.{:0decimals$}", units / one, units % one)
                }
                (_, Some(number)) => write!(to, "{number:.decimals$}"),
                _ => {
                    let number = value.text(buffer, call.tag.scope()).ok().and_then(Decimal::parse);
                    Batch::run(to, |to| number.ok_or(fmt::Error)?.write(decimals, to))
                }
            }
        })
    }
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
