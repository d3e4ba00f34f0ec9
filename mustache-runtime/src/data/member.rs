//! What derived code calls for the fields and methods of a type.

use alloc::vec::Vec;
use core::marker::PhantomData;

use crate::typed::Slot;
use crate::value::{Context, Found};

/// The slot of a field.
pub type Field<'a, T, At> = Slot<Option<&'a T>, At>;

/// Makes one.
#[inline(always)]
pub fn field<T, At>(value: &T) -> Field<'_, T, At> {
    Slot(Some(value), PhantomData)
}

/// The slot of a field whose struct is absent.
#[inline(always)]
pub fn absent<'a, T, At>() -> Field<'a, T, At> {
    Slot(None, PhantomData)
}

/// A field whose type is built in, as the result of a lookup.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn found(value: &impl Context) -> Found<'_> {
    Found::Borrowed(value.__value())
}

/// The items of a method that returns `impl Iterator`.
pub fn collect<T>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    items.into_iter().collect()
}

/// The type `R` itself.
#[diagnostic::on_unimplemented(
    message = "wrong type in `methods(…)`: it says `{Self}`, but the method returns `{R}`",
    label = "write `{R}` here"
)]
pub trait Declared<R> {
    fn of(result: R) -> Self;
}

#[diagnostic::do_not_recommend]
impl<R> Declared<R> for R {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn of(result: R) -> R {
        result
    }
}

/// A method's result.
pub struct Returned<R>(pub R);

impl<R> Returned<R> {
    /// It as the type that `methods(…)` gives it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn declared<T: Declared<R>>(self) -> T {
        T::of(self.0)
    }
}
