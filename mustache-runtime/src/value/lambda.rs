//! Functions as values and as sections.

use alloc::string::String;
use core::{cell::OnceCell, fmt, marker::PhantomData, ops::Deref};

use super::{Dynamic, Kind, Shape, nature, own_subject, policy};
use crate::escape::{Escape, Raw};
use crate::lookup::{Body, Condition, Erased, Scope, Source, Top};
use crate::output::{AfterValue, BeforeValue, Output, append_to};
use crate::{Context, Error};

/// The section that a lambda was called for.
///
/// ```
/// use mustache_runtime::{Section, mustache};
///
/// let twice = |section: Section<'_>| {
///     format!("{}: {}{}", section.source(), section.render(), section.render())
/// };
/// assert_eq!(mustache!("{{#twice}}{{n}}{{/twice}}", twice = twice, n = 7), "{{n}}: 77");
/// ```
#[derive(Clone, Copy)]
pub struct Section<'a> {
    source: Source,
    body: &'a dyn Body<(), Condition>,
    error: &'a OnceCell<Error>,
}

impl Section<'_> {
    /// The text between the section's tags, as it is in the template.
    #[must_use]
    pub fn source(&self) -> &'static str {
        self.source.text()
    }

    /// Renders the body against the current context.
    ///
    /// If that fails the result is empty, and the whole render fails once the lambda returns.
    #[must_use]
    pub fn render(&self) -> String {
        let mut text = String::new();
        if self.error.get().is_none() {
            let rendered = append_to(&mut text, |out| self.body.render(out, &Top::of(&())));
            rendered.unwrap_or_else(|error| _ = self.error.set(error));
        }
        text
    }
}

impl fmt::Debug for Section<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Section").field(&self.source()).finish()
    }
}

/// How a function is reached from a value: [`Direct`], or through a [`Pointer`].
pub trait Reach<T: ?Sized> {
    type Function: ?Sized;

    fn function(value: &T) -> &Self::Function;
}

/// The value is the function.
pub struct Direct;
/// The value points to something that `R` reaches a function from.
pub struct Pointer<R>(PhantomData<R>);

impl<T: ?Sized> Reach<T> for Direct {
    type Function = T;

    #[inline(always)]
    fn function(value: &T) -> &T {
        value
    }
}

impl<T: Deref + ?Sized, R: Reach<T::Target>> Reach<T> for Pointer<R> {
    type Function = R::Function;

    #[inline(always)]
    fn function(value: &T) -> &R::Function {
        R::function(value)
    }
}

/// `Fn() -> impl Context`.
pub trait Getter {
    fn call(&self) -> impl Context;
}

impl<F: Fn() -> R + ?Sized, R: Context> Getter for F {
    #[inline(always)]
    fn call(&self) -> impl Context {
        self()
    }
}

/// `Fn(A) -> impl Context`, as a trait so that the result may borrow from the argument.
pub trait Filter<A> {
    type Result: Context;

    fn call(&self, argument: A) -> Self::Result;
}

impl<F: Fn(A) -> R + ?Sized, A, R: Context> Filter<A> for F {
    type Result = R;

    #[inline(always)]
    fn call(&self, argument: A) -> R {
        self(argument)
    }
}

/// The arguments of a function that stands for its result.
pub struct NoArguments;
/// The arguments of a section lambda that takes `&str`.
pub struct RenderedBody;
/// The arguments of a section lambda that takes a [`Section`].
pub struct WholeSection;

/// The kind of a function with the arguments `A`, reached by `R`.
pub struct Lambda<A, R>(PhantomData<(A, R)>);

impl<T, A, R> Shape<policy::Callable<A, R>, Lambda<A, R>> for T where Lambda<A, R>: Kind<T> {}

impl<T, R: Reach<T, Function: Getter>> Kind<T> for Lambda<NoArguments, R> {
    type Nature = nature::Computed<T>;
    type Item = ();
    type Frame = Erased;
    own_subject!(T);

    fn truth(lambda: &T) -> Result<bool, Error> {
        Dynamic::truth(&R::function(lambda).call())
    }

    fn print<'o>(
        lambda: &T,
        out: BeforeValue<'o>,
        escape: &impl Escape,
        scope: &impl Scope,
    ) -> AfterValue<'o> {
        Dynamic::print(&R::function(lambda).call(), out, escape, scope)
    }

    fn section<'o>(lambda: &T, out: Output<'o>, body: &impl Body<(), Erased>) -> Output<'o> {
        Dynamic::section(&R::function(lambda).call(), out, body)
    }
}

impl<T, R: Reach<T, Function: for<'a> Filter<&'a str>>> Kind<T> for Lambda<RenderedBody, R> {
    type Nature = nature::SectionOnly<T>;
    type Item = ();
    type Frame = Condition;
    own_subject!(T);

    fn section<'o>(lambda: &T, out: Output<'o>, body: &impl Body<(), Condition>) -> Output<'o> {
        let mut text = String::new();
        match append_to(&mut text, |out| body.render(out, &Top::of(&()))) {
            Ok(()) => print_raw(&R::function(lambda).call(&text), out, body.scope()),
            Err(error) => out.fail(error),
        }
    }
}

impl<T, R: Reach<T, Function: for<'a> Filter<Section<'a>>>> Kind<T> for Lambda<WholeSection, R> {
    type Nature = nature::SectionOnly<T>;
    type Item = ();
    type Frame = Condition;
    own_subject!(T);

    fn section<'o>(lambda: &T, out: Output<'o>, body: &impl Body<(), Condition>) -> Output<'o> {
        let error = OnceCell::new();
        let section = Section { source: body.source(), body, error: &error };
        let out = print_raw(&R::function(lambda).call(section), out, body.scope());
        error.into_inner().into_iter().fold(out, Output::fail)
    }
}

fn print_raw<'o>(result: &dyn Context, out: Output<'o>, scope: &dyn Scope) -> Output<'o> {
    result.__object().print(out.reserve(), &Raw::<false>, scope).relax()
}
