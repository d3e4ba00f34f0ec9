//! Values whose type is hidden, for the lookups that must wait until run time.

use alloc::boxed::Box;
use core::any::type_name;

use super::{Kind, Shape, Tagged, View, nature, own_subject, policy, scalar::Simple};
use crate::escape::Escape;
use crate::lookup::{Access, Body, Erased, Frame, Scope, Source, Top};
use crate::output::{AfterValue, BeforeValue, Output};
use crate::{Context, Error};

/// A value together with its [`Kind`], behind a vtable. The methods are those of `Kind`.
#[allow(missing_docs)]
pub trait Object {
    fn truth(&self) -> Result<bool, Error>;
    fn print<'o>(
        &self,
        out: BeforeValue<'o>,
        escape: &dyn Escape,
        scope: &dyn Scope,
    ) -> AfterValue<'o>;
    fn section<'o>(&self, out: Output<'o>, body: &dyn Body<(), Erased>) -> Output<'o>;
    /// Like every step of a lookup, this fills `found` in place. Returning the result would copy
    /// it at each step, and stall on words that were stored a moment before.
    fn lookup<'a>(&'a self, name: &str, access: Access, found: &mut Option<Dyn<'a>>);
}

impl dyn Object + '_ {
    /// The result of a lookup, where speed matters less.
    #[inline(always)]
    pub fn member(&self, name: &str, access: Access) -> Option<Dyn<'_>> {
        let mut found = None;
        self.lookup(name, access, &mut found);
        found
    }
}

impl<T, M: Kind<T>> Object for Tagged<T, M> {
    fn truth(&self) -> Result<bool, Error> {
        M::truth(&self.0)
    }

    fn print<'o>(
        &self,
        out: BeforeValue<'o>,
        escape: &dyn Escape,
        scope: &dyn Scope,
    ) -> AfterValue<'o> {
        M::print(&self.0, out, &escape, &scope)
    }

    fn section<'o>(&self, out: Output<'o>, body: &dyn Body<(), Erased>) -> Output<'o> {
        if !M::READABLE && body.scope().nesting().strict {
            return out.fail(Error::Unreadable { type_name: type_name::<T>() });
        }
        M::section(&self.0, out, &Erasing(body))
    }

    fn lookup<'a>(&'a self, name: &str, access: Access, found: &mut Option<Dyn<'a>>) {
        fill(found, M::lookup(&self.0, name, access));
    }
}

/// Lets a body that was compiled for erased frames take any frame.
struct Erasing<'a>(&'a dyn Body<(), Erased>);

impl<T, F: Frame<T>> Body<T, F> for Erasing<'_> {
    #[inline]
    fn render<'o>(&self, out: Output<'o>, top: &Top<'_, T>) -> Output<'o> {
        self.0.render(out, &Top { value: &(), object: F::object(top), position: top.position })
    }

    fn source(&self) -> Source {
        self.0.source()
    }

    fn scope(&self) -> &dyn Scope {
        self.0.scope()
    }
}

/// The result of a lookup at run time.
pub enum Dyn<'a> {
    /// A field, or an item of a map or list.
    Borrowed(&'a dyn Object),
    /// A computed value.
    Owned(Box<dyn Object + 'a>),
    /// A length or position, which needs no allocation.
    Count(usize),
}

impl<'a> Dyn<'a> {
    /// A value that is there, but falsy and without text.
    #[inline]
    pub fn null() -> Self {
        Self::Borrowed(().__object())
    }

    #[cfg(feature = "serde")]
    pub(crate) fn owned<T: Context + 'a>(value: T) -> Self {
        Self::Owned(Box::new(Tagged::<T, Dynamic>::new(value)))
    }

    /// A `bool`, which needs no allocation.
    #[inline]
    pub fn flag(flag: bool) -> Self {
        Self::Borrowed(if flag { &true } else { &false }.__object())
    }
}

/// Sets the result of a lookup, which is still `None`, without the code to drop an old one.
#[inline(always)]
pub(crate) fn fill<'a>(found: &mut Option<Dyn<'a>>, result: Option<Dyn<'a>>) {
    if found.is_none() {
        *found = result;
    }
}

impl<T, M> View<'_, T, M> {
    /// Keeps the kind and ends the borrow, so that the value can be moved.
    #[inline(always)]
    pub fn kind<'a>(self) -> View<'a, T, M> {
        View::new(None)
    }
}

impl<'a, T, M: Kind<T> + 'a> View<'a, T, M> {
    /// Erases a computed value of this kind.
    #[inline]
    pub fn boxed(self, value: T) -> Dyn<'a> {
        Dyn::Owned(Box::new(Tagged::<T, M>::new(value)))
    }
}

impl Context for Dyn<'_> {
    #[inline(always)]
    fn __object(&self) -> &dyn Object {
        match self {
            Self::Borrowed(object) => *object,
            Self::Owned(object) => &**object,
            Self::Count(count) => Simple::erase(count),
        }
    }
}

impl<T: Context> Shape<policy::Generic, Dynamic> for T {}

/// The kind of any [`Context`], through its [`Object`].
pub struct Dynamic;

impl<T: Context> Kind<T> for Dynamic {
    type Nature = nature::Late<T>;
    type Item = ();
    type Frame = Erased;
    own_subject!(T);

    #[inline(always)]
    fn truth(value: &T) -> Result<bool, Error> {
        value.__object().truth()
    }

    #[inline(always)]
    fn print<'o>(
        value: &T,
        out: BeforeValue<'o>,
        escape: &impl Escape,
        scope: &impl Scope,
    ) -> AfterValue<'o> {
        value.__object().print(out, escape, scope)
    }

    #[inline(always)]
    fn section<'o>(value: &T, out: Output<'o>, body: &impl Body<(), Erased>) -> Output<'o> {
        value.__object().section(out, body)
    }

    #[inline(always)]
    fn lookup<'a>(value: &'a T, name: &str, access: Access) -> Option<Dyn<'a>>
    where
        Self: 'a,
    {
        value.__object().member(name, access)
    }

    #[inline(always)]
    fn erase<'a>(value: &'a T) -> &'a dyn Object
    where
        Self: 'a,
    {
        value.__object()
    }
}

/// Implements [`Context`] for types of a known kind.
macro_rules! contexts {
    ($($(#[$condition:meta])* [$($generics:tt)*] $type:ty => $kind:ty;)*) => {$(
        $(#[$condition])*
        impl<$($generics)*> crate::Context for $type {
            #[inline]
            fn __object(&self) -> &dyn crate::value::Object {
                <$kind as crate::value::Kind<Self>>::erase(self)
            }
        }
    )*};
}
pub(super) use contexts;
