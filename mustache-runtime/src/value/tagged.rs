//! A value with an extra type attached.

use core::{marker::PhantomData, ops::Deref, ptr};

/// A `T`, marked with `Tag` so that traits can be implemented for the pair.
#[repr(transparent)]
pub struct Tagged<T, Tag>(pub(crate) T, PhantomData<fn() -> Tag>);

impl<T, Tag> Tagged<T, Tag> {
    #[inline(always)]
    pub(crate) fn new(value: T) -> Self {
        Self(value, PhantomData)
    }

    #[inline(always)]
    pub(crate) fn from_ref(value: &T) -> &Self {
        // SAFETY: the type is a transparent wrapper, and any `T` is a valid one.
        unsafe { &*ptr::from_ref(value).cast() }
    }
}

/// One of several ways to answer a method call, in order of preference.
///
/// A value tagged with a tier dereferences to the same value tagged with the next. Rust's method
/// lookup follows that chain and stops at the first tier whose bounds hold, which gives
/// specialisation on stable Rust wherever the types are known.
pub trait Tier {
    /// The tier to try if this one does not apply.
    type Next;
}

impl<T, Tag: Tier> Deref for Tagged<T, Tag> {
    type Target = Tagged<T, Tag::Next>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        Tagged::from_ref(&self.0)
    }
}

/// Chains tiers in the order given.
macro_rules! tiers {
    ($last:ty) => {};
    ($first:ty, $next:ty $(, $rest:ty)*) => {
        impl crate::value::Tier for $first {
            type Next = $next;
        }
        crate::value::tiers!($next $(, $rest)*);
    };
}
pub(crate) use tiers;
