//! Making data of what a filter returns. Only an iterator needs it: a section must know the length
//! of its list, and the next filter may take a slice.

use alloc::vec::Vec;
use core::{fmt::Display, marker::PhantomData};

use mustache_core::typed::nested;
use mustache_core::value::Context;

use crate::choose::{Applies, Candidates, Chosen};

/// A result of the type `R`.
pub struct Returned<R>(PhantomData<R>);

type Rules = nested!(Prints, PrintsInOption, IsData, Collected, InOption, InResult, Unchanged);

/// The rules for making data of a result.
#[inline(always)]
pub fn result<R>(_: &Option<R>) -> Candidates<Returned<R>, Rules> {
    Candidates(PhantomData)
}

/// One way to make data of an `R`.
pub trait Keeps<R> {
    type Data;

    fn keep(result: R) -> Self::Data;
}

impl<R, Rule: Keeps<R>> Applies<Returned<R>, ()> for Rule {}

impl<R, Rule: Keeps<R>> Chosen<Returned<R>, Rule, ()> {
    /// The result as data.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn keep(self, result: Option<R>) -> Option<Rule::Data> {
        result.map(Rule::keep)
    }
}

macro_rules! rules {
    ($($rule:ident: [$($generics:tt)*] $result:ty => $data:ty, $keep:expr;)*) => {$(
        pub struct $rule;

        impl<$($generics)*> Keeps<$result> for $rule {
            type Data = $data;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn keep(result: $result) -> $data {
                $keep(result)
            }
        }
    )*};
}

rules! {
    // `char::to_uppercase` and a range are iterators too.
    Prints: [R: Display] R => R, core::convert::identity;
    PrintsInOption: [R: Display] Option<R> => Option<R>, core::convert::identity;
    IsData: [R: Context] R => R, core::convert::identity;
    Collected: [R: Iterator] R => Vec<R::Item>, Vec::from_iter;
    InOption: [R: Iterator] Option<R> => Option<Vec<R::Item>>, |items: Option<R>| items.map(Vec::from_iter);
    InResult: [R: Iterator, E] Result<R, E> => Result<Vec<R::Item>, E>, |items: Result<R, E>| items.map(Vec::from_iter);
    Unchanged: [R] R => R, core::convert::identity;
}
