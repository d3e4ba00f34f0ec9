//! Everything that generated code names. None of it is API.

pub use alloc::{string::String, vec::Vec};
pub use core::cell::Cell;
pub use core::marker::{Copy, PhantomData, Sized};
pub use core::mem::size_of;
pub use core::ops::Deref;
pub use core::option::Option::{self, None, Some};
pub use core::primitive;
pub use core::primitive::{bool, str};
pub use core::result::Result;
pub use core::{fmt, include_bytes, matches, option_env};

pub use mustache_common::*;

pub use crate::__mustache_warn as warn;
pub use crate::{Context, Error, Fragment, Template};
pub use mustache_core::data::*;
pub use mustache_core::template::{format_template, respond};
pub use mustache_core::typed::category::{Quiet, any};
pub use mustache_core::typed::*;
pub use mustache_core::value::*;
pub use mustache_filters::user::{Ignored, InTurn, Whole, as_data};
pub use mustache_filters::{
    Equality, Nothing, Order, Subject, builtin, doubts, fraction, lost, shared, unchecked,
};
pub use mustache_output::{Custom, Escape, Output, SizeHint, Xml};
#[cfg(feature = "reload")]
pub use mustache_reload::{
    EscapeOption, MainTemplate, Watched, by_text, hooks, if_reloading, render_edited,
};
// The macros are built once, but the runtime twice if a build script uses it. There it may lack
// `reload`, and must discard the code for that.
#[cfg(not(feature = "reload"))]
pub use core::stringify as if_reloading;

/// What generated code imports.
pub mod prelude {
    pub use crate::__private as __mustache;
    pub use mustache_core::typed::{Carry as _, CarryValue as _, OtherType as _, SameType as _};
    pub use mustache_core::typed::{ReadSlot as _, Refine as _, Settled as _};

    // The names that stand in the code of each field and tag, where a path would cost rustc more.
    pub use core::option::Option::{None as __None, Some as __Some};
    pub use mustache_core::data::{
        Field as __Field, field as __field, found as __found, lookup as __lookup,
    };
    pub use mustache_core::data::{
        LacksTrait as _, Lookup as _, ReadIterator as _, SomeOfReadable as _,
    };
    pub use mustache_core::typed::category::{any as __any, leave as __leave};
    pub use mustache_core::typed::view_of as __view_of;
    pub use mustache_filters::builtin::{
        GetTyped as _, GetUntyped as _, TypedItems as _, UntypedItems as _,
    };
    pub use mustache_filters::doubts::{
        IsNoList as _, IsPrintedEnum as _, NeverFits as _, NoDoubt as _,
    };
    pub use mustache_filters::lost::{
        HasLost as _, LostNothing as _, OfOptionalItem as _, OfOtherSlot as _, OfUntypedMethod as _,
    };
    pub use mustache_filters::user::{
        Arity as __Arity, Fits as _, LeavesOut as _, Miscounted as _,
    };
    pub use mustache_filters::{ApplyTyped as _, ApplyUntyped as _, AsItIs as _, ViaSerde as _};
    pub use mustache_filters::{BuiltinFilter as __Filter, Choose as _, IsSide as _, Reveals as _};
    pub use mustache_filters::{FilterTag as __FilterTag, Literal as __Literal};
    pub use mustache_filters::{IsNoDecimal as _, MayBeDecimal as _};

    /// A user's constant or unit struct called `out` would turn the variable of that name into a
    /// pattern, whatever its hygiene. This hides any such item.
    pub fn out() {}
}

/// Reads a field that may be deprecated. rustc would not warn of that in a derive's own code.
#[doc(hidden)]
#[macro_export]
macro_rules! __mustache_warn {
    ($warnings:expr, $field:tt) => {
        let () = $warnings.$field;
    };
}
