//! Making data of what a filter or a method returns. Only an iterator needs it.

use alloc::vec::Vec;
use core::fmt::Display;
use mustache_core::data::{Streamed, collect};

use mustache_core::typed::Pending;
use mustache_core::value::Context;

use super::signature::Callee;
use crate::prelude::*;

/// A result as the data `D`, whose kind `K` and whose `Rule` are yet to be inferred.
type Data<'a, R, Rule, D, K, Use> =
    (View<'a, D, K, (Pending<D, K>, ())>, Choice<(R, D), Rule, Prints<Use>>);

/// The use of a result that another filter may take as a slice, so that an iterator is collected.
pub struct Whole;
/// The use of a result by a section alone, which can take the items of an iterator as they come.
pub struct InTurn;

impl FilterTag<'_> {
    /// Calls a function, unless a value is absent or the render has failed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn call<'a, F, Values, R, Rule: Makes<R, D>, D, K: Kind<D>, Use>(
        self,
        _: Use,
        Callee { function, call }: Callee<'_, F, Values, R>,
        values: Values,
        storage: &'a mut Option<D>,
        out: &mut Output<'_>,
    ) -> Data<'a, R, Rule, D, K, Use> {
        if call.is_none() {
            out.set_error(self.fault("the filter takes another number of arguments"));
        }
        let call = call.filter(|_| !out.has_failed());
        (
            self.keep::<R, Rule, D, K>(call.and_then(|call| call(function, values)), storage, out)
                .0,
            choice(),
        )
    }

    /// Makes data of a result.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn keep<'a, R, Rule: Makes<R, D>, D, K: Kind<D>>(
        self,
        result: Option<R>,
        storage: &'a mut Option<D>,
        out: &mut Output<'_>,
    ) -> Data<'a, R, Rule, D, K, Whole> {
        *storage = result.map(Rule::make);
        let view = View::new(storage.as_ref());
        self.check_result(view.value(), out);
        (view, choice())
    }

    /// Fails the render if a filter gave an `Err`, which a section would take for false.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn check_result(self, result: Value<'_>, out: &mut Output<'_>) {
        if let (Value::Record(_), Value::Failed(failure)) = (result, result.shown()) {
            out.set_error(match failure.error(&{ *self.scope }) {
                Error::Failed(message) => Error::__filter(self.place, message),
                other => other,
            });
        }
    }
}

/// Makes data of what a method returns, whose type was not given.
pub fn as_data<R, Rule: Makes<R, D>, D>(result: R) -> Made<R, D, Rule, Prints<InTurn>> {
    (Rule::make(result), choice())
}

// `char::to_uppercase` and a range are iterators too, so the rules for iterators come late.
in_order!(Prints<InTurn>, PrintsInOption<InTurn>, IsData<InTurn>, AsTheyCome, InOption);
in_order!(
    Prints<Whole>,
    PrintsInOption<Whole>,
    IsData<Whole>,
    Collected,
    InOption,
    InResult,
    Unchanged
);

/// A result that prints stays as it is.
pub struct Prints<Use>(PhantomData<Use>);

impl<R: Display, Use> Makes<R, R> for Prints<Use> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(result: R) -> R {
        result
    }
}

/// An `Option` of such a result stays too.
pub struct PrintsInOption<Use>(PhantomData<Use>);

impl<R: Display, Use> Makes<Option<R>, Option<R>> for PrintsInOption<Use> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(result: Option<R>) -> Option<R> {
        result
    }
}

/// A result that a template can read stays too.
pub struct IsData<Use>(PhantomData<Use>);

impl<R: Context, Use> Makes<R, R> for IsData<Use> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(result: R) -> R {
        result
    }
}

/// An iterator keeps its items until they are needed.
pub struct AsTheyCome;

impl<R: Iterator> Makes<R, Streamed<R>> for AsTheyCome {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(result: R) -> Streamed<R> {
        Streamed::new(result)
    }
}

/// An iterator is collected.
pub struct Collected;

impl<R: Iterator<Item = I>, I> Makes<R, Vec<I>> for Collected {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(result: R) -> Vec<I> {
        collect(result)
    }
}

/// An iterator in an `Option` is collected there.
pub struct InOption;

impl<R: Iterator<Item = I>, I> Makes<Option<R>, Option<Vec<I>>> for InOption {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(result: Option<R>) -> Option<Vec<I>> {
        result.map(collect)
    }
}

/// An iterator in a `Result` is collected there.
pub struct InResult;

impl<R: Iterator<Item = I>, I, E> Makes<Result<R, E>, Result<Vec<I>, E>> for InResult {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(result: Result<R, E>) -> Result<Vec<I>, E> {
        result.map(collect)
    }
}

/// Any other result stays as it is.
pub struct Unchanged;

impl<R> Makes<R, R> for Unchanged {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(result: R) -> R {
        result
    }
}
