//! The rule for a value that does not fit. It is a mistake, or fails the render where those are not checked.

use alloc::string::String;
use core::any::type_name;

use mustache_core::typed::Missing;
use mustache_core::typed::category::Fault;

use super::{Fills, Read, Source, rule};
use crate::choose::Finding;
use crate::prelude::*;
use crate::user::signature::Ignored;

rule! {
    /// No way at all, for the parameters that `Which` covers.
    Unfit<Which>: impl[T, K: Kind<T>, P, How, Which: Covers<P, K, How>]
    Fills<P, T, K, How>, reads P, in (), finds Which::Finding,
    |Source(value, tag, _)| match value.value() {
        Value::Null => Ok(None),
        _ => Err(tag.fault(format_args!("the filter takes a `{}`, but {WHY}", type_name::<P>()))),
    }
}

const WHY: &str = "this value is found at run time and has only its text";

/// Some of the parameters that no rule fills, given a value of the kind `K`.
pub trait Covers<P, K, How> {
    type Finding: Finding;
}

/// A slice, which gives its type to a generic one.
pub struct SliceOfStrings;
/// References to what is no trait object.
pub struct NoObject;
/// Those whose value is an unknown name, which has an error already.
pub struct Unnamed;
/// Those of a function with another number of them, which has an error too.
pub struct Reported;
/// All others.
pub struct Anything;

macro_rules! covered {
    ($($(#[$condition:meta])* $which:ty: [$($generics:tt)*] $parameter:ty, $kind:ty, $how:literal => $finding:ty;)*) => {$(
        $(#[$condition])*
        impl<$($generics)*> Covers<$parameter, $kind, [(); $how]> for $which {
            type Finding = $finding;
        }
    )*};
}

covered! {
    SliceOfStrings: [K] &[String], K, 0 => Fault<()>;
    NoObject: [X, K] &X, K, 0 => Fault<()>;
    NoObject: [X, K] &[X], K, 1 => Fault<()>;
    #[cfg(feature = "std")]
    NoObject: [K] &std::path::Path, K, 2 => Fault<()>;
    Unnamed: [P] P, Missing, 0 => Fine;
    Reported: [K] Ignored, K, 0 => Fine;
    Anything: [P, K] P, K, 0 => Fault<()>;
}
