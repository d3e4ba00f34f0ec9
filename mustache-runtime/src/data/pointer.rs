//! References, smart pointers and guards, which are what they point to.

use alloc::borrow::{Cow, ToOwned};
use alloc::{boxed::Box, rc::Rc};
use core::{marker::PhantomData, ops::Deref, pin::Pin};

use super::Mirror;
use super::items::Slice;
use super::list::Listed;
use crate::output::{AfterValue, BeforeValue, Escape};
use crate::typed::category::Plain;
use crate::typed::{Hole, Kind, Mode, NoNames, Once, Opens, Shape, Through, Wrapper};
use crate::value::{Context, Scope, Value};

/// The kind of a pointer to a value of the kind `K`.
pub struct Pointee<K>(PhantomData<K>);

impl<T: Deref<Target: Sized>, K: 'static> Wrapper<T> for Pointee<K> {
    type Inner = T::Target;
    type Mode<M: Mode> = M;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn inner(pointer: &T) -> Option<&T::Target> {
        Some(pointer)
    }
}

impl<T: Deref<Target: Sized>, K: Kind<T::Target>> Kind<T> for Pointee<K> {
    type Category = K::Category;
    type Names = Through<Self, K>;
    type Section = Through<Self, K>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(pointer: &T) -> Value<'_> {
        K::value(pointer)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o, const INLINE: bool>(
        pointer: &T,
        out: BeforeValue<'o>,
        escape: Escape<'_>,
        scope: &Scope<'_>,
    ) -> AfterValue<'o> {
        K::print::<INLINE>(pointer, out, escape, scope)
    }
}

/// The tier of any other type that is nothing but a pointer, such as a `LazyLock`.
pub struct Derefs;

impl<T: Deref<Target: Sized>, K, Before>
    Shape<Derefs, Pointee<K>, Before, (Hole<T::Target, K>, Before)> for T
{
}

impl<T: Deref<Target = [I]>, I, K, Before>
    Shape<Derefs, Listed<Slice, K>, Before, (Hole<I, K>, Before)> for T
{
}

impl<T: Deref<Target = str>, Holes> Shape<Derefs, PointedText, Holes, Holes> for T {}

/// The kind of a pointer to a `str`.
pub struct PointedText;

impl<T: Deref<Target = str>> Kind<T> for PointedText {
    type Category = Plain<T>;
    type Names = NoNames;
    type Section = Once;

    fn value(pointer: &T) -> Value<'_> {
        Value::Text(pointer)
    }
}

// A pin has the `Display` of its target, and must not be taken for a type that only prints.
impl<P: Deref<Target: Sized + Shape<At::Inside, K, Before, After>>, At: Opens, K, Before, After>
    Shape<At, Pointee<K>, Before, After> for Pin<P>
{
}

macro_rules! pointers {
    ($($(#[$condition:meta])* $pointer:ty $(where T: $bound:path)?;)*) => {$(
        $(#[$condition])*
        impl<T $(: $bound)?, At: Opens, K, Before, After> Shape<At, Pointee<K>, Before, After>
            for $pointer
        where
            T: Shape<At::Inside, K, Before, After>,
        {
        }

        $(#[$condition])*
        impl<T: Context + ?Sized $(+ $bound)?> Context for $pointer {
            #[inline]
            fn __value(&self) -> Value<'_> {
                (**self).__value()
            }
        }

        // For a pointer that is flattened.
        $(#[$condition])*
        impl<'a, T: Mirror<'a, At, Outer, Reach> $(+ $bound)?, At, Outer, Reach>
            Mirror<'a, At, Outer, Reach> for $pointer
        where
            Self: 'a,
        {
            type Names = T::Names;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn mirror(pointer: Option<&'a Self>, outer: Outer) -> T::Names {
                T::mirror(pointer.map(|pointer| &**pointer), outer)
            }
        }
    )*};
}

pointers! {
    &T;
    &mut T;
    Box<T>;
    Rc<T>;
    #[cfg(target_has_atomic = "ptr")]
    alloc::sync::Arc<T>;
    Cow<'_, T> where T: ToOwned;
    core::cell::Ref<'_, T>;
    core::cell::RefMut<'_, T>;
    #[cfg(feature = "std")]
    std::sync::MutexGuard<'_, T>;
    #[cfg(feature = "std")]
    std::sync::RwLockReadGuard<'_, T>;
    #[cfg(feature = "std")]
    std::sync::RwLockWriteGuard<'_, T>;
}
