//! The text of a value.

use core::fmt::Write;

use mustache_output::{AfterValue, BeforeValue, Each, Error, Escape, Gathered, Output, pipe};

use super::{Scope, Value, fold_items, unless_failed};

impl Value<'_> {
    /// Renders `{{value}}`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn print<'o>(
        &self,
        out: BeforeValue<'o>,
        escape: Escape<'_>,
        scope: &Scope<'_>,
    ) -> AfterValue<'o> {
        match *self {
            Self::Text(text) => escape.write::<false>(out, text),
            Self::Unsigned(number) if escape.keeps_numbers() => out.natural(number),
            _ => self.print_any(out, escape, scope),
        }
    }

    /// Prints a number or a `bool`, with inline code for a short one if `INLINE`.
    ///
    /// # Errors
    /// It gives the output back for any other value, or if the escaper must see the text.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn print_scalar<'o, const INLINE: bool>(
        self,
        out: BeforeValue<'o>,
        escape: Escape<'_>,
    ) -> Result<AfterValue<'o>, BeforeValue<'o>> {
        Ok(match self {
            _ if !escape.keeps_numbers() => return Err(out),
            Self::Bool(flag) => out.copy(if flag { "true" } else { "false" }),
            Self::Unsigned(number) if INLINE => out.unsigned(number),
            Self::Unsigned(number) => out.natural(number),
            Self::Signed(number @ 0..) if INLINE => out.unsigned(number.unsigned_abs()),
            Self::Signed(number) => out.integer(number < 0, number.unsigned_abs()),
            Self::Wide(is_negative, high, low) => out.wide(is_negative, high, low),
            Self::Single(number) => out.f32(number),
            Self::Double(number) => out.f64(number),
            _ => return Err(out),
        })
    }

    /// What a record prints as. Any other value prints as itself.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn shown(self) -> Self {
        if let Self::Record(record) = self { record.text().unwrap_or(Self::Null) } else { self }
    }

    /// Prints what can go straight to the output, and leaves the rest to [`Value::write`].
    #[inline(never)]
    pub(crate) fn print_any<'o>(
        &self,
        out: BeforeValue<'o>,
        escape: Escape<'_>,
        scope: &Scope<'_>,
    ) -> AfterValue<'o> {
        let (is_piecewise, out) = match self.print_scalar::<false>(out, escape) {
            Ok(out) => return out,
            Err(out) => (escape.is_piecewise(), out),
        };
        match *self {
            _ if escape.fills_blank() => out.stream(escape, |to| self.write(to, scope)),
            Self::Null => out.relax(),
            Self::Digits(value) | Self::Display(value) => {
                out.formatted(format_args!("{value}"), escape)
            }
            Self::Markup(markup) if escape.accepts(markup.escape()) => {
                markup.write(out.relax()).reserve()
            }
            // Each item is printed on its own, so that nested templates stay markup.
            Self::List(list) if is_piecewise => {
                fold_items(list, scope, out.relax(), |out, index, item, _| {
                    let out = if index > 0 { escape.write_constant(out, ",") } else { out };
                    unless_failed(item.print(out.reserve(), escape, scope).relax())
                })
                .reserve()
            }
            Self::Stream(stream) if stream.has_markup(escape) => {
                stream.print(out.relax(), escape).reserve()
            }
            Self::Record(_) => self.shown().print(out, escape, scope),
            Self::Lazy(lazy) => lazy.force(scope).value().print(out, escape, scope),
            Self::Map(_) => out.relax(),
            Self::Unreadable { .. } if !scope.is_strict() => out.relax(),
            Self::Fragment(_) | Self::Markup(_) if out.has_failed() => out.relax(),
            _ => out.stream(escape, |to| self.write(to, scope)),
        }
    }

    /// Writes the text of the value, unescaped.
    ///
    /// # Errors
    /// Those of the writer, and a value that fails or cannot be read.
    pub fn write(&self, to: &mut dyn Write, scope: &Scope<'_>) -> Result<(), Error> {
        match *self {
            Self::Null | Self::Map(_) => Ok(()),
            Self::Bool(flag) => Ok(write!(to, "{flag}")?),
            Self::Unsigned(number) => Ok(to.write_str(itoa::Buffer::new().format(number))?),
            Self::Signed(number) => Ok(to.write_str(itoa::Buffer::new().format(number))?),
            Self::Wide(..)
            | Self::Single(_)
            | Self::Double(_)
            | Self::Markup(_)
            | Self::List(_) => {
                pipe(to, |out| self.print(out.reserve(), Escape::Raw, scope).relax())
            }
            Self::Digits(value) | Self::Display(value) => Ok(write!(to, "{value}")?),
            Self::Text(text) => to.write_str(text).map_err(Error::from),
            Self::Stream(stream) => stream.write(to),
            // The specification escapes what a lambda's template renders, as any other text.
            Self::Fragment(fragment) => pipe(to, |out| fragment.write(out, scope, None)),
            Self::Record(_) => self.shown().write(to, scope),
            Self::Lazy(lazy) => lazy.force(scope).value().write(to, scope),
            Self::Lambda(lambda) => Err(Error::__uncallable(lambda.type_name())),
            Self::Failed(failure) => Err(failure.error(scope)),
            Self::Unreadable { type_name, .. } if scope.is_strict() => {
                Err(Error::__unreadable(type_name))
            }
            Self::Unreadable { .. } => Ok(()),
        }
    }

    /// The whole text of the value, in `buffer` unless it is a string already.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn text<'b>(
        &'b self,
        buffer: &'b mut Option<Gathered>,
        scope: &Scope<'_>,
    ) -> Result<&'b str, Error> {
        if let Self::Text(text) = self.shown() {
            return Ok(text);
        }
        let buffer = buffer.insert(Gathered::default());
        // The call gets a copy, so that the original can stay in registers.
        { *self }.write(buffer, scope)?;
        Ok(buffer.as_str())
    }

    /// Whether the text of the value has such a character.
    pub fn has(&self, is_sought: fn(char) -> bool, scope: &Scope<'_>) -> Result<bool, Error> {
        let mut has_found = false;
        let mut search = Each(|piece| {
            has_found |= piece.contains(is_sought);
            Ok(())
        });
        self.write(&mut search, scope).map(|()| has_found)
    }

    /// Whether its text has a template in it that `escape` must leave as it is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn has_markup(mut self, escape: Escape<'_>) -> bool {
        loop {
            self = match self.shown() {
                Self::Markup(markup) => return escape.accepts(markup.escape()),
                Self::Stream(stream) => return stream.has_markup(escape),
                Self::Lazy(lazy) => lazy.at_hand().unwrap_or(Self::Null),
                record @ Self::Record(_) => record,
                _ => return false,
            };
        }
    }

    /// Whether it is a map or a struct, which print as nothing.
    #[inline]
    pub fn is_textless(&self) -> bool {
        match self {
            Self::Record(record) => record.text().is_none(),
            other => matches!(other, Self::Map(_)),
        }
    }

    /// Whether it is a number of any kind.
    #[inline]
    pub fn is_number(&self) -> bool {
        use Value::{Digits, Double, Signed, Single, Unsigned, Wide};
        matches!(self, Unsigned(_) | Signed(_) | Wide(..) | Single(_) | Double(_) | Digits(_))
    }

    /// Finds which of `names` the value prints as, for `{{>*value}}`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn choose(&self, out: &mut Output<'_>, scope: &Scope<'_>, names: &[&str]) -> Option<usize> {
        let buffer = &mut None;
        let text = out.check(self.text(buffer, scope).map(Some), None)?;
        names.iter().position(|name| *name == text)
    }
}
