//! What a filter is given, and how it fails.

use alloc::string::ToString;
use core::fmt::Display;

use crate::members::DEEPEST;
use crate::prelude::*;

/// A tag with filters.
#[derive(Clone, Copy)]
pub struct FilterTag<'a> {
    /// The contexts around the tag.
    pub scope: &'a Scope<'a>,
    /// The text of the tag with its place, for errors.
    pub(crate) place: &'static str,
}

impl<'a> FilterTag<'a> {
    /// The tag at `place`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(scope: &'a Scope<'a>, place: &'static str) -> Self {
        Self { scope, place }
    }

    /// The error of a filter in this tag.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fault(self, message: impl Display) -> Error {
        fault(self.place, &message)
    }

    /// The error for data that is nested too deeply.
    pub(crate) fn too_deep(self) -> Error {
        self.fault(format_args!("the data is nested more than {DEEPEST} deep"))
    }

    /// Writes the text of a value. To give nothing for one that has none would hide a mistake.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn write(self, value: Value<'_>, to: &mut impl Write) -> Result<(), Error> {
        match value.shown() {
            Value::Text(text) => Ok(to.write_str(text)?),
            // `Value::write` gives the same, but by two calls for each item of a `join`.
            Value::Unsigned(number) => Ok(to.write_str(itoa::Buffer::new().format(number))?),
            Value::Signed(number) => Ok(to.write_str(itoa::Buffer::new().format(number))?),
            _ => FilterTag::new(&{ *self.scope }, self.place).write_any(value, to),
        }
    }

    /// The whole text of a value, in `buffer` unless it is a string already.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn text<'t>(
        self,
        value: Value<'t>,
        buffer: &'t mut Option<Gathered>,
    ) -> Result<&'t str, Error> {
        if let Value::Text(text) = value.shown() {
            return Ok(text);
        }
        let buffer = buffer.insert(Gathered::default());
        self.write(value, buffer)?;
        Ok(buffer.as_str())
    }

    fn write_any(self, value: Value<'_>, to: &mut dyn Write) -> Result<(), Error> {
        // `to` may be a buffer on the stack that fails when it is full. A user's `Display` must not see
        // that, since it may panic at an error or ignore it.
        let mut written = Ok(());
        let to = &mut Each(|piece| {
            written = written.and_then(|()| to.write_str(piece));
            Ok(())
        });
        past_plain_wrappers(value, self.scope, |value| match value.is_textless() {
            true => Err(self.fault("the value has no text")),
            false => value.write(to, self.scope),
        })?;
        Ok(written?)
    }
}

#[cold]
fn fault(tag: &'static str, message: &dyn Display) -> Error {
    Error::__filter(tag, message.to_string().into())
}

/// One use of a built-in.
#[derive(Clone, Copy)]
pub struct Call<'a> {
    /// The value before the filter.
    pub input: Value<'a>,
    /// Null if the filter takes none.
    pub argument: Value<'a>,
    /// The tag that the filter is in.
    pub tag: FilterTag<'a>,
}

impl Call<'_> {
    /// The argument, as a whole number of at most `most`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn count(self, most: u32) -> Result<usize, Error> {
        let count = match self.argument {
            Value::Unsigned(count) => u32::try_from(count).ok(),
            Value::Signed(count) => u32::try_from(count).ok(),
            other => other.text(&mut None, self.tag.scope)?.parse().ok(),
        };
        count.filter(|count| *count <= most).map(|count| count as usize).ok_or_else(|| {
            self.tag.fault(format_args!("the argument is not a whole number from 0 to {most}"))
        })
    }
}
