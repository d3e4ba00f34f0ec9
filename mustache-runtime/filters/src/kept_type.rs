//! Applying a built-in whose result has a Rust type, such as a part of a list.
//!
//! Generated code calls `mustache_apply` on a [`Subject`]. Where the filter implements [`KeepsType`]
//! for the input, the result has that type. For any other input it is the filter's plain result.

use crate::filter::{Storage, unchecked};
use crate::prelude::*;

/// A built-in that gives a typed result for a `T` of the kind `K`. That result must behave as
/// [`BuiltinFilter::result`] does.
pub trait KeepsType<'a, T, K> {
    /// The type of the result.
    type Result;
    /// The kind of the result.
    type Kind;

    /// Applies the filter to what is inside any options and pointers.
    fn typed_result(input: &'a T, call: Call<'_>) -> Result<Self::Result, Error>;
}

/// The input `V` of the filter `F`.
pub struct Subject<F, V>(V, PhantomData<F>);

impl<F, V> Subject<F, V> {
    /// Pairs the input with the filter.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(input: V) -> Self {
        Self(input, PhantomData)
    }
}

/// The method for an input whose type the filter keeps.
pub trait ApplyTyped<R, K> {
    /// The result, which is absent if the input is.
    fn mustache_apply<'s>(
        self,
        argument: Value<'_>,
        tag: FilterTag<'_>,
        storage: &'s mut Option<R>,
        out: &mut Output<'_>,
    ) -> View<'s, R, K>;
}

impl<'a, F, T, K, Parts, R, ResultKind> ApplyTyped<R, ResultKind>
    for Subject<F, View<'a, T, K, Parts>>
where
    K: Kind<T> + Peel<T, Core: 'a>,
    F: KeepsType<'a, K::Core, K::CoreKind, Result = R, Kind = ResultKind>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_apply<'s>(
        self,
        argument: Value<'_>,
        tag: FilterTag<'_>,
        storage: &'s mut Option<R>,
        out: &mut Output<'_>,
    ) -> View<'s, R, ResultKind> {
        let call = Call { input: self.0.value(), argument, tag };
        tag.check_result(call.input, out);
        let result = self.0.value.and_then(K::peel).map(|input| F::typed_result(input, call));
        *storage = out.check(result.transpose(), None);
        View::new(storage.as_ref())
    }
}

/// `mustache_apply` for any other input, which method lookup tries second.
pub trait ApplyUntyped<'v, F> {
    /// The result, as one that is found at run time.
    fn mustache_apply<'a>(
        &self,
        argument: Value<'a>,
        tag: FilterTag<'a>,
        storage: &'a mut Option<Storage<'a, 'v, F>>,
        out: &mut Output<'_>,
    ) -> View<'a, Value<'a>, Erased>;
}

impl<'v, F: BuiltinFilter, T, K: Kind<T>, Parts> ApplyUntyped<'v, F>
    for Subject<F, View<'v, T, K, Parts>>
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_apply<'a>(
        &self,
        argument: Value<'a>,
        tag: FilterTag<'a>,
        storage: &'a mut Option<Storage<'a, 'v, F>>,
        out: &mut Output<'_>,
    ) -> View<'a, Value<'a>, Erased> {
        unchecked(F::apply(self.0, argument, tag, storage, out))
    }
}
