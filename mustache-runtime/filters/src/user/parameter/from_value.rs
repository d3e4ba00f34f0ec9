//! The rules that give a parameter the value itself, or something inside it.

use mustache_core::typed::Concrete;

use super::inside::{Holds, Start};
use super::{Fills, Read, Source};
use crate::prelude::*;

/// A reference to what is inside any options and pointers.
pub struct Whole;

impl<'a, T, K: Kind<T> + Peel<T, Core = X, CoreKind: Concrete>, X: 'a> Fills<'a, &'a X, T, K>
    for Whole
{
    type Read = &'a X;
    type Storage = ();
    type Finding = Fine;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(Source(value, tag, _): Source<'a, T, K, ()>) -> Read<&'a X> {
        or_absent(value.value.and_then(K::peel), value.value(), tag)
    }
}

/// That reference as a trait object, which only rustc can make.
pub struct Object;

impl<'a, T, K: Kind<T> + Peel<T, Core: 'a, CoreKind: Concrete>, X: ?Sized> Fills<'a, &'a X, T, K>
    for Object
{
    type Read = &'a K::Core;
    type Storage = ();
    type Finding = Fine;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(source: Source<'a, T, K, ()>) -> Read<&'a K::Core> {
        Whole::read(source)
    }
}

/// A reference to something in the value, which is sought from `S`.
pub struct Borrowed<S>(PhantomData<S>);

impl<
    'a,
    T,
    K: Kind<T>,
    X: ?Sized + 'a,
    S: Start<T, K, Value: Holds<X, Steps> + 'a, Storage: 'a>,
    Steps,
> Fills<'a, &'a X, T, K, Steps> for Borrowed<S>
{
    type Read = &'a X;
    type Storage = S::Storage;
    type Finding = Fine;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(Source(value, tag, storage): Source<'a, T, K, S::Storage>) -> Read<&'a X> {
        let inside = value.value.and_then(|value| S::start(value, storage)?.inside());
        or_absent(inside, value.value(), tag)
    }
}

/// A clone of what [`Borrowed`] finds.
pub struct Cloned<S>(PhantomData<S>);

impl<
    'a,
    T,
    K: Kind<T>,
    P: Clone + 'a,
    S: Start<T, K, Value: Holds<P, Steps> + 'a, Storage: 'a>,
    Steps,
> Fills<'a, P, T, K, Steps> for Cloned<S>
{
    type Read = P;
    type Storage = S::Storage;
    type Finding = Fine;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(source: Source<'a, T, K, S::Storage>) -> Read<P> {
        Ok(<Borrowed<S> as Fills<'a, &'a P, T, K, Steps>>::read(source)?.cloned())
    }
}

/// Where a typed value has nothing inside, `None` is no error, but an `Err` is.
#[cfg_attr(not(debug_assertions), inline(always))]
fn or_absent<X>(inside: Option<X>, value: Value<'_>, tag: FilterTag<'_>) -> Read<X> {
    match value {
        Value::Record(_) if inside.is_none() => {
            unwrapped(value, tag.scope(), |value| match value {
                Value::Failed(failure) => Err(failure.error(tag.scope())),
                _ => Ok(None),
            })
        }
        _ => Ok(inside),
    }
}
