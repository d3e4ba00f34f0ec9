//! The text of a value.

use alloc::string::String;
use core::fmt::{Display, Write};

use mustache_output::{AfterValue, BeforeValue, Each, Error, Escape, Gathered, Output, append_to};

use super::{Found, List, Scope, Value};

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
            Self::Unsigned(number) if escape.is_piecewise() => out.natural(number),
            _ => self.print_any(out, escape, scope),
        }
    }

    /// What a record prints as. Any other value prints as itself.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn shown(self) -> Self {
        if let Self::Record(record) = self { record.text().unwrap_or(Self::Null) } else { self }
    }

    /// Quicker ways to the text of [`Value::write`], and what must not be escaped again.
    #[inline(never)]
    pub(crate) fn print_any<'o>(
        &self,
        out: BeforeValue<'o>,
        escape: Escape<'_>,
        scope: &Scope<'_>,
    ) -> AfterValue<'o> {
        let is_piecewise = escape.is_piecewise();
        match *self {
            _ if escape.fills_blank() => out.stream(escape, |to| self.write(to, scope)),
            Self::Null => out.relax(),
            Self::Bool(flag) => escape.write::<false>(out, if flag { "true" } else { "false" }),
            Self::Display(value) => out.formatted(format_args!("{value}"), escape),
            Self::Signed(number) if is_piecewise => out.integer(number < 0, number.unsigned_abs()),
            Self::Single(number) if is_piecewise => out.f32(number),
            Self::Double(number) if is_piecewise => out.f64(number),
            Self::Markup(markup) if escape.accepts(markup.escape()) => {
                markup.write(out.relax()).reserve()
            }
            Self::List(list) if is_piecewise => {
                print_joined(list, out.relax(), ",", escape, scope).reserve()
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
            Self::Bool(flag) => display(to, &flag),
            Self::Unsigned(number) => display(to, &number),
            Self::Signed(number) => display(to, &number),
            Self::Single(number) => display(to, &number),
            Self::Double(number) => display(to, &number),
            Self::Digits(value) | Self::Display(value) => display(to, value),
            Self::Text(text) => to.write_str(text).map_err(Error::from),
            Self::Stream(stream) => stream.write(to),
            Self::Markup(markup) => rendered(to, &|out| markup.write(out)),
            // The specification escapes what a lambda's template renders, as any other text.
            Self::Fragment(fragment) => rendered(to, &|out| fragment.write(out, scope, None)),
            Self::List(list) => join(list, to, ",", scope, |item, to| item.write(to, scope)),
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
    pub fn text<'b>(
        &'b self,
        buffer: &'b mut Option<Gathered>,
        scope: &Scope<'_>,
    ) -> Result<&'b str, Error> {
        if let Self::Text(text) = self {
            return Ok(text);
        }
        let buffer = buffer.insert(Gathered::new());
        self.write(buffer, scope)?;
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
    pub fn has_markup(&self, escape: Escape<'_>) -> bool {
        match *self {
            Self::Markup(markup) => escape.accepts(markup.escape()),
            Self::Stream(stream) => stream.has_markup(escape),
            Self::Record(_) => self.shown().has_markup(escape),
            Self::Lazy(lazy) => lazy.at_hand().is_some_and(|value| value.has_markup(escape)),
            _ => false,
        }
    }

    /// Whether it is a map or a struct, which print as nothing.
    pub fn is_textless(&self) -> bool {
        match self {
            Self::Record(record) => record.text().is_none(),
            other => matches!(other, Self::Map(_)),
        }
    }

    /// Whether it is a number of any kind.
    #[inline]
    pub fn is_number(&self) -> bool {
        use Value::{Digits, Double, Signed, Single, Unsigned};
        matches!(self, Unsigned(_) | Signed(_) | Single(_) | Double(_) | Digits(_))
    }

    /// Finds which of `names` the value prints as, for `{{>*value}}`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn choose(&self, out: &mut Output<'_>, scope: &Scope<'_>, names: &[&str]) -> Option<usize> {
        match *self {
            Self::Text(text) => names.iter().position(|name| *name == text),
            _ => self.choose_by_text(out, scope, names),
        }
    }

    fn choose_by_text(
        self,
        out: &mut Output<'_>,
        scope: &Scope<'_>,
        names: &[&str],
    ) -> Option<usize> {
        let mut buffer = None;
        let text = self.text(&mut buffer, scope).map_err(|error| out.set_error(error)).ok()?;
        names.iter().position(|name| *name == text)
    }
}

impl Found<'_> {
    /// Renders `{{value}}`.
    pub(crate) fn print<'o>(
        &self,
        out: BeforeValue<'o>,
        escape: Escape<'_>,
        scope: &Scope<'_>,
    ) -> AfterValue<'o> {
        self.lent(&mut Value::Null).print(out, escape, scope)
    }
}

fn display(to: &mut dyn Write, value: &dyn Display) -> Result<(), Error> {
    write!(to, "{value}").map_err(Error::from)
}

fn rendered(
    to: &mut dyn Write,
    body: &dyn for<'o> Fn(Output<'o>) -> Output<'o>,
) -> Result<(), Error> {
    let mut text = String::new();
    append_to(&mut text, body)?;
    to.write_str(&text).map_err(Error::from)
}

/// Writes the items of a list with `separator` between them.
pub fn join(
    list: &dyn List,
    to: &mut dyn Write,
    separator: &str,
    scope: &Scope<'_>,
    write: impl Fn(&Value<'_>, &mut dyn Write) -> Result<(), Error>,
) -> Result<(), Error> {
    let (mut result, mut before) = (Ok(()), "");
    list.each(scope, &mut |item, _| {
        result = to.write_str(before).map_err(Error::from).and_then(|()| write(item, to));
        before = separator;
        result.is_ok()
    });
    result
}

/// Prints each item on its own, so that nested templates stay markup.
pub fn print_joined<'o>(
    list: &dyn List,
    out: Output<'o>,
    separator: &str,
    escape: Escape<'_>,
    scope: &Scope<'_>,
) -> Output<'o> {
    let print = |out: Output<'o>, index, item: &Value<'_>, _: Option<&Value<'_>>| {
        let out =
            if index > 0 { escape.write::<false>(out.reserve(), separator).relax() } else { out };
        item.print(out.reserve(), escape, scope).relax()
    };
    super::section::for_items(list, out, scope, print)
}
