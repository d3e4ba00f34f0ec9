//! What a generic parameter gets of a value that has no Rust type.

use alloc::string::String;
use core::fmt::{self, Debug, Display};
use core::ops::Deref;

use mustache_core::typed::{AnyContext, LookedUp, Untyped};
use mustache_core::value::Stream;

use super::from_text::NeedsText;
use super::{Fills, ParsedRef, Passed, Read};
use crate::builtin::Json;
use crate::prelude::*;

/// The value's text, as a `&String`.
pub struct AsString;

impl<'a, T, K> Fills<'a, &'a String, T, K> for AsString
where
    K: Kind<T> + Peel<T, CoreKind: Untyped>,
{
    type Read = &'a String;
    type Storage = String;
    type Finding = NeedsText<T, K>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(passed: Passed<'a, T, K, String>) -> Read<&'a String> {
        ParsedRef::read(passed)
    }
}

/// The value as [`AnyData`], if its kind is among `Kinds`.
pub struct AsData<Kinds>(PhantomData<Kinds>);

impl<'a, T, K, Kinds> Fills<'a, &'a AnyData<'a>, T, K> for AsData<Kinds>
where
    K: Kind<T> + Peel<T>,
    Kinds: Includes<K::CoreKind>,
{
    type Read = &'a AnyData<'a>;
    type Storage = AnyData<'a>;
    type Finding = Fine;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(
        Passed { value, tag, storage }: Passed<'a, T, K, AnyData<'a>>,
    ) -> Read<&'a AnyData<'a>> {
        Ok(data(value.whole(), tag)?.map(|data| &*storage.insert(data)))
    }
}

fn data<'a>(value: Value<'a>, tag: FilterTag<'a>) -> Read<AnyData<'a>> {
    let mut text = String::new();
    let is_there = past_plain_wrappers(value, tag.scope, |value| match value {
        Value::Null => Ok(false),
        Value::List(_) | Value::Map(_) => {
            let call = Call { input: value, argument: Value::Null, tag };
            Deferred::<Json>::new(call, &mut None).write(&mut text).map(|()| true)
        }
        _ => tag.write(value, &mut text).map(|()| true),
    })?;
    Ok(is_there.then_some(AnyData { text, shape: Shape { value, tag } }))
}

/// A set of kinds, of which `()` has all.
pub trait Includes<K> {}

/// The kinds of JSON, and of other data that is found at run time.
pub struct WithoutType;

impl<K> Includes<K> for () {}
impl Includes<AnyContext> for WithoutType {}
impl Includes<Erased> for WithoutType {}
impl Includes<LookedUp> for WithoutType {}

/// A value that is its text, and that serializes as what it is.
pub struct AnyData<'a> {
    text: String,
    #[cfg_attr(not(feature = "serde"), expect(dead_code))]
    shape: Shape<'a>,
}

/// What is serialized of an [`AnyData`], or of one of its members.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "serde"), expect(dead_code))]
struct Shape<'a> {
    value: Value<'a>,
    tag: FilterTag<'a>,
}

impl Deref for AnyData<'_> {
    type Target = str;

    fn deref(&self) -> &str {
        &self.text
    }
}

impl<X: ?Sized> AsRef<X> for AnyData<'_>
where
    String: AsRef<X>,
{
    fn as_ref(&self) -> &X {
        self.text.as_ref()
    }
}

impl From<&AnyData<'_>> for String {
    fn from(data: &AnyData<'_>) -> Self {
        data.text.clone()
    }
}

impl Display for AnyData<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.text, formatter)
    }
}

impl Debug for AnyData<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.text, formatter)
    }
}

#[cfg(feature = "serde")]
mod serialize;
