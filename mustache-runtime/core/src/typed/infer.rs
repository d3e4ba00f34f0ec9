//! Inferring the [`Kind`](super::Kind) of a type.
//!
//! Stable Rust cannot say "by `Display` if the type has it, and otherwise as a list". But its method
//! lookup follows `Deref` until it finds a method whose bounds hold. So each [`Strategy`] dereferences
//! to the next, and one method call finds the first by which the type implements [`InferKind`].
//!
//! The first strategy settles most types. A part that needs another strategy than the whole is left [`Pending`]:
//! its kind is an inference variable. For `Option<Vec<Uuid>>`:
//!
//! ```text
//! let view = slot.mustache_view(…);    // OptionKind<ListKind<Slice, ?>>, with `Uuid` pending
//! if false {
//!     view.inference
//!         .mustache_refine()           // `Uuid` has `Display`, so `?` is DisplayKind
//!         .mustache_refine()           // nothing is pending, so this does nothing
//!         .settle();                   // any part that was left would become Opaque
//! }
//! ```

use core::{marker::PhantomData, ops::Deref};

use super::{Opaque, Slot};

/// `(A, (B, ()))` for `A, B`.
#[macro_export]
macro_rules! nested {
    () => { () };
    ($first:ty $(, $rest:ty)* $(,)?) => { ($first, $crate::nested!($($rest),*)) };
}

/// One way to recognise a type. `data::strategies` puts them in order.
pub trait Strategy {
    /// The strategy to try if this one does not apply.
    type Next;
}

/// Makes each of these strategies the next of the one before it.
#[macro_export]
macro_rules! in_order {
    ($last:ty $(,)?) => {};
    ($first:ty, $next:ty $(, $rest:ty)* $(,)?) => {
        impl $crate::typed::Strategy for $first {
            type Next = $next;
        }
        $crate::in_order!($next $(, $rest)*);
    };
}

/// The strategy of the built-in types.
#[derive(Clone, Copy)]
pub struct BuiltIn;

/// By the strategy `At`, the type has the kind `K`, and adds its pending parts to `Before` to give `After`.
#[doc(hidden)]
pub trait InferKind<At, K, Before, After> {}

/// A strategy that looks inside options, pointers and the standard collections.
pub trait EntersContainers {
    /// The strategy for what is inside.
    type Inside;
}

/// A `T` whose kind `K` is yet to be inferred. A list of pending parts is `(Pending, (Pending, ()))`.
pub struct Pending<T, K>(PhantomData<(T, K)>);

/// Matches any type, as a pending part.
pub struct Deferred;

impl<T, K, Before> InferKind<Deferred, K, Before, (Pending<T, K>, Before)> for T {}

/// Matches a container whose content the strategy `Inside` matches, and otherwise goes on to `Next`.
///
/// `InContainer<Deferred>` matches `Vec<Uuid>` and leaves `Uuid` pending. For `Option<Vec<Uuid>>`,
/// `InContainer<InContainer<Deferred>>` does the same in one step.
pub struct InContainer<Inside, Next = ()>(PhantomData<(Inside, Next)>);

impl<Inside, Next> EntersContainers for InContainer<Inside, Next> {
    type Inside = Inside;
}

impl<Inside, Next> Strategy for InContainer<Inside, Next> {
    type Next = Next;
}

/// Matches the generic parameter `T`, whose kind `K` was inferred where its argument is known.
pub struct GenericArgument<T, K, Next>(PhantomData<(T, K, Next)>);

impl<T, K, Next> Strategy for GenericArgument<T, K, Next> {
    type Next = Next;
}

impl<T, K, Next, Before> InferKind<GenericArgument<T, K, Next>, K, Before, Before> for T {}

/// Matches any type, whose kind `K` has been inferred already.
pub struct Inferred<K>(PhantomData<K>);

impl<T, K, Parts> InferKind<Inferred<K>, K, Parts, Parts> for T {}

/// The parts of the kind `K` of a `T` that are yet to be inferred, from the strategy `Start` on.
pub struct Inference<T, K, Parts, Start = BuiltIn>(pub(super) Marker<(T, K, Parts, Start)>);

/// Names types without owning them.
pub type Marker<T> = PhantomData<fn() -> T>;

// A derive would ask for `Copy` of each parameter.
impl<T, K, Parts, Start> Copy for Inference<T, K, Parts, Start> {}

impl<T, K, Parts, Start> Clone for Inference<T, K, Parts, Start> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, K, Parts, Start> Inference<T, K, Parts, Start> {
    /// Has the search start at another strategy.
    pub fn starting_at<At>(self) -> Inference<T, K, Parts, At> {
        Inference(PhantomData)
    }
}

impl<T, K, Start> Inference<T, K, (), Start> {
    /// There is nothing left to infer.
    pub fn mustache_refine(self) -> Self {
        self
    }
}

impl<T, K, Head, Rest, Start> Deref for Inference<T, K, (Head, Rest), Start> {
    type Target = Slot<Self, Start>;

    fn deref(&self) -> &Self::Target {
        unreachable!("parts are only inferred by code that never runs")
    }
}

/// The method whose lookup walks the strategies for a pending part.
pub trait Refine<T, K, After, Start> {
    /// Infers the kind of the first pending part.
    fn mustache_refine(&self) -> Inference<T, K, After, Start> {
        Inference(PhantomData)
    }
}

impl<T, K, Part: InferKind<At, PartKind, Rest, After>, PartKind, Rest, After, Start, At>
    Refine<T, K, After, Start>
    for Slot<Inference<T, K, (Pending<Part, PartKind>, Rest), Start>, At>
{
}

/// Gives up on the pending parts that are left.
pub trait Settle {}

impl Settle for () {}
impl<T, Rest: Settle> Settle for (Pending<T, Opaque>, Rest) {}

impl<T, K, Parts: Settle, Start> Inference<T, K, Parts, Start> {
    /// Makes [`Opaque`] of every kind that is still unknown.
    pub fn settle(self) -> Self {
        self
    }
}
