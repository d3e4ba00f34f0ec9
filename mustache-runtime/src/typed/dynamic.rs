//! The kinds of values about which the type checker knows little or nothing.

use core::any::type_name;

use super::category::{AnyValue, Plain, Unknown};
use super::{AtRunTime, Innermost, Kind, OnValue, Once, Typed};
use crate::output::{AfterValue, BeforeValue, Escape};
use crate::value::{Context, Found, Lazy, Scope, Value};

/// The kind of a [`Context`] that is already past the checks: something found at run time, or
/// inside a value that is.
pub struct Direct;

impl<T: Context> Kind<T> for Direct {
    type Category = AnyValue<T>;
    type Names = AtRunTime;
    type Section = OnValue<Innermost>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(context: &T) -> Value<'_> {
        context.__value()
    }
}

/// The kind of JSON and of a generic [`Context`], which is where the checks end.
pub struct Dynamic;

impl<T: Context> Kind<T> for Dynamic {
    type Category = Plain<T>;
    type Names = AtRunTime;
    type Section = OnValue<Innermost>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(context: &T) -> Value<'_> {
        Value::Lazy(Typed::<T, Self>::of(context))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o, const INLINE: bool>(
        context: &T,
        out: BeforeValue<'o>,
        escape: Escape<'_>,
        scope: &Scope<'_>,
    ) -> AfterValue<'o> {
        context.__value().print(out, escape, scope)
    }
}

impl<T: Context> Lazy for Typed<T, Dynamic> {
    #[inline]
    fn force(&self, scope: &Scope<'_>) -> Found<'_> {
        scope.settle(self.0.__value())
    }
}

/// The kind of a type of which nothing is known.
pub struct Opaque;

impl<T> Kind<T> for Opaque {
    type Category = Unknown<T>;
    /// So that one mistake gives one error.
    type Names = AtRunTime;
    type Section = Once;

    #[inline]
    fn value(_: &T) -> Value<'_> {
        Value::Unreadable { type_name: type_name::<T>(), is_present: false }
    }
}
