//! What nearly every kind is written with.

pub(crate) use core::marker::PhantomData;

pub(crate) use mustache_output::{AfterValue, Error, Output};

pub(crate) use crate::typed::category::Plain;
pub(crate) use crate::typed::{
    AtRunTime, BuiltIn, Delegating, Enter, Entered, Entering, EntersContainers, Erased, Frame,
    FrameMode, InferKind, Item, Kind, No, NoNames, Once, Pending, Printing, Renders, Slot, Typed,
    Wrapper,
};
pub(crate) use crate::value::{Context, Found, Role, Scope, Value};
