//! The value as JSON, whose text can stand in a script or an attribute.

use core::{cell::Cell, mem};

use mustache_core::value::{List, OwnJson, Piece, Record, Role, Stream, TakePiece};
use mustache_output::pipe;

use crate::members::{DEEPEST, check_hidden, members};
use crate::prelude::*;

/// The filter `json`.
pub type Json = JsonFor<Data>;
/// `json` for an operand of a script.
pub type Operand = JsonFor<AnyOperand>;
/// `json` before `**`.
pub type Grouped = JsonFor<BeforePower>;
/// `json` before `.method()`.
pub type Receiver = JsonFor<BeforeMethod>;

/// `json` for the [`Use`] `U`. Contextual escaping picks the uses in scripts.
pub struct JsonFor<U>(PhantomData<U>);

/// What JSON is written for.
pub trait Use {
    /// Whether JavaScript reads it.
    const IS_IN_SCRIPT: bool;
    /// Which numbers would be misread there without parentheses.
    const PARENTHESES: Parentheses;
}

/// Which numbers are put in parentheses.
pub enum Parentheses {
    Never,
    AroundNegative,
    AroundAny,
}

/// For a parser of JSON.
pub struct Data;

impl Use for Data {
    const IS_IN_SCRIPT: bool = false;
    const PARENTHESES: Parentheses = Parentheses::Never;
}

/// For most places of a script.
pub struct AnyOperand;

impl Use for AnyOperand {
    const IS_IN_SCRIPT: bool = true;
    const PARENTHESES: Parentheses = Parentheses::Never;
}

/// For the base of a power, since `-1 ** 2` does not parse.
pub struct BeforePower;

impl Use for BeforePower {
    const IS_IN_SCRIPT: bool = true;
    const PARENTHESES: Parentheses = Parentheses::AroundNegative;
}

/// For the receiver of a method, since `1.toFixed()` does not parse.
pub struct BeforeMethod;

impl Use for BeforeMethod {
    const IS_IN_SCRIPT: bool = true;
    const PARENTHESES: Parentheses = Parentheses::AroundAny;
}

impl<U: Use> BuiltinFilter for JsonFor<U> {
    const TAKES_PIECES: bool = matches!(U::PARENTHESES, Parentheses::Never);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, room: &'a mut Room<'a, Self>) -> Given<'a> {
        Ok(Value::Stream(Deferred::new(call, &mut room.deferred)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print_directly<'o>(call: Call<'_>, out: BeforeValue<'o>, escape: Escape<'_>) -> Printed<'o> {
        let is_in_html = matches!(escape, Escape::Html | Escape::Attribute);
        let (tag, scope) = (call.tag, call.tag.scope);
        let writer = Writer {
            tag,
            is_in_html,
            is_in_script: U::IS_IN_SCRIPT,
            is_in_variant: false,
            depth: 0,
        };
        let is_negative =
            |it: Value<'_>| it.text(&mut None, scope).is_ok_and(|it| it.starts_with('-'));
        let is_grouped = || match U::PARENTHESES {
            Parentheses::Never => false,
            Parentheses::AroundNegative => {
                past_all_wrappers(call.input, scope, |it| it.is_number() && is_negative(it))
            }
            Parentheses::AroundAny => past_all_wrappers(call.input, scope, |it| it.is_number()),
        };
        if !is_in_html && !matches!(escape, Escape::Raw) {
            Err(out)
        } else if is_grouped() {
            Ok(writer.value(out.lead("("), call.input).text(")").reserve())
        } else {
            Ok(writer.value(out, call.input).reserve())
        }
    }
}

impl<U: Use> Stream for Deferred<'_, JsonFor<U>> {
    fn write(&self, to: &mut dyn Write) -> Result<(), Error> {
        let print = JsonFor::<U>::print_directly;
        pipe(to, |out| {
            print(self.call(), out.reserve(), Escape::Raw).map_or_else(Output::relax, Output::relax)
        })
    }
}

#[derive(Clone, Copy)]
struct Writer<'a> {
    tag: FilterTag<'a>,
    /// Whether a quote is an entity. JSON has nothing else that HTML would escape.
    is_in_html: bool,
    is_in_script: bool,
    /// A struct is only written there, since a page should not get all its fields unasked.
    is_in_variant: bool,
    /// How many calls of [`Self::other`] are under way.
    depth: u8,
}

impl Writer<'_> {
    /// Where the type is known, a collection of scalars, or of rows of them, becomes loops without a call.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value<'o>(self, out: BeforeValue<'o>, value: Value<'_>) -> Output<'o> {
        match skip_plain_wrapper(value) {
            Value::List(list) => self.items::<false, true>(out.text("["), list).text("]"),
            Value::Map(map) => self.items::<true, true>(out.text("{"), map).text("}"),
            Value::Record(row) if matches!(row.role(), Role::Tuple) => self.tuple(out, row),
            other => self.scalar(out, other),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn items<'o, const KEYED: bool, const OUTER: bool>(
        self,
        out: Output<'o>,
        items: &dyn List,
    ) -> Output<'o> {
        fold_items(
            items,
            self.tag.scope,
            out,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |out, index, item, key| {
                let out = if index > 0 { out.lead(",") } else { out.reserve() };
                let out = match key {
                    Some(key) if KEYED => self.key(out, *key),
                    _ => out,
                };
                unless_failed(match (skip_plain_wrapper(item), item.role()) {
                    (Value::List(row), _) if OUTER => {
                        self.items::<false, false>(out.text("["), row).text("]")
                    }
                    (Value::Record(row), Role::Tuple) if OUTER => self.tuple(out, row),
                    (other, _) => self.scalar(out, other),
                })
            },
        )
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn tuple<'o>(self, out: BeforeValue<'o>, tuple: &dyn Record) -> Output<'o> {
        let mut out = out.text("[");
        for (index, name) in tuple.layout().map_or(&[][..], |it| it.fields).iter().enumerate() {
            let field = &mut Found::Nothing;
            tuple.field(name, self.tag.scope, field);
            out = self.scalar(if index > 0 { out.lead(",") } else { out.reserve() }, field.value());
        }
        out.text("]")
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn scalar<'o>(self, out: BeforeValue<'o>, value: Value<'_>) -> Output<'o> {
        let variant = value.layout().and_then(|layout| layout.variant);
        let is_name = variant.is_some_and(|it| !it.has_data && it.brackets.is_empty())
            && matches!(value, Value::Record(record) if matches!(record.json(), OwnJson::Members));
        match if is_name { value.shown() } else { value } {
            Value::Text(text) => self.string(out, Value::Text(text)),
            Value::Null => out.text("null"),
            Value::Lazy(lazy) => self.pieces(out, &|take| lazy.pieces(self.tag.scope, take)),
            _ if crate::number::float(value).is_some_and(|it| !it.is_finite()) => out.text("null"),
            _ => match value.print_scalar::<true>(out, Escape::Raw) {
                Ok(out) => out.relax(),
                Err(out) => self.other(out, value),
            },
        }
    }

    #[inline(never)]
    fn other<'o>(mut self, out: BeforeValue<'o>, value: Value<'_>) -> Output<'o> {
        if usize::from(self.depth) == DEEPEST {
            return out.relax().fail(self.tag.too_deep());
        }
        self.depth += 1;
        let scope = self.tag.scope;
        past_plain_wrappers(value, scope, |value| match value {
            Value::Digits(_) => match value.text(&mut None, scope) {
                Ok(digits) => without_leading_zeros(out, digits),
                Err(error) => out.relax().fail(error),
            },
            Value::Wide(..) => value.print(out, Escape::Raw, scope).relax(),
            Value::Unreadable { type_name, .. } => out.fail(Error::__unreadable(type_name)).relax(),
            Value::Record(record) => self.record(out, record),
            Value::Null | Value::Bool(_) | Value::List(_) | Value::Map(_) => self.value(out, value),
            _ if value.is_number() => self.scalar(out, value),
            _ => self.string(out, value),
        })
    }

    fn record<'o>(self, out: BeforeValue<'o>, record: &dyn Record) -> Output<'o> {
        let (value, scope) = (Value::Record(record), self.tag.scope);
        // A struct that prints is a string.
        let is_data =
            record.text().is_none() || record.layout().is_some_and(|it| it.variant.is_some());
        match record.json() {
            OwnJson::Serialized(serialized) if is_data => {
                return self.serialized(out, value, serialized);
            }
            OwnJson::NeedsSerialize if is_data => return self.needs_serialize(out),
            _ => {}
        }
        let is_numbered = record.layout().is_some_and(|it| it.fields.first() == Some(&"0"));
        match (record.role(), record.text(), record.layout().and_then(|it| it.variant)) {
            // A string's own `Display` may be there to hide it.
            (Role::Printed(field), ..) => past_all_wrappers(field, scope, |field| match field {
                Value::Text(_) | Value::Display(_) | Value::Record(_) => self.string(out, value),
                _ => self.other(out, field),
            }),
            (Role::Tuple, ..) => self.tuple(out, record),
            (_, None, _) if self.is_in_variant && is_numbered => self.tuple(out, record),
            (_, None, _) if self.is_in_variant => self.fields(out, value),
            (_, None, _) => self.needs_serialize(out),
            (_, Some(Value::Text(name)), Some(variant)) if !variant.brackets.is_empty() => {
                self.key(out.lead("{"), Value::Text(name)).copy(variant.brackets).text("}")
            }
            // As serde does: `{"Card":{"last":4242}}`.
            (_, Some(Value::Text(name)), Some(variant)) if variant.has_data => {
                let data = &mut Found::Nothing;
                record.field(name, scope, data);
                let out = self.key(out.lead("{"), Value::Text(name));
                Self { is_in_variant: true, ..self }.other(out, data.value()).text("}")
            }
            _ => self.string(out, value),
        }
    }

    /// Writes what the `Serialize` of a value gives.
    fn serialized<'o>(
        self,
        out: BeforeValue<'o>,
        value: Value<'_>,
        serialized: Value<'_>,
    ) -> Output<'o> {
        match check_hidden(value, self.tag) {
            Ok(()) => self.scalar(out, serialized),
            Err(error) => out.relax().fail(error),
        }
    }

    fn needs_serialize<'o>(self, out: BeforeValue<'o>) -> Output<'o> {
        out.relax().fail(self.tag.fault(
            "`json` cannot write a struct: derive `Serialize`, with the feature `serde`. For a generic or \
             a listed type, also mark the field `#[template(serde)]` or wrap the value in `Serde`",
        ))
    }

    fn fields<'o>(self, out: BeforeValue<'o>, value: Value<'_>) -> Output<'o> {
        let out = self.pieces(out.lead("{"), &|take| {
            let mut comma = "";
            let visited = members(value, self.tag.scope, &mut |name, field| {
                take(Piece::Mark(mem::replace(&mut comma, ","), Some(name)));
                take(Piece::Whole(field));
                Ok(true)
            });
            _ = visited.map_err(|error| take(Piece::Whole(Value::Failed(&error))));
        });
        out.text("}")
    }

    #[inline(never)]
    fn pieces<'o>(self, out: BeforeValue<'o>, give: &dyn Fn(TakePiece<'_>)) -> Output<'o> {
        let waiting = Cell::new(Some(out));
        give(&|piece| {
            waiting.set(waiting.take().map(|out| match piece {
                Piece::Mark(mark, None) => out.copy(mark).reserve(),
                Piece::Mark(mark, Some(key)) => {
                    self.key(out.copy(mark).reserve(), Value::Text(key))
                }
                Piece::Whole(value) => self.scalar(out, value).reserve(),
            }));
        });
        waiting.into_inner().expect("a panic in the middle of a value was caught").relax()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn key<'o>(self, out: BeforeValue<'o>, key: Value<'_>) -> BeforeValue<'o> {
        // In JavaScript this key sets the prototype, unless it is in brackets.
        if self.is_in_script && key.text(&mut None, self.tag.scope) == Ok("__proto__") {
            return self.string(out.lead("["), Value::Text("__proto__")).lead("]:");
        }
        self.string(out, key).lead(":")
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn string<'o>(self, out: BeforeValue<'o>, value: Value<'_>) -> Output<'o> {
        let out = if self.is_in_html { out.lead("&quot;") } else { out.lead("\"") };
        let out = match value.shown() {
            Value::Text(text) => out.json_text(text, self.is_in_html),
            _ => out.json_pieces(self.is_in_html, &move |mut to| self.tag.write(value, &mut to)),
        };
        if self.is_in_html { out.text("&quot;") } else { out.text("\"") }
    }
}

/// Writes a number, which a template may spell as `07.5`.
fn without_leading_zeros<'o>(out: BeforeValue<'o>, number: &str) -> Output<'o> {
    let (sign, mut digits) = number.split_at(usize::from(number.starts_with('-')));
    while let [b'0', b'0'..=b'9', ..] = digits.as_bytes() {
        digits = &digits[1..];
    }
    out.write(sign).write(digits).relax()
}
