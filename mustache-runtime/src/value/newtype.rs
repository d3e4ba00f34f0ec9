//! Newtypes and the payloads of variants, which behave as their one field and also call it `0`.

use core::{fmt::Display, marker::PhantomData};

use super::record::{Bounded, Derived, Shown};
use super::wrapper::forward;
use super::{Dyn, Dynamic, Kind, Object, Policy, Record, Shape, View, erased::contexts};
use crate::escape::Escape;
use crate::lookup::{Access, Body, Direct, Field, Index, Scope, Top, Typed};
use crate::output::{AfterValue, BeforeValue, Output};
use crate::{Context, Error};

/// A struct with one unnamed field, of the type `I`.
pub trait Newtype<I> {
    /// The field.
    fn inner(&self) -> &I;

    /// Looks up one of the newtype's own `methods` at run time.
    #[inline]
    fn method(&self, _name: &str) -> Option<Dyn<'_>> {
        None
    }
}

/// The kind of a [`Newtype`] around an `I` of the kind `M`. It also has the name `0`.
pub struct Through<I, M>(PhantomData<(I, M)>);

impl<T: Newtype<I>, I, M: Kind<I>> Kind<T> for Through<I, M> {
    type Subject = T;
    type Presence = M::Presence;
    type Nature = M::Nature;
    forward!(print for T, |newtype| Some(newtype.inner()));
    forward!(section for T, |newtype| Some(newtype.inner()));

    #[inline(always)]
    fn subject(value: &T) -> Option<&T> {
        Some(value)
    }

    #[inline]
    fn lookup<'a>(value: &'a T, name: &str, access: Access) -> Option<Dyn<'a>>
    where
        Self: 'a,
    {
        match name {
            "0" => Some(Dyn::Borrowed(M::erase(value.inner()))),
            _ => value.method(name).or_else(|| M::lookup(value.inner(), name, access)),
        }
    }
}

impl<I, M> View<'_, I, M> {
    /// Turns the view of a newtype's field into a view of the newtype.
    #[inline(always)]
    pub fn through<T>(self, newtype: &T) -> View<'_, T, Through<I, M>> {
        View::new(Some(newtype))
    }
}

/// Picks the erased form of a newtype: its own `Display` if it has one, else that of its field.
pub struct Either<'a, T>(pub &'a T, pub &'a dyn Object);

impl<'a, T: Record + Context + Display> Either<'a, T> {
    /// The newtype as a record that prints.
    #[inline]
    pub fn mustache_object(self) -> &'a dyn Object {
        Derived::<Bounded, Shown>::erase(self.0)
    }
}

/// The fallback of [`Either::mustache_object`].
pub trait Otherwise<'a> {
    /// The newtype as its field.
    fn mustache_object(self) -> &'a dyn Object;
}

impl<'a, T> Otherwise<'a> for Either<'a, T> {
    #[inline]
    fn mustache_object(self) -> &'a dyn Object {
        self.1
    }
}

/// The one unnamed field of the variant that an enum is in.
pub struct Payload<'a, T>(pub &'a T);

impl<T> Newtype<T> for Payload<'_, T> {
    #[inline(always)]
    fn inner(&self) -> &T {
        self.0
    }
}

impl<'a, T, A> Field<'a, Index<0>, &'a T, Direct, A> for Payload<'_, T> {
    #[inline(always)]
    fn get(&'a self) -> Option<&'a T> {
        Some(self.0)
    }
}

impl<'a, K, V, Route, A, T: Field<'a, K, V, Route, A>> Field<'a, K, V, (Index<0>, Route), A>
    for Payload<'_, T>
{
    #[inline(always)]
    fn get(&'a self) -> Option<V> {
        self.0.get()
    }
}

/// The kind of a [`Payload`]. Its section tests the variant, so it is entered once whatever the
/// payload is: zero, or a list.
pub struct Entered<M>(PhantomData<M>);

impl<P: Policy, M, T: Shape<P::Inside, M>> Shape<P, Entered<Through<T, M>>> for Payload<'_, T> {}

impl<'v, T, M: Kind<Payload<'v, T>>> Kind<Payload<'v, T>> for Entered<M> {
    type Subject = M::Subject;
    type Presence = M::Presence;
    type Nature = M::Nature;
    type Item = Payload<'v, T>;
    type Frame = Typed<M>;
    forward!(print for Payload<'v, T>, |payload| Some(payload));

    #[inline(always)]
    fn subject<'a>(value: &'a Payload<'v, T>) -> Option<&'a M::Subject> {
        M::subject(value)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn section<'o>(
        value: &Payload<'v, T>,
        out: Output<'o>,
        body: &impl Body<Self::Item, Self::Frame>,
    ) -> Output<'o> {
        body.render(out, &Top::of(value))
    }

    #[inline]
    fn lookup<'a>(value: &'a Payload<'v, T>, name: &str, access: Access) -> Option<Dyn<'a>>
    where
        Self: 'a,
    {
        M::lookup(value, name, access)
    }
}

contexts!([T: Context] Payload<'_, T> => Entered<Through<T, Dynamic>>;);
