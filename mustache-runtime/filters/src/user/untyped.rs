//! Calling a filter from a reloaded tag that the program was not built with. Its values have no
//! types then, so only parameters that can be made from text will do.

use alloc::string::String;
use core::{marker::PhantomData, str::FromStr};

use mustache_core::typed::nested;
use mustache_core::value::{Found, Value};
use mustache_output::{Error, Gathered};

use super::from_text::{parsed, text};
use super::parameter::{is_missing, no_value};
use crate::FilterTag;
use crate::choose::{Applies, Candidates, Chosen};

/// A parameter that can be made from text. `How` tells the implementations apart.
pub trait FromText<'t, How>: Sized {
    type Storage: 't;

    /// `None` for null.
    fn read(
        value: Value<'t>,
        kept: &'t mut Option<Self::Storage>,
        tag: FilterTag<'_>,
    ) -> Read<Self>;

    /// What stands for null, if anything does.
    fn null() -> Option<Self> {
        None
    }
}

type Read<T> = Result<Option<T>, Error>;

impl<'t> FromText<'t, [(); 0]> for &'t str {
    type Storage = Gathered;

    fn read(value: Value<'t>, kept: &'t mut Option<Gathered>, tag: FilterTag<'_>) -> Read<Self> {
        text(value, false, kept, tag)
    }

    fn null() -> Option<Self> {
        Some("")
    }
}

impl<'t, T: FromStr> FromText<'t, [(); 1]> for T {
    type Storage = ();

    fn read(value: Value<'t>, _: &'t mut Option<()>, tag: FilterTag<'_>) -> Read<Self> {
        parsed(value, tag)
    }

    fn null() -> Option<Self> {
        "".parse().ok()
    }
}

impl<'t, T: FromStr> FromText<'t, [(); 2]> for &'t T {
    type Storage = T;

    fn read(value: Value<'t>, kept: &'t mut Option<T>, tag: FilterTag<'_>) -> Read<Self> {
        Ok(parsed(value, tag)?.map(|parsed| &*kept.insert(parsed)))
    }
}

impl<'t, T: FromText<'t, How>, How> FromText<'t, (How,)> for Option<T> {
    type Storage = T::Storage;

    fn read(value: Value<'t>, kept: &'t mut Option<T::Storage>, tag: FilterTag<'_>) -> Read<Self> {
        Ok(T::read(value, kept, tag)?.map(Some))
    }

    fn null() -> Option<Self> {
        Some(None)
    }
}

fn parameter<'t, P: FromText<'t, How>, How>(
    found: &'t Found<'_>,
    kept: &'t mut Option<P::Storage>,
    tag: FilterTag<'_>,
) -> Read<P> {
    match P::read(found.value(), kept, tag)?.or_else(P::null) {
        None if found.is_nothing() || is_missing(found.value(), tag) => Err(no_value::<P>(tag)),
        parameter => Ok(parameter),
    }
}

/// The function `F`, with values that last for `'t`.
pub struct Untyped<'t, F>(PhantomData<(&'t (), F)>);

/// All its parameters can be made from text.
pub struct ByText;
/// They cannot.
pub struct NeedsTypes;

/// The rules for calling a function without the types of its values.
pub fn untyped<'t, F>(_: &F) -> Candidates<Untyped<'t, F>, nested!(ByText, NeedsTypes)> {
    Candidates(PhantomData)
}

/// A way to call an `F` so.
pub trait CallsByText<'t, F, Types> {
    type Storage: Default + 't;
    type Result;

    fn call(
        function: &F,
        values: &'t [Found<'_>],
        kept: &'t mut Self::Storage,
        tag: FilterTag<'_>,
    ) -> Read<Self::Result>;
}

impl<'t, F, Types, Rule: CallsByText<'t, F, Types>> Applies<Untyped<'t, F>, Types> for Rule {}

impl<'t, F, Types, Rule: CallsByText<'t, F, Types>> Chosen<Untyped<'t, F>, Rule, Types> {
    /// Calls the function, unless a value is absent.
    ///
    /// # Errors
    /// The values are too many or too few, or one does not fit.
    pub fn call_by_text(
        self,
        function: &F,
        values: &'t [Found<'_>],
        kept: &'t mut Option<Rule::Storage>,
        tag: FilterTag<'_>,
    ) -> Read<Rule::Result> {
        Rule::call(function, values, kept.get_or_insert_default(), tag)
    }
}

impl<'t, F> CallsByText<'t, F, ()> for NeedsTypes {
    type Storage = ();
    type Result = ();

    fn call(_: &F, _: &'t [Found<'_>], (): &'t mut (), tag: FilterTag<'_>) -> Read<()> {
        Err(tag.fault("the filter takes typed values"))
    }
}

/// The function `F`, if it is generic.
pub struct Generic<F>(PhantomData<F>);

/// Its first parameter can be a `P`.
pub struct Takes<P>(PhantomData<P>);
/// It can be neither.
pub struct TakesOther;

type Guesses<'t> = nested!(Takes<&'t String>, Takes<&'t [String]>, TakesOther);

/// Choosing among these rules gives a generic function a type for its first parameter, as rustc
/// needs even if no tag uses the function.
pub fn pin_generics<'t, F>(_: &F) -> Candidates<Generic<F>, Guesses<'t>> {
    Candidates(PhantomData)
}

impl<F> Applies<Generic<F>, ()> for TakesOther {}

macro_rules! arities {
    ($($count:literal: $($parameter:ident $how:ident $index:tt),*;)*) => {$(
        impl<'t, F: Fn($($parameter),*) -> R, R, $($parameter: FromText<'t, $how>, $how),*>
            CallsByText<'t, F, (R, $($parameter, $how),*)> for ByText
        {
            type Storage = ($(Option<$parameter::Storage>,)*);
            type Result = R;

            fn call(function: &F, values: &'t [Found<'_>], kept: &'t mut Self::Storage, tag: FilterTag<'_>) -> Read<R> {
                if values.len() != $count {
                    return Err(tag.fault(format_args!("the number of arguments must be {}", $count - 1)));
                }
                let values = ($(parameter::<$parameter, $how>(&values[$index], &mut kept.$index, tag)?,)*);
                Ok((|| Some(function($(values.$index?),*)))())
            }
        }

        impl<F: Fn($($parameter),*) -> R, R, $($parameter),*> Applies<Generic<F>, (R, $($parameter),*)>
            for Takes<A>
        {
        }
    )*};
}

arities! {
    1: A HA 0;
    2: A HA 0, B HB 1;
    3: A HA 0, B HB 1, C HC 2;
    4: A HA 0, B HB 1, C HC 2, D HD 3;
    5: A HA 0, B HB 1, C HC 2, D HD 3, E HE 4;
    6: A HA 0, B HB 1, C HC 2, D HD 3, E HE 4, G HG 5;
}
