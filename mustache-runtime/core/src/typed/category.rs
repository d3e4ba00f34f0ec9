//! Which uses of a value are mistakes.
//!
//! Only the type checker knows that `{{items}}` prints a list, and only the macro knows where that
//! tag is. So the macro declares a trait with the message, which nothing implements, and asks the
//! value's [`Category`] for a pointer to it:
//!
//! ```text
//! #[diagnostic::on_unimplemented(message = "cannot print `items` --> page.html:3:7 …")]
//! trait Printable7 {}
//! let _: *const dyn Printable7 = checks.unprintable();
//! ```
//!
//! For a string the verdict is [`Fine`], and the method returns whatever is asked for. For a list it
//! is a [`Fault`], the method returns `*const Vec<u8>`, and rustc reports that with the message.

use core::marker::PhantomData;

/// Whether a use is a mistake.
pub trait Verdict {
    /// `Wanted` if it is not, and otherwise the type at fault.
    type Or<Wanted: ?Sized>: ?Sized;
    /// This verdict, about another type.
    type About<T>: Verdict;
    /// This one if it is a fault, and otherwise the other.
    type And<Other: Verdict>: Verdict;
}

/// No mistake.
pub struct Fine;

impl Verdict for Fine {
    type Or<Wanted: ?Sized> = Wanted;
    type About<T> = Self;
    type And<Other: Verdict> = Other;
}

/// A mistake about a `T`.
pub struct Fault<T>(PhantomData<T>);

impl<T> Verdict for Fault<T> {
    type Or<Wanted: ?Sized> = T;
    type About<U> = Fault<U>;
    type And<Other: Verdict> = Self;
}

/// What a check returns for the verdict `V`.
pub type Checked<V, Wanted> = *const <V as Verdict>::Or<Wanted>;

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
    type Unknown<Searched>: Verdict;
    /// On printing it, or taking its text.
    type Unprintable: Verdict;
    /// On `{{value.name}}`.
    type NeedsDerive: Verdict;
    /// On names inside `{{#value}}`.
    type ItemsNeedDerive: Verdict;
    /// On any use of a function that no tag can call.
    type Uncallable: Verdict;
    /// On printing a function, even without `strict`.
    type NeedsBody: Verdict;
    /// On the filter `json`.
    type NeedsSerde: Verdict;
    /// On the filter `eq`, without the help of `PartialEq`.
    type Incomparable: Verdict;
    /// `Warnings` if a section is always true, and otherwise [`Quiet`].
    type AlwaysTrue<Warnings>;
    /// `AlwaysTrue`, unless there is an error about the names inside the section.
    type AlwaysEntered<Warnings>;
    /// `Warnings` for an enum that prints as its variant, and otherwise [`Quiet`].
    type IfEnum<Warnings>;
    /// `IfRunTime` if the name was left to run time, `Absent` if nothing has it, or else [`Quiet`].
    type Unchecked<IfRunTime, Absent>;
    /// The category of a function that returns it: `Callable`, or `Uncallable`.
    type OfLambda<Callable: Category, Uncallable: Category>: Category;
    /// Whether a tag prints it.
    const PRINTS: bool;
}

/// A value of any type, for code that never runs.
pub fn any<T>() -> T {
    unreachable!()
}

/// `!`, which stable Rust only lets one write as what a function returns.
pub type Never = <fn() -> ! as super::Gets>::Result;

/// `leave(any())` starts the code that never runs. The type checker goes on to what follows, and
/// only learns afterwards that `any` does not return. The borrow checker is spared all of it.
pub fn leave(never: Never) -> bool {
    never
}

/// Prints, has a truth of its own, and may have names.
pub struct Plain<T>(PhantomData<T>);

impl<T> Category for Plain<T> {
    type Shown = T;
    type Unknown<Searched> = Fine;
    type Unprintable = Fine;
    type NeedsDerive = Fine;
    type ItemsNeedDerive = Fine;
    type Uncallable = Fine;
    type NeedsBody = Fine;
    type NeedsSerde = Fine;
    type Incomparable = Fine;
    type AlwaysTrue<Warnings> = Quiet;
    type AlwaysEntered<Warnings> = Quiet;
    type IfEnum<Warnings> = Quiet;
    type Unchecked<IfRunTime, Absent> = Quiet;
    type OfLambda<Callable: Category, Uncallable: Category> = Callable;
    const PRINTS: bool = true;
}

/// Declares categories, each by how it differs from another.
macro_rules! categories {
    ($(
        $(#[$doc:meta])*
        $name:ident<$($parameter:ident $(: $bound:path)?),*> like $base:ty {
            $(Shown = $shown:ty;)?
            $(Unknown = $unknown:ty;)?
            $(Unprintable = $print:ty;)?
            $(NeedsDerive = $derive:ty;)?
            $(ItemsNeedDerive = $items:ty;)?
            $(Uncallable = $uncallable:ty;)?
            $(NeedsBody = $body:ty;)?
            $(NeedsSerde = $serde:ty;)?
            $(Incomparable = $compare:ty;)?
            $(AlwaysTrue = $always:ty;)?
            $(AlwaysEntered = $entered:ty;)?
            $(IfEnum = $enumeration:ty;)?
            $(Unchecked = $unchecked:ty;)?
            $(OfLambda = $returned:ty;)?
            $(PRINTS = $prints:expr;)?
        }
    )*) => {$(
        $(#[$doc])*
        pub struct $name<$($parameter),*>($(PhantomData<$parameter>),*);

        impl<$($parameter $(: $bound)?),*> Category for $name<$($parameter),*> {
            type Shown = first!($($shown,)? <$base as Category>::Shown,);
            type Unknown<S> = first!($($unknown,)? <$base as Category>::Unknown<S>,);
            type Unprintable = first!($($print,)? <$base as Category>::Unprintable,);
            type NeedsDerive = first!($($derive,)? <$base as Category>::NeedsDerive,);
            type ItemsNeedDerive = first!($($items,)? <$base as Category>::ItemsNeedDerive,);
            type Uncallable = first!($($uncallable,)? <$base as Category>::Uncallable,);
            type NeedsBody = first!($($body,)? <$base as Category>::NeedsBody,);
            type NeedsSerde = first!($($serde,)? <$base as Category>::NeedsSerde,);
            type Incomparable = first!($($compare,)? <$base as Category>::Incomparable,);
            type AlwaysTrue<W> = first!($($always,)? <$base as Category>::AlwaysTrue<W>,);
            type AlwaysEntered<W> = first!($($entered,)? <$base as Category>::AlwaysEntered<W>,);
            type IfEnum<W> = first!($($enumeration,)? <$base as Category>::IfEnum<W>,);
            type Unchecked<A, B> = first!($($unchecked,)? Quiet,);
            type OfLambda<A: Category, B: Category> =
                first!($($returned,)? <$base as Category>::OfLambda<A, B>,);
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
    /// A derived enum without `Display`.
    Variants<T> like Plain<T> {
        IfEnum = W;
    }
    /// A map or a tuple.
    Compound<T> like Plain<T> {
        Unprintable = Fault<T>;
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
        Incomparable = Item::Incomparable;
    }
    /// The entries of a map, or the item of a real key `@entries`.
    EntryList<T, Item: Category> like Plain<T> {
        ItemsNeedDerive = Item::NeedsDerive;
    }
    /// A function that takes a section.
    TakesSection<T> like Fields<T> {
        NeedsBody = Fault<T>;
        Incomparable = Fault<T>;
    }
    /// A function that no tag can call.
    Uncallable<T> like Plain<T> {
        Unprintable = Fault<T>;
        Uncallable = Fault<T>;
        NeedsBody = Fault<T>;
        NeedsSerde = Fault<T>;
        Incomparable = Fault<T>;
    }
    /// A type of which nothing is known. It "prints" so that a strict render can fail.
    Unknown<T> like Plain<T> {
        Unprintable = Fault<T>;
        NeedsDerive = Fault<T>;
        ItemsNeedDerive = Fault<T>;
        NeedsSerde = Fault<T>;
        Incomparable = Fault<T>;
        AlwaysTrue = W;
        OfLambda = B;
    }
    /// A name that no context has.
    Absent<T> like Plain<T> {
        Unknown = Fault<S>;
        Unchecked = B;
    }
    /// What a name has at run time.
    AnyValue<> like Plain<&'static dyn crate::value::Context> {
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
        Unprintable = Fine;
        NeedsBody = Fine;
        Incomparable = Fine;
        IfEnum = Quiet;
        OfLambda = A;
        PRINTS = true;
    }
}
