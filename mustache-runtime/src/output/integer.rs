//! Printing integers, three digits to a table lookup.

use super::{AfterValue, BeforeValue, Output};

const MILLION: u64 = 1_000_000;

/// The digits of each number under 1,000, from the lowest byte up.
static LEADING: [u32; 1000] = digit_table(false);
/// The same with leading zeros.
static PADDED: [u32; 1000] = digit_table(true);

const fn digit_table(padded: bool) -> [u32; 1000] {
    let mut table = [0; 1000];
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

impl<'o> BeforeValue<'o> {
    /// Prints an integer, with inline code if it has up to six digits.
    #[inline(always)]
    pub(crate) fn unsigned(self, number: u64) -> AfterValue<'o> {
        // SAFETY: seven groups are within `SHORT_VALUE`.
        unsafe {
            if number < 10 {
                self.ascii(u32::from(b'0') + number as u32, 1).relax()
            } else if number < 1000 {
                self.ascii(LEADING[number as usize], 2 + usize::from(number >= 100)).relax()
            } else if number < MILLION {
                let number = number as u32;
                self.leading_group((number / 1000).into()).group((number % 1000).into()).relax()
            } else {
                self.many_digits(number).relax()
            }
        }
    }

    /// The same by a call.
    #[inline(never)]
    pub(crate) fn natural(self, number: u64) -> AfterValue<'o> {
        self.unsigned(number)
    }

    /// Prints any integer, by a call.
    #[inline(never)]
    pub(crate) fn integer(self, negative: bool, magnitude: u64) -> AfterValue<'o> {
        // SAFETY: a sign and seven groups are within `SHORT_VALUE`.
        unsafe { self.sign(negative).digits(magnitude).relax() }
    }

    /// Prints a number with `PLACES` decimals, of which there are 3 or 6, in units of the last.
    /// It shows as many as `shown` says, or else all but the zeros at the end.
    #[inline(always)]
    pub(crate) fn decimal<const PLACES: u32>(
        self,
        negative: bool,
        units: u64,
        shown: Option<usize>,
    ) -> AfterValue<'o> {
        let (whole, fraction) = (units / 10_u64.pow(PLACES), (units % 10_u64.pow(PLACES)) as usize);
        let group = |group: usize| u64::from(PADDED[group]);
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
        unsafe { self.ascii(LEADING[group as usize], length) }
    }

    #[inline(always)]
    unsafe fn group(self, group: u64) -> Self {
        // SAFETY: passed on from the caller.
        unsafe { self.ascii(PADDED[group as usize], 3) }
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
            match number {
                0..1000 => self.leading_group(number),
                _ => self.leading_group(number / 1000).group(number % 1000),
            }
        }
    }

    /// The same with leading zeros.
    #[inline(always)]
    unsafe fn six_digits(self, number: u64) -> Self {
        let number = number as u32;
        // SAFETY: passed on from the caller.
        unsafe { self.group((number / 1000).into()).group((number % 1000).into()) }
    }

    /// Prints a million or more.
    #[inline(never)]
    unsafe fn many_digits(self, number: u64) -> Self {
        let (millions, trillions) = (number / MILLION, number / (MILLION * MILLION));
        // SAFETY: passed on from the caller.
        unsafe {
            let out = match trillions {
                0 => self.few_digits(millions),
                1..MILLION => self.few_digits(trillions).six_digits(millions - trillions * MILLION),
                _ => self.many_digits(millions),
            };
            out.six_digits(number - millions * MILLION)
        }
    }
}
