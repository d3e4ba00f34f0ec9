//! Printing floats with the text of `Display`, in less time.

use super::{AfterValue, BeforeValue};

macro_rules! float_printer {
    ($name:ident, decimal_limit = $decimal_limit:literal) => {
        impl<'o> BeforeValue<'o> {
            #[inline(never)]
            pub(crate) fn $name(self, number: $name) -> AfterValue<'o> {
                // Below the limit, a decimal with two places has so few digits that no other
                // decimal as short rounds to the same float. Most prices and measures are such.
                let magnitude = number.abs();
                if magnitude < $decimal_limit {
                    let hundredths = (magnitude * 100.0 + 0.5) as i64;
                    if hundredths as $name / 100.0 == magnitude {
                        return self.decimal(number.is_sign_negative(), hundredths as u64);
                    }
                }
                // Past the exact integers `Display` pads with zeros. NaN fails this test too.
                if magnitude < (1_u64 << $name::MANTISSA_DIGITS) as $name {
                    let mut buffer = zmij::Buffer::new();
                    if let Some(text) = like_display(buffer.format_finite(number), number.into()) {
                        return self.write(text).relax();
                    }
                }
                self.with_writer(|writer| write!(writer, "{number}"))
            }
        }
    };
}

float_printer!(f32, decimal_limit = 1e4);
float_printer!(f64, decimal_limit = 1e13);

/// Turns the shortest text of a float into what `Display` prints, if that is simple.
fn like_display(shortest: &str, number: f64) -> Option<&str> {
    // An exponent takes at most the last five bytes, as in `e-308`.
    if shortest.bytes().rev().take(5).any(|byte| byte == b'e') {
        return None;
    }
    if let Some(whole) = shortest.strip_suffix(".0") {
        return Some(whole);
    }
    // With one more binary place than it has decimal places, the number lies halfway between two
    // shortest texts, and `Display` breaks that tie another way.
    let decimal_places = shortest.len() - 1 - shortest.bytes().position(|byte| byte == b'.')?;
    (binary_places(number) != decimal_places as i64 + 1).then_some(shortest)
}

/// How many binary digits a normal number has after the point.
fn binary_places(number: f64) -> i64 {
    let bits = number.to_bits();
    let exponent = (bits >> 52 & 0x7ff) as i64 - 1023;
    52 - i64::from((bits | 1 << 52).trailing_zeros()) - exponent
}
