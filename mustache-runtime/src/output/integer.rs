//! Printing integers, three digits to a table lookup.

use super::{AfterValue, BeforeValue, Output};

/// The digits of each number under 1,000, and in the fourth byte how many there are.
static LEADING: [[u8; 4]; 1000] = digit_table(false);
/// The same with leading zeros.
static PADDED: [[u8; 4]; 1000] = digit_table(true);

const fn digit_table(padded: bool) -> [[u8; 4]; 1000] {
    let mut table = [[0; 4]; 1000];
    let mut number = 0;
    while number < 1000 {
        let count = if padded { 3 } else { 1 + (number >= 10) as usize + (number >= 100) as usize };
        let (mut place, mut rest) = (count, number);
        while place > 0 {
            place -= 1;
            table[number][place] = b'0' + (rest % 10) as u8;
            rest /= 10;
        }
        table[number][3] = count as u8;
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
        let [_, tenths, last, _] = PADDED[fraction];
        let length = if fraction == 0 { 0 } else { 2 + usize::from(last != b'0') };
        // SAFETY: a sign, seven groups and the fraction are within `SHORT_VALUE`.
        unsafe {
            self.sign(negative).digits(hundredths / 100).ascii([b'.', tenths, last, 0], length)
        }
        .relax()
    }
}

/// Steps that keep the type of the output although they use up its room.
///
/// # Safety
/// Each writes up to four bytes for each sign or group. The caller must have that much room, and
/// relax the result by that much.
impl<const ROOM: usize> Output<'_, ROOM> {
    #[inline(always)]
    unsafe fn ascii(self, bytes: [u8; 4], length: usize) -> Self {
        // SAFETY: the caller vouches for the room, and no `length` is over 3.
        unsafe {
            self.cursor.cast::<[u8; 4]>().write(bytes);
            self.advance(length)
        }
    }

    #[inline(always)]
    unsafe fn sign(self, negative: bool) -> Self {
        // SAFETY: passed on from the caller.
        unsafe { self.ascii([b'-'; 4], negative.into()) }
    }

    #[inline(always)]
    unsafe fn leading_group(self, group: u64) -> Self {
        let digits = LEADING[group as usize];
        // SAFETY: passed on from the caller.
        unsafe { self.ascii(digits, digits[3].into()) }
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
