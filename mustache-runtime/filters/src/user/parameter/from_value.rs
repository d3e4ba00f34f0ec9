//! The rules that give a parameter the value itself, or something inside it.

use mustache_core::typed::Concrete;

use super::inside::{Holds, Start};
use super::{Fills, Passed, Read};
use crate::prelude::*;

/// A reference to what is inside any options and pointers.
pub struct Whole;

impl<'a, T, K, X: 'a> Fills<'a, &'a X, T, K> for Whole
where
    K: Kind<T> + Peel<T, Core = X, CoreKind: Concrete>,
{
    type Read = &'a X;
    type Storage = ();
    type Finding = Fine;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(Passed { value, tag, .. }: Passed<'a, T, K, ()>) -> Read<&'a X> {
        or_absent(value.value.and_then(K::peel), value.value(), tag)
    }
}

/// The reference of [`Whole`] as a trait object, which only rustc can make.
pub struct Object;

impl<'a, T, K, X: ?Sized> Fills<'a, &'a X, T, K> for Object
where
    K: Kind<T> + Peel<T, Core: 'a, CoreKind: Concrete>,
{
    type Read = &'a K::Core;
    type Storage = ();
    type Finding = Fine;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(passed: Passed<'a, T, K, ()>) -> Read<&'a K::Core> {
        Whole::read(passed)
    }
}

/// A reference to something in the value, which is sought from `S`.
pub struct Borrowed<S>(PhantomData<S>);

impl<'a, T, K: Kind<T>, X: ?Sized + 'a, S, Steps> Fills<'a, &'a X, T, K, Steps> for Borrowed<S>
where
    S: Start<T, K, Value: Holds<X, Steps> + 'a, Storage: 'a>,
{
    type Read = &'a X;
    type Storage = S::Storage;
    type Finding = Fine;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(Passed { value, tag, storage }: Passed<'a, T, K, S::Storage>) -> Read<&'a X> {
        let found = value.value.and_then(|value| S::start(value, storage)?.inside());
        or_absent(found, value.value(), tag)
    }
}

/// A clone of what [`Borrowed`] finds.
pub struct Cloned<S>(PhantomData<S>);

impl<'a, T, K: Kind<T>, P: Clone + 'a, S, Steps> Fills<'a, P, T, K, Steps> for Cloned<S>
where
    S: Start<T, K, Value: Holds<P, Steps> + 'a, Storage: 'a>,
{
    type Read = P;
    type Storage = S::Storage;
    type Finding = Fine;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(passed: Passed<'a, T, K, S::Storage>) -> Read<P> {
        Ok(<Borrowed<S> as Fills<'a, &'a P, T, K, Steps>>::read(passed)?.cloned())
    }
}

/// Where a typed value has nothing inside, `None` is no error, but an `Err` is.
#[cfg_attr(not(debug_assertions), inline(always))]
fn or_absent<X>(inside: Option<X>, value: Value<'_>, tag: FilterTag<'_>) -> Read<X> {
    match value {
        Value::Record(_) if inside.is_none() => {
            past_plain_wrappers(value, tag.scope, |value| match value {
                Value::Failed(failure) => Err(failure.error(tag.scope)),
                _ => Ok(None),
            })
        }
        _ => Ok(inside),
    }
}
