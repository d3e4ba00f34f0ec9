//! `Result`: `Ok(x)` is `x`, and `Err` is falsy and cannot be printed. `Ok` and `Err` are options.

use alloc::string::String;
use core::{any::type_name, fmt::Display};

use mustache_output::start_of;

use super::prelude::*;
use super::{display::DisplayKind, option::optional};
use crate::typed::{ByValue, category};
use crate::value::{Failure, Record};

/// How many characters of an `Err` the render's error quotes.
const QUOTED: usize = 200;

/// The kind of a `Result` with a value of the kind `K` and an error of the kind `KE`.
pub struct ResultKind<K, KE>(PhantomData<(K, KE)>);

impl<T, E, At: EntersContainers, K, KE, Before, After>
    InferKind<At, ResultKind<K, KE>, Before, After> for Result<T, E>
where
    T: InferKind<At::Inside, K, (Pending<E, KE>, Before), After>,
{
}

impl<T, E, K: 'static, KE: 'static> Wrapper<Result<T, E>> for ResultKind<K, KE> {
    type Inner = T;
    type FrameMode<M: FrameMode> = M::Optional;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn inner(result: &Result<T, E>) -> Option<&T> {
        result.as_ref().ok()
    }
}

impl<T, E, K: Kind<T>, KE: Kind<E>> Kind<Result<T, E>> for ResultKind<K, KE> {
    type Category = category::MayBeAbsent<K::Category>;
    type Names = Self;
    type Section = Delegating<Self, K>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(result: &Result<T, E>) -> Value<'_> {
        Value::Record(Typed::<_, Self>::of(result))
    }
}

impl<T, E, K: Kind<T>, KE: Kind<E>> Record for Typed<Result<T, E>, ResultKind<K, KE>> {
    fn field<'a>(&'a self, name: &str, _: &Scope<'_>, found: &mut Found<'a>) {
        match name {
            "Ok" => found.fill(Found::Borrowed(optional::<T, K>(self.0.as_ref().ok()))),
            "Err" => found.fill(Found::Borrowed(optional::<E, KE>(self.0.as_ref().err()))),
            _ => {}
        }
    }

    #[inline]
    fn text(&self) -> Option<Value<'_>> {
        Some(self.0.as_ref().map_or(Value::Failed(self), K::value))
    }

    #[inline]
    fn role(&self) -> Role<'_> {
        Role::Transparent(optional::<T, K>(self.0.as_ref().ok()))
    }
}

impl<T, E, K, KE: Kind<E>> Failure for Typed<Result<T, E>, ResultKind<K, KE>> {
    fn error(&self, scope: &Scope<'_>) -> Error {
        let mut text = String::new();
        let written = optional::<E, KE>(self.0.as_ref().err()).write(&mut text, scope);
        let has_text = written.is_ok() && !text.is_empty();
        Error::Failed(if has_text {
            start_of(&text, QUOTED).into()
        } else {
            type_name::<E>().into()
        })
    }
}

/// The frame of a `Result`.
#[allow(missing_docs, non_snake_case)]
pub struct Outcomes<'a, T, E, At, Outer> {
    pub n_Ok: Slot<ByValue<Option<&'a T>>, At>,
    pub n_Err: Slot<ByValue<Option<&'a E>>, At>,
    outer: Outer,
}

impl<T, E, At, Outer> core::ops::Deref for Outcomes<'_, T, E, At, Outer> {
    type Target = Outer;

    fn deref(&self) -> &Outer {
        &self.outer
    }
}

impl<'a, T: 'a, E: 'a, M: FrameMode, Outer, Table, K, KE, Inner>
    Frame<'a, Result<T, E>, M, Outer, Table> for ResultKind<K, KE>
where
    Delegating<Self, K>: Frame<'a, Result<T, E>, M, Outer, Table, Names = Inner>,
{
    type Names = Outcomes<'a, T, E, M::At, Inner>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn frame(result: Option<&'a Result<T, E>>, outer: Outer, run_time: Table) -> Self::Names {
        Outcomes {
            n_Ok: Slot(ByValue(result.map(|result| result.as_ref().ok())), PhantomData),
            n_Err: Slot(ByValue(result.map(|result| result.as_ref().err())), PhantomData),
            outer: Delegating::<Self, K>::frame(result, outer, run_time),
        }
    }
}

impl<T: Context, E: Display> Context for Result<T, E> {
    fn __value(&self) -> Value<'_> {
        ResultKind::<Erased, DisplayKind>::value(self)
    }
}
