//! The category of each sort of value.

use core::marker::PhantomData;

use super::{Category, Fault, Fine, Quiet, Verdict};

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

/// Only has `Display`.
pub struct DisplayOnly<T>(PhantomData<T>);

impl<T> Category for DisplayOnly<T> {
    type Shown = T;
    type Unknown<Searched> = Fine;
    type Unprintable = Fine;
    type NeedsDerive = Fine;
    type ItemsNeedDerive = Fine;
    type Uncallable = Fine;
    type NeedsBody = Fine;
    type NeedsSerde = Fine;
    type Incomparable = Fine;
    type AlwaysTrue<Warnings> = Warnings;
    type AlwaysEntered<Warnings> = Warnings;
    type IfEnum<Warnings> = Quiet;
    type Unchecked<IfRunTime, Absent> = Quiet;
    type OfLambda<Callable: Category, Uncallable: Category> = Callable;
    const PRINTS: bool = true;
}

/// A derived enum without `Display`.
pub struct Variants<T, Json = Fine>(PhantomData<(T, Json)>);

impl<T, Json: Verdict> Category for Variants<T, Json> {
    type Shown = T;
    type Unknown<Searched> = Fine;
    type Unprintable = Fine;
    type NeedsDerive = Fine;
    type ItemsNeedDerive = Fine;
    type Uncallable = Fine;
    type NeedsBody = Fine;
    type NeedsSerde = Json;
    type Incomparable = Fine;
    type AlwaysTrue<Warnings> = Quiet;
    type AlwaysEntered<Warnings> = Quiet;
    type IfEnum<Warnings> = Warnings;
    type Unchecked<IfRunTime, Absent> = Quiet;
    type OfLambda<Callable: Category, Uncallable: Category> = Callable;
    const PRINTS: bool = true;
}

/// A map or a tuple.
pub struct Compound<T>(PhantomData<T>);

impl<T> Category for Compound<T> {
    type Shown = T;
    type Unknown<Searched> = Fine;
    type Unprintable = Fault<T>;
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
    const PRINTS: bool = false;
}

/// A derived struct that does not print.
pub struct Fields<T>(PhantomData<T>);

impl<T> Category for Fields<T> {
    type Shown = T;
    type Unknown<Searched> = Fine;
    type Unprintable = Fault<T>;
    type NeedsDerive = Fine;
    type ItemsNeedDerive = Fine;
    type Uncallable = Fine;
    type NeedsBody = Fine;
    type NeedsSerde = Fault<T>;
    type Incomparable = Fine;
    type AlwaysTrue<Warnings> = Quiet;
    type AlwaysEntered<Warnings> = Quiet;
    type IfEnum<Warnings> = Quiet;
    type Unchecked<IfRunTime, Absent> = Quiet;
    type OfLambda<Callable: Category, Uncallable: Category> = Callable;
    const PRINTS: bool = false;
}

/// A list of items of the category `Item`.
pub struct Items<T, Item>(PhantomData<(T, Item)>);

impl<T, Item: Category> Category for Items<T, Item> {
    type Shown = T;
    type Unknown<Searched> = Fine;
    type Unprintable = Fault<T>;
    type NeedsDerive = Fine;
    type ItemsNeedDerive = Item::NeedsDerive;
    type Uncallable = Fine;
    type NeedsBody = Fine;
    type NeedsSerde = Item::NeedsSerde;
    type Incomparable = Item::Incomparable;
    type AlwaysTrue<Warnings> = Quiet;
    type AlwaysEntered<Warnings> = Quiet;
    type IfEnum<Warnings> = Quiet;
    type Unchecked<IfRunTime, Absent> = Quiet;
    type OfLambda<Callable: Category, Uncallable: Category> = Callable;
    const PRINTS: bool = false;
}

/// The entries of a map, or the item of a real key `@entries`.
pub struct EntryList<T, Item>(PhantomData<(T, Item)>);

impl<T, Item: Category> Category for EntryList<T, Item> {
    type Shown = T;
    type Unknown<Searched> = Fine;
    type Unprintable = Fine;
    type NeedsDerive = Fine;
    type ItemsNeedDerive = Item::NeedsDerive;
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

/// A function that takes a section.
pub struct TakesSection<T>(PhantomData<T>);

impl<T> Category for TakesSection<T> {
    type Shown = T;
    type Unknown<Searched> = Fine;
    type Unprintable = Fault<T>;
    type NeedsDerive = Fine;
    type ItemsNeedDerive = Fine;
    type Uncallable = Fine;
    type NeedsBody = Fault<T>;
    type NeedsSerde = Fault<T>;
    type Incomparable = Fault<T>;
    type AlwaysTrue<Warnings> = Quiet;
    type AlwaysEntered<Warnings> = Quiet;
    type IfEnum<Warnings> = Quiet;
    type Unchecked<IfRunTime, Absent> = Quiet;
    type OfLambda<Callable: Category, Uncallable: Category> = Callable;
    const PRINTS: bool = false;
}

/// A function that no tag can call.
pub struct Uncallable<T>(PhantomData<T>);

impl<T> Category for Uncallable<T> {
    type Shown = T;
    type Unknown<Searched> = Fine;
    type Unprintable = Fault<T>;
    type NeedsDerive = Fine;
    type ItemsNeedDerive = Fine;
    type Uncallable = Fault<T>;
    type NeedsBody = Fault<T>;
    type NeedsSerde = Fault<T>;
    type Incomparable = Fault<T>;
    type AlwaysTrue<Warnings> = Quiet;
    type AlwaysEntered<Warnings> = Quiet;
    type IfEnum<Warnings> = Quiet;
    type Unchecked<IfRunTime, Absent> = Quiet;
    type OfLambda<Callable: Category, Uncallable: Category> = Callable;
    const PRINTS: bool = true;
}

/// A type of which nothing is known. It "prints" so that a strict render can fail.
pub struct Unknown<T>(PhantomData<T>);

impl<T> Category for Unknown<T> {
    type Shown = T;
    type Unknown<Searched> = Fine;
    type Unprintable = Fault<T>;
    type NeedsDerive = Fault<T>;
    type ItemsNeedDerive = Fault<T>;
    type Uncallable = Fine;
    type NeedsBody = Fine;
    type NeedsSerde = Fault<T>;
    type Incomparable = Fault<T>;
    type AlwaysTrue<Warnings> = Warnings;
    type AlwaysEntered<Warnings> = Quiet;
    type IfEnum<Warnings> = Quiet;
    type Unchecked<IfRunTime, Absent> = Quiet;
    type OfLambda<Callable: Category, Uncallable: Category> = Uncallable;
    const PRINTS: bool = true;
}

/// A name that no context has.
pub struct Absent<T>(PhantomData<T>);

impl<T> Category for Absent<T> {
    type Shown = T;
    type Unknown<Searched> = Fault<Searched>;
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
    type Unchecked<IfRunTime, Absent> = Absent;
    type OfLambda<Callable: Category, Uncallable: Category> = Callable;
    const PRINTS: bool = true;
}

/// What a name has at run time.
pub struct AnyValue;

impl Category for AnyValue {
    type Shown = &'static dyn crate::value::Context;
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
    type Unchecked<IfRunTime, Absent> = IfRunTime;
    type OfLambda<Callable: Category, Uncallable: Category> = Callable;
    const PRINTS: bool = true;
}

/// What holds a `C` or nothing, and so has a truth of its own.
pub struct MayBeAbsent<C>(PhantomData<C>);

impl<C: Category> Category for MayBeAbsent<C> {
    type Shown = C::Shown;
    type Unknown<Searched> = C::Unknown<Searched>;
    type Unprintable = C::Unprintable;
    type NeedsDerive = C::NeedsDerive;
    type ItemsNeedDerive = C::ItemsNeedDerive;
    type Uncallable = C::Uncallable;
    type NeedsBody = C::NeedsBody;
    type NeedsSerde = C::NeedsSerde;
    type Incomparable = C::Incomparable;
    type AlwaysTrue<Warnings> = Quiet;
    type AlwaysEntered<Warnings> = Quiet;
    type IfEnum<Warnings> = C::IfEnum<Warnings>;
    type Unchecked<IfRunTime, Absent> = Quiet;
    type OfLambda<Callable: Category, Uncallable: Category> = C::OfLambda<Callable, Uncallable>;
    const PRINTS: bool = C::PRINTS;
}

/// A `T` that holds a `C`, and prints by its own `Display`.
pub struct Printed<T, C>(PhantomData<(T, C)>);

impl<T, C: Category> Category for Printed<T, C> {
    type Shown = T;
    type Unknown<Searched> = C::Unknown<Searched>;
    type Unprintable = Fine;
    type NeedsDerive = C::NeedsDerive;
    type ItemsNeedDerive = C::ItemsNeedDerive;
    type Uncallable = C::Uncallable;
    type NeedsBody = Fine;
    type NeedsSerde = C::NeedsSerde;
    type Incomparable = Fine;
    type AlwaysTrue<Warnings> = C::AlwaysTrue<Warnings>;
    type AlwaysEntered<Warnings> = C::AlwaysEntered<Warnings>;
    type IfEnum<Warnings> = Quiet;
    type Unchecked<IfRunTime, Absent> = Quiet;
    type OfLambda<Callable: Category, Uncallable: Category> = Callable;
    const PRINTS: bool = true;
}
