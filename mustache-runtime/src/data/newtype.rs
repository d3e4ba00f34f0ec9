//! Newtypes, which are their field and also call it `0`. A `Display` only changes how they print.

use core::{fmt::Display, marker::PhantomData};

use super::record::{
    All, Arguments, Derived, Deriving, Mirror, Own, Prints, Shown, Silent, Wrapping,
};
use crate::output::{AfterValue, BeforeValue, Escape};
use crate::typed::category::Printed;
use crate::typed::{Choice, Enter, Frame, Hole, Kind, Mode, Shape, Through, Typed, Wrapper};
use crate::value::{self, Found, Role, Scope, Value};

/// A struct with one unnamed field.
#[doc(hidden)]
pub trait Newtype {
    /// The type of the field.
    type Inner;

    /// The field.
    fn inner(&self) -> &Self::Inner;
}

/// Lets a public type name a private one as its [`Newtype::Inner`], by way of a parameter.
#[doc(hidden)]
pub trait Same {
    /// `Self`.
    type Is;

    /// `self`.
    fn same(&self) -> &Self::Is;
}

impl<T> Same for T {
    type Is = T;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn same(&self) -> &T {
        self
    }
}

/// The kind of a newtype around a value of the kind `K`. `Text` and `Kinds` are as for a struct.
pub struct Wrapped<Text, Kinds, K>(PhantomData<(Text, Kinds, K)>);

impl<T, Text, Kinds, K, List, Before, After>
    Shape<Deriving<Text, All>, Wrapped<Text, Kinds, K>, Before, (Hole<T::Inner, K>, After)> for T
where
    T: Newtype + Derived<Kinds, Form = Wrapping<List>>,
    List: Arguments<Kinds, Before, After = After>,
    Text: Prints<T, Kinds>,
{
}

impl<T: Newtype, Text: 'static, Kinds: 'static, K: 'static> Wrapper<T> for Wrapped<Text, Kinds, K> {
    type Inner = T::Inner;
    type Mode<M: Mode> = M;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn inner(newtype: &T) -> Option<&T::Inner> {
        Some(newtype.inner())
    }
}

impl<T: Newtype + Derived<Kinds>, Kinds: 'static, K: Kind<T::Inner>> Kind<T>
    for Wrapped<Silent, Kinds, K>
{
    type Category = K::Category;
    type Names = Self;
    type Section = Through<Self, K>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(newtype: &T) -> Value<'_> {
        Value::Record(Typed::<T, Self>::of(newtype))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o, const INLINE: bool>(
        newtype: &T,
        out: BeforeValue<'o>,
        escape: Escape<'_>,
        scope: &Scope<'_>,
    ) -> AfterValue<'o> {
        K::print::<INLINE>(newtype.inner(), out, escape, scope)
    }
}

impl<T: Newtype + Derived<Kinds> + Display, Kinds: 'static, K: Kind<T::Inner>> Kind<T>
    for Wrapped<Shown, Kinds, K>
{
    type Category = Printed<T, K::Category>;
    type Names = Self;
    /// Where its field would be the context of a section, a newtype that prints is that instead.
    type Section =
        <<K::Section as Enter<T::Inner, K>>::IsOnce as Choice>::OnceOr<T, Self, Through<Self, K>>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(newtype: &T) -> Value<'_> {
        Value::Record(Typed::<T, Self>::of(newtype))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o, const INLINE: bool>(
        newtype: &T,
        out: BeforeValue<'o>,
        escape: Escape<'_>,
        scope: &Scope<'_>,
    ) -> AfterValue<'o> {
        Shown::text(newtype).unwrap_or(Value::Null).print(out, escape, scope)
    }
}

impl<T: Newtype + Derived<Kinds>, Text: Prints<T, Kinds>, Kinds, K: Kind<T::Inner>> value::Record
    for Typed<T, Wrapped<Text, Kinds, K>>
{
    fn field<'a>(&'a self, name: &str, scope: &Scope<'_>, found: &mut Found<'a>) {
        found.fill(self.0.field(name, scope));
    }

    fn text(&self) -> Option<Value<'_>> {
        Text::text(&self.0).or_else(|| Some(K::value(self.0.inner())))
    }

    #[inline]
    fn role(&self) -> Role<'_> {
        let content = K::value(self.0.inner());
        if Text::text(&self.0).is_some() {
            Role::Printed(content)
        } else {
            Role::Transparent(content)
        }
    }
}

impl<'a, T, M: Mode, Outer, Table, Text, Kinds, K, Inner> Frame<'a, T, M, Outer, Table>
    for Wrapped<Text, Kinds, K>
where
    Through<Self, K>: Frame<'a, T, M, Outer, Table, Names = Inner>,
    T: Mirror<'a, M::At, Inner, Own>,
{
    type Names = T::Names;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn frame(newtype: Option<&'a T>, outer: Outer, late: Table) -> T::Names {
        T::mirror(newtype, Through::<Self, K>::frame(newtype, outer, late))
    }
}
