//! What generated code asks the type checker about a value. None of it ever runs.

use super::category::{Checked, Quiet, any};
use super::infer::Settle;
use super::searched::{Searched, Types};
use super::{Category, Inference, Kind};

/// The checks that need the whole kind also give up on the pending parts that are left.
impl<T, K: Kind<T>, Parts, Start> Inference<T, K, Parts, Start> {
    /// See [`Category::Unknown`].
    pub fn unknown<S: Types, W: ?Sized>(
        self,
        _: Searched<S>,
    ) -> Checked<<K::Category as Category>::Unknown<S::Shown>, W> {
        unreachable!()
    }

    /// See [`Category::Uncallable`].
    pub fn uncallable<W: ?Sized>(self) -> Checked<<K::Category as Category>::Uncallable, W> {
        unreachable!()
    }

    /// See [`Category::Unprintable`].
    pub fn unprintable<W: ?Sized>(self) -> Checked<<K::Category as Category>::Unprintable, W>
    where
        Parts: Settle,
    {
        unreachable!()
    }

    /// See [`Category::NeedsDerive`].
    pub fn needs_derive<W: ?Sized>(self) -> Checked<<K::Category as Category>::NeedsDerive, W>
    where
        Parts: Settle,
    {
        unreachable!()
    }

    /// See [`Category::ItemsNeedDerive`].
    pub fn items_need_derive<W: ?Sized>(
        self,
    ) -> Checked<<K::Category as Category>::ItemsNeedDerive, W>
    where
        Parts: Settle,
    {
        unreachable!()
    }

    /// See [`Category::NeedsBody`].
    pub fn needs_body<W: ?Sized>(self) -> Checked<<K::Category as Category>::NeedsBody, W>
    where
        Parts: Settle,
    {
        unreachable!()
    }

    /// See [`Category::NeedsSerde`].
    pub fn needs_serde<W: ?Sized>(self) -> Checked<<K::Category as Category>::NeedsSerde, W>
    where
        Parts: Settle,
    {
        unreachable!()
    }

    /// See [`Category::AlwaysTrue`].
    pub fn always_true<Warnings>(self) -> <K::Category as Category>::AlwaysTrue<Warnings> {
        any()
    }

    /// See [`Category::AlwaysEntered`].
    pub fn always_entered<Warnings>(self) -> <K::Category as Category>::AlwaysEntered<Warnings> {
        any()
    }

    /// See [`Category::IfEnum`].
    pub fn if_enum<Warnings>(self, _: Warnings) -> <K::Category as Category>::IfEnum<Warnings> {
        any()
    }

    /// The warnings, if the name was left to run time.
    pub fn if_unchecked<Warnings>(
        self,
        _: Warnings,
    ) -> <K::Category as Category>::Unchecked<Warnings, Quiet> {
        any()
    }

    /// See [`Category::Unchecked`].
    pub fn unchecked<IfRunTime, Absent>(
        self,
    ) -> <K::Category as Category>::Unchecked<IfRunTime, Absent> {
        any()
    }
}
