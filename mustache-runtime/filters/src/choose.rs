//! Choosing the first of several implementations whose bounds hold.
//!
//! `Candidates<Subject, (A, (B, ()))>` dereferences to `Candidates<Subject, (B, ())>`. Rust's method
//! lookup follows that chain and stops at the first rule that applies to the subject, so a later
//! rule is a fallback for an earlier one.

use core::{marker::PhantomData, ops::Deref};

use mustache_core::typed::Marker;

/// The rules that are still to be tried for a subject.
pub struct Candidates<Subject, Rules>(pub(crate) Marker<(Subject, Rules)>);

impl<Subject, Rule, Rest> Deref for Candidates<Subject, (Rule, Rest)> {
    type Target = Candidates<Subject, Rest>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &Candidates(PhantomData)
    }
}

/// A rule that applies to the subject. `How` is inferred, and tells overlapping ways apart.
pub trait Applies<Subject, How> {}

/// The rule for a subject. Each kind of subject gives it its methods.
pub struct Chosen<Subject, Rule, How>(Marker<(Subject, Rule, How)>);

impl<Subject, Rule, How> Clone for Chosen<Subject, Rule, How> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Subject, Rule, How> Copy for Chosen<Subject, Rule, How> {}

/// The method whose lookup walks the rules.
pub trait Choose<Subject, Rule, How> {
    /// The first rule that applies.
    #[inline(always)]
    fn mustache_choose(&self) -> Chosen<Subject, Rule, How> {
        Chosen(PhantomData)
    }
}

impl<Subject, Rule: Applies<Subject, How>, Rest, How> Choose<Subject, Rule, How>
    for Candidates<Subject, (Rule, Rest)>
{
}
