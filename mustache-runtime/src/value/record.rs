//! Structs and enums.

use core::{fmt::Display, marker::PhantomData};

use super::nature::{self, Nature};
use super::{Dyn, Kind, Shape, View, policy, single_value};
use crate::Context;
use crate::escape::{Escape, display};
use crate::lookup::{Access, Scope};
use crate::output::{AfterValue, BeforeValue};

/// A type whose names are known at compile time, each by a `Field`.
///
/// This holds for any generic arguments, whereas [`Context`] may bound them.
pub trait Record {
    /// [`Struct`], [`Enum`] or [`Wrapping`].
    type Form;

    /// Looks a name up at run time.
    fn field(&self, name: &str) -> Option<Dyn<'_>>;

    /// The name of the variant that an enum is in.
    #[inline]
    fn variant_name(&self) -> &'static str {
        ""
    }

    /// Prints a record that implements `Display`. A template overrides this.
    #[inline]
    fn print_shown<'o>(&self, out: BeforeValue<'o>, escape: &impl Escape) -> AfterValue<'o>
    where
        Self: Display + Sized,
    {
        display(out, self, escape)
    }
}

/// The form of a struct or tuple.
pub struct Struct;
/// The form of an enum.
pub struct Enum;
/// The form of a newtype, which only counts as a record if it implements `Display`.
pub struct Wrapping;

/// How a record prints: by its form, or as [`Shown`].
pub trait Printer<T> {
    type Nature: Nature;

    #[inline(always)]
    fn print<'o>(_record: &T, out: BeforeValue<'o>, _escape: &impl Escape) -> AfterValue<'o> {
        out.relax()
    }
}

impl<T> Printer<T> for Struct {
    type Nature = nature::Fields<T>;
}

impl<T: Record> Printer<T> for Enum {
    type Nature = nature::PrintedFields<T>;

    #[inline]
    fn print<'o>(record: &T, out: BeforeValue<'o>, escape: &impl Escape) -> AfterValue<'o> {
        escape.text(out, record.variant_name())
    }
}

/// Prints by `Display`.
pub struct Shown;

impl<T: Record + Display> Printer<T> for Shown {
    type Nature = nature::PrintedFields<T>;

    #[inline]
    fn print<'o>(record: &T, out: BeforeValue<'o>, escape: &impl Escape) -> AfterValue<'o> {
        record.print_shown(out, escape)
    }
}

/// How a record's names are looked up at run time.
pub trait Reader<T> {
    fn field<'a>(record: &'a T, name: &str) -> Option<Dyn<'a>>;
}

/// Reads every field, generic ones included.
pub struct Bounded;
/// Reads the fields that need no bounds.
pub struct Unbounded;

impl<T: Context> Reader<T> for Bounded {
    #[inline(always)]
    fn field<'a>(record: &'a T, name: &str) -> Option<Dyn<'a>> {
        record.__field(name)
    }
}

impl<T: Record> Reader<T> for Unbounded {
    #[inline(always)]
    fn field<'a>(record: &'a T, name: &str) -> Option<Dyn<'a>> {
        record.field(name)
    }
}

/// The kind of a [`Record`] with the [`Reader`] `R` and the [`Printer`] `P`.
pub struct Derived<R, P>(PhantomData<(R, P)>);

impl<T: Record + Context + Display> Shape<policy::Shown, Derived<Bounded, Shown>> for T {}
impl<T: Record + Display> Shape<policy::LooseShown, Derived<Unbounded, Shown>> for T {}
impl<T: Record<Form: Printer<T>> + Context> Shape<policy::Derived, Derived<Bounded, T::Form>>
    for T
{
}
impl<T: Record<Form: Printer<T>>> Shape<policy::Loose, Derived<Unbounded, T::Form>> for T {}

impl<T, R: Reader<T>, P: Printer<T>> Kind<T> for Derived<R, P> {
    type Nature = P::Nature;
    single_value!(T);

    #[inline(always)]
    fn print<'o>(
        record: &T,
        out: BeforeValue<'o>,
        escape: &impl Escape,
        _: &impl Scope,
    ) -> AfterValue<'o> {
        P::print(record, out, escape)
    }

    #[inline(always)]
    fn lookup<'a>(record: &'a T, name: &str, _: Access) -> Option<Dyn<'a>>
    where
        Self: 'a,
    {
        R::field(record, name)
    }
}

/// Views a template as the context of its own text, where printing it would never end.
#[inline(always)]
pub fn own_context<T: Record + Context>(template: &T) -> View<'_, T, Derived<Bounded, T::Form>> {
    View::new(Some(template))
}
