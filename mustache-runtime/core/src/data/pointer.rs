//! References, smart pointers and guards, which are what they point to.

use alloc::borrow::{Cow, ToOwned};
use alloc::{boxed::Box, rc::Rc};
use core::{ops::Deref, pin::Pin};

use super::HasFrame;
use super::items::Slice;
use super::list::ListKind;
use super::prelude::*;
use super::text::{Reads, Text};

/// The kind of a pointer to a value of the kind `K`.
pub struct PointerKind<K>(PhantomData<K>);

impl<T: Deref<Target: Sized>, K: 'static> Wrapper<T> for PointerKind<K> {
    type Inner = T::Target;
    type FrameMode<M: FrameMode> = M;

    fn inner(pointer: &T) -> Option<&T::Target> {
        Some(pointer)
    }
}

impl<T: Deref<Target: Sized>, K: Kind<T::Target>> Kind<T> for PointerKind<K> {
    type Category = K::Category;
    type Names = Delegating<Self, K>;
    type Section = Delegating<Self, K>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(pointer: &T) -> Value<'_> {
        K::value(pointer)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o, const INLINE: bool>(pointer: &T, to: Printing<'o, '_>) -> AfterValue<'o> {
        K::print::<INLINE>(pointer, to)
    }
}

/// The strategy of any other type that is nothing but a pointer, such as a `LazyLock`.
pub struct Derefs;

impl<T: Deref<Target: Sized>, K, Before>
    InferKind<Derefs, PointerKind<K>, Before, (Pending<T::Target, K>, Before)> for T
{
}

impl<T: Deref<Target = [I]>, I, K, Before>
    InferKind<Derefs, ListKind<Slice, K>, Before, (Pending<I, K>, Before)> for T
{
}

impl<T: Deref<Target = str>, Parts> InferKind<Derefs, Text<Derefs>, Parts, Parts> for T {}

impl<T: Deref<Target = str>> Reads<T> for Derefs {
    fn text(pointer: &T) -> Value<'_> {
        Value::Text(pointer)
    }
}

// A pin has the `Display` of its target, and must not be taken for a type that only prints.
impl<
    P: Deref<Target: Sized + InferKind<At::Inside, K, Before, After>>,
    At: EntersContainers,
    K,
    Before,
    After,
> InferKind<At, PointerKind<K>, Before, After> for Pin<P>
{
}

macro_rules! pointers {
    ($($(#[$condition:meta])* $pointer:ty $(where T: $bound:path)?;)*) => {$(
        $(#[$condition])*
        impl<T $(: $bound)?, At: EntersContainers, K, Before, After> InferKind<At, PointerKind<K>, Before, After>
            for $pointer
        where
            T: InferKind<At::Inside, K, Before, After>,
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
        impl<'a, T: HasFrame<'a, List, At, Outer, Reach> $(+ $bound)?, List, At, Outer, Reach>
            HasFrame<'a, List, At, Outer, Reach> for $pointer
        where
            Self: 'a,
        {
            type Names = T::Names;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn own_frame(pointer: Option<&'a Self>, outer: Outer) -> T::Names {
                T::own_frame(pointer.map(|pointer| &**pointer), outer)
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
