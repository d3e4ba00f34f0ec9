//! A value with its kind, and the tags that generated code renders from it.

use alloc::boxed::Box;
use core::marker::PhantomData;

use super::category::{Faults, Search, Searched, Types};
use super::infer::Settle;
use super::{Category, Dotted, Enter, Entered, Frame, Hole, Holes, Item, Kind, Typed};
use crate::output::{AfterValue, BeforeValue, Escape, Output};
use crate::value::{Found, Scope, SectionTag, Value};

/// A borrowed `T` of the kind `K`, or nothing. Where a value is certain, the test folds away.
pub struct View<'a, T, K, H = Holes<()>> {
    value: Option<&'a T>,
    /// The parts of `K` that are yet to be inferred.
    pub holes: H,
    kind: PhantomData<fn() -> K>,
}

impl<T, K, H: Copy> Clone for View<'_, T, K, H> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, K, H: Copy> Copy for View<'_, T, K, H> {}

/// One hole, for all of a `T`.
type Whole<T, K> = Holes<(Hole<T, K>, ())>;

/// A value whose kind is yet to be inferred.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn view<T, K>(value: Option<&T>) -> View<'_, T, K, Whole<T, K>> {
    View::new(value)
}

impl<'a, T, K, List> View<'a, T, K, Holes<List>> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(value: Option<&'a T>) -> Self {
        Self { value, holes: Holes(PhantomData), kind: PhantomData }
    }

    /// Lets a view whose holes are filled stand where a slot does.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mustache_view(self, _: &mut Option<()>, _: &Scope<'_>, _: &str) -> View<'a, T, K> {
        View::new(self.value)
    }

    /// Keeps the kind and ends the borrow, so that the value can be moved or outlive its slot.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn kind(self) -> KindOf<T, K> {
        KindOf(PhantomData)
    }

    /// The verdicts on the value, which settle the holes that are left.
    pub fn faults<Left: Settle, Start, S: Search>(
        self,
        _: Holes<Left, Start>,
        _: S,
    ) -> Faults<K::Category, <S::List as Types>::Shown>
    where
        K: Kind<T>,
    {
        unreachable!()
    }
}

impl<'a, T, K: Kind<T>, H> View<'a, T, K, H> {
    /// The value with its type hidden.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn value(&self) -> Value<'a> {
        match self.value {
            Some(value) => K::value(value),
            None => Value::Null,
        }
    }

    /// Renders `{{value}}` between a text and the next, with inline code for the value if `INLINE`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn print<'o, const INLINE: bool>(
        self,
        out: Output<'o>,
        scope: &Scope<'_>,
        escape: Escape<'_>,
        texts: &[&str],
        before: usize,
    ) -> Output<'o> {
        self.print_alone::<INLINE>(out.lead(texts[before]), scope, escape).text(texts[before + 1])
    }

    /// The same without the texts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn print_alone<'o, const INLINE: bool>(
        self,
        out: BeforeValue<'o>,
        scope: &Scope<'_>,
        escape: Escape<'_>,
    ) -> AfterValue<'o> {
        match self.value {
            _ if escape.fills_blank() => self.value().print_any(out, escape, scope),
            Some(value) if K::Category::PRINTS => K::print::<INLINE>(value, out, escape, scope),
            // Below the first level of recursion, every value prints as one found at run time.
            _ if !K::Category::PRINTS && scope.depth() > 0 => {
                self.value().print_any(out, escape, scope)
            }
            _ => out.relax(),
        }
    }

    /// Renders `{{#value}}`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn section<'o>(
        self,
        out: Output<'o>,
        scope: &Scope<'_>,
        tags: &[SectionTag<'_>],
        tag: usize,
        body: impl for<'p> Fn(Output<'p>, ItemOf<'_, T, K>, &Scope<'_>) -> Output<'p>,
    ) -> Output<'o> {
        match self.value {
            Some(value) => K::Section::section(value, out, scope, &tags[tag], &body),
            None => out,
        }
    }

    /// The same for a body of only text, which spares rustc a closure.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn section_of_text<'o>(
        self,
        out: Output<'o>,
        scope: &Scope<'_>,
        tags: &[SectionTag<'_>],
        tag: usize,
        texts: &[&str],
        text: usize,
    ) -> Output<'o> {
        self.section(
            out,
            scope,
            tags,
            tag,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |out, _, _| out.piece(texts, text),
        )
    }

    /// Whether `{{^value}}` renders.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_falsy(&self, out: &mut Output<'_>, scope: &Scope<'_>) -> bool {
        self.value().is_falsy(out, scope)
    }

    /// Where the name after a dot is sought.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn members<Absent, Table>(
        self,
        scope: &Scope<'a>,
        missing: Absent,
        late: Table,
    ) -> Members<'a, AfterDot<'a, T, K, Absent, Table>, K::Category>
    where
        K::Names: Frame<'a, T, Dotted, Absent, Table>,
    {
        let frame = K::Names::frame(self.value, missing, late);
        Members { frame, scope: scope.after_dot(self.value()), searched: Searched(PhantomData) }
    }

    /// The value as a template's own context, truthy or not.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn root(self) -> Item<'a, T, Entered<K>> {
        Item::new(self.value.expect("a template's context is always there"))
    }
}

/// The names of a value of the category `C`, after a dot.
pub struct Members<'a, Names, C: Category> {
    /// Finds them at compile time.
    pub frame: Names,
    /// Finds them at run time.
    pub scope: Scope<'a>,
    /// The type that has them.
    pub searched: Searched<(C::Shown,)>,
}

/// The frame of a `T` of the kind `K`, after a dot.
type AfterDot<'a, T, K, Absent, Table> =
    <<K as Kind<T>>::Names as Frame<'a, T, Dotted, Absent, Table>>::Names;

/// What the body of a section over a `T` of the kind `K` is given.
type ItemOf<'a, T, K> = Item<
    'a,
    <<K as Kind<T>>::Section as Enter<T, K>>::Item,
    <<K as Kind<T>>::Section as Enter<T, K>>::How,
    <<K as Kind<T>>::Section as Enter<T, K>>::Place,
>;

/// The knowledge that a `T` has the kind `K`.
pub struct KindOf<T, K>(PhantomData<fn(T) -> K>);

impl<T, K: Kind<T>> KindOf<T, K> {
    /// A field, with its type hidden.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn borrowed(self, value: &T) -> Value<'_> {
        K::value(value)
    }

    /// The content of a variant, which only refers to what was there before.
    #[inline]
    pub fn owned<'a>(self, value: T) -> Found<'a>
    where
        T: 'a,
    {
        Found::Owned(Box::new(Typed::<T, K>::new(value)))
    }

    /// The result of a method or a filter.
    #[inline]
    pub fn computed<'a>(self, value: T, scope: &Scope<'_>) -> Found<'a>
    where
        T: 'a,
    {
        Found::computed(Box::new(Typed::<T, K>::new(value)), scope)
    }
}
