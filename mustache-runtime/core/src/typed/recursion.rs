//! A recursive partial whose context has the same type at each level.
//!
//! The partial's function finds every name at run time. Beside it, generated code has a closure
//! for the type that the context has where the recursion starts, which finds that type's own names
//! at compile time. A deeper level uses the closure again if its context has the same type.

use mustache_output::Output;

use super::{Arguments, Entered, Item, Kind, Lends, Peel, Pointers, View};
use crate::value::Scope;

/// The closure, which is given itself. `A` is the signature of the partial's arguments.
pub struct Again<'b, T, K, A: for<'a> Lends<'a>>(&'b TypedBody<'b, T, K, A>);

type TypedBody<'b, T, K, A> = dyn for<'o, 'a> Fn(
        Output<'o>,
        Item<'_, T, Entered<K>>,
        &'a Scope<'_>,
        <A as Lends<'a>>::Views,
        &Again<'_, T, K, A>,
    ) -> Output<'o>
    + 'b;

impl<'a, T, K: Peel<T, Pointers>, Parts> View<'a, T, K, Parts> {
    /// Renders a recursive partial whose context is this value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn recurse<'o, A: Arguments>(
        self,
        out: Output<'o>,
        scope: &Scope<'_>,
        arguments: A,
        body: impl for<'p, 'l> Fn(
            Output<'p>,
            Item<'_, K::Core, Entered<K::CoreKind>>,
            &'l Scope<'_>,
            <A::Signature as Lends<'l>>::Views,
            &Again<'_, K::Core, K::CoreKind, A::Signature>,
        ) -> Output<'p>,
    ) -> Output<'o> {
        body(out, self.pointee(), scope, arguments.views(), &Again(&body))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pointee(self) -> Item<'a, K::Core, Entered<K::CoreKind>> {
        Item::new(self.value.and_then(K::peel).expect("a context is always there"))
    }
}

/// The kind of a `T` whose deeper levels can use the closure of the first.
pub trait Recurs<T> {}

/// The closure, and what the next level would give it.
pub struct NextLevel<'a, Closure, Context, Arguments> {
    /// An [`Again`].
    pub again: &'a Closure,
    /// The [`View`] of the context, or the closure's own [`Item`] if no section has entered another.
    pub context: Context,
    /// The [`Arguments`] of the level.
    pub arguments: Arguments,
}

/// What can be the context of a closure for a `T` of the kind `K`.
pub trait NextContext<T, K> {
    /// The context, as the closure takes it.
    fn item(&self) -> Item<'_, T, Entered<K>>;
}

impl<T, K> NextContext<T, K> for Item<'_, T, Entered<K>> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn item(&self) -> Item<'_, T, Entered<K>> {
        *self
    }
}

impl<T, K: Kind<T> + Recurs<T>, Own, OwnKind, Parts> NextContext<T, K>
    for View<'_, Own, OwnKind, Parts>
where
    OwnKind: Peel<Own, Pointers, Core = T, CoreKind = K>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn item(&self) -> Item<'_, T, Entered<K>> {
        self.pointee()
    }
}

/// The method for a context and arguments of the closure's types.
pub trait SameType {
    /// Renders the next level: by the closure if it `may`, and otherwise by `function`.
    fn mustache_recurse<'o>(
        self,
        out: Output<'o>,
        scope: &Scope<'_>,
        may: bool,
        function: impl FnOnce(Output<'o>, &Scope<'_>) -> Output<'o>,
    ) -> Output<'o>;
}

impl<T, K, Signature, Context, A> SameType for NextLevel<'_, Again<'_, T, K, Signature>, Context, A>
where
    Signature: for<'a> Lends<'a>,
    Context: NextContext<T, K>,
    A: Arguments<Signature = Signature>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_recurse<'o>(
        self,
        out: Output<'o>,
        scope: &Scope<'_>,
        may: bool,
        function: impl FnOnce(Output<'o>, &Scope<'_>) -> Output<'o>,
    ) -> Output<'o> {
        let Self { again, context, arguments } = self;
        if may {
            again.0(out, context.item(), scope, arguments.views(), again)
        } else {
            function(out, scope)
        }
    }
}

/// `mustache_recurse` for any other types, which method lookup tries second.
pub trait OtherType {
    /// Renders the next level.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_recurse<'o>(
        &self,
        out: Output<'o>,
        scope: &Scope<'_>,
        _: bool,
        function: impl FnOnce(Output<'o>, &Scope<'_>) -> Output<'o>,
    ) -> Output<'o> {
        function(out, scope)
    }
}

impl<Closure, Context, A> OtherType for NextLevel<'_, Closure, Context, A> {}
