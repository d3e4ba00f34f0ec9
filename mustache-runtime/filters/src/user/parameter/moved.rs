//! Passing the result of one filter to the next, which may take it by value.

use mustache_core::typed::{Category, Inference};

use super::{Fills, Finish, Read, Wraps};
use crate::choose::Finding;
use crate::prelude::*;
use crate::user::Parameter;

/// The result itself. Nothing else has a reference to it, unlike any value that a name leads to.
pub struct Moved;

/// A result that is a `P`, or holds one. `How` tells the ways apart.
pub trait Yields<P, How> {
    fn into_inner(self) -> Option<P>;
}

/// The result is the parameter.
pub struct Bare;
/// The result is an `Option` or a `Result` of it.
pub struct Wrapped;

impl<P> Yields<P, Bare> for P {
    fn into_inner(self) -> Option<P> {
        Some(self)
    }
}

impl<P> Yields<P, Wrapped> for Option<P> {
    fn into_inner(self) -> Option<P> {
        self
    }
}

impl<P, E> Yields<P, Wrapped> for Result<P, E> {
    fn into_inner(self) -> Option<P> {
        // An `Err` has failed the render already.
        self.ok()
    }
}

/// [`Fills`], for a result of the type `T`.
pub trait TakesResult<'a, P, T, K, How> {
    type Read;
    type Storage;
    type Finding: Finding;

    fn read(
        result: &'a mut Option<T>,
        tag: FilterTag<'a>,
        storage: &'a mut Option<Self::Storage>,
    ) -> Read<Self::Read>;

    fn null() -> Option<P> {
        None
    }
}

/// Stands for the `How` of a rule that only looks at a result.
pub struct Lent<How>(PhantomData<How>);
/// Stands for that of [`Moved`].
pub struct Taken<How>(PhantomData<How>);

impl<'a, P, T: 'a, K, How, Rule: Fills<'a, P, T, K, How>> TakesResult<'a, P, T, K, Lent<How>>
    for Rule
{
    type Read = Rule::Read;
    type Storage = Rule::Storage;
    type Finding = Rule::Finding;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(
        result: &'a mut Option<T>,
        tag: FilterTag<'a>,
        storage: &'a mut Option<Rule::Storage>,
    ) -> Read<Rule::Read> {
        Rule::read(super::Passed { value: View::new(result.as_ref()), tag, storage })
    }

    fn null() -> Option<P> {
        Rule::null()
    }
}

impl<'a, P, T: Yields<P, How>, K, How> TakesResult<'a, P, T, K, Taken<How>> for Moved {
    type Read = P;
    type Storage = ();
    type Finding = Fine;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(result: &'a mut Option<T>, _: FilterTag<'a>, _: &'a mut Option<()>) -> Read<P> {
        Ok(result.take().and_then(T::into_inner))
    }
}

/// [`Passing`](super::Passing), for a result.
pub struct PassingResult<P, T, K>(PhantomData<(P, T, K)>);

impl<'a, P, T, K: Kind<T>, Way, Rule, Inner, How>
    Applies<PassingResult<P, T, K>, (&'a (), Rule, Inner, How)> for Way
where
    Way: Wraps<Rule, Inner, P>,
    Rule: TakesResult<'a, Inner, T, K, How>,
{
    type Finding = <Rule::Finding as Finding>::About<(<K::Category as Category>::Shown, P)>;
}

impl<'a> FilterTag<'a> {
    /// [`read`](Self::read), for the result of the filter before.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[expect(clippy::type_complexity, reason = "generated code takes it apart at once")]
    pub fn read_result<P, First, T, K, Parts, Way, Rule, Inner, How>(
        self,
        _: Parameter<P, First>,
        (_, result): (Inference<T, K, Parts>, &'a mut Option<T>),
        storage: &'a mut Option<Rule::Storage>,
        out: &mut Output<'_>,
    ) -> (Option<Rule::Read>, Finish<Inner, P>, Choice<PassingResult<P, T, K>, Way, First>)
    where
        Way: Wraps<Rule, Inner, P>,
        Rule: TakesResult<'a, Inner, T, K, How>,
    {
        let read = out.check(Rule::read(result, self, storage), None);
        (read, |read| Way::finish(read, Rule::null), choice())
    }
}
