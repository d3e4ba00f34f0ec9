//! The filters that rewrite a value's text as it is written.

use core::fmt::{self, Write};

use mustache_core::value::Value;
use mustache_output::{Ascii, Batch, Each, Error};

use super::truncate::{MOST_KEPT, Truncation};
use super::{Applied, Builtin, settled};

impl Applied<'_> {
    /// Writes the text of a value. To give nothing for one that has none would hide a mistake.
    #[inline]
    pub(super) fn read(&self, value: Value<'_>, to: &mut impl Write) -> Result<(), Error> {
        settled(value, self.tag.scope, |value| match value {
            Value::Text(text) => Ok(to.write_str(text)?),
            _ if value.is_textless() => Err(self.tag.fault("the value has no text")),
            _ => value.write(to, self.tag.scope),
        })
    }

    pub(super) fn rewrite(&self, input: Value<'_>, to: &mut dyn Write) -> Result<(), Error> {
        Batch::run(to, |to| match self.builtin {
            Builtin::Url => {
                self.read(input, &mut Each(|piece| to.percent_encoded(piece, Ascii::UNRESERVED)))
            }
            // The one letter whose small form depends on those around it.
            Builtin::Lower if input.has(|letter| letter == 'Σ', self.tag.scope)? => {
                Ok(to.write_str(&input.text(&mut None, self.tag.scope)?.to_lowercase())?)
            }
            Builtin::Upper | Builtin::Lower => {
                self.read(input, &mut Each(|piece| recase(piece, self.builtin, to)))
            }
            Builtin::Truncate => {
                let mut cut = Truncation::after(self.count(MOST_KEPT)?);
                self.read(input, &mut Each(|piece| cut.write(piece, to)))
            }
            Builtin::Indent => {
                let (width, mut starts_line) = (self.count(1000)?, false);
                self.read(input, &mut Each(|piece| indent(piece, width, &mut starts_line, to)))
            }
            _ => self.read(input, to),
        })
    }
}

fn recase(piece: &str, case: Builtin, to: &mut Batch<'_>) -> fmt::Result {
    piece.chars().try_for_each(|letter| match (letter.is_ascii(), case == Builtin::Upper) {
        (true, true) => to.ascii([letter.to_ascii_uppercase() as u8]),
        (true, false) => to.ascii([letter.to_ascii_lowercase() as u8]),
        (false, true) => letter.to_uppercase().try_for_each(|letter| to.write_char(letter)),
        (false, false) => letter.to_lowercase().try_for_each(|letter| to.write_char(letter)),
    })
}

fn indent(piece: &str, width: usize, starts_line: &mut bool, to: &mut Batch<'_>) -> fmt::Result {
    piece.split_inclusive('\n').try_for_each(|line| {
        if core::mem::replace(starts_line, line.ends_with('\n')) {
            (0..width).try_for_each(|_| to.ascii([b' ']))?;
        }
        to.write_str(line)
    })
}
