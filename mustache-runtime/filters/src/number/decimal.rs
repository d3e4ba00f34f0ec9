//! Numbers that are known by their decimal digits.

use core::cmp::Ordering;
use core::fmt::{self, Write};

use mustache_output::Batch;

/// A number as text, such as `-12.5e3`.
pub(crate) struct Decimal<'a> {
    is_negative: bool,
    whole: &'a [u8],
    fraction: &'a [u8],
    exponent: isize,
}

impl<'a> Decimal<'a> {
    pub(crate) fn parse(text: &'a str) -> Option<Self> {
        let (whole, rest) = leading_digits(text.strip_prefix(['-', '+']).unwrap_or(text));
        let (fraction, rest) = leading_digits(rest.strip_prefix('.').unwrap_or(rest));
        let exponent = if rest.is_empty() { "0" } else { rest.strip_prefix(['e', 'E'])? };
        let (is_negative, exponent) = (text.starts_with('-'), exponent.parse::<i16>().ok()?.into());
        Some(Self { is_negative, whole, fraction, exponent }).filter(|it| !it.places().is_empty())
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

    pub(crate) fn compare(&self, other: &Self) -> Ordering {
        let (own, others) = (self.places(), other.places());
        let signed = |number: &Self, place| match number.is_negative {
            true => -i16::from(number.digit(place)),
            false => i16::from(number.digit(place)),
        };
        let places = || (own.start.min(others.start)..own.end.max(others.end)).rev();
        places().map(|place| signed(self, place)).cmp(places().map(|place| signed(other, place)))
    }

    /// Writes it as `{:.decimals$}` would: to the nearest, and a tie to the even digit.
    pub(crate) fn write(&self, decimals: usize, to: &mut Batch<'_>) -> fmt::Result {
        let last = -(decimals as isize);
        let is_past_tie = (self.places().start..last - 1).any(|place| self.digit(place) > 0);
        let (next, is_odd) = (self.digit(last - 1), self.digit(last) % 2 == 1);
        let rounds_up = next > 5 || (next == 5 && (is_past_tie || is_odd));
        let carried_to = (last..).find(|place| self.digit(*place) < 9).filter(|_| rounds_up);
        let digit = |place: isize| match carried_to.map(|carried_to| place.cmp(&carried_to)) {
            Some(Ordering::Less) => 0,
            Some(Ordering::Equal) => self.digit(place) + 1,
            _ => self.digit(place),
        };
        let first = (1..=self.places().end).rev().find(|place| digit(*place) > 0).unwrap_or(0);
        to.write_str(if self.is_negative { "-" } else { "" })?;
        (last..first + 1).rev().try_for_each(|place| match place {
            -1 => to.ascii([b'.', b'0' + digit(place)]),
            _ => to.ascii([b'0' + digit(place)]),
        })
    }
}

fn leading_digits(text: &str) -> (&[u8], &str) {
    let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    (digits.as_bytes(), rest)
}
