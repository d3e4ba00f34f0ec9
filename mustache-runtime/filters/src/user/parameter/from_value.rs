//! The rules that give a parameter the value itself, or something inside it.

use mustache_core::typed::Concrete;

use super::inside::{Holds, Start};
use super::{Fills, Read, Source, rule};
use crate::prelude::*;

rule! {
    /// A reference to what is inside any options and pointers.
    Whole: impl[T, K: Kind<T> + Peel<T, Core = X, CoreKind: Concrete>, X: 'a]
    Fills<&'a X, T, K>, reads &'a X, in (), finds Fine,
    |Source(value, tag, _)| or_absent(value.value.and_then(K::peel), value.value(), tag)
}

rule! {
    /// That reference as a trait object, which only rustc can make.
    Object: impl[T, K: Kind<T> + Peel<T, Core: 'a, CoreKind: Concrete>, X: ?Sized]
    Fills<&'a X, T, K>, reads &'a K::Core, in (), finds Fine,
    |source| Whole::read(source)
}

rule! {
    /// A reference to something in the value, which is sought from `S`.
    Borrowed<S>: impl[T, K: Kind<T>, X: ?Sized + 'a, S: Start<T, K, Value: Holds<X, Steps> + 'a, Storage: 'a>, Steps]
    Fills<&'a X, T, K, Steps>, reads &'a X, in S::Storage, finds Fine,
    |Source(value, tag, storage)| {
        let inside = value.value.and_then(|value| S::start(value, storage)?.inside());
        or_absent(inside, value.value(), tag)
    }
}

rule! {
    /// A clone of what [`Borrowed`] finds.
    Cloned<S>: impl[T, K: Kind<T>, P: Clone + 'a, S: Start<T, K, Value: Holds<P, Steps> + 'a, Storage: 'a>, Steps]
    Fills<P, T, K, Steps>, reads P, in S::Storage, finds Fine,
    |source| Ok(<Borrowed<S> as Fills<'a, &'a P, T, K, Steps>>::read(source)?.cloned())
}

/// Where a typed value has nothing inside, `None` is no error, but an `Err` is.
#[cfg_attr(not(debug_assertions), inline(always))]
fn or_absent<X>(inside: Option<X>, value: Value<'_>, tag: FilterTag<'_>) -> Read<X> {
    match value {
        Value::Record(_) if inside.is_none() => unwrapped(value, tag.scope, |value| match value {
            Value::Failed(failure) => Err(failure.error(tag.scope)),
            _ => Ok(None),
        }),
        _ => Ok(inside),
    }
}
