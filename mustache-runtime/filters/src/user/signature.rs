//! The parameters of a filter, from its type.

use mustache_core::typed::category::Fault;
use mustache_core::typed::{Marker, Slot};

use super::parameter::{FirstForArgument, FirstForInput};
use crate::choose::Chosen;
use crate::prelude::*;

/// A function that a tag gives `N` values.
pub struct Arity<'f, F, const N: usize>(pub &'f F);

/// A function, and a way to call it with a tuple of an `Option` for each parameter.
pub struct Callee<'f, F, Values, R> {
    pub(super) function: &'f F,
    /// `None` if the function takes another number of values.
    pub(super) call: Option<fn(&F, Values) -> Option<R>>,
}

/// A parameter of the type `P`, and the first rule to try for it.
pub type Parameter<P, First> = Slot<Marker<P>, First>;

/// The method for a function that takes so many values.
pub trait Fits<'f, F, Values, R, Parameters> {
    /// The `Callee`, a tuple of its `Parameter`s, and the verdict.
    fn mustache_signature(self) -> Signature<'f, F, Values, R, Parameters, Fine>;
}

/// `mustache_signature` for a function that takes more, all of which are `Option`s. Method lookup tries
/// it second.
pub trait LeavesOut<'f, F, Values, R, Parameters, Rest> {
    /// See [`Fits::mustache_signature`].
    fn mustache_signature(&self) -> Signature<'f, F, Values, R, Parameters, Fine>;
}

/// `mustache_signature` for any other function, which method lookup tries last.
pub trait Miscounted<'f, F> {
    /// Stand-ins, so that the one mistake gives one error.
    fn mustache_signature<Values>(&mut self) -> Signature<'f, F, Values, (), StandIns, Fault<F>>;
}

/// A function whose parameters are a list, as `(A, (B, ()))`.
pub trait Function<Parameters, R> {
    fn call_with(&self, values: Parameters) -> R;
}

/// A list of parameters that are all `Option`s.
pub trait Optional {
    const NONE: Self;
}

impl Optional for () {
    const NONE: Self = ();
}

impl<T, Rest: Optional> Optional for (Option<T>, Rest) {
    const NONE: Self = (None, Rest::NONE);
}

type StandIns = (StandIn, StandIn, StandIn, StandIn, StandIn, StandIn, StandIn, StandIn, StandIn);
type StandIn = Parameter<Ignored, FirstForArgument>;
type Signature<'f, F, Values, R, Parameters, V> = (Callee<'f, F, Values, R>, Parameters, Chosen<V>);

impl<'f, F, const N: usize> Miscounted<'f, F> for Arity<'f, F, N> {
    fn mustache_signature<Values>(&mut self) -> Signature<'f, F, Values, (), StandIns, Fault<F>> {
        (
            Callee { function: self.0, call: None },
            core::array::from_fn(|_| choice()).into(),
            Chosen::NEW,
        )
    }
}

/// What stands for each parameter of a function that is [`Miscounted`].
pub struct Ignored;

/// `(a, (b, rest))` for `a, b; rest`, as a type, a pattern or a value.
macro_rules! list {
    (; $rest:tt) => { $rest };
    ($first:tt $(, $item:tt)*; $rest:tt) => { ($first, list!($($item),*; $rest)) };
}

/// Implements the traits above for a filter that is given `$count` values.
macro_rules! impl_for_arity {
    ($count:literal $(, $argument:ident: $type:ident)*) => {
        impl<F: Fn(P $(, $type)*) -> R, R, P $(, $type)*> Function<list!(P $(, $type)*; ()), R> for F {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn call_with(&self, list!(input $(, $argument)*; ()): list!(P $(, $type)*; ())) -> R {
                self(input $(, $argument)*)
            }
        }

        impl_for_arity!(@given $count, [$($argument: $type),*], (Option<P>, $(Option<$type>),*),
            (Parameter<P, FirstForInput>, $(Parameter<$type, FirstForArgument>),*));
    };
    (@given $count:literal, [$($argument:ident: $type:ident),*], $values:ty, $parameters:ty) => {
        impl<'f, F, R, P $(, $type)*> Fits<'f, F, $values, R, $parameters> for Arity<'f, F, $count>
        where
            F: Fn(P $(, $type)*) -> R,
        {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn mustache_signature(self) -> Signature<'f, F, $values, R, $parameters, Fine> {
                let call = |function: &F, (input, $($argument),*): $values| Some(function(input? $(, $argument?)*));
                let callee = Callee { function: self.0, call: Some(call) };
                (callee, (choice(), $(choice::<$type, _>()),*), Chosen::NEW)
            }
        }

        impl<'f, F, R, Rest: Optional, P $(, $type)*> LeavesOut<'f, F, $values, R, $parameters, Rest>
            for Arity<'f, F, $count>
        where
            F: Function<list!(P $(, $type)*; Rest), R>,
        {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn mustache_signature(&self) -> Signature<'f, F, $values, R, $parameters, Fine> {
                let call = |function: &F, (input, $($argument),*): $values| {
                    let (input, $($argument,)* rest) = (input?, $($argument?,)* Rest::NONE);
                    Some(function.call_with(list!(input $(, $argument)*; rest)))
                };
                let callee = Callee { function: self.0, call: Some(call) };
                (callee, (choice(), $(choice::<$type, _>()),*), Chosen::NEW)
            }
        }
    };
}

impl_for_arity!(1);
impl_for_arity!(2, a: A);
impl_for_arity!(3, a: A, b: B);
impl_for_arity!(4, a: A, b: B, c: C);
impl_for_arity!(5, a: A, b: B, c: C, d: D);
impl_for_arity!(6, a: A, b: B, c: C, d: D, e: E);
impl_for_arity!(7, a: A, b: B, c: C, d: D, e: E, g: G);
impl_for_arity!(8, a: A, b: B, c: C, d: D, e: E, g: G, h: H);
impl_for_arity!(9, a: A, b: B, c: C, d: D, e: E, g: G, h: H, i: I);
