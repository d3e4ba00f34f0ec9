//! What a generic parameter gets of a value that has no Rust type.

use alloc::string::String;
use core::fmt::{self, Debug, Display};
use core::ops::Deref;

use mustache_core::typed::{AnyContext, LookedUp, Untyped};
use mustache_core::value::Stream;

use super::from_text::NeedsText;
use super::{Fills, ParsedRef, Read, Source, rule};
use crate::builtin::Json;
use crate::prelude::*;

rule! {
    /// Its text, as a `&String`.
    AsString: impl[T, K: Kind<T> + Peel<T, CoreKind: Untyped>]
    Fills<&'a String, T, K>, reads &'a String, in String, finds NeedsText<T, K>,
    |source| ParsedRef::read(source)
}

rule! {
    /// The value as [`AnyData`], if its kind is among `Kinds`.
    AsData<Kinds>: impl[T, K: Kind<T> + Peel<T>, Kinds: Includes<K::CoreKind>]
    Fills<&'a AnyData<'a>, T, K>, reads &'a AnyData<'a>, in AnyData<'a>, finds Fine,
    |Source(value, tag, storage)| Ok(data(value.whole(), tag)?.map(|data| &*storage.insert(data)))
}

fn data<'a>(value: Value<'a>, tag: FilterTag<'a>) -> Read<AnyData<'a>> {
    let mut text = String::new();
    let is_there = unwrapped(value, tag.scope, |value| match value {
        Value::Null => Ok(false),
        Value::List(_) | Value::Map(_) => {
            let call = Call { input: value, argument: Value::Null, tag };
            Deferred::<Json>::new(call, &mut None).write(&mut text).map(|()| true)
        }
        _ => tag.write(value, &mut text).map(|()| true),
    })?;
    Ok(is_there.then_some(AnyData(text, Shape(value, tag))))
}

/// A set of kinds, of which `()` has all.
pub trait Includes<K> {}

/// Those of JSON, and of other data that is found at run time.
pub struct WithoutType;

impl<K> Includes<K> for () {}
impl Includes<AnyContext> for WithoutType {}
impl Includes<Erased> for WithoutType {}
impl Includes<LookedUp> for WithoutType {}

/// A value that is its text, and that serializes as what it is.
pub struct AnyData<'a>(String, #[cfg_attr(not(feature = "serde"), expect(dead_code))] Shape<'a>);

#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "serde"), expect(dead_code))]
struct Shape<'a>(Value<'a>, FilterTag<'a>);

impl Deref for AnyData<'_> {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl<X: ?Sized> AsRef<X> for AnyData<'_>
where
    String: AsRef<X>,
{
    fn as_ref(&self) -> &X {
        self.0.as_ref()
    }
}

impl From<&AnyData<'_>> for String {
    fn from(data: &AnyData<'_>) -> Self {
        data.0.clone()
    }
}

impl Display for AnyData<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.0, formatter)
    }
}

impl Debug for AnyData<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.0, formatter)
    }
}

#[cfg(feature = "serde")]
mod serialize;
