//! A value with its kind, and the tags that generated code renders from it.

use alloc::boxed::Box;
use core::{cell::Cell, marker::PhantomData};

use mustache_output::{AfterValue, BeforeValue, Escape, Output};

use super::searched::Searched;
use super::{
    AfterDot, Category, Enter, Entered, Entering, Frame, Inference, Inferred, Item, Kind, Pending,
    Printing, Slot, Tags, Typed,
};
use crate::value::{Found, Opening, Origin, Scope, SectionTag, Value};

/// A borrowed `T` of the kind `K`, or nothing. Where a value is certain, the test folds away.
///
/// The methods of a view take `self`. One that took `&self` would lose to a method of the same name in a
/// user's blanket trait.
pub struct View<'a, T, K, Parts = ()> {
    /// The value, if it is there.
    pub value: Option<&'a T>,
    /// Where it was found, unless it was made for this tag.
    origin: Option<Origin<'a>>,
    /// The parts of `K` that are yet to be inferred.
    pub inference: Inference<T, K, Parts>,
}

// A derive would ask for `Copy` of each parameter.
impl<T, K, Parts> Copy for View<'_, T, K, Parts> {}

impl<T, K, Parts> Clone for View<'_, T, K, Parts> {
    fn clone(&self) -> Self {
        *self
    }
}

/// A value that is there, and whose kind is yet to be inferred.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn view_of<T, K>(value: &T) -> View<'_, T, K, (Pending<T, K>, ())> {
    View::new(Some(value))
}

impl<'a, T, K, Parts> View<'a, T, K, Parts> {
    /// A value that no name led to.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(value: Option<&'a T>) -> Self {
        Self::found(value, None)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn found(value: Option<&'a T>, origin: Option<Origin<'a>>) -> Self {
        Self { value, origin, inference: Inference(PhantomData) }
    }

    /// The view without pending parts, once its kind is inferred.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn inferred(self) -> View<'a, T, K> {
        View::found(self.value, self.origin)
    }

    /// The scope in which the keys of the value are sought, with the cache that the value has.
    pub fn inside(self, value: Value<'a>, scope: &'a Scope<'a>) -> Scope<'a> {
        scope.after_dot(value, self.origin)
    }

    /// Lets a view whose kind is inferred stand in a frame.
    pub fn slot(self) -> Slot<Option<&'a T>, Inferred<K>> {
        Slot(self.value, PhantomData)
    }
}

impl<'a, T, K: Kind<T>, Parts> View<'a, T, K, Parts> {
    /// The value with its type hidden.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn value(self) -> Value<'a> {
        match self.value {
            Some(value) => K::value(value),
            None => Value::Null,
        }
    }

    /// The view for a variable, which any number of tags may read.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn kept(self) -> View<'a, T, K> {
        self.value().keep();
        self.inferred()
    }

    /// The value for a tag that reads all of it, so that serde data is converted only once.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn whole(self) -> Value<'a> {
        self.value().converted(self.origin)
    }

    /// Renders `{{value}}` between two texts, with inline code for the value if `INLINE`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn print<'o, const INLINE: bool>(
        self,
        out: Output<'o>,
        scope: &Scope<'_>,
        tags: Tags<INLINE>,
        index: usize,
    ) -> Output<'o> {
        let (out, escape) = (out.lead(tags.texts[index]), scope.escape_or_own(tags.escape));
        self.print_alone::<INLINE>(out, scope, escape).text(tags.texts[index + 2])
    }

    /// Renders `{{value}}` without the texts beside it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn print_alone<'o, const INLINE: bool>(
        self,
        out: BeforeValue<'o>,
        scope: &Scope<'_>,
        escape: Escape<'_>,
    ) -> AfterValue<'o> {
        match self.value {
            _ if escape.fills_blank() => match self.value() {
                Value::Display(text) => out.formatted(format_args!("{text}"), escape),
                value => value.print(out, escape, scope),
            },
            Some(value) if K::Category::PRINTS => {
                K::print::<INLINE>(value, Printing { out, escape, scope })
            }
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
        let Some(value) = self.value else { return out };
        let opening = &Opening { tag: &tags[tag], origin: self.origin, text: None };
        K::Section::section(value, Entering { out, scope, opening }, &body)
    }

    /// Renders a section whose body is only text, which spares rustc a closure.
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
        let Some(value) = self.value else { return out };
        let opening = &Opening { tag: &tags[tag], origin: self.origin, text: Some(texts[text]) };
        let body = body_of::<T, K, _>(
            #[cfg_attr(not(debug_assertions), inline(always))]
            |out, _, _| out.piece(texts, text),
        );
        K::Section::section(value, Entering { out, scope, opening }, &body)
    }

    /// Renders such a section that has another branch, and says in `otherwise` whether that is due.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[expect(clippy::too_many_arguments, reason = "a struct would be more code at each tag")]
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
        otherwise.set(!self.is_lambda());
        let body = body_of::<T, K, _>(
            #[cfg_attr(not(debug_assertions), inline(always))]
            |out, _, _| {
                otherwise.set(false);
                out.piece(texts, text)
            },
        );
        self.section(out, scope, tags, tag, body)
    }

    /// Whether a section calls it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_lambda(self) -> bool {
        self.value().is_lambda()
    }

    /// Whether `{{^value}}` renders.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_falsy(self, out: &mut Output<'_>, scope: &Scope<'_>) -> bool {
        self.whole().is_falsy(out, scope)
    }

    /// Where the name after a dot is sought.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn members<Absent, Table>(
        self,
        scope: &'a Scope<'a>,
        missing: Absent,
        run_time: Table,
    ) -> Members<'a, FrameAfterDot<'a, T, K, Absent, Table>, K::Category>
    where
        K::Names: Frame<'a, T, AfterDot, Absent, Table>,
    {
        let frame = K::Names::frame(self.value, missing, run_time);
        let scope = match K::is_missing(self.value) {
            true => scope.after_missing(),
            false => scope.after_dot(self.value(), self.origin),
        };
        Members { frame, scope, searched: PhantomData }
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
type FrameAfterDot<'a, T, K, Absent, Table> =
    <<K as Kind<T>>::Names as Frame<'a, T, AfterDot, Absent, Table>>::Names;

/// What the body of a section over a `T` of the kind `K` is given.
pub(super) type ItemOf<'a, T, K> = Item<
    'a,
    <<K as Kind<T>>::Section as Enter<T, K>>::Item,
    <<K as Kind<T>>::Section as Enter<T, K>>::How,
    <<K as Kind<T>>::Section as Enter<T, K>>::Among,
>;

/// Gives a closure the signature of a body.
fn body_of<T, K: Kind<T>, F>(body: F) -> F
where
    F: for<'p> Fn(Output<'p>, ItemOf<'_, T, K>, &Scope<'_>) -> Output<'p>,
{
    body
}

impl<T, K: Kind<T>, Parts> Inference<T, K, Parts> {
    /// A computed value of this kind, with its type hidden.
    #[inline]
    pub fn owned<'a>(self, value: T) -> Found<'a>
    where
        T: 'a,
    {
        Found::owned(Box::new(Typed::<T, K>::new(value)))
    }
}
