//! What the warnings about a filter's values ask the type checker. None of it ever runs.

use mustache_core::data::{
    Derived, DerivedKind, DisplayKind, Enum, Flag, MapKind, Number, Text, WithDisplay,
};
use mustache_core::typed::category::{Quiet, any};

use crate::prelude::*;
use crate::user::Parameter;

/// The kind of a value that is never a list.
pub trait NeverList {}

impl NeverList for Flag {}
impl NeverList for DisplayKind {}
impl<Sort> NeverList for Number<Sort> {}
impl<How> NeverList for Text<How> {}
impl<W, KeyKind, K> NeverList for MapKind<W, KeyKind, K> {}
impl<Text, Reach, Kinds, List> NeverList for DerivedKind<Text, Reach, Kinds, List> {}

/// The method for a value of such a kind.
pub trait IsNoList: Sized {
    /// The warnings.
    fn mustache_if_no_list<Warnings>(self) -> Warnings {
        any()
    }
}

impl<T, K: Peel<T, CoreKind: NeverList>, Parts> IsNoList for View<'_, T, K, Parts> {}

/// The method for an enum that has `Display`.
pub trait IsPrintedEnum: Sized {
    /// The warnings that it is given.
    fn mustache_if_printed_enum<Warnings>(self, warnings: Warnings) -> Warnings {
        warnings
    }
}

impl<T, K, Parts, Reach, Kinds, List, Arguments> IsPrintedEnum for View<'_, T, K, Parts>
where
    K: Peel<T, CoreKind = DerivedKind<WithDisplay, Reach, Kinds, List>>,
    K::Core: Derived<Kinds, List, Form = Enum<Arguments>>,
{
}

/// A list of types, as `(A, (B, ()))`, that has `T`. `At` is inferred, and says where.
pub trait Has<T, At> {}

/// The type is the first of the list.
pub struct First;
/// The type is further on in the list.
pub struct Later<At>(PhantomData<At>);
/// The type is an `Option` of one in the list.
pub struct InOption;

impl<T, Rest> Has<T, First> for (T, Rest) {}
impl<T, Rest> Has<Option<T>, InOption> for (T, Rest) {}
impl<T, Other, Rest: Has<T, At>, At> Has<T, Later<At>> for (Other, Rest) {}

/// The integer types, for a literal that none of them can hold.
pub type Integers =
    mustache_core::nested!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

/// A literal that none of the types `Unfit` can be parsed from, given to a parameter `P`.
pub struct Misfit<Unfit, P>(PhantomData<(Unfit, P)>);

impl<Unfit, P> Misfit<Unfit, P> {
    /// The literal for this parameter.
    pub fn of<Rule>(_: Parameter<P, Rule>) -> Self {
        any()
    }
}

/// The method for a literal that never fits.
pub trait NeverFits<At>: Sized {
    /// The warnings.
    fn mustache_if_unfit<Warnings>(self) -> Warnings {
        any()
    }
}

impl<Unfit: Has<P, At>, P, At> NeverFits<At> for Misfit<Unfit, P> {}

/// The same methods where there is nothing to warn of, which method lookup tries second.
#[allow(missing_docs, reason = "they are those of the other traits")]
pub trait NoDoubt {
    fn mustache_if_no_list<Warnings>(&self) -> Quiet {
        any()
    }

    fn mustache_if_printed_enum<Warnings>(&self, _: Warnings) -> Quiet {
        any()
    }

    fn mustache_if_unfit<Warnings>(&self) -> Quiet {
        any()
    }
}

impl<T, K, Parts> NoDoubt for View<'_, T, K, Parts> {}
impl<Unfit, P> NoDoubt for Misfit<Unfit, P> {}
