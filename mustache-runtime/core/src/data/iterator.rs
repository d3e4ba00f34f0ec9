//! The iterators that methods and filters return.
//!
//! A section takes their items one at a time, so that `write_to` needs no room for them all. Any
//! other use, such as `.length`, a filter or a local name, collects them.

use alloc::{boxed::Box, vec::Vec};
use core::cell::{OnceCell, RefCell};
use core::iter::Peekable;

use super::member::collect;
use super::prelude::*;
use crate::typed::category::Items;
use crate::typed::{InList, MethodCall, Provider, View, leaf_kind};
use crate::value::{Cache, List, Position, Visit};

/// An iterator as a list.
pub struct Streamed<I: Iterator> {
    rest: RefCell<Peekable<I>>,
    collected: OnceCell<Vec<I::Item>>,
}

impl<I: Iterator> Streamed<I> {
    /// The list of what `items` gives.
    #[inline]
    pub fn new(items: impl IntoIterator<IntoIter = I>) -> Self {
        Self { rest: RefCell::new(items.into_iter().peekable()), collected: OnceCell::new() }
    }

    fn all(&self) -> &[I::Item] {
        self.collected.get_or_init(|| collect(&mut *self.rest.borrow_mut()))
    }

    /// The next item, and whether it is the last.
    #[inline]
    fn next(&self) -> Option<(I::Item, bool)> {
        let mut rest = self.rest.borrow_mut();
        Some((rest.next()?, rest.peek().is_none()))
    }
}

/// The kind of a [`Streamed`] whose items have the kind `K`.
pub struct IteratorKind<K>(PhantomData<K>);

leaf_kind!(impl<K> for IteratorKind<K>);

impl<I: Iterator, At: EntersContainers, K, Before, After>
    InferKind<At, IteratorKind<K>, Before, After> for Streamed<I>
where
    I::Item: InferKind<At::Inside, K, Before, After>,
{
}

impl<I: Iterator, K: Kind<I::Item>> Kind<Streamed<I>> for IteratorKind<K> {
    type Category = Items<Vec<I::Item>, K::Category>;
    type Names = AtRunTime;
    type Section = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(items: &Streamed<I>) -> Value<'_> {
        Value::List(Typed::<_, Self>::of(items))
    }
}

impl<I: Iterator, K: Kind<I::Item>> List for Typed<Streamed<I>, IteratorKind<K>> {
    fn length(&self) -> usize {
        self.0.all().len()
    }

    #[inline]
    fn is_empty(&self) -> bool {
        let is_at_end = || self.0.rest.borrow_mut().peek().is_none();
        self.0.collected.get().map_or_else(is_at_end, Vec::is_empty)
    }

    fn item(&self, index: usize) -> Found<'_> {
        self.0.all().get(index).map_or(Found::Nothing, |item| Found::Borrowed(K::value(item)))
    }

    fn is_indexed(&self) -> bool {
        true
    }

    fn each(&self, _: &Scope<'_>, visit: Visit<'_>) {
        _ = self.0.all().iter().all(|item| visit(&K::value(item), None));
    }

    fn drain(&self, visit: &mut dyn FnMut(&Value<'_>, bool) -> bool) -> bool {
        while let Some((item, is_last)) = self.0.next()
            && visit(&K::value(&item), is_last)
            && !is_last
        {}
        self.0.collected.get().is_none()
    }

    fn keep(&self) {
        self.0.all();
    }
}

/// Generated code only has this type at a section that is the one use of the value.
impl<I: Iterator, K: Kind<I::Item>> Enter<Streamed<I>, Self> for IteratorKind<K> {
    type Item = I::Item;
    type How = Entered<K>;
    type Among = InList;
    type IsOnce = No;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn section<'o>(
        items: &Streamed<I>,
        at: Entering<'o, '_>,
        body: &impl Renders<I::Item, Entered<K>, InList>,
    ) -> Output<'o> {
        let Entering { mut out, scope, .. } = at;
        debug_assert!(items.collected.get().is_none(), "nothing has read the items before");
        let (mut rest, mut index) = (items.rest.borrow_mut(), 0);
        while out.can_go_on()
            && let Some(item) = rest.next()
        {
            let (position, cache) =
                (Position::streamed(index, rest.peek().is_none()), Cache::new());
            out = body(
                out,
                Item::new(&item),
                &scope.with_item(K::value(&item), Some(&position), &cache),
            );
            index += 1;
        }
        out
    }
}

/// The result of a method that is listed as `-> impl Iterator<Item = T>`, with a type that has a name.
pub type Boxed<'a, T> = Box<dyn Iterator<Item = T> + 'a>;

/// Gives such a result that type.
pub fn boxed<'a, T>(items: impl IntoIterator<Item = T, IntoIter: 'a>) -> Boxed<'a, T> {
    Box::new(items.into_iter())
}

/// The call of such a method. Its result is a `Vec` for all but a section.
pub struct IteratorCall<'a, Owner, T>(pub MethodCall<'a, Owner, Boxed<'a, T>>);

// A derive would ask for `Copy` of each parameter.
impl<Owner, T> Copy for IteratorCall<'_, Owner, T> {}

impl<Owner, T> Clone for IteratorCall<'_, Owner, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Owner, T> Provider for IteratorCall<'_, Owner, T> {
    type Target = Vec<T>;
    type Storage = Vec<T>;
    const IS_COMPUTED: bool = true;

    fn get<'s>(&'s self, place: &'s mut Option<Vec<T>>) -> Option<&'s Vec<T>> {
        let (owner, method) = self.0.0?;
        Some(place.insert(collect(method(owner))))
    }
}

/// The methods that start a section, for such a call. They take `self`, so lookup finds them before
/// those of [`ReadSlot`](crate::typed::ReadSlot).
pub trait ReadIterator<I: Iterator, K, After>: Sized {
    /// Calls the method, and leaves the items in its iterator.
    fn mustache_enter<'s>(
        self,
        place: &'s mut Option<Streamed<I>>,
        scope: &Scope<'_>,
        name: &str,
    ) -> View<'s, Streamed<I>, K, After>;

    /// The same, for a section with `as`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_name<'s>(
        self,
        place: &'s mut Option<Streamed<I>>,
        scope: &Scope<'_>,
        name: &str,
    ) -> View<'s, Streamed<I>, K, After> {
        self.mustache_enter(place, scope, name)
    }
}

impl<'a, Owner, T, At, K, After> ReadIterator<Boxed<'a, T>, K, After>
    for Slot<IteratorCall<'a, Owner, T>, At>
where
    Streamed<Boxed<'a, T>>: InferKind<At, K, (), After>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_enter<'s>(
        self,
        place: &'s mut Option<Streamed<Boxed<'a, T>>>,
        _: &Scope<'_>,
        _: &str,
    ) -> View<'s, Streamed<Boxed<'a, T>>, K, After> {
        let IteratorCall(MethodCall(call)) = self.0;
        *place = call.map(|(owner, method)| Streamed::new(method(owner)));
        View::new(place.as_ref())
    }
}
