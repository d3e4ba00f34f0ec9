//! Choosing the first of several rules whose bounds hold.
//!
//! A function that needs a rule is generic over it, and returns a [`Choice`] beside its result. Code
//! that never runs then calls `mustache_choose` on that. As with the strategies for a kind, method
//! lookup goes from each rule to the next until one applies, and so infers the parameter.

use core::marker::PhantomData;

use mustache_core::typed::category::{Checked, Fault, Fine, Quiet, Verdict, any};
use mustache_core::typed::{Marker, Slot};

/// The `Rule` for a subject, which is yet to be sought from `First` on.
pub type Choice<Subject, Rule, First> = Slot<Marker<(Subject, Rule)>, First>;

/// A [`Choice`] whose types are yet to be inferred.
pub(crate) fn choice<T, First>() -> Slot<Marker<T>, First> {
    Slot(PhantomData, PhantomData)
}

/// A rule that applies to the subject. `How` is inferred, and tells overlapping ways apart.
pub trait Applies<Subject, How = ()> {
    /// What its use says of the tag.
    type Finding: Finding;
}

/// A rule that makes a `To` of a `From`, and has nothing to say of the tag. `To` is inferred with it.
pub trait Makes<From, To> {
    fn make(from: From) -> To;
}

impl<From, To, Rule: Makes<From, To>> Applies<(From, To)> for Rule {
    type Finding = Fine;
}

/// What the first rule from `First` on makes, and the choice of that rule.
pub type Made<From, To, Rule, First> = (To, Choice<(From, To), Rule, First>);

/// The method whose lookup walks the rules.
pub trait Choose<F, How> {
    /// Infers the first rule that applies.
    fn mustache_choose(&self) -> Chosen<F> {
        any()
    }
}

impl<Subject, Rule, How, F> Choose<F, How> for Choice<Subject, Rule, Rule> where
    Rule: Applies<Subject, How, Finding = F>
{
}

/// What the choice of a rule says of a tag.
pub trait Finding {
    /// The verdicts in a template that is strict, and in one that is not.
    type Strict: Verdict;
    type Lenient: Verdict;
    /// `Warnings` or [`Quiet`].
    type Doubt<Warnings>;
    /// The same finding, about another type.
    type About<U>: Finding;
}

/// The verdict `V` where the template is strict.
pub struct IfStrict<V>(PhantomData<V>);
/// [`IfStrict`], and worth a warning.
pub struct Doubtful<V>(PhantomData<V>);

impl Finding for Fine {
    type Strict = Fine;
    type Lenient = Fine;
    type Doubt<Warnings> = Quiet;
    type About<U> = Self;
}

impl<T> Finding for Fault<T> {
    type Strict = Self;
    type Lenient = Self;
    type Doubt<Warnings> = Quiet;
    type About<U> = Fault<U>;
}

impl<V: Verdict> Finding for IfStrict<V> {
    type Strict = V;
    type Lenient = Fine;
    type Doubt<Warnings> = Quiet;
    type About<U> = IfStrict<V::About<U>>;
}

impl<V: Verdict> Finding for Doubtful<V> {
    type Strict = V;
    type Lenient = Fine;
    type Doubt<Warnings> = Warnings;
    type About<U> = Doubtful<V::About<U>>;
}

/// A [`Finding`], for code that never runs.
pub struct Chosen<F>(PhantomData<F>);

impl<F: Finding> Chosen<F> {
    pub(crate) const NEW: Self = Self(PhantomData);

    pub fn strict<W: ?Sized>(&self) -> Checked<F::Strict, W> {
        unreachable!()
    }

    pub fn lenient<W: ?Sized>(&self) -> Checked<F::Lenient, W> {
        unreachable!()
    }

    pub fn doubt<Warnings>(&self) -> F::Doubt<Warnings> {
        any()
    }
}
