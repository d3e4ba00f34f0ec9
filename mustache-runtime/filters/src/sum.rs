//! The filters `plus` and `minus`, which are exact on integers of any type.

use core::fmt;

use mustache_core::value::Value;
use mustache_output::Error;

use super::{Applied, Builtin, content};

/// Wide enough for both `u128` and `i128`.
#[derive(Clone, Copy)]
struct Integer {
    is_negative: bool,
    size: u128,
}

impl Integer {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn add(self, other: Self) -> Option<Self> {
        Some(match self.is_negative == other.is_negative {
            true => Self { size: self.size.checked_add(other.size)?, ..self },
            false if self.size >= other.size => Self { size: self.size - other.size, ..self },
            false => Self { size: other.size - self.size, ..other },
        })
    }
}

impl Applied<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn sum(&self) -> Result<Value<'_>, Error> {
        let Some(Integer { is_negative, size }) = self.exact_sum() else { return self.float_sum() };
        Ok(match (u64::try_from(size), i64::try_from(size)) {
            (Ok(size), _) if !is_negative || size == 0 => Value::Unsigned(size),
            (_, Ok(size)) => Value::Signed(-size),
            _ => Value::Digits(self),
        })
    }

    /// The result for the usual integers.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn small_sum(&self, input: Value<'_>) -> Option<i64> {
        let small = |value| match value {
            Value::Unsigned(number) => i64::try_from(number).ok(),
            Value::Signed(number) => Some(number),
            _ => None,
        };
        let (left, right) = (small(input)?, small(self.argument)?);
        if self.builtin == Builtin::Plus {
            left.checked_add(right)
        } else {
            left.checked_sub(right)
        }
    }

    pub(super) fn write_large_sum(&self, to: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Integer { is_negative, size } = self.exact_sum().ok_or(fmt::Error)?;
        write!(to, "{}{size}", if is_negative { "-" } else { "" })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn exact_sum(&self) -> Option<Integer> {
        let mut argument = self.integer(self.argument)?;
        argument.is_negative ^= self.builtin == Builtin::Minus;
        self.integer(self.input.value())?.add(argument)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn integer(&self, value: Value<'_>) -> Option<Integer> {
        content(value, self.tag.scope, |value| match value {
            Value::Unsigned(number) => Some(Integer { is_negative: false, size: number.into() }),
            Value::Signed(number) => {
                Some(Integer { is_negative: number < 0, size: number.unsigned_abs().into() })
            }
            Value::Single(_) | Value::Double(_) => None,
            _ => self.parsed_integer(value),
        })
    }

    fn parsed_integer(&self, value: Value<'_>) -> Option<Integer> {
        let mut buffer = None;
        let text = value.text(&mut buffer, self.tag.scope).ok()?;
        let digits = text.strip_prefix('-');
        Some(Integer { is_negative: digits.is_some(), size: digits.unwrap_or(text).parse().ok()? })
    }

    /// A decimal type or a text is never rounded to a float.
    fn float_sum(&self) -> Result<Value<'_>, Error> {
        let scope = self.tag.scope;
        let float = |value| {
            content(value, scope, |value| match value {
                Value::Double(number) => Some(number),
                Value::Unsigned(number) => Some(number as f64),
                Value::Signed(number) => Some(number as f64),
                _ if !value.is_number() => None,
                _ => value.text(&mut None, scope).ok()?.parse::<f64>().ok(),
            })
        };
        if super::is_null(self.argument, scope) {
            return Ok(Value::Null);
        }
        let are_whole = self.integer(self.input.value()).and(self.integer(self.argument)).is_some();
        match (float(self.input.value()), float(self.argument)) {
            _ if are_whole => Err(self.tag.fault("the result does not fit 128 bits")),
            (Some(left), Some(right)) if self.builtin == Builtin::Plus => {
                Ok(Value::Double(left + right))
            }
            (Some(left), Some(right)) => Ok(Value::Double(left - right)),
            _ => Err(self
                .tag
                .fault(format_args!("`{}` takes integers and floats", self.builtin.name()))),
        }
    }
}
