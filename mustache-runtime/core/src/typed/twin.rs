//! Values that act as if they had no type, but keep one for a comparison.

use core::marker::PhantomData;

use crate::value::{Context, Value};

/// Any value, and the same as a `T` of the kind `K` if it is one: `@key`, or what `default` gives.
pub struct Twin<'a, T, K> {
    /// The value.
    pub whole: Value<'a>,
    /// The value with its type.
    pub typed: Option<&'a T>,
    /// Makes a `T` of a text that stands in for one.
    pub parse: fn(&str) -> Option<T>,
    kind: PhantomData<K>,
}

impl<'a, T, K> Twin<'a, T, K> {
    /// One whose text is never parsed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(whole: Value<'a>, typed: Option<&'a T>) -> Self {
        Self { whole, typed, parse: |_| None, kind: PhantomData }
    }
}

impl<T, K> Context for Twin<'_, T, K> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __value(&self) -> Value<'_> {
        self.whole
    }
}
