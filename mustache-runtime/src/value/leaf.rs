//! The kinds of last resort: any `Display` type, any other type, and no value at all.

use core::{any::type_name, fmt::Display, marker::PhantomData};

use super::{Kind, Shape, nature, own_subject, policy, single_value};
use crate::Error;
use crate::escape::{Escape, display};
use crate::lookup::{Body, Erased, Scope, Searched};
use crate::output::{AfterValue, BeforeValue, Output};

/// The kind of a type that is only known to implement `Display`.
pub struct Displayed;

impl<T: Display> Shape<policy::Foreign, Displayed> for T {}

impl<T: Display> Kind<T> for Displayed {
    type Nature = nature::Text<T>;
    single_value!(T);

    #[inline]
    fn print<'o>(
        value: &T,
        out: BeforeValue<'o>,
        escape: &impl Escape,
        _: &impl Scope,
    ) -> AfterValue<'o> {
        display(out, value, escape)
    }
}

/// The kind of a type of which nothing is known.
pub struct Opaque;

impl<T> Shape<policy::Anything, Opaque> for T {}

impl<T> Kind<T> for Opaque {
    type Nature = nature::Unknown<T>;
    single_value!(T);

    const READABLE: bool = false;

    /// Only reached by a lookup at run time, which the type checker could not see.
    fn print<'o>(
        _: &T,
        out: BeforeValue<'o>,
        _: &impl Escape,
        scope: &impl Scope,
    ) -> AfterValue<'o> {
        if scope.nesting().strict {
            return out.fail(Error::Unreadable { type_name: type_name::<T>() }).relax();
        }
        out.relax()
    }
}

/// The kind of a name that no context from `Start` outwards has. Its view is always empty.
pub struct Missing<Start>(PhantomData<Start>);

impl<Start: Searched> Kind<()> for Missing<Start> {
    type Nature = nature::Absent<Start>;
    type Item = ();
    type Frame = Erased;
    own_subject!(());

    fn section<'o>((): &(), out: Output<'o>, _: &impl Body<(), Erased>) -> Output<'o> {
        out
    }
}
