//! Printing floats with the text of `Display`, in less time.

use core::mem::MaybeUninit;

use super::{AfterValue, BeforeValue, SHORT_VALUE};

/// The digits are made at the cursor, since a copy would have to wait for the stores that made them.
type InPlace = MaybeUninit<zmij::Buffer>;

/// A later `zmij` could change its buffer, which must only cost speed.
const FITS: bool = size_of::<InPlace>() <= SHORT_VALUE && align_of::<InPlace>() == 1;

/// Every decimal whose digits make a number under `$digits` survives a trip through the type.
macro_rules! float_printer {
    ($name:ident, $other:ident, $digits:literal) => {
        impl<'o> BeforeValue<'o> {
            /// Prints a float.
            #[inline(never)]
            pub fn $name(self, number: $name) -> AfterValue<'o> {
                // A decimal with so few digits is the only one as short that rounds to its float.
                // Most prices and measures are such.
                let (magnitude, negative) = (number.abs(), number.is_sign_negative());
                let units = |scale: $name| {
                    let scaled =
                        Some(magnitude * scale + 0.5).filter(|scaled| *scaled < $digits)?;
                    // SAFETY: it is between 0 and `$digits`, since NaN fails that test.
                    let units = unsafe { scaled.to_int_unchecked::<i64>() };
                    // The first test spares most other numbers the slow division.
                    let is_near =
                        (scaled - units as $name - 0.5).abs() <= scaled * (4.0 * $name::EPSILON);
                    (is_near && units as $name / scale == magnitude).then_some(units as u64)
                };
                if let Some(units) = units(1e3) {
                    self.decimal::<3>(negative, units, None)
                } else if let Some(units) = units(1e6) {
                    self.decimal::<6>(negative, units, None)
                } else {
                    self.$other(number)
                }
            }

            #[inline(never)]
            fn $other(self, number: $name) -> AfterValue<'o> {
                // Past the exact integers `Display` pads with zeros. NaN fails this test too.
                if FITS && number.abs() < (1_u64 << $name::MANTISSA_DIGITS) as $name {
                    // SAFETY: the buffer fits in the room, and any address suits it. Nothing else
                    // uses the room until `text` is done with.
                    let buffer = unsafe { &mut *self.cursor.cast::<InPlace>() };
                    let shortest = buffer.write(zmij::Buffer::new()).format_finite(number);
                    let text = like_display(shortest, number.into());
                    if let Some(text) = text.filter(|text| text.as_ptr() == self.cursor) {
                        // SAFETY: the text is at the cursor, and no longer than the buffer.
                        return unsafe { self.advance(text.len()) };
                    }
                }
                self.with_writer(|writer| write!(writer, "{number}"))
            }
        }
    };
}

float_printer!(f32, long_f32, 1e6);
float_printer!(f64, long_f64, 1e15);

/// Turns the shortest text of a float into what `Display` prints, if that is simple.
#[inline(always)]
fn like_display(shortest: &str, number: f64) -> Option<&str> {
    // Only a small number has an exponent. It takes at most the last five bytes, as in `e-308`.
    if number.abs() < 1e-4 && shortest.bytes().rev().take(5).any(|byte| byte == b'e') {
        return None;
    }
    if binary_places(number) <= 0 {
        return shortest.strip_suffix(".0");
    }
    // With one more binary place than it has decimal places, the number lies halfway between two
    // shortest texts, and `Display` breaks that tie another way.
    if binary_places(number) > shortest.len() as i64 {
        return Some(shortest);
    }
    let decimal_places = shortest.len() - 1 - shortest.bytes().position(|byte| byte == b'.')?;
    (binary_places(number) != decimal_places as i64 + 1).then_some(shortest)
}

/// How many binary digits a normal number has after the point.
fn binary_places(number: f64) -> i64 {
    let bits = number.to_bits();
    let exponent = (bits >> 52 & 0x7ff) as i64 - 1023;
    52 - i64::from((bits | 1 << 52).trailing_zeros()) - exponent
}
