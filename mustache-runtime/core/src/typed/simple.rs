//! A shortcut for the tags that most pages are made of: a field that is a string, a number
//! or a `bool`.
//!
//! Such a tag needs no inference and can have no mistake. Method lookup finds the methods here before
//! the general ones of the same names, and they take rustc half the time to check.

use core::cell::Cell;

use mustache_output::Output;

use super::category::Quiet;
use super::{BuiltIn, Item, Kind, Slot, Tags, Unchanged, View};
use crate::value::{Scope, SectionTag};

/// A type whose kind is known without inference.
pub trait Simple: Sized {
    /// The kind of the type.
    type Kind: Kind<Self>;
}

impl<T: Simple> Slot<Option<&T>, BuiltIn> {
    /// See [`ReadSlot::mustache_print`](super::ReadSlot::mustache_print).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mustache_print<'o, const INLINE: bool>(
        &self,
        out: Output<'o>,
        scope: &Scope<'_>,
        tags: Tags<INLINE>,
        index: usize,
    ) -> (Output<'o>, Faultless) {
        (View::<T, T::Kind>::new(self.0).print(out, scope.before_dots(), tags, index), Faultless)
    }
}

impl Slot<Option<&bool>, BuiltIn> {
    /// See [`ReadSlot::mustache_enter`](super::ReadSlot::mustache_enter).
    pub fn mustache_enter(&self, _: &mut Option<()>, _: &Scope<'_>, _: &str) -> Condition {
        Condition { is_true: self.0 == Some(&true), inference: Faultless }
    }
}

/// Stands for the [`View`] of a `bool` in a section.
#[derive(Clone, Copy)]
pub struct Condition {
    is_true: bool,
    /// See [`View::inference`].
    pub inference: Faultless,
}

#[allow(missing_docs, reason = "they are those of `View`")]
impl Condition {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn section<'o>(
        self,
        out: Output<'o>,
        scope: &Scope<'_>,
        _: &[SectionTag<'_>],
        _: usize,
        body: impl for<'p> FnOnce(Output<'p>, Item<'_, (), Unchanged>, &Scope<'_>) -> Output<'p>,
    ) -> Output<'o> {
        if self.is_true { body(out, Item::new(&()), scope) } else { out }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn section_of_text<'o>(
        self,
        out: Output<'o>,
        _: &Scope<'_>,
        _: &[SectionTag<'_>],
        _: usize,
        texts: &[&str],
        text: usize,
    ) -> Output<'o> {
        if self.is_true { out.piece(texts, text) } else { out }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[expect(clippy::too_many_arguments, reason = "they are those of `View`")]
    pub fn branch_of_text<'o>(
        self,
        otherwise: &Cell<bool>,
        out: Output<'o>,
        scope: &Scope<'_>,
        tags: &[SectionTag<'_>],
        tag: usize,
        texts: &[&str],
        text: usize,
    ) -> Output<'o> {
        otherwise.set(!self.is_true);
        self.section_of_text(out, scope, tags, tag, texts, text)
    }

    pub fn is_lambda(self) -> bool {
        false
    }

    pub fn is_falsy(self, _: &mut Output<'_>, _: &Scope<'_>) -> bool {
        !self.is_true
    }
}

/// Stands for [`Inference`](super::Inference), and passes each check.
#[derive(Clone, Copy)]
pub struct Faultless;

#[allow(
    missing_docs,
    clippy::extra_unused_type_parameters,
    reason = "they are those of `Inference`"
)]
impl Faultless {
    pub fn unprintable<Wanted: ?Sized>(self) -> *const Wanted {
        unreachable!()
    }

    pub fn needs_body<Wanted: ?Sized>(self) -> *const Wanted {
        unreachable!()
    }

    pub fn uncallable<Wanted: ?Sized>(self) -> *const Wanted {
        unreachable!()
    }

    pub fn items_need_derive<Wanted: ?Sized>(self) -> *const Wanted {
        unreachable!()
    }

    pub fn always_true<Warnings>(self) -> Quiet {
        unreachable!()
    }

    pub fn always_entered<Warnings>(self) -> Quiet {
        unreachable!()
    }

    pub fn mustache_refine(self) -> Self {
        self
    }

    pub fn starting_at<At>(self) -> Self {
        self
    }

    pub fn settle(self) -> Self {
        self
    }

    pub fn unknown<Searched, Wanted: ?Sized>(self, _: Searched) -> *const Wanted {
        unreachable!()
    }

    pub fn if_unchecked<Warnings>(self, _: Warnings) -> Quiet {
        unreachable!()
    }

    pub fn unchecked<IfRunTime, Absent>(self) -> Quiet {
        unreachable!()
    }
}
