//! Numbers that are known by their decimal digits.

use core::cmp::Ordering;
use core::{fmt, iter};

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
        let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let unsigned = digits.strip_prefix(['-', '+']).unwrap_or(digits);
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        let mut digits = whole.bytes().chain(fraction.bytes()).peekable();
        (digits.peek().is_some() && digits.all(|digit| digit.is_ascii_digit())).then_some(Self {
            is_negative: text.starts_with('-'),
            whole: whole.as_bytes(),
            fraction: fraction.as_bytes(),
            exponent: exponent.parse::<i16>().ok()?.into(),
        })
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

    pub(super) fn compare(&self, other: &Self) -> Ordering {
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
        let rounds_up =
            (self.digit(last - 1), is_past_tie || self.digit(last) % 2 == 1) > (5, false);
        let carried_to = (last..).find(|place| self.digit(*place) < 9).filter(|_| rounds_up);
        let digit = |place: isize| match carried_to.map(|carried_to| place.cmp(&carried_to)) {
            Some(Ordering::Less) => 0,
            Some(Ordering::Equal) => self.digit(place) + 1,
            _ => self.digit(place),
        };
        let first = (1..=self.places().end).rev().find(|place| digit(*place) > 0).unwrap_or(0);
        let characters = (last..=first).rev().flat_map(|place| {
            (place == -1).then_some(b'.').into_iter().chain(iter::once(b'0' + digit(place)))
        });
        let sign = self.is_negative.then_some(b'-');
        sign.into_iter().chain(characters).try_for_each(|byte| to.ascii([byte]))
    }
}
