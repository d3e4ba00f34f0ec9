//! The parameters of a filter, from its type.

use mustache_core::typed::category::Fault;
use mustache_core::typed::{Marker, Slot};

use super::parameter::{FirstForArgument, FirstForInput};
use crate::choose::Chosen;
use crate::prelude::*;

/// A function that a tag gives `N` values.
pub struct Arity<'f, F, const N: usize>(pub &'f F);

/// A function, and a way to call it with a tuple of an `Option` for each parameter.
pub struct Callee<'f, F, Values, R>(
    pub(super) &'f F,
    pub(super) Option<fn(&F, Values) -> Option<R>>,
);

/// A parameter of the type `P`, and the first rule to try for it.
pub type Parameter<P, First> = Slot<Marker<P>, First>;

/// The method for a function that takes so many values.
pub trait Fits<'f, F, Values, R, Parameters> {
    /// The [`Callee`], a tuple of its [`Parameter`]s, and the verdict.
    fn mustache_signature(self) -> (Callee<'f, F, Values, R>, Parameters, Chosen<Fine>);
}

/// `mustache_signature` for any other, which method lookup tries second.
pub trait Miscounted<'f, F, Values, Parameters> {
    /// Stand-ins, so that the one mistake gives one error.
    fn mustache_signature(&self) -> (Callee<'f, F, Values, ()>, Parameters, Chosen<Fault<F>>);
}

/// What stands for each parameter of a function that is [`Miscounted`].
pub struct Ignored;

macro_rules! arities {
    ($($count:literal: $($argument:ident $index:tt),*;)*) => {$(
        impl<'f, F: Fn(P $(, $argument)*) -> R, R, P $(, $argument)*>
            Fits<'f, F, (Option<P>, $(Option<$argument>),*), R, parameters!(P $(, $argument)*)>
            for Arity<'f, F, $count>
        {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn mustache_signature(self) -> (
                Callee<'f, F, (Option<P>, $(Option<$argument>),*), R>, parameters!(P $(, $argument)*), Chosen<Fine>,
            ) {
                let callee = Callee(self.0, Some(#[cfg_attr(not(debug_assertions), inline(always))] |function: &F, values: (Option<P>, $(Option<$argument>),*)| {
                    Some(function(values.0? $(, values.$index?)*))
                }));
                (callee, (choice(), $(choice::<$argument, _>()),*), Chosen::NEW)
            }
        }

        impl<'f, F> Miscounted<'f, F, (Option<Ignored>, $(Option<ignored!($index)>),*), parameters!(Ignored $(, ignored!($index))*)>
            for Arity<'f, F, $count>
        {
            fn mustache_signature(&self) -> (
                Callee<'f, F, (Option<Ignored>, $(Option<ignored!($index)>),*), ()>,
                parameters!(Ignored $(, ignored!($index))*),
                Chosen<Fault<F>>,
            ) {
                (Callee(self.0, None), (choice(), $(choice::<ignored!($index), _>()),*), Chosen::NEW)
            }
        }
    )*};
}

macro_rules! parameters {
    ($input:ty $(, $argument:ty)*) => {
        (Parameter<$input, FirstForInput>, $(Parameter<$argument, FirstForArgument>),*)
    };
}

macro_rules! ignored {
    ($index:tt) => {
        Ignored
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
