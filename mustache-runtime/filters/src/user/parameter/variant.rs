//! The rule that gives a `bool` whether an enum is in a variant.

use core::any::TypeId;

use mustache_core::data::{DerivedKind, Flag, Payload, Variant, VariantContent};

use super::{Fills, Passed, Read};
use crate::prelude::*;

/// Whether the variant is there. One that holds a `bool` gives that instead.
pub struct InVariant;

impl<'a, 'v, T, K: Kind<T>> Fills<'a, bool, Payload<'v, T>, Variant<K>> for InVariant {
    type Read = bool;
    type Storage = ();
    type Finding = Fine;

    fn read(passed: Passed<'a, Payload<'v, T>, Variant<K>, ()>) -> Read<bool> {
        let Some(Payload(content)) = passed.value.value else {
            return Ok((TypeId::of::<K>() != TypeId::of::<Flag>()).then_some(false));
        };
        let is_true = |content: Value<'_>| !matches!(content, Value::Bool(false));
        Ok(Some(past_plain_wrappers(K::value(content), passed.tag.scope, is_true)))
    }
}

impl<'a, T: VariantContent, Text, Reach, Kinds> Fills<'a, bool, T, DerivedKind<Text, Reach, Kinds>>
    for InVariant
{
    type Read = bool;
    type Storage = ();
    type Finding = Fine;

    fn read(passed: Passed<'a, T, DerivedKind<Text, Reach, Kinds>, ()>) -> Read<bool> {
        Ok(Some(passed.value.value.is_some()))
    }
}
