//! Values that behave as what they hold: pointers and options.

use alloc::{borrow::Cow, boxed::Box, rc::Rc};
use core::{marker::PhantomData, ops::Deref};

use super::{Dyn, Dynamic, Kind, Object, Policy, Shape, erased::contexts};
use crate::escape::Escape;
use crate::lookup::{Access, Body, Closed, Dotted, Field, Scope, Sometimes};
use crate::output::{AfterValue, BeforeValue, Output};
use crate::{Context, Error};

/// The items of a [`Kind`] that pass on to the kind `M` of an inner value, if there is one.
macro_rules! forward {
    (print for $type:ty, |$value:ident| $inner:expr) => {
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn print<'o>(
            $value: &$type,
            out: BeforeValue<'o>,
            escape: &impl Escape,
            scope: &impl Scope,
        ) -> AfterValue<'o> {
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
        fn section<'o>(
            $value: &$type,
            out: Output<'o>,
            body: &impl Body<M::Item, M::Frame>,
        ) -> Output<'o> {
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
pub(super) use forward;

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
        impl<'a, K, V, Route, A, T> Field<'a, K, V, Route, A> for $pointer
        where
            T: Field<'a, K, V, Route, A> $(+ $bound)?,
        {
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

contexts!([T: Context] Option<T> => Optional<Dynamic>;);
