//! Filling a filter's parameter from a value. The list below has the rule for each type of parameter.

mod from_text;
mod from_value;
mod generic;
mod inside;
mod moved;
mod unfit;
mod variant;

use core::any::type_name;

use from_text::{Converted, OrEmpty, OwnLabel, Quoted};
pub use from_text::{Parsed, ParsedRef, Text};
use from_value::{Borrowed, Cloned, Object, Whole};
use generic::{AsData, AsString, WithoutType};
use inside::{Itself, Meant};
use moved::Moved;
use unfit::{Anything, GivenNone, NoObject, Reported, SliceOfStrings, Unfit, Unnamed};
use variant::InVariant;

use super::signature::Parameter;
use crate::choose::Finding;
use crate::prelude::*;
use mustache_core::typed::Category;

/// The first rule for the value before a filter, and for an argument.
pub type FirstForInput = Required<AsData<WithoutType>>;
/// See [`FirstForInput`].
pub type FirstForArgument = Required<Whole>;

in_order! {
    // A generic parameter gets its type from the first of these that takes the value.
    FirstForInput,
    FirstForArgument,
    Required<AsString>,
    // `&str`
    Required<Quoted>,
    Required<Text>,
    // A number, a `bool` or a `String`.
    Required<InVariant>,
    Required<Converted>,
    // An `Option` of any parameter.
    Optional<Text>,
    Optional<Converted>,
    Optional<Borrowed<Itself>>,
    Optional<Moved>,
    Optional<Cloned<Itself>>,
    Optional<Borrowed<Meant>>,
    Optional<Cloned<Meant>>,
    Optional<OwnLabel>,
    Optional<Parsed>,
    Optional<ParsedRef>,
    Optional<Unfit<GivenNone>>,
    Optional<Unfit<NoObject>>,
    Optional<Object>,
    // `&X` or `X`, where the value holds an `X`.
    Required<Borrowed<Itself>>,
    Required<OrEmpty<Cloned<Itself>>>,
    Required<Moved>,
    Required<Cloned<Itself>>,
    Required<Borrowed<Meant>>,
    Required<Cloned<Meant>>,
    // `X` or `&X`, where `X` has `FromStr`.
    Required<OwnLabel>,
    Required<Parsed>,
    Required<ParsedRef>,
    // A second parameter with the generic type of the first.
    Required<AsData<()>>,
    Required<Unfit<GivenNone>>,
    // `&dyn Trait` is the one reference that is no mistake by now.
    Required<Unfit<SliceOfStrings>>,
    Required<Unfit<Unnamed>>,
    Required<Unfit<NoObject>>,
    Required<Object>,
    Required<Unfit<Reported>>,
    Required<Unfit<Anything>>,
}

/// What a rule reads, which is `None` if the value is.
pub type Read<T> = Result<Option<T>, Error>;

/// A value that is passed to a parameter.
pub struct Passed<'a, T, K, Storage> {
    value: View<'a, T, K>,
    tag: FilterTag<'a>,
    /// A place for what the parameter borrows from.
    storage: &'a mut Option<Storage>,
}

/// One way to make a `P` from a `T` of the kind `K`.
pub trait Fills<'a, P, T, K, How = ()> {
    /// What it reads, which is a `P` or what rustc can coerce to one.
    type Read;
    /// What that may borrow from.
    type Storage;
    /// What the use of this rule says of the tag.
    type Finding: Finding;

    /// Reads the value.
    fn read(passed: Passed<'a, T, K, Self::Storage>) -> Read<Self::Read>;

    /// The parameter for `None`. Without one, the filter is not called.
    fn null() -> Option<P> {
        None
    }
}

/// A rule that makes the `Inner` of a parameter `P`.
pub trait Wraps<Rule, Inner, P> {
    /// The parameter, given what was read and the rule's way to `null`.
    fn finish(read: Option<Inner>, null: fn() -> Option<Inner>) -> Option<P>;
}

/// The parameter is what the rule makes.
pub struct Required<Rule>(PhantomData<Rule>);
/// The parameter is an `Option` of what the rule makes.
pub struct Optional<Rule>(PhantomData<Rule>);

impl<Rule, P> Wraps<Rule, P, P> for Required<Rule> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn finish(read: Option<P>, null: fn() -> Option<P>) -> Option<P> {
        read.or_else(null)
    }
}

impl<Rule, P> Wraps<Rule, P, Option<P>> for Optional<Rule> {
    fn finish(read: Option<P>, _: fn() -> Option<P>) -> Option<Option<P>> {
        Some(read)
    }
}

/// A `T` of the kind `K`, for a parameter `P`.
pub struct Passing<P, T, K>(PhantomData<(P, T, K)>);

impl<'a, P, T, K: Kind<T>, Way, Rule, Inner, How>
    Applies<Passing<P, T, K>, (&'a (), Rule, Inner, How)> for Way
where
    Way: Wraps<Rule, Inner, P>,
    Rule: Fills<'a, Inner, T, K, How>,
{
    type Finding = <Rule::Finding as Finding>::About<(<K::Category as Category>::Shown, P)>;
}

/// Makes a parameter of what was read, once rustc has coerced that.
pub type Finish<Inner, P> = fn(Option<Inner>) -> Option<P>;

impl<'a> FilterTag<'a> {
    /// Reads a value for a parameter, or fails the render.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[expect(clippy::type_complexity, reason = "generated code takes it apart at once")]
    pub fn read<P, First, T, K: Kind<T>, Parts, Way, Rule, Inner, How>(
        self,
        _: Parameter<P, First>,
        value: View<'a, T, K, Parts>,
        storage: &'a mut Option<Rule::Storage>,
        out: &mut Output<'_>,
    ) -> (Option<Rule::Read>, Finish<Inner, P>, Choice<Passing<P, T, K>, Way, First>)
    where
        Way: Wraps<Rule, Inner, P>,
        Rule: Fills<'a, Inner, T, K, How>,
    {
        let read = self.try_read::<P, T, K, Way, Rule, Inner, How>(value.inferred(), storage);
        (out.check(read, None), |read| Way::finish(read, Rule::null), choice())
    }

    /// [`read`](Self::read) by a rule that is known.
    ///
    /// # Errors
    /// The value does not fit, or is missing where `None` would not do.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn try_read<P, T, K: Kind<T>, Way, Rule, Inner, How>(
        self,
        view: View<'a, T, K>,
        storage: &'a mut Option<Rule::Storage>,
    ) -> Read<Rule::Read>
    where
        Way: Wraps<Rule, Inner, P>,
        Rule: Fills<'a, Inner, T, K, How>,
    {
        let read = Rule::read(Passed { value: view, tag: self, storage })?;
        // A name in serde data is only looked up when it is used.
        let is_missing = || {
            K::is_missing(view.value)
                || matches!(view.value(), Value::Lazy(lazy) if lazy.is_missing(self.scope))
        };
        if read.is_none() && is_missing() && Way::finish(None, Rule::null).is_none() {
            return Err(self.fault(format_args!("there is no value for a `{}`", type_name::<P>())));
        }
        Ok(read)
    }
}
