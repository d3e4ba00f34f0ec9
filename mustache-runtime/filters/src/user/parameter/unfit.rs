//! The rule for a value that does not fit. It is a mistake, or fails the render where those are not checked.

use alloc::string::String;
use core::any::type_name;

use mustache_core::typed::Missing;
use mustache_core::typed::category::Fault;

use super::{Fills, Passed, Read};
use crate::Nothing;
use crate::choose::Finding;
use crate::prelude::*;
use crate::user::signature::Ignored;

/// No way at all, for the parameters that `Which` covers.
pub struct Unfit<Which>(PhantomData<Which>);

impl<'a, T, K: Kind<T>, P, Which> Fills<'a, P, T, K> for Unfit<Which>
where
    Which: Covers<P, K>,
{
    type Read = P;
    type Storage = ();
    type Finding = Which::Finding;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(Passed { value, tag, .. }: Passed<'a, T, K, ()>) -> Read<P> {
        match value.value() {
            Value::Null => Ok(None),
            _ => {
                Err(tag.fault(format_args!("the filter takes a `{}`, but {WHY}", type_name::<P>())))
            }
        }
    }
}

const WHY: &str = "this value is found at run time and has only its text";

/// Some of the parameters that no rule fills, given a value of the kind `K`.
pub trait Covers<P, K> {
    type Finding: Finding;
}

/// Parameters that are given `none`, which stands for `None` of any type.
pub struct GivenNone;

impl<P> Covers<P, Nothing> for GivenNone {
    type Finding = Fine;
}

/// A slice, which gives its type to a generic one.
pub struct SliceOfStrings;

impl<K> Covers<&[String], K> for SliceOfStrings {
    type Finding = Fault<()>;
}

/// References to what is no trait object.
pub struct NoObject;

impl<X, K> Covers<&X, K> for NoObject {
    type Finding = Fault<()>;
}

impl<X, K> Covers<&[X], K> for NoObject {
    type Finding = Fault<()>;
}

#[cfg(feature = "std")]
impl<K> Covers<&std::path::Path, K> for NoObject {
    type Finding = Fault<()>;
}

/// Parameters whose value is an unknown name, which has an error already.
pub struct Unnamed;

impl<P> Covers<P, Missing> for Unnamed {
    type Finding = Fine;
}

/// The parameters of a function that is given too many or too few values, which has an error too.
pub struct Reported;

impl<K> Covers<Ignored, K> for Reported {
    type Finding = Fine;
}

/// All other parameters.
pub struct Anything;

impl<P, K> Covers<P, K> for Anything {
    type Finding = Fault<()>;
}
