//! What derived code calls for the fields and methods of a type.

use alloc::vec::Vec;

use super::prelude::*;

/// The slot of a field.
pub type Field<'a, T, At> = Slot<Option<&'a T>, At>;

/// The slot of a field that is there.
pub fn field<T, At>(value: &T) -> Field<'_, T, At> {
    Slot(Some(value), PhantomData)
}

impl<T, At> Field<'_, T, At> {
    /// The slot of a field whose struct is absent.
    pub const ABSENT: Self = Slot(None, PhantomData);
}

/// The start of the inference for a value that has no parts, such as a string.
pub fn lookup<T>(value: &T) -> Slot<&T, BuiltIn> {
    Slot(value, PhantomData)
}

/// The method that ends the inference which [`lookup`] starts.
pub trait Lookup<'a, K> {
    /// The value with its type hidden.
    fn mustache_value(&self) -> Value<'a>;
}

impl<'a, T: InferKind<At, K, (), ()>, At, K: Kind<T>> Lookup<'a, K> for Slot<&'a T, At> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_value(&self) -> Value<'a> {
        K::value(self.0)
    }
}

/// A field whose type is built in, as the result of a lookup.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn found(value: &impl Context) -> Found<'_> {
    Found::Borrowed(value.__value())
}

/// The items of an iterator that a method or a filter returns.
#[inline]
pub fn collect<T>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    // Most are short, and then need not grow.
    let mut all = Vec::with_capacity(256 / size_of::<T>().max(16));
    items.into_iter().for_each(|item| all.push(item));
    all
}

/// The type `R` itself.
#[diagnostic::on_unimplemented(
    message = "wrong type in `methods(…)`: it says `{Self}`, but the method returns `{R}`",
    label = "write `{R}` here"
)]
#[doc(hidden)]
pub trait Declared<R> {
    fn of(result: R) -> Self;
}

#[diagnostic::do_not_recommend]
impl<R> Declared<R> for R {
    fn of(result: R) -> R {
        result
    }
}

/// A method's result.
pub struct MethodResult<R>(pub R);

impl<R> MethodResult<R> {
    /// The result as the type that `methods(…)` gives it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn declared<T: Declared<R>>(self) -> T {
        T::of(self.0)
    }
}
