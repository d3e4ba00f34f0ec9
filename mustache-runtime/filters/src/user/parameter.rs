//! The ways to fill a filter's parameter, and the order in which they are tried.

use alloc::string::String;
use core::{any::type_name, marker::PhantomData, str::FromStr};

use mustache_core::typed::category::{Category, Checked, Fault, Fine, Verdict};
use mustache_core::typed::{Concrete, Kind, Missing, Peel, Untyped, View, nested};
use mustache_core::value::Value;
use mustache_output::{Error, Gathered, Output};

use super::from_text::{Primitive, parsed, text};
use super::inside::{Holds, Itself, Meant, Start};
use super::signature::Ignored;
use crate::choose::{Applies, Candidates, Chosen};
use crate::{FilterTag, Literal, settled};

/// The first two also give a generic function its type: `fn f<T: Display>(T)` gets a reference to
/// the value, or to its text if it has no type.
type Rules = nested!(
    Whole,
    Only<&'static String, ParsedRef>,
    Optional<Text>,
    Optional<Converted>,
    Optional<Borrowed<Itself>>,
    Optional<Cloned<Itself>>,
    Optional<Borrowed<Meant>>,
    Optional<Cloned<Meant>>,
    Optional<Parsed>,
    Optional<ParsedRef>,
    Optional<Unfit<Known>>,
    Optional<Coerced>,
    Quoted,
    Text,
    Converted,
    Borrowed<Itself>,
    OrEmpty<Cloned<Itself>>,
    Cloned<Itself>,
    Borrowed<Meant>,
    Cloned<Meant>,
    Parsed,
    ParsedRef,
    Only<&'static [String], Unfit<Known>>,
    Unfit<Unnamed>,
    Unfit<Known>,
    Coerced,
    Unfit<Reported>,
    Unfit<Any>,
);

/// A parameter of the type `P`.
pub struct Parameter<P>(PhantomData<fn() -> P>);

impl<P> Default for Parameter<P> {
    #[inline(always)]
    fn default() -> Self {
        Self(PhantomData)
    }
}

/// A `T` of the kind `K`, for such a parameter.
pub struct Passing<'a, P, T, K>(PhantomData<(&'a (), P, T, K)>);

impl<P> Parameter<P> {
    /// The rules for filling it with this value.
    #[inline(always)]
    pub fn taking<'a, T, K, List>(
        self,
        _: View<'_, T, K, List>,
    ) -> Candidates<Passing<'a, P, T, K>, Rules> {
        Candidates(PhantomData)
    }
}

type Read<T> = Result<Option<T>, Error>;

/// One way to make a `P` from a `T` of the kind `K`.
pub trait Fills<'a, P, T: 'a, K, How> {
    /// What it reads from the value, and what rustc is to coerce that to.
    type Read;
    type Coerced;
    /// What the parameter may borrow from.
    type Storage: 'a;
    /// `Text` if it reads the value's text, which is the verdict on doing so.
    type Verdict<Text: Verdict>: Verdict;

    /// `None` if the value is.
    fn read(
        value: View<'a, T, K>,
        kept: &'a mut Option<Self::Storage>,
        tag: FilterTag<'_>,
    ) -> Read<Self::Read>;

    /// The parameter, unless the filter is not to be called.
    fn finish(value: Option<Self::Coerced>) -> Option<P>;
}

impl<'a, P, T: 'a, K, How, Rule: Fills<'a, P, T, K, How>> Applies<Passing<'a, P, T, K>, How>
    for Rule
{
}

impl<'a, P, T: 'a, K: Kind<T>, How, Rule: Fills<'a, P, T, K, How>>
    Chosen<Passing<'a, P, T, K>, Rule, How>
{
    /// Reads the value, or fails the render.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn read<List>(
        self,
        value: View<'a, T, K, List>,
        kept: &'a mut Option<Rule::Storage>,
        tag: FilterTag<'_>,
        out: &mut Output<'_>,
    ) -> Option<Rule::Read> {
        Rule::read(value.inferred(), kept, tag).unwrap_or_else(|error| {
            out.set_error(error);
            None
        })
    }

    /// Makes the parameter. A name that is missing fails the render, unless `None` would do.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish<List>(
        self,
        read: Option<Rule::Coerced>,
        value: View<'_, T, K, List>,
        tag: FilterTag<'_>,
        out: &mut Output<'_>,
    ) -> Option<P> {
        let parameter = Rule::finish(read);
        if parameter.is_none() && (K::is_missing(value.value) || is_missing(value.value(), tag)) {
            out.set_error(no_value::<P>(tag));
        }
        parameter
    }

    /// For code that never runs.
    pub fn mustache_verdict<W: ?Sized>(self) -> Checked<Misfit<'a, Rule, P, T, K, How>, W> {
        unreachable!()
    }

    /// The verdict for a template that is not strict, where any value has a text.
    pub fn lenient(self) -> Lenient<<Rule::Verdict<Fine> as Verdict>::About<(T, P)>> {
        unreachable!()
    }
}

type Misfit<'a, Rule, P, T, K, How> = <<Rule as Fills<'a, P, T, K, How>>::Verdict<
    <<K as Kind<T>>::Category as Category>::Unprintable,
> as Verdict>::About<(T, P)>;

pub struct Lenient<V>(PhantomData<V>);

impl<V: Verdict> Lenient<V> {
    pub fn mustache_verdict<W: ?Sized>(self) -> Checked<V, W> {
        unreachable!()
    }
}

/// Whether a name in serde data, which is only looked up when it is used, is not there.
pub(super) fn is_missing(value: Value<'_>, tag: FilterTag<'_>) -> bool {
    matches!(value, Value::Lazy(lazy) if !lazy.is_call() && {
        let found = lazy.force(tag.scope);
        found.is_nothing() || is_missing(found.value(), tag)
    })
}

pub(super) fn no_value<P>(tag: FilterTag<'_>) -> Error {
    tag.fault(format_args!("there is no value for a `{}`", type_name::<P>()))
}

/// Why a typed value has nothing inside: `None` is no error, but an `Err` is.
fn absent<X>(value: Value<'_>, tag: FilterTag<'_>) -> Read<X> {
    if matches!(value, Value::Lazy(_)) {
        return Ok(None);
    }
    settled(value, tag.scope, |value| match value {
        Value::Failed(failure) => Err(failure.error(tag.scope)),
        _ => Ok(None),
    })
}

/// Declares rules that need no coercion. `null` is the parameter for `None`.
macro_rules! rules {
    ($(
        $(#[$doc:meta])*
        $rule:ident$(<$own:ident>)?[$($generics:tt)*] $parameter:ty, $how:ty
        where [$($bounds:tt)*] keeps $keeps:ty, verdict $verdict:ty, null $null:expr,
        |$value:ident, $kept:pat_param, $tag:pat_param| $read:expr;
    )*) => {$(
        $(#[$doc])*
        pub struct $rule$(<$own>(PhantomData<$own>))?;

        impl<'a, T: 'a, K: Kind<T>, $($own,)? $($generics)*> Fills<'a, $parameter, T, K, $how>
            for $rule$(<$own>)?
        where
            $($bounds)*
        {
            type Read = $parameter;
            type Coerced = $parameter;
            type Storage = $keeps;
            type Verdict<V: Verdict> = $verdict;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn read($value: View<'a, T, K>, $kept: &'a mut Option<$keeps>, $tag: FilterTag<'_>) -> Read<$parameter> {
                $read
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn finish(value: Option<$parameter>) -> Option<$parameter> {
                value.or_else(|| $null)
            }
        }
    )*};
}

rules! {
    /// A reference to what is inside any options and pointers.
    Whole[X: 'a] &'a X, ()
    where [K: Peel<T, Core = X, CoreKind: Concrete>] keeps (), verdict Fine, null None,
    |value, _, tag| value.value.and_then(K::peel).map_or_else(|| absent(value.value(), tag), |core| Ok(Some(core)));

    /// The value's text.
    Text[] &'a str, ()
    where [] keeps Gathered, verdict V, null Some(""),
    |value, kept, tag| text(value.whole(), false, kept, tag);

    /// A number, a `bool` or a `String`, from any other.
    Converted[P: Primitive] P, ()
    where [] keeps (), verdict V, null "".parse().ok(),
    |value, _, tag| P::of(value.whole()).map_or_else(|| parsed(value.whole(), tag), |own| Ok(Some(own)));

    /// A reference to something in the value.
    Borrowed<S>[X: ?Sized + 'a, Steps] &'a X, Steps
    where [S: Start<T, K, Value: Holds<X, Steps> + 'a, Storage: 'a>] keeps S::Storage, verdict Fine, null None,
    |value, kept, tag| match value.value.and_then(|value| S::start(value, kept)?.inside()) {
        Some(inside) => Ok(Some(inside)),
        None => absent(value.value(), tag),
    };

    /// A clone of that.
    Cloned<S>[P: Clone + 'a, Steps] P, Steps
    where [S: Start<T, K, Value: Holds<P, Steps> + 'a, Storage: 'a>] keeps S::Storage, verdict Fine, null None,
    |value, kept, tag| <Borrowed<S> as Fills<'a, &'a P, T, K, Steps>>::read(value, kept, tag).map(Option::<&P>::cloned);

    /// Another rule, for a type that takes an empty text for `None`.
    OrEmpty<Rule>[P: FromStr, How] P, How
    where [Rule: Fills<'a, P, T, K, How, Read = P>] keeps Rule::Storage, verdict Rule::Verdict<V>, null "".parse().ok(),
    |value, kept, tag| Rule::read(value, kept, tag);

    /// The value's text, parsed.
    Parsed[P: FromStr] P, ()
    where [] keeps (), verdict V, null "".parse().ok(),
    |value, _, tag| parsed(value.whole(), tag);

    /// A reference to that, for a value without a type.
    ParsedRef[X: FromStr + 'a] &'a X, ()
    where [K: Peel<T, CoreKind: Untyped>] keeps X, verdict V, null None,
    |value, kept, tag| Ok(parsed(value.whole(), tag)?.map(|parsed| &*kept.insert(parsed)));

    /// No way at all, for the parameters that `Which` covers.
    Unfit<Which>[P, How] P, How
    where [Which: Covers<P, K, How>] keeps (), verdict Which::Verdict, null None,
    |value, _, tag| match value.value() {
        Value::Null => Ok(None),
        _ => Err(tag.fault(format_args!(
            "the filter takes a `{}`, but this value is found at run time and has only its text",
            type_name::<P>()
        ))),
    };
}

/// A quoted text in the template, which lasts as long as the program.
pub struct Quoted;

impl<'a, 'p> Fills<'a, &'p str, Literal, Literal, ()> for Quoted {
    type Read = &'p str;
    type Coerced = &'p str;
    type Storage = ();
    type Verdict<V: Verdict> = Fine;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(
        value: View<'a, Literal, Literal>,
        _: &'a mut Option<()>,
        _: FilterTag<'_>,
    ) -> Read<&'p str> {
        Ok(value.value.map(|literal| literal.0))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn finish(value: Option<&'p str>) -> Option<&'p str> {
        value
    }
}

/// A trait object, which only rustc can make.
pub struct Coerced;

impl<'a, X: ?Sized + 'a, T: 'a, K: Kind<T> + Peel<T, Core: 'a, CoreKind: Concrete>>
    Fills<'a, &'a X, T, K, ()> for Coerced
{
    type Read = &'a K::Core;
    type Coerced = &'a X;
    type Storage = ();
    type Verdict<V: Verdict> = Fine;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(
        value: View<'a, T, K>,
        kept: &'a mut Option<()>,
        tag: FilterTag<'_>,
    ) -> Read<&'a K::Core> {
        <Whole as Fills<'a, &'a K::Core, T, K, ()>>::read(value, kept, tag)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn finish(value: Option<&'a X>) -> Option<&'a X> {
        value
    }
}

/// Declares rules that pass another on, for a parameter of the type `outer`.
macro_rules! adapters {
    ($($(#[$doc:meta])* $rule:ty: [$($generics:tt)*] $outer:ty => $inner:ty, |$value:ident| $finish:expr;)*) => {$(
        $(#[$doc])*
        impl<'a, T: 'a, K, How, Rule: Fills<'a, $inner, T, K, How>, $($generics)*>
            Fills<'a, $outer, T, K, How> for $rule
        {
            type Read = Rule::Read;
            type Coerced = Rule::Coerced;
            type Storage = Rule::Storage;
            type Verdict<V: Verdict> = Rule::Verdict<V>;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn read(value: View<'a, T, K>, kept: &'a mut Option<Rule::Storage>, tag: FilterTag<'_>) -> Read<Rule::Read> {
                Rule::read(value, kept, tag)
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn finish($value: Option<Rule::Coerced>) -> Option<$outer> {
                $finish
            }
        }
    )*};
}

/// An `Option` of what another rule makes.
pub struct Optional<Rule>(PhantomData<Rule>);
/// Another rule, for just the reference `P`. That settles the type of a generic parameter.
pub struct Only<P, Rule>(PhantomData<(P, Rule)>);

adapters! {
    Optional<Rule>: [P] Option<P> => P, |value| Some(value.and_then(|value| Rule::finish(Some(value))));
    Only<&'static X, Rule>: [X: ?Sized] &'a X => &'a X, |value| Rule::finish(value);
}

/// Some of the parameters that no rule fills, given a value of the kind `K`.
pub trait Covers<P, K, How> {
    type Verdict: Verdict;
}

/// References to what is no trait object.
pub struct Known;
/// Those whose value is an unknown name, which has an error already.
pub struct Unnamed;
/// Those of a function with another number of them, which has too.
pub struct Reported;
/// All others.
pub struct Any;

macro_rules! covered {
    ($($(#[$condition:meta])* $which:ty: [$($generics:tt)*] $parameter:ty, $kind:ty, $how:literal => $verdict:ty;)*) => {$(
        $(#[$condition])*
        impl<$($generics)*> Covers<$parameter, $kind, [(); $how]> for $which {
            type Verdict = $verdict;
        }
    )*};
}

covered! {
    Known: [X, K] &X, K, 0 => Fault<()>;
    Known: [X, K] &[X], K, 1 => Fault<()>;
    #[cfg(feature = "std")]
    Known: [K] &std::path::Path, K, 2 => Fault<()>;
    Unnamed: [P] P, Missing, 0 => Fine;
    Reported: [K] Ignored, K, 0 => Fine;
    Any: [P, K] P, K, 0 => Fault<()>;
}
