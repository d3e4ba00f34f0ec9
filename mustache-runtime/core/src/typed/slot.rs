//! Getting the value of a name from its [`Slot`].

use mustache_output::{Escape, Output};

use super::{InferKind, Inference, Kind, LookedUp, Slot, View};
use crate::value::{Found, Origin, Scope};

/// Where the value of a [`Slot`] comes from: a field, a [`ByValue`] value or a [`MethodCall`].
pub trait Provider {
    /// The type of the value.
    type Target;
    /// What the tag must keep for as long as it uses the value.
    type Storage;
    /// Whether each tag gets a new value.
    const IS_COMPUTED: bool = false;

    /// The value, unless it is in an absent struct, another variant or past the end of a list.
    fn get<'s>(&'s self, place: &'s mut Option<Self::Storage>) -> Option<&'s Self::Target>;
}

impl<T> Provider for Option<&T> {
    type Target = T;
    type Storage = ();

    fn get<'s>(&'s self, _: &'s mut Option<()>) -> Option<&'s T> {
        *self
    }
}

/// A value that costs nothing to compute, such as a position or a variant.
pub struct ByValue<T>(pub Option<T>);

impl<T> Provider for ByValue<T> {
    type Target = T;
    type Storage = ();

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn get<'s>(&'s self, _: &'s mut Option<()>) -> Option<&'s T> {
        self.0.as_ref()
    }
}

/// A method, and the value that it is called on at each tag.
pub struct MethodCall<'a, T, R>(pub Option<(&'a T, Method<'a, T, R>)>);

// A derive would ask for `Copy` of each parameter.
impl<T, R> Copy for MethodCall<'_, T, R> {}

impl<T, R> Clone for MethodCall<'_, T, R> {
    fn clone(&self) -> Self {
        *self
    }
}

type Method<'a, T, R> = fn(&'a T) -> R;

impl<T, R> Provider for MethodCall<'_, T, R> {
    type Target = R;
    type Storage = R;
    const IS_COMPUTED: bool = true;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn get<'s>(&'s self, place: &'s mut Option<R>) -> Option<&'s R> {
        let (value, method) = self.0?;
        Some(place.insert(method(value)))
    }
}

/// What the code of `{{name}}` knows as constants: the text before it, the name and the text after
/// it are at an index of `texts`.
pub struct Tags<const INLINE: bool> {
    /// How the value is escaped, or `None` in a fragment that takes the escaper of its place.
    pub escape: Option<Escape<'static>>,
    /// The template's text.
    pub texts: &'static [&'static str],
}

/// The methods whose lookup walks the strategies.
pub trait ReadSlot<S: Provider, K, After> {
    /// Pairs the value with its kind.
    fn mustache_view<'s>(
        &'s self,
        place: &'s mut Option<S::Storage>,
        scope: &'s Scope<'s>,
        name: &'s str,
    ) -> View<'s, S::Target, K, After>;

    /// Pairs the value of a section with its kind, which `simple` has a shortcut for.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_enter<'s>(
        &'s self,
        place: &'s mut Option<S::Storage>,
        scope: &'s Scope<'s>,
        name: &'s str,
    ) -> View<'s, S::Target, K, After> {
        self.mustache_view(place, scope, name)
    }

    /// Pairs the value of a section with `as` with its kind.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_name<'s>(
        &'s self,
        place: &'s mut Option<S::Storage>,
        scope: &'s Scope<'s>,
        name: &'s str,
    ) -> View<'s, S::Target, K, After> {
        self.mustache_view(place, scope, name)
    }

    /// Renders a plain `{{name}}`. It is only a shorthand, which spares rustc a third of the code.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_print<'o, const INLINE: bool>(
        &self,
        out: Output<'o>,
        scope: &Scope<'_>,
        tags: Tags<INLINE>,
        index: usize,
    ) -> (Output<'o>, Inference<S::Target, K, After>)
    where
        K: Kind<S::Target>,
    {
        let place = &mut None;
        let view = self.mustache_view(place, scope, tags.texts[index + 1]);
        (view.print(out, scope.before_dots(), tags, index), view.inference)
    }
}

impl<S: Provider<Target: InferKind<At, K, (), After>>, At, K, After> ReadSlot<S, K, After>
    for Slot<S, At>
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_view<'s>(
        &'s self,
        place: &'s mut Option<S::Storage>,
        scope: &'s Scope<'s>,
        name: &'s str,
    ) -> View<'s, S::Target, K, After> {
        let origin = if S::IS_COMPUTED { None } else { Some(Origin { scope, name }) };
        View::found(self.0.get(place), origin)
    }
}

/// Stands in a slot for a strategy, and has the name looked up at run time.
#[derive(Clone, Copy)]
pub struct RunTimeLookup;

/// The slot of any name in the frame of run-time names.
pub const RUN_TIME_LOOKUP: Slot<(), RunTimeLookup> = Slot((), core::marker::PhantomData);

#[allow(missing_docs, reason = "they are those of `ReadSlot`")]
impl<S> Slot<S, RunTimeLookup> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mustache_view<'s, 'a>(
        &self,
        place: &'s mut Option<Found<'a>>,
        scope: &'s Scope<'a>,
        name: &'s str,
    ) -> View<'s, Found<'a>, LookedUp> {
        let found = place.insert(Found::Nothing);
        scope.find(name, found);
        View::found(Some(found), found.is_borrowed().then_some(Origin { scope, name }))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mustache_enter<'s, 'a>(
        &self,
        place: &'s mut Option<Found<'a>>,
        scope: &'s Scope<'a>,
        name: &'s str,
    ) -> View<'s, Found<'a>, LookedUp> {
        self.mustache_view(place, scope, name)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mustache_name<'s, 'a>(
        &self,
        place: &'s mut Option<Found<'a>>,
        scope: &'s Scope<'a>,
        name: &'s str,
    ) -> View<'s, Found<'a>, LookedUp> {
        self.mustache_view(place, scope, name)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mustache_print<'o, const INLINE: bool>(
        &self,
        out: Output<'o>,
        scope: &Scope<'_>,
        tags: Tags<INLINE>,
        index: usize,
    ) -> (Output<'o>, Inference<Found<'static>, LookedUp, ()>) {
        let place = &mut None;
        let view = self.mustache_view(place, scope, tags.texts[index + 1]);
        (view.print(out, scope.before_dots(), tags, index), Inference(core::marker::PhantomData))
    }
}
