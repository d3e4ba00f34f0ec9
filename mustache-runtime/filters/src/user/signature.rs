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

/// `mustache_signature` for any other, which method lookup tries second.
pub trait Miscounted<'f, F> {
    /// Stand-ins, so that the one mistake gives one error.
    fn mustache_signature<Values>(&self) -> Signature<'f, F, Values, (), StandIns, Fault<F>>;
}

type StandIns = (StandIn, StandIn, StandIn, StandIn, StandIn, StandIn);
type StandIn = Parameter<Ignored, FirstForArgument>;
type Signature<'f, F, Values, R, Parameters, V> = (Callee<'f, F, Values, R>, Parameters, Chosen<V>);

impl<'f, F, const N: usize> Miscounted<'f, F> for Arity<'f, F, N> {
    fn mustache_signature<Values>(&self) -> Signature<'f, F, Values, (), StandIns, Fault<F>> {
        (
            Callee { function: self.0, call: None },
            core::array::from_fn(|_| choice()).into(),
            Chosen::NEW,
        )
    }
}

/// What stands for each parameter of a function that is [`Miscounted`].
pub struct Ignored;

macro_rules! arities {
    ($($count:literal: $($argument:ident $index:tt),*;)*) => {$(
        arities!($count, [$($argument $index),*], (Option<P>, $(Option<$argument>),*),
            (Parameter<P, FirstForInput>, $(Parameter<$argument, FirstForArgument>),*));
    )*};
    ($count:literal, [$($argument:ident $index:tt),*], $values:ty, $parameters:ty) => {
        impl<'f, F, R, P $(, $argument)*> Fits<'f, F, $values, R, $parameters> for Arity<'f, F, $count>
        where
            F: Fn(P $(, $argument)*) -> R,
        {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn mustache_signature(self) -> Signature<'f, F, $values, R, $parameters, Fine> {
                let call = |function: &F, all: $values| Some(function(all.0? $(, all.$index?)*));
                (Callee { function: self.0, call: Some(call) }, (choice(), $(choice::<$argument, _>()),*), Chosen::NEW)
            }
        }
    };
}

arities! {
    1: ;
    2: A 1;
    3: A 1, B 2;
    4: A 1, B 2, C 3;
    5: A 1, B 2, C 3, D 4;
    6: A 1, B 2, C 3, D 4, E 5;
}
