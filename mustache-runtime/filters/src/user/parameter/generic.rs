//! What a generic parameter gets of a value that has no Rust type.

use alloc::string::String;
use core::fmt::{self, Debug, Display};
use core::ops::Deref;

use mustache_core::typed::{AnyContext, LookedUp, Untyped};

use super::from_text::NeedsText;
use super::{Fills, ParsedRef, Read, Source};
use crate::builtin::json_text;
use crate::prelude::*;

/// Its text, as a `&String`.
pub struct AsString;

impl<'a, T, K: Kind<T> + Peel<T, CoreKind: Untyped>> Fills<'a, &'a String, T, K> for AsString {
    type Read = &'a String;
    type Storage = String;
    type Finding = NeedsText<T, K>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(source: Source<'a, T, K, String>) -> Read<&'a String> {
        ParsedRef::read(source)
    }
}

/// The value as [`AnyData`], if its kind is among `Kinds`.
pub struct AsData<Kinds>(PhantomData<Kinds>);

impl<'a, T, K: Kind<T> + Peel<T>, Kinds: Includes<K::CoreKind>> Fills<'a, &'a AnyData<'a>, T, K>
    for AsData<Kinds>
{
    type Read = &'a AnyData<'a>;
    type Storage = AnyData<'a>;
    type Finding = Fine;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(Source(value, tag, storage): Source<'a, T, K, AnyData<'a>>) -> Read<&'a AnyData<'a>> {
        let (value, mut text) = (value.whole(), String::new());
        let is_there = unwrapped(value, tag.scope(), |value| match value {
            Value::Null => Ok(false),
            Value::List(_) | Value::Map(_) => json_text(value, tag, &mut text).map(|()| true),
            _ => tag.write(value, &mut text).map(|()| true),
        })?;
        Ok(is_there.then(|| &*storage.insert(AnyData(text, Shape(value, tag)))))
    }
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
