//! Values that behave as what they hold: pointers, options, newtypes and variant payloads.

use alloc::{borrow::Cow, boxed::Box, rc::Rc};
use core::{marker::PhantomData, ops::Deref};

use super::{Dyn, Dynamic, Kind, Object, Policy, Shape, View, erased::contexts};
use crate::escape::Escape;
use crate::lookup::{
    Access, Body, Closed, Direct, Dotted, Field, Index, Scope, Sometimes, Top, Typed,
};
use crate::output::{AfterValue, BeforeValue, Output};
use crate::{Context, Error};

/// The items of a [`Kind`] that pass on to the kind `M` of an inner value, if there is one.
macro_rules! forward {
    (print for $type:ty, |$value:ident| $inner:expr) => {
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn print<'o>($value: &$type, out: BeforeValue<'o>, escape: &impl Escape, scope: &impl Scope) -> AfterValue<'o> {
            match $inner {
                Some(inner) => M::print(inner, out, escape, scope),
                None => out.relax(),
            }
        }
    };
    (section for $type:ty, |$value:ident| $inner:expr) => {
        type Item = M::Item;
        type Frame = M::Frame;

        #[inline(always)]
        fn truth($value: &$type) -> Result<bool, Error> {
            $inner.map_or(Ok(false), M::truth)
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn section<'o>($value: &$type, out: Output<'o>, body: &impl Body<M::Item, M::Frame>) -> Output<'o> {
            match $inner {
                Some(inner) => M::section(inner, out, body),
                None => out,
            }
        }
    };
    (everything for $type:ty, |$value:ident| $inner:expr) => {
        type Subject = M::Subject;
        type Nature = M::Nature;
        forward!(print for $type, |$value| $inner);
        forward!(section for $type, |$value| $inner);

        #[inline(always)]
        fn subject($value: &$type) -> Option<&M::Subject> {
            M::subject($inner?)
        }

        #[inline(always)]
        fn lookup<'a>($value: &'a $type, name: &str, access: Access) -> Option<Dyn<'a>>
        where
            Self: 'a,
        {
            M::lookup($inner?, name, access)
        }
    };
}

/// The kind of a pointer to a `T` of the kind `M`.
pub struct Pointee<M>(PhantomData<M>);

impl<T: Deref<Target: Sized>, M: Kind<T::Target>> Kind<T> for Pointee<M> {
    type Presence = M::Presence;
    forward!(everything for T, |pointer| Some(&**pointer));
}

macro_rules! pointers {
    ($($(#[$condition:meta])* $pointer:ty $(where T: $bound:path)?;)*) => {$(
        $(#[$condition])*
        impl<P: Policy, M, T: Shape<P::Behind, M> $(+ $bound)?> Shape<P, Pointee<M>> for $pointer {}

        $(#[$condition])*
        impl<T: Context + ?Sized $(+ $bound)?> Context for $pointer {
            #[inline]
            fn __object(&self) -> &dyn Object {
                (**self).__object()
            }
        }

        // For a pointer that is flattened or in a newtype.
        $(#[$condition])*
        impl<'a, K, V, Route, A, T: Field<'a, K, V, Route, A> $(+ $bound)?> Field<'a, K, V, Route, A> for $pointer {
            #[inline(always)]
            fn get(&'a self) -> Option<V> {
                (**self).get()
            }
        }

        $(#[$condition])*
        impl<K, T: Closed<K> $(+ $bound)?> Closed<K> for $pointer {}
    )*};
}

pointers! {
    &T;
    &mut T;
    Box<T>;
    Rc<T>;
    #[cfg(target_has_atomic = "ptr")]
    alloc::sync::Arc<T>;
    Cow<'_, T> where T: Clone;
    core::cell::Ref<'_, T>;
    core::cell::RefMut<'_, T>;
    #[cfg(feature = "std")]
    std::sync::MutexGuard<'_, T>;
    #[cfg(feature = "std")]
    std::sync::RwLockReadGuard<'_, T>;
    #[cfg(feature = "std")]
    std::sync::RwLockWriteGuard<'_, T>;
}

/// The kind of an `Option` of a value of the kind `M`.
pub struct Optional<M>(PhantomData<M>);

impl<P: Policy, M, T: Shape<P::Inside, M>> Shape<P, Optional<M>> for Option<T> {}

impl<T, M: Kind<T>> Kind<Option<T>> for Optional<M> {
    type Presence = Sometimes;
    forward!(everything for Option<T>, |option| option.as_ref());
}

// For an option in a newtype. Without a dot, `None` would have to fall through to outer contexts.
impl<'a, K, V, Route, T: Field<'a, K, V, Route, Dotted>> Field<'a, K, V, Route, Dotted>
    for Option<T>
{
    #[inline(always)]
    fn get(&'a self) -> Option<V> {
        self.as_ref()?.get()
    }
}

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

contexts! {
    [T: Context] Option<T> => Optional<Dynamic>;
    [T: Context] Payload<'_, T> => Entered<Through<T, Dynamic>>;
}
