//! Newtypes, which are their field and also call it `0`. A `Display` only changes how they print.

use core::{any::Any, cmp::Ordering, fmt::Display};

use super::prelude::*;
use super::record::{
    AllNames, Arguments, Derived, DerivedType, HasFrame, NewtypeForm, OwnNames, Prints, Recursive,
    WithDisplay, WithoutDisplay,
};
use crate::typed::category::Printed;
use crate::typed::{Choice, Recurs};
use crate::value::{self};

/// A struct with one unnamed field.
#[doc(hidden)]
pub trait Newtype<List = ()> {
    /// The type of the field.
    type Inner;

    /// The field.
    fn inner(&self) -> &Self::Inner;

    /// The newtype around a value, if that is a number. It is only made to be sought in a map.
    fn wrap(_: Self::Inner) -> Option<Self>
    where
        Self: Sized,
    {
        None
    }
}

/// Lets a public type name a private one as its [`Newtype::Inner`], by way of a parameter.
#[doc(hidden)]
pub trait TypeAlias {
    /// `Self`.
    type Is;

    /// `self`.
    fn as_alias(&self) -> &Self::Is;

    /// `alias`.
    fn from_alias(alias: Self::Is) -> Self;
}

impl<T> TypeAlias for T {
    type Is = T;

    fn as_alias(&self) -> &T {
        self
    }

    fn from_alias(alias: T) -> T {
        alias
    }
}

/// The kind of a newtype around a value of the kind `K`. The rest is as for a struct.
pub struct NewtypeKind<Text, Kinds, K, List = ()>(PhantomData<(Text, Kinds, K, List)>);

impl<T, Text, Kinds, K, List, Next, Types, Before, After>
    InferKind<
        DerivedType<Text, AllNames, List, Next>,
        NewtypeKind<Text, Kinds, K, List>,
        Before,
        (Pending<T::Inner, K>, After),
    > for T
where
    T: Newtype<List> + Derived<Kinds, List, Form = NewtypeForm<Types>>,
    Types: Arguments<Kinds, Before, After = After>,
    Text: Prints<T, Kinds, List>,
{
}

impl<T: Newtype<List>, Text: 'static, Kinds: 'static, List: 'static, K: 'static> Wrapper<T>
    for NewtypeKind<Text, Kinds, K, List>
{
    type Inner = T::Inner;
    type FrameMode<M: FrameMode> = M;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn inner(newtype: &T) -> Option<&T::Inner> {
        Some(newtype.inner())
    }
}

impl<T: Newtype<List> + Derived<Kinds, List>, Kinds: 'static, List: 'static, K: Kind<T::Inner>>
    Kind<T> for NewtypeKind<WithoutDisplay, Kinds, K, List>
{
    type Category = K::Category;
    type Names = Self;
    type Section = Delegating<Self, K>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(newtype: &T) -> Value<'_> {
        Value::Record(Typed::<T, Self>::of(newtype))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o, const INLINE: bool>(newtype: &T, to: Printing<'o, '_>) -> AfterValue<'o> {
        K::print::<INLINE>(newtype.inner(), to)
    }
}

impl<
    T: Newtype<List> + Derived<Kinds, List> + Display,
    Kinds: 'static,
    List: 'static,
    K: Kind<T::Inner>,
> Kind<T> for NewtypeKind<WithDisplay, Kinds, K, List>
{
    type Category = Printed<T, K::Category>;
    type Names = Self;
    /// Where its field would be the context of a section, a newtype that prints is that instead.
    type Section = <<K::Section as Enter<T::Inner, K>>::IsOnce as Choice>::OnceOr<
        T,
        Self,
        Delegating<Self, K>,
    >;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(newtype: &T) -> Value<'_> {
        Value::Record(Typed::<T, Self>::of(newtype))
    }
}

impl<
    T: Newtype<List> + Derived<Kinds, List>,
    Text: Prints<T, Kinds, List>,
    Kinds,
    List,
    K: Kind<T::Inner>,
> value::Record for Typed<T, NewtypeKind<Text, Kinds, K, List>>
{
    fn field<'a>(&'a self, name: &str, scope: &Scope<'_>, found: &mut Found<'a>) {
        found.fill(self.0.field(name, scope));
    }

    #[inline]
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

    #[inline]
    fn as_any(&self) -> Option<&dyn Any> {
        T::own_traits().upcast(&self.0)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn own_order(&self, other: Value<'_>, needs_order: bool) -> Option<Option<Ordering>> {
        T::own_traits().compare((&self.0, self.layout()), other, needs_order)
    }
}

impl<'a, T, M: FrameMode, Outer, Table, Text, Kinds, K, List, Inner> Frame<'a, T, M, Outer, Table>
    for NewtypeKind<Text, Kinds, K, List>
where
    Delegating<Self, K>: Frame<'a, T, M, Outer, Table, Names = Inner>,
    T: HasFrame<'a, List, M::At, Inner, OwnNames>,
{
    type Names = T::Names;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn frame(newtype: Option<&'a T>, outer: Outer, run_time: Table) -> T::Names {
        T::own_frame(newtype, Delegating::<Self, K>::frame(newtype, outer, run_time))
    }
}

impl<T: Recursive<List>, Text, Kinds, K, List> Recurs<T> for NewtypeKind<Text, Kinds, K, List> {}
