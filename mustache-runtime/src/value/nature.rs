//! What the type checker lets a template do with a value.
//!
//! A verdict is [`Pass`] or the type at fault. Generated code requires it to implement a trait
//! that only `Pass` does, and that trait's message names the tag and shows the type.

use core::marker::PhantomData;

use crate::lookup::{Open, Root, Scope, Searched};

/// The verdict that nothing is wrong.
pub struct Pass;

/// The verdicts on one kind of value.
pub trait Nature {
    /// The type that a message names.
    type Shown;
    /// What is [`Closed`](crate::lookup::Closed) if the value's names are known at compile time.
    type Names;
    /// On naming the value at all.
    type Exists;
    /// On `{{value}}`.
    type Prints;
    /// On `{{value.name}}`.
    type Descends;
    /// On names inside `{{#value}}`.
    type Enters;
    /// Whether `Prints` passes.
    const PRINTS: bool;
}

/// Passes the stack `S` to a value that is being rendered, if it can have a use for it.
///
/// Proving that a stack is a [`Scope`] takes rustc a while, and most tags are spared that.
pub trait Lend<S> {
    fn lend(stack: &S) -> &impl Scope;
}

macro_rules! lend {
    ([$($generics:tt)*] $nature:ty) => {
        impl<S, $($generics)*> Lend<S> for $nature {
            #[inline(always)]
            fn lend(_: &S) -> &impl Scope {
                &Root { strict: false }
            }
        }
    };
    ([$($generics:tt)*] $nature:ty, true) => {
        impl<S: Scope, $($generics)*> Lend<S> for $nature {
            #[inline(always)]
            fn lend(stack: &S) -> &impl Scope {
                stack
            }
        }
    };
}

macro_rules! natures {
    ($(
        $(#[$doc:meta])*
        $name:ident<$($parameter:ident $(: $bound:path)?),*> {
            shown: $shown:ty,
            names: $names:ty
            $(, needs_stack: $needs_stack:tt)?
            $(, exists: $exists:ty)?
            $(, prints: $prints:ty)?
            $(, descends: $descends:ty)?
            $(, enters: $enters:ty)?
        }
    )*) => {$(
        $(#[$doc])*
        pub struct $name<$($parameter),*>($(PhantomData<fn() -> $parameter>),*);

        lend!([$($parameter),*] $name<$($parameter),*> $(, $needs_stack)?);

        impl<$($parameter $(: $bound)?),*> Nature for $name<$($parameter),*> {
            type Shown = $shown;
            type Names = $names;
            type Exists = natures!(@verdict $($exists)?);
            type Prints = natures!(@verdict $($prints)?);
            type Descends = natures!(@verdict $($descends)?);
            type Enters = natures!(@verdict $($enters)?);
            const PRINTS: bool = natures!(@passes $($prints)?);
        }
    )*};
    (@verdict) => { Pass };
    (@verdict $fault:ty) => { $fault };
    (@passes) => { true };
    (@passes $fault:ty) => { false };
}

// A verdict that is not listed passes.
natures! {
    /// Prints, and has no names.
    Text<T> { shown: T, names: () }
    /// The same, by running code that may look at the stack.
    Computed<T> { shown: T, names: (), needs_stack: true }
    /// Has fields, and does not print.
    Fields<T> { shown: T, names: T, prints: T }
    /// Has fields, and prints.
    PrintedFields<T> { shown: T, names: T }
    /// A list of items of the nature `Item`.
    List<T, Item: Nature> { shown: T, names: (), prints: T, enters: Item::Descends }
    /// Has names that are only known at run time, and does not print.
    Map<T> { shown: T, names: Open, prints: T }
    /// Decides everything at run time.
    Late<T> { shown: T, names: Open, needs_stack: true }
    /// Has no names and does not print, but is a section.
    SectionOnly<T> { shown: T, names: (), needs_stack: true, prints: T }
    /// A type of which nothing is known. It is open so that one mistake gives one error.
    Unknown<T> { shown: T, names: Open, prints: T, descends: T, enters: T }
    /// What no context from `Start` outwards has. It is open for the same reason.
    Absent<Start: Searched> { shown: (), names: Open, exists: Start::Shown }
}
