//! The ways in which a section uses a value of a known type.

use core::marker::PhantomData;

use mustache_output::{AfterValue, BeforeValue, Output};

use super::{Entered, Item, Kind, Typed, Unchanged};
use crate::value::{Body, Cache, Lambda, Opening, Position, Scope, call_lambda};

/// What a section does with a `T` of the kind `K`. The result is that of
/// [`Value::section`](crate::value::Value::section), but the body knows the type of its context.
pub trait Enter<T, K> {
    /// The type of the body's context.
    type Item;
    /// See [`Item`].
    type How;
    /// See [`Item`].
    type Among;
    /// Whether the context is the value itself.
    type IsOnce: Choice;

    /// Renders the section.
    fn section<'o>(
        value: &T,
        out: Output<'o>,
        scope: &Scope<'_>,
        tag: &Opening<'_>,
        body: &impl for<'p> Fn(
            Output<'p>,
            Item<'_, Self::Item, Self::How, Self::Among>,
            &Scope<'_>,
        ) -> Output<'p>,
    ) -> Output<'o>;
}

/// [`Yes`] or [`No`].
pub trait Choice {
    /// `A` for yes, and `B` for no.
    type Pick<A, B>;
    /// [`Once`] for yes, and `Other` for no.
    type OnceOr<T, K: Kind<T>, Other: Enter<T, K>>: Enter<T, K>;
}

/// See [`Choice`].
pub struct Yes;
/// See [`Choice`].
pub struct No;

impl Choice for Yes {
    type Pick<A, B> = A;
    type OnceOr<T, K: Kind<T>, Other: Enter<T, K>> = Once;
}

impl Choice for No {
    type Pick<A, B> = B;
    type OnceOr<T, K: Kind<T>, Other: Enter<T, K>> = Other;
}

/// Enters the value if it is truthy.
pub struct Once;

impl<T, K: Kind<T>> Enter<T, K> for Once {
    type Item = T;
    type How = Entered<K>;
    type Among = ();
    type IsOnce = Yes;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn section<'o>(
        value: &T,
        mut out: Output<'o>,
        scope: &Scope<'_>,
        _: &Opening<'_>,
        body: &impl for<'p> Fn(Output<'p>, Item<'_, T, Entered<K>>, &Scope<'_>) -> Output<'p>,
    ) -> Output<'o> {
        if K::value(value).is_falsy(&mut out, scope) {
            return out;
        }
        body(out, Item::new(value), &scope.with(K::value(value), &Cache::new()))
    }
}

/// Leaves it to the [`Value`](crate::value::Value) at run time.
pub struct OnValue<How>(PhantomData<How>);

impl<T, K: Kind<T>, How> Enter<T, K> for OnValue<How> {
    type Item = ();
    type How = How;
    type Among = ();
    type IsOnce = No;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn section<'o>(
        value: &T,
        out: Output<'o>,
        scope: &Scope<'_>,
        tag: &Opening<'_>,
        body: &impl for<'p> Fn(Output<'p>, Item<'_, (), How>, &Scope<'_>) -> Output<'p>,
    ) -> Output<'o> {
        K::value(value).section(out, scope, tag, &|out, scope| body(out, Item::new(&()), scope))
    }
}

/// Calls the value, which is a lambda.
pub struct Called;

impl<T, K> Enter<T, K> for Called
where
    Typed<T, K>: Lambda,
{
    type Item = ();
    type How = Unchanged;
    type Among = ();
    type IsOnce = No;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn section<'o>(
        lambda: &T,
        out: Output<'o>,
        scope: &Scope<'_>,
        tag: &Opening<'_>,
        body: &impl for<'p> Fn(Output<'p>, Item<'_, (), Unchanged>, &Scope<'_>) -> Output<'p>,
    ) -> Output<'o> {
        let body: Body<'_> = &|out, scope| body(out, Item::new(&()), scope);
        call_lambda(Typed::<T, K>::of(lambda), out, scope, tag, body)
    }
}

/// Renders a body for one item of a list.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn repeat<'o, T, K: Kind<T>, Among>(
    out: Output<'o>,
    scope: &Scope<'_>,
    (index, length): (usize, usize),
    item: &T,
    body: &impl for<'p> Fn(Output<'p>, Item<'_, T, Entered<K>, Among>, &Scope<'_>) -> Output<'p>,
) -> Output<'o> {
    let position = Position { index, length, key: None };
    body(out, Item::new(item), &scope.with_item(K::value(item), Some(&position), &Cache::new()))
}

/// How many items are to come. Most collections know.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn length_of(items: impl Iterator) -> usize {
    match items.size_hint() {
        (least, Some(most)) if least == most => least,
        (usize::MAX, _) => usize::MAX,
        _ => items.count(),
    }
}

/// Renders part of a long body as a function of its own. The compiler's time grows faster than
/// the size of a function, so this keeps it linear in the size of the template.
#[inline(never)]
pub fn part<'o>(out: Output<'o>, body: impl FnOnce(Output<'o>) -> Output<'o>) -> Output<'o> {
    body(out)
}

/// Renders the part of a recursive partial that does not recurse. In a debug build each tag has
/// variables of its own, which are then off the stack before the next level starts.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn aside<'o>(out: Output<'o>, body: impl FnOnce(Output<'o>) -> Output<'o>) -> Output<'o> {
    body(out)
}

/// Prints one name, for all the tags of a long body that have that name.
pub type Printer<'a> = &'a dyn for<'o> Fn(BeforeValue<'o>) -> AfterValue<'o>;

/// Renders such a tag between a text and the next.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn between<'o>(
    out: Output<'o>,
    printer: Printer<'_>,
    texts: &[&str],
    index: usize,
) -> Output<'o> {
    printer(out.lead(texts[index])).text(texts[index + 2])
}
