//! Which uses of a value are mistakes.
//!
//! Each associated type of a [`Category`] is [`Fine`], or a reference to the type at fault. Code
//! that never runs converts it to a trait object, whose trait was generated for that tag and has
//! the message. Only `Fine`, the never type, converts to anything.

use core::marker::PhantomData;

/// Names the never type on stable Rust.
pub trait Returns {
    /// What the function returns.
    type Output;
}

impl<R> Returns for fn() -> R {
    type Output = R;
}

/// No mistake.
pub type Fine = <fn() -> ! as Returns>::Output;

/// A mistake about a `T`.
pub type Fault<T> = *const T;

/// As many fields as a generated struct of warnings may have, and none of them deprecated.
#[rustfmt::skip]
pub type Quiet = (
    (), (), (), (), (), (), (), (), (), (), (), (), (), (), (), (),
    (), (), (), (), (), (), (), (), (), (), (), (), (), (), (), (),
);

/// The verdicts on one sort of value.
pub trait Category {
    /// The type that messages name.
    type Shown;
    /// On naming it, after a search of the types `Searched`.
    type Unknown<Searched>;
    /// On printing it, where a section could use it.
    type NeedsSection;
    /// On printing it otherwise.
    type NeedsDisplay;
    /// On `{{value.name}}`.
    type NeedsDerive;
    /// On names inside `{{#value}}`.
    type ItemsNeedDerive;
    /// On any use of a function that no tag can call.
    type Uncallable;
    /// On printing a function, even without `strict`.
    type NeedsBody;
    /// On the filter `json`.
    type NeedsSerde;
    /// `Warnings` if a section is always true, and otherwise [`Quiet`].
    type AlwaysTrue<Warnings>;
    /// The same, unless there is an error about the names inside the section.
    type AlwaysEntered<Warnings>;
    /// `Late` if the name was left to run time, `Absent` if nothing has it, or else [`Quiet`].
    type Unchecked<Late, Absent>;
    /// The category of a function that returns it: `Callable`, or `Uncallable`.
    type Returned<Callable: Category, Uncallable: Category>: Category;
    /// Whether a tag prints it.
    const PRINTS: bool;
}

/// The verdicts of a category as values, for code that never runs.
#[allow(missing_docs, reason = "they are those of `Category`")]
pub struct Faults<C: Category, Searched> {
    pub unknown: C::Unknown<Searched>,
    pub needs_section: C::NeedsSection,
    pub needs_display: C::NeedsDisplay,
    pub needs_derive: C::NeedsDerive,
    pub items_need_derive: C::ItemsNeedDerive,
    pub uncallable: C::Uncallable,
    pub needs_body: C::NeedsBody,
    pub needs_serde: C::NeedsSerde,
}

impl<C: Category, Searched> Faults<C, Searched> {
    /// See [`Category::AlwaysTrue`].
    pub fn always_true<Warnings>(&self) -> C::AlwaysTrue<Warnings> {
        unreachable!()
    }

    /// See [`Category::AlwaysEntered`].
    pub fn always_entered<Warnings>(&self) -> C::AlwaysEntered<Warnings> {
        unreachable!()
    }

    /// See [`Category::Unchecked`].
    pub fn unchecked<Late, Absent>(&self) -> C::Unchecked<Late, Absent> {
        unreachable!()
    }
}

/// A value of any type, for code that never runs.
pub fn any<T>() -> T {
    unreachable!()
}

/// Prints, has a truth of its own, and may have names.
pub struct Plain<T>(PhantomData<T>);

impl<T> Category for Plain<T> {
    type Shown = T;
    type Unknown<Searched> = Fine;
    type NeedsSection = Fine;
    type NeedsDisplay = Fine;
    type NeedsDerive = Fine;
    type ItemsNeedDerive = Fine;
    type Uncallable = Fine;
    type NeedsBody = Fine;
    type NeedsSerde = Fine;
    type AlwaysTrue<Warnings> = Quiet;
    type AlwaysEntered<Warnings> = Quiet;
    type Unchecked<Late, Absent> = Quiet;
    type Returned<Callable: Category, Uncallable: Category> = Callable;
    const PRINTS: bool = true;
}

/// Declares categories, each by how it differs from another.
macro_rules! categories {
    ($(
        $(#[$doc:meta])*
        $name:ident<$($parameter:ident $(: $bound:path)?),*> like $base:ty {
            $(Shown = $shown:ty;)?
            $(Unknown = $unknown:ty;)?
            $(NeedsSection = $section:ty;)?
            $(NeedsDisplay = $display:ty;)?
            $(NeedsDerive = $derive:ty;)?
            $(ItemsNeedDerive = $items:ty;)?
            $(Uncallable = $uncallable:ty;)?
            $(NeedsBody = $body:ty;)?
            $(NeedsSerde = $serde:ty;)?
            $(AlwaysTrue = $always:ty;)?
            $(AlwaysEntered = $entered:ty;)?
            $(Unchecked = $unchecked:ty;)?
            $(Returned = $returned:ty;)?
            $(PRINTS = $prints:expr;)?
        }
    )*) => {$(
        $(#[$doc])*
        pub struct $name<$($parameter),*>($(PhantomData<$parameter>),*);

        impl<$($parameter $(: $bound)?),*> Category for $name<$($parameter),*> {
            type Shown = first!($($shown,)? <$base as Category>::Shown,);
            type Unknown<S> = first!($($unknown,)? <$base as Category>::Unknown<S>,);
            type NeedsSection = first!($($section,)? <$base as Category>::NeedsSection,);
            type NeedsDisplay = first!($($display,)? <$base as Category>::NeedsDisplay,);
            type NeedsDerive = first!($($derive,)? <$base as Category>::NeedsDerive,);
            type ItemsNeedDerive = first!($($items,)? <$base as Category>::ItemsNeedDerive,);
            type Uncallable = first!($($uncallable,)? <$base as Category>::Uncallable,);
            type NeedsBody = first!($($body,)? <$base as Category>::NeedsBody,);
            type NeedsSerde = first!($($serde,)? <$base as Category>::NeedsSerde,);
            type AlwaysTrue<W> = first!($($always,)? <$base as Category>::AlwaysTrue<W>,);
            type AlwaysEntered<W> = first!($($entered,)? <$base as Category>::AlwaysEntered<W>,);
            type Unchecked<A, B> = first!($($unchecked,)? Quiet,);
            type Returned<A: Category, B: Category> =
                first!($($returned,)? <$base as Category>::Returned<A, B>,);
            const PRINTS: bool = [$($prints,)? <$base as Category>::PRINTS][0];
        }
    )*};
}

macro_rules! first {
    ($first:ty, $($rest:ty,)*) => {
        $first
    };
}

categories! {
    /// Only has `Display`.
    DisplayOnly<T> like Plain<T> {
        AlwaysTrue = W;
        AlwaysEntered = W;
    }
    /// A map or a tuple.
    Compound<T> like Plain<T> {
        NeedsSection = Fault<T>;
        PRINTS = false;
    }
    /// A derived struct that does not print.
    Fields<T> like Compound<T> {
        NeedsSerde = Fault<T>;
    }
    /// A list of items of the category `Item`.
    Items<T, Item: Category> like Compound<T> {
        ItemsNeedDerive = Item::NeedsDerive;
        NeedsSerde = Item::NeedsSerde;
    }
    /// The entries of a map, or the item of a real key `@entries`.
    EntryList<T, Item: Category> like Plain<T> {
        ItemsNeedDerive = Item::NeedsDerive;
    }
    /// A function that takes a section.
    TakesSection<T> like Fields<T> {
        NeedsBody = Fault<T>;
    }
    /// A function that no tag can call.
    Uncallable<T> like Plain<T> {
        NeedsDisplay = Fault<T>;
        Uncallable = Fault<T>;
        NeedsBody = Fault<T>;
        NeedsSerde = Fault<T>;
    }
    /// A type of which nothing is known. It "prints" so that a strict render can fail.
    Unknown<T> like Plain<T> {
        NeedsDisplay = Fault<T>;
        NeedsDerive = Fault<T>;
        ItemsNeedDerive = Fault<T>;
        NeedsSerde = Fault<T>;
        AlwaysTrue = W;
        Returned = B;
    }
    /// A name that no context has.
    Absent<T> like Plain<T> {
        Unknown = Fault<S>;
        Unchecked = B;
    }
    /// What a name has at run time.
    AnyValue<T> like Plain<T> {
        Unchecked = A;
    }
    /// What holds a `C` or nothing, and so has a truth of its own.
    MayBeAbsent<C: Category> like C {
        AlwaysTrue = Quiet;
        AlwaysEntered = Quiet;
    }
    /// A `T` that holds a `C`, and prints by its own `Display`.
    Printed<T, C: Category> like C {
        Shown = T;
        NeedsSection = Fine;
        NeedsDisplay = Fine;
        NeedsBody = Fine;
        Returned = A;
        PRINTS = true;
    }
}

/// The types that a search goes through, innermost first, for a message to list.
pub struct Searched<List>(pub PhantomData<List>);

/// [`Searched`], or `()` for no search.
pub trait Search {
    /// The types.
    type List: Types;
}

impl Search for () {
    type List = ();
}

impl<List: Types> Search for Searched<List> {
    type List = List;
}

impl<List> Clone for Searched<List> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<List> Copy for Searched<List> {}

/// A tuple of types.
pub trait Types {
    /// The tuple, or its only item.
    type Shown;
    /// The tuple with one more item in front. A full one drops an item but keeps the root.
    type With<T>: Types;
}

macro_rules! types {
    ($(($($item:ident),*) shown as $shown:ty, then $with:ty;)*) => {$(
        impl<$($item),*> Types for ($($item,)*) {
            type Shown = $shown;
            type With<T> = $with;
        }
    )*};
}

types! {
    () shown as Self, then (T,);
    (A) shown as A, then (T, A);
    (A, B) shown as Self, then (T, A, B);
    (A, B, C) shown as Self, then (T, A, B, C);
    (A, B, C, D) shown as Self, then (T, A, B, C, D);
    (A, B, C, D, E) shown as Self, then (T, A, B, C, D, E);
    (A, B, C, D, E, F) shown as Self, then (T, A, B, C, D, F);
}
