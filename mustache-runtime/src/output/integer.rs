//! Printing integers, three digits to a table lookup.

use super::{AfterValue, BeforeValue, Output};

/// The digits of each number under 1,000, from the lowest byte up, and in the highest how many
/// there are.
static LEADING: [u32; 1000] = digit_table(false);
/// The same with leading zeros.
static PADDED: [u32; 1000] = digit_table(true);

const fn digit_table(padded: bool) -> [u32; 1000] {
    let mut table = [0; 1000];
    let mut number = 0;
    while number < 1000 {
        let count = if padded { 3 } else { 1 + (number >= 10) as usize + (number >= 100) as usize };
        let (mut entry, mut place, mut rest) = ([0, 0, 0, count as u8], count, number);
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

impl<'o> BeforeValue<'o> {
    /// Prints an integer, with inline code if it has up to six digits.
    #[inline(always)]
    pub(crate) fn unsigned(self, number: u64) -> AfterValue<'o> {
        // SAFETY: two groups are within `SHORT_VALUE`.
        unsafe {
            if number < 1000 {
                self.leading_group(number).relax()
            } else if number < 1_000_000 {
                let number = number as u32;
                self.leading_group((number / 1000).into()).group((number % 1000).into()).relax()
            } else {
                self.integer(false, number)
            }
        }
    }

    /// Prints any integer, by a call.
    #[inline(never)]
    pub(crate) fn integer(self, negative: bool, magnitude: u64) -> AfterValue<'o> {
        // SAFETY: a sign and seven groups are within `SHORT_VALUE`.
        unsafe { self.sign(negative).digits(magnitude).relax() }
    }

    /// Prints `hundredths / 100`, without trailing zeros after the point.
    #[inline(always)]
    pub(super) fn decimal(self, negative: bool, hundredths: u64) -> AfterValue<'o> {
        let fraction = (hundredths % 100) as usize;
        // `0xy` becomes `.xy`.
        let places = PADDED[fraction] & !0xff | u32::from(b'.');
        let length = if fraction == 0 { 0 } else { 2 + usize::from(!fraction.is_multiple_of(10)) };
        // SAFETY: a sign, seven groups and the fraction are within `SHORT_VALUE`.
        unsafe { self.sign(negative).digits(hundredths / 100).ascii(places, length) }.relax()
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
        let digits = LEADING[group as usize];
        // SAFETY: passed on from the caller.
        unsafe { self.ascii(digits, (digits >> 24) as usize) }
    }

    #[inline(always)]
    unsafe fn group(self, group: u64) -> Self {
        // SAFETY: passed on from the caller.
        unsafe { self.ascii(PADDED[group as usize], 3) }
    }

    #[inline(always)]
    unsafe fn digits(self, number: u64) -> Self {
        // SAFETY: passed on from the caller.
        unsafe {
            match number {
                0..1000 => self.leading_group(number),
                1000..1_000_000 => self.leading_group(number / 1000).group(number % 1000),
                _ => self
                    .many_digits(number / 1_000_000)
                    .group(number / 1000 % 1000)
                    .group(number % 1000),
            }
        }
    }

    unsafe fn many_digits(self, number: u64) -> Self {
        // SAFETY: passed on from the caller.
        unsafe { self.digits(number) }
    }
}
