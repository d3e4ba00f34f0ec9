//! A value with its kind, and the tags that generated code renders from it.

use core::any::TypeId;
use core::cell::Cell;
use core::marker::PhantomData;

use super::nature::{Lend, Nature};
use super::{Kind, Object};
use crate::escape::Escape;
use crate::lookup::{Push, Source, Stack, Top, Typed};
use crate::output::{AfterValue, BeforeValue, Output};

/// A borrowed `T` of the kind `M`, or nothing. Where a value is certain, the test folds away.
pub struct View<'a, T, M> {
    pub(crate) value: Option<&'a T>,
    kind: PhantomData<fn() -> M>,
}

impl<T, M> Clone for View<'_, T, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, M> Copy for View<'_, T, M> {}

impl<'a, T, M> View<'a, T, M> {
    #[inline(always)]
    pub(crate) fn new(value: Option<&'a T>) -> Self {
        Self { value, kind: PhantomData }
    }

    /// Lets a view stand where an unclassified value does.
    #[inline(always)]
    pub fn mustache_classify(self) -> Self {
        self
    }
}

impl<'a, T, M: Kind<T>> View<'a, T, M> {
    /// Renders `before{{value}}after`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn print<'o, S>(
        self,
        out: Output<'o>,
        stack: &S,
        escape: impl Escape,
        before: &str,
        after: &str,
    ) -> Output<'o>
    where
        M::Nature: Lend<S>,
    {
        let out = if escape.is_inline() { out.lead(before) } else { out.write(before) };
        let out = match self.value {
            Some(value) if M::Nature::PRINTS => {
                M::print(value, out, &escape, M::Nature::lend(stack))
            }
            _ => out.relax(),
        };
        out.text(after)
    }

    /// Renders `{{#value}}`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn section<'o, S>(
        self,
        out: Output<'o>,
        outer: &S,
        source: Source,
        body: impl for<'p> Fn(Output<'p>, &Stack<'_, M::Item, M::Frame, S>) -> Output<'p>,
    ) -> Output<'o>
    where
        M::Nature: Lend<S>,
    {
        match self.value {
            Some(value) => {
                M::section(value, out, &Push { outer, scope: M::Nature::lend(outer), source, body })
            }
            None => out,
        }
    }

    /// Renders `{{^value}}`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn inverted<'o, S>(
        self,
        out: Output<'o>,
        stack: &S,
        body: impl FnOnce(Output<'o>, &S) -> Output<'o>,
    ) -> Output<'o> {
        match self.value.map_or(Ok(false), M::truth) {
            Ok(true) => out,
            Ok(false) => body(out, stack),
            Err(error) => out.fail(error),
        }
    }

    /// Finds which of `names` the value prints as, for `{{>*value}}`.
    pub fn choose<'o, S>(
        self,
        out: Output<'o>,
        stack: &S,
        names: &[&str],
    ) -> (Output<'o>, Option<usize>)
    where
        M::Nature: Lend<S>,
    {
        let choice = Choice { names, texts: Cell::new(0), index: Cell::new(None) };
        let out = self.print(out, stack, &choice as &dyn Escape, "", "");
        (out, choice.index.get().filter(|_| choice.texts.get() == 1))
    }

    /// Renders a whole template with the value as its context, truthy or not.
    #[inline(always)]
    pub fn enter<'o, S>(
        self,
        out: Output<'o>,
        outer: &S,
        body: impl FnOnce(Output<'o>, &Stack<'_, T, Typed<M>, S>) -> Output<'o>,
    ) -> Output<'o> {
        match self.value {
            Some(value) => body(out, &Stack::new(&Top::of(value), outer)),
            None => out,
        }
    }

    /// Erases `value`, which is this view's value with the longer lifetime of its owner.
    #[inline(always)]
    pub fn object<'v>(self, value: &'v T) -> &'v dyn Object
    where
        M: 'v,
    {
        M::erase(value)
    }
}

/// Takes a value's text in place of an escaper, and compares it with the allowed names.
struct Choice<'a> {
    names: &'a [&'a str],
    /// A list prints several texts, and names no partial.
    texts: Cell<usize>,
    index: Cell<Option<usize>>,
}

impl Escape for Choice<'_> {
    fn text<'o>(&self, out: BeforeValue<'o>, text: &str) -> AfterValue<'o> {
        self.texts.set(self.texts.get() + 1);
        self.index.set(self.names.iter().position(|name| *name == text));
        out.relax()
    }

    fn is_builtin(&self) -> bool {
        false
    }

    fn is_inline(&self) -> bool {
        false
    }

    fn accepts(&self, _: TypeId) -> bool {
        false
    }
}
