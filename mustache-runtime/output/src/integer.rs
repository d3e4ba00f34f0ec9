//! Printing integers, three digits to a table lookup.

use super::{AfterValue, BeforeValue, Output};

const MILLION: u64 = 1_000_000;
const BILLION: u64 = 1_000_000_000;

/// The digits of each number under 1,000, from the lowest byte up. With 1,024 entries the optimiser
/// can see that what [`groups`] gives is in bounds.
type Digits = [u32; 1024];

/// One static, so that one register addresses both.
static TABLES: Tables = Tables { leading: digit_table(false), padded: digit_table(true) };

struct Tables {
    leading: Digits,
    /// With leading zeros.
    padded: Digits,
}

const fn digit_table(padded: bool) -> Digits {
    let mut table = [0; 1024];
    let mut number = 0;
    while number < 1000 {
        let count = if padded { 3 } else { 1 + (number >= 10) as usize + (number >= 100) as usize };
        let (mut entry, mut place, mut rest) = ([0; 4], count, number);
        while place > 0 {
            place -= 1;
            entry[place] = b'0' + (rest % 10) as u8;
            rest /= 10;
        }
        table[number] = u32::from_le_bytes(entry);
        number += 1;
    }
    table
}

/// Splits a number under a billion into three groups of digits, with one multiplication for each.
///
/// 12,345,678 becomes 12.345678, with the fraction in the low word. A thousand times that fraction
/// is 345.678, and so on. The rounding adds less than 2⁻³⁴, which cannot reach the sixth place.
#[inline(always)]
fn groups(number: u64) -> [u64; 3] {
    let times = |left: u64, right: u64| {
        let product = u128::from(left) * u128::from(right);
        ((product >> 64) as u64, product as u64)
    };
    let (millions, fraction) = times(number, u64::MAX / MILLION + 1);
    let (thousands, fraction) = times(fraction, 1000);
    [millions % 1024, thousands, times(fraction, 1000).0]
}

impl<'o> BeforeValue<'o> {
    /// Prints an integer, with inline code if it has up to six digits.
    #[inline(always)]
    pub fn unsigned(self, number: u64) -> AfterValue<'o> {
        // SAFETY: seven groups are within `SHORT_VALUE`.
        unsafe {
            if number < 10 {
                self.ascii(u32::from(b'0') + number as u32, 1).relax()
            } else if number < 1000 {
                self.ascii(TABLES.leading[number as usize], 2 + usize::from(number >= 100)).relax()
            } else if number < MILLION {
                self.few_digits(number).relax()
            } else {
                self.many_digits(number).relax()
            }
        }
    }

    /// Prints an integer that is not negative, by a call.
    #[inline(never)]
    pub fn natural(self, number: u64) -> AfterValue<'o> {
        self.unsigned(number)
    }

    /// Prints any integer, by a call.
    #[inline(never)]
    pub fn integer(self, negative: bool, magnitude: u64) -> AfterValue<'o> {
        // SAFETY: a sign and seven groups are within `SHORT_VALUE`.
        unsafe { self.sign(negative).digits(magnitude).relax() }
    }

    /// Prints an integer beyond 64 bits, from the halves of its size.
    #[inline(never)]
    pub fn wide(self, negative: bool, high: u64, low: u64) -> AfterValue<'o> {
        // `high` times 2⁶⁴, plus `low`, by columns of nine digits. A `u128` is slow to divide.
        const SHIFT: [u64; 3] = [709_551_616, 446_744_073, 18];
        let (ones, billions) = (high % BILLION, high / BILLION);
        let last = ones * SHIFT[0] + low % BILLION;
        let third = billions * SHIFT[0] + ones * SHIFT[1] + low / BILLION + last / BILLION;
        let second = billions * SHIFT[1] + ones * SHIFT[2] + third / BILLION;
        let first = billions * SHIFT[2] + second / BILLION;
        // SAFETY: a sign and 13 groups are within `SHORT_VALUE`.
        unsafe {
            let out = self.sign(negative);
            let out =
                if first > 0 { out.digits(first).nine_digits(second) } else { out.digits(second) };
            out.nine_digits(third).nine_digits(last).relax()
        }
    }

    /// Prints a number with `PLACES` decimals, of which there are 3 or 6, in units of the last.
    /// It shows as many as `shown` says, or else all but the zeros at the end.
    #[inline(always)]
    pub fn decimal<const PLACES: u32>(
        self,
        negative: bool,
        units: u64,
        shown: Option<usize>,
    ) -> AfterValue<'o> {
        let (whole, fraction) = (units / 10_u64.pow(PLACES), (units % 10_u64.pow(PLACES)) as usize);
        let group = |group: usize| u64::from(TABLES.padded[group]);
        let (digits, zeros) = match PLACES {
            3 => (group(fraction), group(0)),
            _ => (group(fraction / 1000) | group(fraction % 1000) << 24, group(0) | group(0) << 24),
        };
        let significant = 8 - (digits ^ zeros).leading_zeros() as usize / 8;
        let shown = shown.unwrap_or(significant).min(PLACES as usize);
        // SAFETY: a sign, seven groups and a word are within `SHORT_VALUE`. What is passed of the
        // word is a point and digits.
        unsafe {
            let out = self.sign(negative).digits(whole);
            out.cursor.cast::<u64>().write_unaligned((digits << 8 | u64::from(b'.')).to_le());
            out.advance(shown + usize::from(shown > 0))
        }
    }
}

/// Steps that keep the type of the output although they use up its room.
///
/// # Safety
/// Each writes up to four bytes for each sign or group. The caller must have that much room, and
/// relax the result by that much.
impl<const ROOM: usize> Output<'_, ROOM> {
    #[inline(always)]
    unsafe fn ascii(self, bytes: u32, length: usize) -> Self {
        // SAFETY: the caller vouches for the room, and no `length` is over 3.
        unsafe {
            self.cursor.cast::<u32>().write_unaligned(bytes.to_le());
            self.advance(length)
        }
    }

    #[inline(always)]
    unsafe fn sign(self, negative: bool) -> Self {
        // SAFETY: passed on from the caller.
        unsafe { self.ascii(b'-'.into(), negative.into()) }
    }

    #[inline(always)]
    unsafe fn leading_group(self, group: u64) -> Self {
        // A length from the table would make every later store wait for that load.
        let length = 1 + usize::from(group >= 10) + usize::from(group >= 100);
        // SAFETY: passed on from the caller.
        unsafe { self.ascii(TABLES.leading[group as usize], length) }
    }

    #[inline(always)]
    unsafe fn group(self, group: u64) -> Self {
        // SAFETY: passed on from the caller.
        unsafe { self.ascii(TABLES.padded[group as usize], 3) }
    }

    #[inline(always)]
    unsafe fn digits(self, number: u64) -> Self {
        // SAFETY: passed on from the caller.
        unsafe { if number < MILLION { self.few_digits(number) } else { self.many_digits(number) } }
    }

    /// Prints a number under a million.
    #[inline(always)]
    unsafe fn few_digits(self, number: u64) -> Self {
        // SAFETY: passed on from the caller.
        unsafe {
            match number as u32 {
                number @ 0..1000 => self.leading_group(number.into()),
                number => {
                    self.leading_group((number / 1000 % 1024).into()).group((number % 1000).into())
                }
            }
        }
    }

    /// Prints the last nine digits.
    #[inline(always)]
    unsafe fn nine_digits(self, number: u64) -> Self {
        let [millions, thousands, ones] = groups(number % BILLION);
        // SAFETY: passed on from the caller.
        unsafe { self.group(millions).group(thousands).group(ones) }
    }

    /// Prints a million or more.
    #[inline(never)]
    unsafe fn many_digits(self, number: u64) -> Self {
        // SAFETY: passed on from the caller.
        unsafe {
            if number < BILLION {
                let [millions, thousands, ones] = groups(number);
                self.leading_group(millions).group(thousands).group(ones)
            } else if number < MILLION * BILLION {
                self.few_digits(number / BILLION).nine_digits(number)
            } else {
                self.most_digits(number)
            }
        }
    }

    /// Prints 16 digits or more. It is apart so that its caller saves no registers.
    #[inline(never)]
    unsafe fn most_digits(self, number: u64) -> Self {
        // SAFETY: passed on from the caller.
        unsafe { self.many_digits(number / BILLION).nine_digits(number) }
    }
}
