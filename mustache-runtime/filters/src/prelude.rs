//! What nearly every filter is written with.

pub(crate) use core::{fmt::Write, marker::PhantomData};

pub(crate) use mustache_core::typed::category::Fine;
pub(crate) use mustache_core::typed::{Erased, Kind, Peel, View, in_order};
pub(crate) use mustache_core::value::{Found, Scope, Value, fold_items, unless_failed};
pub(crate) use mustache_output::{Batch, BeforeValue, Each, Error, Escape, Gathered, Output};

pub(crate) use crate::call::{Call, FilterTag};
pub(crate) use crate::choose::{Applies, Choice, Made, Makes, choice};
pub(crate) use crate::filter::{BuiltinFilter, Deferred, Given, Printed, Room};
pub(crate) use crate::text::Rewrite;
pub(crate) use crate::unwrap::{
    is_null, past_all_wrappers, past_plain_wrappers, skip_any_wrapper, skip_plain_wrapper,
};
