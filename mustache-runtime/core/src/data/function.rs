//! Closures and functions: lambdas, and those that no tag can call.

use alloc::boxed::Box;
use core::{any::type_name, ops::Deref};

use super::display::DisplayKind;
use super::prelude::*;
use crate::typed::category::{self, Category};
use crate::typed::{Called, Deferred, Gets, Innermost, OnValue, Opaque, Unchanged};
use crate::value::{CallSite, Failure, Fragment, Lambda, Lazy, Section};

/// How a function is reached from a `T`.
pub trait Reach<T>: 'static {
    /// The type of the function.
    type Function: ?Sized;

    /// The function that the value is, or points to.
    fn function(value: &T) -> &Self::Function;
}

/// The value is the function.
pub struct Itself;

impl<T> Reach<T> for Itself {
    type Function = T;

    fn function(value: &T) -> &T {
        value
    }
}

/// The value points to it, as an `Rc<dyn Fn()>` does.
pub struct ByPointer;

impl<T: Deref> Reach<T> for ByPointer {
    type Function = T::Target;

    #[inline]
    fn function(value: &T) -> &T::Target {
        value
    }
}

/// The strategy of the lambdas that `R` reaches, and whose result has the kind `Result` or is a pending part.
pub struct Lambdas<R, Result>(PhantomData<(R, Result)>);

/// The kind of `Fn() -> T`, which stands for its result, of the kind `K`.
pub struct Getter<R, K>(PhantomData<(R, K)>);

impl<F, R: Reach<F, Function: Fn() -> T>, T, K: Kind<T>> Kind<F> for Getter<R, K> {
    type Category = <K::Category as Category>::OfLambda<Plain<F>, category::Uncallable<F>>;
    type Names = AtRunTime;
    type Section = OnValue<Innermost>;

    #[inline]
    fn value(function: &F) -> Value<'_> {
        Value::Lazy(Typed::<F, Self>::of(function))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o, const INLINE: bool>(function: &F, to: Printing<'o, '_>) -> AfterValue<'o> {
        K::print::<INLINE>(&R::function(function)(), to)
    }
}

impl<F, R: Reach<F, Function: Gets>, K: Kind<<R::Function as Gets>::Result>> Lazy
    for Typed<F, Getter<R, K>>
{
    fn force(&self, _: &Scope<'_>) -> Found<'_> {
        Found::owned(Box::new(Typed::<_, K>::new(R::function(&self.0).get())))
    }

    fn is_call(&self) -> bool {
        true
    }
}

impl<F, R: Reach<F, Function: Gets<Result: crate::value::Context>>, Parts>
    InferKind<Lambdas<R, Erased>, Getter<R, Erased>, Parts, Parts> for F
{
}

impl<F, R: Reach<F, Function: Fn() -> T>, T, K, Before>
    InferKind<Lambdas<R, Deferred>, Getter<R, K>, Before, (Pending<T, K>, Before)> for F
{
}

/// `Fn(A) -> T` with a result of the kind `K`, as a trait so that the result may borrow from `A`.
pub trait Takes<A, K> {
    type Category: Category;

    fn call<'o>(&self, argument: A, out: Output<'o>, site: &CallSite<'_>) -> Output<'o>;
}

impl<F: Fn(A) -> T + ?Sized, A, T, K: Kind<T>> Takes<A, K> for F {
    type Category = K::Category;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn call<'o>(&self, argument: A, out: Output<'o>, site: &CallSite<'_>) -> Output<'o> {
        site.write(out, K::value(&self(argument)))
    }
}

/// The kind of a lambda that takes the rendered body.
pub struct OfText<R, K>(PhantomData<(R, K)>);

impl<F, R: Reach<F, Function: for<'a> Takes<&'a str, K>>, K: 'static> Kind<F> for OfText<R, K> {
    type Category = <<R::Function as Takes<&'static str, K>>::Category as Category>::OfLambda<
        category::TakesSection<F>,
        category::Uncallable<F>,
    >;
    type Names = NoNames;
    type Section = Called;

    #[inline]
    fn value(function: &F) -> Value<'_> {
        Value::Lambda(Typed::<F, Self>::of(function))
    }
}

impl<F, R: Reach<F, Function: for<'a> Takes<&'a str, Erased>>, Parts>
    InferKind<Lambdas<R, Erased>, OfText<R, Erased>, Parts, Parts> for F
{
}

impl<F, R: Reach<F, Function: for<'a> Takes<&'a str, DisplayKind>>, Parts>
    InferKind<Lambdas<R, DisplayKind>, OfText<R, DisplayKind>, Parts, Parts> for F
{
}

impl<F, R: Reach<F, Function: for<'a> Fn(&'a str) -> T>, T, K, Before>
    InferKind<Lambdas<R, Deferred>, OfText<R, K>, Before, (Pending<T, K>, Before)> for F
{
}

/// The kind of a lambda that takes a [`Section`].
pub struct OfSection<R, K>(PhantomData<(R, K)>);

impl<F, R: Reach<F, Function: for<'a> Takes<Section<'a>, K>>, K: 'static> Kind<F>
    for OfSection<R, K>
{
    type Category = <<R::Function as Takes<Section<'static>, K>>::Category as Category>::OfLambda<
        category::TakesSection<F>,
        category::Uncallable<F>,
    >;
    type Names = NoNames;
    type Section = Called;

    #[inline]
    fn value(function: &F) -> Value<'_> {
        Value::Lambda(Typed::<F, Self>::of(function))
    }
}

impl<F, R: Reach<F, Function: for<'a> Takes<Section<'a>, Erased>>, Parts>
    InferKind<Lambdas<R, Erased>, OfSection<R, Erased>, Parts, Parts> for F
{
}

impl<F, R: Reach<F, Function: for<'a> Takes<Section<'a>, DisplayKind>>, Parts>
    InferKind<Lambdas<R, DisplayKind>, OfSection<R, DisplayKind>, Parts, Parts> for F
{
}

impl<F, R: Reach<F, Function: for<'a> Fn(Section<'a>) -> T>, T, K, Before>
    InferKind<Lambdas<R, Deferred>, OfSection<R, K>, Before, (Pending<T, K>, Before)> for F
{
}

impl<F, R: Reach<F, Function: for<'a> Takes<&'a str, K>>, K> Lambda for Typed<F, OfText<R, K>> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn call<'o>(&self, out: Output<'o>, site: &CallSite<'_>) -> Output<'o> {
        site.with_text(
            out,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |out, text| R::function(&self.0).call(text, out, site),
        )
    }

    fn type_name(&self) -> &'static str {
        type_name::<F>()
    }
}

impl<F, R: Reach<F, Function: for<'a> Takes<Section<'a>, K>>, K> Lambda
    for Typed<F, OfSection<R, K>>
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn call<'o>(&self, out: Output<'o>, site: &CallSite<'_>) -> Output<'o> {
        R::function(&self.0).call(site.section(), out, site)
    }

    fn type_name(&self) -> &'static str {
        type_name::<F>()
    }
}

/// The strategy of any other function that `R` reaches.
pub struct Unfit<R>(PhantomData<R>);

/// The kind of such a function.
pub struct Unusable;

macro_rules! signatures {
    ($(($($argument:ident),*))*) => {$(
        // The pending part has nothing to infer. It is where the arguments can be named.
        impl<F, R: Reach<F, Function: FnOnce($($argument),*) -> T>, $($argument,)* T, Before>
            InferKind<Unfit<R>, Unusable, Before, (Pending<fn($($argument),*), Opaque>, Before)> for F
        {
        }
    )*};
}

signatures!(()(A)(A, B)(A, B, C)(A, B, C, D)(A, B, C, D, E)(A, B, C, D, E, G));

impl<F> Kind<F> for Unusable {
    type Category = category::Uncallable<F>;
    /// Any name is accepted, so that one mistake gives one error.
    type Names = AtRunTime;
    type Section = OnValue<Innermost>;

    #[inline]
    fn value(function: &F) -> Value<'_> {
        Value::Failed(Typed::<F, Self>::of(function))
    }
}

impl<F> Failure for Typed<F, Unusable> {
    fn error(&self, _: &Scope<'_>) -> Error {
        Error::__uncallable(type_name::<F>())
    }
}

/// The kind of a [`Fragment`].
pub struct FragmentKind;

impl<Parts> InferKind<BuiltIn, FragmentKind, Parts, Parts> for Fragment<'_> {}

impl<'f> Kind<Fragment<'f>> for FragmentKind {
    type Category = Plain<Fragment<'f>>;
    type Names = NoNames;
    type Section = OnValue<Unchanged>;

    fn value<'a>(fragment: &'a Fragment<'f>) -> Value<'a> {
        Value::Fragment(fragment)
    }
}
