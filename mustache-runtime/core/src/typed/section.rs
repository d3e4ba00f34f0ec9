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
        at: Entering<'o, '_>,
        body: &impl Renders<Self::Item, Self::How, Self::Among>,
    ) -> Output<'o>;
}

/// Where a section is rendered.
pub struct Entering<'o, 'a> {
    pub(crate) out: Output<'o>,
    pub(crate) scope: &'a Scope<'a>,
    pub(crate) opening: &'a Opening<'a>,
}

/// The body of a section, for a context that is such an [`Item`].
pub trait Renders<T, How, Among = ()>:
    for<'o> Fn(Output<'o>, Item<'_, T, How, Among>, &Scope<'_>) -> Output<'o>
{
}

impl<F, T, How, Among> Renders<T, How, Among> for F where
    F: for<'o> Fn(Output<'o>, Item<'_, T, How, Among>, &Scope<'_>) -> Output<'o>
{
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
        at: Entering<'o, '_>,
        body: &impl Renders<T, Entered<K>>,
    ) -> Output<'o> {
        let Entering { mut out, scope, .. } = at;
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
    fn section<'o>(value: &T, at: Entering<'o, '_>, body: &impl Renders<(), How>) -> Output<'o> {
        let Entering { out, scope, opening } = at;
        K::value(value).section(out, scope, opening, &|out, scope| body(out, Item::new(&()), scope))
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
        at: Entering<'o, '_>,
        body: &impl Renders<(), Unchanged>,
    ) -> Output<'o> {
        let Entering { out, scope, opening } = at;
        let body: Body<'_> = &|out, scope| body(out, Item::new(&()), scope);
        call_lambda(Typed::<T, K>::of(lambda), out, scope, opening, body)
    }
}

/// Renders a body for one item of a list.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn repeat<'o, T, K: Kind<T>, Among>(
    out: Output<'o>,
    scope: &Scope<'_>,
    (index, length): (usize, usize),
    item: &T,
    body: &impl Renders<T, Entered<K>, Among>,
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
