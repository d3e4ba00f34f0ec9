//! The parameters of a filter, from its type.

use core::marker::PhantomData;

use mustache_core::typed::category::{Checked, Fault, Fine, Verdict};
use mustache_core::typed::nested;
use mustache_output::Output;

use super::parameter::Parameter;
use crate::FilterTag;
use crate::choose::{Applies, Candidates, Chosen};

/// A function that a tag gives `N` values.
pub struct Function<F, const N: usize>(PhantomData<F>);

/// The function takes that many.
pub struct Fits;
/// It does not, and the tag is a mistake.
pub struct Miscounted;

/// The rules for calling a function with `N` values.
#[inline(always)]
pub fn signature<F, const N: usize>(
    _: &F,
) -> Candidates<Function<F, N>, nested!(Fits, Miscounted)> {
    Candidates(PhantomData)
}

/// A way to call an `F`. `Types` has those of its parameters and its result.
pub trait Calls<F, const N: usize, Types> {
    /// A tuple of a [`Parameter`] for each.
    type Parameters: Default;
    /// A tuple of an `Option` for each.
    type Values;
    type Result;
    type Verdict: Verdict;

    fn call(
        function: &F,
        values: Self::Values,
        tag: FilterTag<'_>,
        out: &mut Output<'_>,
    ) -> Option<Self::Result>;
}

impl<F, const N: usize, Types, Rule: Calls<F, N, Types>> Applies<Function<F, N>, Types> for Rule {}

impl<F, const N: usize, Types, Rule: Calls<F, N, Types>> Chosen<Function<F, N>, Rule, Types> {
    /// A marker for the type of each parameter.
    #[inline(always)]
    pub fn parameters(self) -> Rule::Parameters {
        Rule::Parameters::default()
    }

    /// Calls the function, unless a value is absent or the render has failed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn call(
        self,
        function: &F,
        values: Rule::Values,
        tag: FilterTag<'_>,
        out: &mut Output<'_>,
    ) -> Option<Rule::Result> {
        if out.has_failed() { None } else { Rule::call(function, values, tag, out) }
    }

    /// For code that never runs.
    pub fn mustache_verdict<W: ?Sized>(self) -> Checked<Rule::Verdict, W> {
        unreachable!()
    }
}

/// What stands for each parameter of a function that is [`Miscounted`].
pub struct Ignored;

macro_rules! ignored {
    ($parameter:ident) => {
        Ignored
    };
}

macro_rules! arities {
    ($($count:literal: $($parameter:ident $index:tt),*;)*) => {$(
        impl<F: Fn($($parameter),*) -> R, R, $($parameter),*> Calls<F, $count, (R, $($parameter),*)> for Fits {
            type Parameters = ($(Parameter<$parameter>,)*);
            type Values = ($(Option<$parameter>,)*);
            type Result = R;
            type Verdict = Fine;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn call(function: &F, values: Self::Values, _: FilterTag<'_>, _: &mut Output<'_>) -> Option<R> {
                Some(function($(values.$index?),*))
            }
        }

        impl<F> Calls<F, $count, ()> for Miscounted {
            type Parameters = ($(Parameter<ignored!($parameter)>,)*);
            type Values = ($(Option<ignored!($parameter)>,)*);
            type Result = ();
            type Verdict = Fault<F>;

            fn call(_: &F, _: Self::Values, tag: FilterTag<'_>, out: &mut Output<'_>) -> Option<()> {
                out.set_error(tag.fault("the filter takes another number of arguments"));
                None
            }
        }
    )*};
}

arities! {
    1: A 0;
    2: A 0, B 1;
    3: A 0, B 1, C 2;
    4: A 0, B 1, C 2, D 3;
    5: A 0, B 1, C 2, D 3, E 4;
    6: A 0, B 1, C 2, D 3, E 4, G 5;
}
