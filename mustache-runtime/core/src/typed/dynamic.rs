//! The kinds of values about which the type checker knows little or nothing.

use core::any::type_name;

use mustache_output::{AfterValue, Output};

use super::category::{AnyValue, Plain, Unknown};
use super::{
    AtRunTime, Enter, Entering, Innermost, Item, Kind, No, OnValue, Once, Printing, Renders, Typed,
};
use crate::value::{Access, Body, Context, Found, Lazy, Origin, Scope, Value};

/// The kind of a [`Context`] that is already past the checks, inside a value found at run time.
pub struct Erased;

impl<T: Context> Kind<T> for Erased {
    type Category = AnyValue;
    type Names = AtRunTime;
    type Section = OnValue<Innermost>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(context: &T) -> Value<'_> {
        context.__value()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o, const INLINE: bool>(context: &T, to: Printing<'o, '_>) -> AfterValue<'o> {
        let Printing { out, escape, scope } = to;
        match context.__value() {
            Value::Text(text) => escape.write::<INLINE>(out, text),
            value => value.print(out, escape, scope),
        }
    }
}

/// The kind of the result of a search. It is used where it lies, since a copy would have to wait
/// for the stores that have just filled it.
pub struct LookedUp;

impl<'f> Kind<Found<'f>> for LookedUp {
    type Category = AnyValue;
    type Names = AtRunTime;
    type Section = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value<'a>(found: &'a Found<'f>) -> Value<'a> {
        found.value()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_missing(found: Option<&Found<'f>>) -> bool {
        found.is_none_or(Found::is_nothing)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o, const INLINE: bool>(found: &Found<'f>, to: Printing<'o, '_>) -> AfterValue<'o> {
        let Printing { out, escape, scope } = to;
        match *found {
            Found::Borrowed(Value::Text(text)) => escape.write::<false>(out, text),
            Found::Borrowed(Value::Unsigned(number)) if escape.keeps_numbers() => {
                out.natural(number)
            }
            _ => found.lent(&mut Value::Null).print_any(out, escape, scope),
        }
    }
}

impl<'f> Enter<Found<'f>, Self> for LookedUp {
    type Item = ();
    type How = Innermost;
    type Among = ();
    type IsOnce = No;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn section<'o>(
        found: &Found<'f>,
        at: Entering<'o, '_>,
        body: &impl Renders<(), Innermost>,
    ) -> Output<'o> {
        let Entering { out, scope, opening } = at;
        let body: Body<'_> = &|out, scope| body(out, Item::new(&()), scope);
        match found {
            Found::Nothing | Found::Borrowed(Value::Null | Value::Bool(false)) => out,
            Found::Borrowed(Value::Bool(true)) => body(out, scope),
            _ => found.lent(&mut Value::Null).section(out, scope, opening, body),
        }
    }
}

/// The kind of JSON and of a generic [`Context`], which is where the checks end.
pub struct AnyContext;

impl<T: Context> Kind<T> for AnyContext {
    type Category = Plain<T>;
    type Names = AtRunTime;
    type Section = OnValue<Innermost>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(context: &T) -> Value<'_> {
        Value::Lazy(Typed::<T, Self>::of(context))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o, const INLINE: bool>(context: &T, to: Printing<'o, '_>) -> AfterValue<'o> {
        context.__value().print(to.out, to.escape, to.scope)
    }
}

impl<T: Context> Lazy for Typed<T, AnyContext> {
    #[inline]
    fn force(&self, scope: &Scope<'_>) -> Found<'_> {
        scope.forced(self.0.__value())
    }

    fn member<'a>(&'a self, name: &str, access: Access, scope: &Scope<'_>, found: &mut Found<'a>) {
        self.0.__value().member(name, access, scope, found);
    }

    fn at_hand(&self) -> Option<Value<'_>> {
        Some(self.0.__value())
    }

    #[inline]
    fn converted<'a>(&'a self, origin: Origin<'a>) -> Option<Value<'a>> {
        Some(self.0.__value().converted(Some(origin)))
    }
}

/// The kind of a type of which nothing is known.
pub struct Opaque;

impl<T> Kind<T> for Opaque {
    type Category = Unknown<T>;
    /// Any name is accepted, so that one mistake gives one error.
    type Names = AtRunTime;
    type Section = Once;

    #[inline]
    fn value(_: &T) -> Value<'_> {
        Value::Unreadable { type_name: type_name::<T>(), is_present: false }
    }
}
