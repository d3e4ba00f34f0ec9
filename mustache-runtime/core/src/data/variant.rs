//! The one unnamed field of the variant that an enum is in, or what `value.Some` gives.

use super::newtype::{Newtype, NewtypeKind};
use super::prelude::*;
use super::record::{Derived, HasFrame, NewtypeForm, WithoutDisplay};
use super::tuple::Names1;
use crate::typed::{ByValue, Inferred, Missing, Opaque, Peel, View, Yes, category};
use crate::value::{Cache, Record};

/// The field. Inside its section it is a newtype.
pub struct Payload<'a, T>(pub &'a T);

impl<T> Newtype for Payload<'_, T> {
    type Inner = T;

    fn inner(&self) -> &T {
        self.0
    }
}

/// Stands for the kinds of a payload's generic arguments, which no strategy infers.
pub struct PayloadKinds<K>(PhantomData<K>);

impl<T, K: Kind<T>> Derived<PayloadKinds<K>> for Payload<'_, T> {
    type Form = NewtypeForm<()>;

    fn field(&self, name: &str, _: &Scope<'_>) -> Found<'_> {
        if name == "0" { Found::Borrowed(K::value(self.0)) } else { Found::Nothing }
    }
}

impl<'a, 'v: 'a, T, At, Outer> HasFrame<'a, (), At, Outer, super::OwnNames> for Payload<'v, T> {
    type Names = Names1<'a, T, At, Outer>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn own_frame(payload: Option<&'a Self>, outer: Outer) -> Self::Names {
        Names1::new((payload.map(|payload| payload.0),), outer)
    }
}

/// The kind of a [`Payload`] of the kind `K`. Its section tests the variant, so it is entered once
/// whatever the payload is: zero, or a list.
pub struct Variant<K>(PhantomData<K>);

type Inside<K> = NewtypeKind<WithoutDisplay, PayloadKinds<K>, K>;

impl<T, At: EntersContainers, K, Before, After> InferKind<At, Variant<K>, Before, After>
    for Payload<'_, T>
where
    T: InferKind<At::Inside, K, Before, After>,
{
}

impl<'v, T, K: Kind<T>> Kind<Payload<'v, T>> for Variant<K> {
    type Category = category::MayBeAbsent<K::Category>;
    type Names = Inside<K>;
    type Section = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value<'a>(payload: &'a Payload<'v, T>) -> Value<'a> {
        Value::Record(Typed::<_, Self>::of(payload))
    }
}

impl<T, K: Kind<T>> Record for Typed<Payload<'_, T>, Variant<K>> {
    #[inline]
    fn text(&self) -> Option<Value<'_>> {
        Some(K::value(self.0.0))
    }

    #[inline]
    fn role(&self) -> Role<'_> {
        Role::Variant(Inside::<K>::value(&self.0))
    }
}

impl<'v, T, K: Kind<T>> Enter<Payload<'v, T>, Self> for Variant<K> {
    type Item = Payload<'v, T>;
    type How = Entered<Inside<K>>;
    type Among = ();
    type IsOnce = Yes;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn section<'o>(
        payload: &Payload<'v, T>,
        at: Entering<'o, '_>,
        body: &impl Renders<Self::Item, Self::How>,
    ) -> Output<'o> {
        let Entering { out, scope, .. } = at;
        body(out, Item::new(payload), &scope.with(Inside::<K>::value(payload), &Cache::new()))
    }
}

/// The slot of `value.Some`: the value as the payload of a variant, if it is there.
type Present<'a, T, K> =
    Slot<ByValue<Payload<'a, <K as Peel<T>>::Core>>, Inferred<Variant<<K as Peel<T>>::CoreKind>>>;

#[cfg_attr(not(debug_assertions), inline(always))]
fn present<'a, T, K: Peel<T>, Parts>(view: View<'a, T, K, Parts>) -> Present<'a, T, K> {
    Slot(ByValue(view.value.and_then(K::peel).map(Payload)), PhantomData)
}

impl Missing {
    /// The slot of `value.Some`, since the value has no name `Some` of its own.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn or_some<'a, T, K: Peel<T>, Parts>(
        &self,
        view: View<'a, T, K, Parts>,
    ) -> Present<'a, T, K> {
        present(view)
    }
}

impl<S, At> Slot<S, At> {
    /// A real name `Some` wins.
    pub fn or_some<V>(&self, _: V) -> &Self {
        self
    }
}

impl<'a, T, K: Peel<T, CoreKind = Opaque>, Parts> View<'a, T, K, Parts> {
    /// The slot of `value.Some` for a type of which nothing is known, so that a filter can still take it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mustache_some<S>(self, _: S) -> Present<'a, T, K> {
        present(self)
    }
}

/// `mustache_some` for any other type, which method lookup tries second.
pub trait SomeOfReadable {
    /// The slot that its frame has given.
    fn mustache_some<S>(&self, slot: S) -> S {
        slot
    }
}

impl<T, K, Parts> SomeOfReadable for View<'_, T, K, Parts> {}
