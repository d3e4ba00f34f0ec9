//! Calling a plain function as a filter.

use alloc::string::ToString;
use core::{any::type_name, fmt::Display, marker::PhantomData, str::FromStr};

use super::{content, settled};
use crate::Error;
use crate::output::{Gathered, Output};
use crate::typed::category::{Fault, Fine};
use crate::value::{Scope, Value};

/// The most parameters that a filter has.
const PARAMETERS: usize = 6;

/// One call. It keeps the text of the values, which the result may borrow.
pub struct Calling<'a> {
    texts: [Option<Gathered>; PARAMETERS],
    site: Site<'a>,
}

#[derive(Clone, Copy)]
pub struct Site<'a> {
    scope: &'a Scope<'a>,
    tag: &'static str,
}

impl<'a> Calling<'a> {
    /// A call by the tag that `tag` describes.
    #[inline]
    pub fn new(scope: &'a Scope<'a>, tag: &'static str) -> Self {
        Self { texts: [const { None }; PARAMETERS], site: Site { scope, tag } }
    }
}

impl Site<'_> {
    #[cold]
    fn fault(self, message: impl Display) -> Error {
        Error::Filter { tag: self.tag, message: message.to_string().into() }
    }

    /// The text of a value, or of the number in it if that is `wanted`. `None` for null.
    fn text<'t>(
        self,
        value: Value<'t>,
        is_number_wanted: bool,
        buffer: &'t mut Option<Gathered>,
    ) -> Result<Option<&'t str>, Error> {
        if let Value::Text(text) = value {
            return Ok(Some(text));
        }
        let buffer = buffer.insert(Gathered::new());
        let is_there = settled(value, self.scope, |value| {
            content(value, self.scope, |field| match value {
                Value::Null => Ok(false),
                _ if is_number_wanted && (field.is_number() || matches!(field, Value::Bool(_))) => {
                    field.write(buffer, self.scope).map(|()| true)
                }
                _ if value.is_textless() || matches!(value, Value::List(_)) => {
                    Err(self.fault("a list, a map or a struct does not fit a filter's parameter"))
                }
                _ => value.write(buffer, self.scope).map(|()| true),
            })
        })?;
        Ok(is_there.then_some(buffer.as_str()))
    }
}

/// A type that a value can be given to a filter as. `How` tells the implementations apart.
#[diagnostic::on_unimplemented(
    message = "a filter cannot have a parameter of the type `{Self}`",
    note = "each parameter is `&str`, a number, `bool`, a `FromStr` type or an `Option` of one"
)]
pub trait Parameter<'t, How>: Sized {
    /// Whether a newtype gives it its number, and not what it prints as.
    const IS_PARSED: bool;

    fn from_text(text: Option<&'t str>, site: Site<'_>) -> Result<Self, Error>;
}

pub struct Borrowed;
pub struct Parsed;
pub struct OrNone<How>(PhantomData<How>);

impl<'t> Parameter<'t, Borrowed> for &'t str {
    const IS_PARSED: bool = false;

    #[inline]
    fn from_text(text: Option<&'t str>, _: Site<'_>) -> Result<Self, Error> {
        Ok(text.unwrap_or_default())
    }
}

impl<T: FromStr> Parameter<'_, Parsed> for T {
    const IS_PARSED: bool = true;

    fn from_text(text: Option<&str>, site: Site<'_>) -> Result<Self, Error> {
        text.unwrap_or_default().parse().map_err(|_| match text {
            Some(text) => site.fault(format_args!("{text:.60?} is not a `{}`", type_name::<T>())),
            None => site.fault(format_args!("there is no value for a `{}`", type_name::<T>())),
        })
    }
}

impl<'t, T: Parameter<'t, How>, How> Parameter<'t, OrNone<How>> for Option<T> {
    const IS_PARSED: bool = T::IS_PARSED;

    fn from_text(text: Option<&'t str>, site: Site<'_>) -> Result<Self, Error> {
        text.map(|text| T::from_text(Some(text), site)).transpose()
    }
}

/// A function of `N` parameters that gives an `R`. `Signature` lists their types.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a filter",
    note = "a filter is a function of the value and up to five arguments"
)]
pub trait Callable<'t, Signature, R, const N: usize> {
    /// Calls it.
    ///
    /// # Errors
    /// A value does not fit its parameter.
    fn apply(&self, values: &[Value<'t>; N], call: &'t mut Calling<'_>) -> Result<R, Error>;
}

macro_rules! callables {
    ($($count:literal: $($parameter:ident $how:ident $text:ident $index:literal),*;)*) => {$(
        impl<'t, F: Fn($($parameter),*) -> R, R, $($parameter: Parameter<'t, $how>, $how),*>
            Callable<'t, ($($parameter, $how,)*), R, $count> for F
        {
            #[inline]
            fn apply(&self, values: &[Value<'t>; $count], call: &'t mut Calling<'_>) -> Result<R, Error> {
                let (site, [$($text,)* ..]) = (call.site, &mut call.texts);
                Ok(self($($parameter::from_text(site.text(values[$index], $parameter::IS_PARSED, $text)?, site)?),*))
            }
        }
    )*};
}

callables! {
    1: A HA a 0;
    2: A HA a 0, B HB b 1;
    3: A HA a 0, B HB b 1, C HC c 2;
    4: A HA a 0, B HB b 1, C HC c 2, D HD d 3;
    5: A HA a 0, B HB b 1, C HC c 2, D HD d 3, E HE e 4;
    6: A HA a 0, B HB b 1, C HC c 2, D HD d 3, E HE e 4, G HG g 5;
}

/// Compiles if a function can be a filter.
pub fn is_filter<'t, Signature, R, const N: usize>(_: &impl Callable<'t, Signature, R, N>) {}

/// Calls a filter with as many values as a reloaded tag gives it.
///
/// # Errors
/// They are too many or too few, or one does not fit.
#[cfg(feature = "reload")]
pub fn apply<'t, Signature, R, const N: usize>(
    function: &impl Callable<'t, Signature, R, N>,
    values: &[Value<'t>],
    call: &'t mut Calling<'_>,
) -> Result<R, Error> {
    match values.try_into() {
        Ok(values) => function.apply(values, call),
        Err(_) => Err(call.site.fault(format_args!("the number of arguments must be {}", N - 1))),
    }
}

/// What a tag means to call with `N` values.
pub struct UserFilter<'f, F, const N: usize>(pub &'f F);

/// The methods of a [`UserFilter`] that takes that many.
pub trait Invoke<'t, Signature, R, const N: usize>: Sized {
    /// Calls it, or fails the render.
    fn mustache_call(
        self,
        values: &[Value<'t>; N],
        call: &'t mut Calling<'_>,
        out: &mut Output<'_>,
    ) -> Option<R>;

    /// For code that never runs. It is in a tuple, since Clippy warns of a call that diverges.
    fn mustache_verdict(self) -> (Fine,) {
        unreachable!()
    }
}

impl<'t, F: Callable<'t, Signature, R, N>, Signature, R, const N: usize> Invoke<'t, Signature, R, N>
    for UserFilter<'_, F, N>
{
    #[inline]
    fn mustache_call(
        self,
        values: &[Value<'t>; N],
        call: &'t mut Calling<'_>,
        out: &mut Output<'_>,
    ) -> Option<R> {
        self.0.apply(values, call).map_err(|error| out.set_error(error)).ok()
    }
}

/// The same methods of any other, which method lookup tries second.
#[allow(missing_docs)]
pub trait Miscall<F> {
    fn mustache_call(
        &self,
        _: &[Value<'_>],
        call: &mut Calling<'_>,
        out: &mut Output<'_>,
    ) -> Option<()> {
        out.set_error(call.site.fault("the filter takes another number of arguments"));
        None
    }

    fn mustache_verdict(&self) -> (Fault<F>,) {
        unreachable!()
    }
}

impl<F, const N: usize> Miscall<F> for UserFilter<'_, F, N> {}

/// Fails the render if a filter gave an `Err`, which a section would take for false.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn check_result(result: Value<'_>, out: &mut Output<'_>, scope: &Scope<'_>, tag: &'static str) {
    scope.note_temporary(result);
    if let Value::Record(record) = result
        && let Some(Value::Failed(failure)) = record.text()
    {
        out.set_error(match failure.error(scope) {
            Error::Failed(message) => Error::Filter { tag, message },
            other => other,
        });
    }
}
