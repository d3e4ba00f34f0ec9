//! The compiled templates that lambdas can return.

use alloc::{boxed::Box, string::String};
use core::fmt;

use super::{Kind, Shape, erased::contexts, nature, policy};
use crate::escape::Escape;
use crate::lookup::{Always, Body, Condition, Indent, Recursive, Scope, Top, descend};
use crate::output::{AfterValue, BeforeValue, Output, append_to};

type FragmentBody<'a> = dyn for<'o> Fn(Output<'o>, &Recursive<'_, '_>) -> Output<'o> + 'a;

/// A template compiled by [`fragment!`](crate::fragment), which a lambda returns to have it
/// rendered against the context that the lambda was called in.
pub struct Fragment<'a> {
    body: Box<FragmentBody<'a>>,
    max_depth: usize,
}

impl<'a> Fragment<'a> {
    #[doc(hidden)]
    pub fn __new(
        max_depth: usize,
        body: impl for<'o> Fn(Output<'o>, &Recursive<'_, '_>) -> Output<'o> + 'a,
    ) -> Self {
        Self { body: Box::new(body), max_depth }
    }

    /// A fragment can name the lambda that returned it, so it counts as a level of recursion.
    fn write<'o>(&self, out: Output<'o>, scope: &impl Scope) -> Output<'o> {
        descend(out, scope, "fragment!", self.max_depth, Indent::Only(""), &*self.body)
    }
}

impl fmt::Debug for Fragment<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Fragment").finish_non_exhaustive()
    }
}

/// The kind of a [`Fragment`].
pub struct Expanded;

impl Shape<policy::Shown, Expanded> for Fragment<'_> {}
contexts!([] Fragment<'_> => Expanded;);

impl<'f> Kind<Fragment<'f>> for Expanded {
    type Nature = nature::Computed<Fragment<'f>>;
    type Item = ();
    type Frame = Condition;
    type Subject = ();
    type Presence = Always;

    fn subject<'a>(_: &'a Fragment<'f>) -> Option<&'a ()> {
        Some(&())
    }

    /// The specification escapes what a lambda's template renders, as it would any other text.
    fn print<'o>(
        fragment: &Fragment<'f>,
        out: BeforeValue<'o>,
        escape: &impl Escape,
        scope: &impl Scope,
    ) -> AfterValue<'o> {
        let mut text = String::new();
        match append_to(&mut text, |out| fragment.write(out, scope)) {
            Ok(()) => escape.text(out, &text),
            Err(error) => out.fail(error).relax(),
        }
    }

    fn section<'o>(
        _: &Fragment<'f>,
        out: Output<'o>,
        body: &impl Body<(), Condition>,
    ) -> Output<'o> {
        body.render(out, &Top::of(&()))
    }
}
