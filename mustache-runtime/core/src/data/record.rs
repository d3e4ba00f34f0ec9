//! Structs and enums, by the traits that `derive(Context)` implements.

use alloc::format;
use core::any::{Any, type_name};
use core::{cmp::Ordering, fmt::Display};

use super::OwnTraits;
use super::prelude::*;
use crate::typed::category::{Category, Fault, Fields, Variants};
use crate::typed::{Carries, Recurs};
use crate::value::{self, Layout, Markup, OwnJson, VariantOf};

/// A type with names of its own. `Kinds` lists those of its generic arguments, as `(A, (B, ()))`.
///
/// `List` is the marker of the `remote!` that lists it, which the orphan rule needs, or else `()`.
#[doc(hidden)]
pub trait Derived<Kinds, List = ()>: Sized {
    /// [`Struct`], [`Enum`] or [`NewtypeForm`], of the generic arguments in the same order.
    type Form;
    /// The names of its fields, or of its variants in order. A flattened one starts with a dot.
    const FIELDS: &'static [&'static str] = &[];

    /// Looks a name up at run time.
    fn field(&self, name: &str, scope: &Scope<'_>) -> Found<'_>;

    /// All its names, with the feature `reload`.
    fn names(&self) -> &'static [&'static str] {
        &[]
    }

    /// The variant that an enum is in, unless `remote!` has left it out.
    fn variant(&self) -> Option<VariantOf> {
        None
    }

    /// What an enum holds, if it is in a variant that serde leaves untagged.
    fn untagged(&self) -> Option<Found<'_>> {
        None
    }

    /// The traits that it implements.
    fn own_traits() -> OwnTraits<Self> {
        OwnTraits::NONE
    }

    /// The type's template, if it has one.
    fn markup(&self) -> Option<&dyn Markup> {
        None
    }
}

/// Makes the frame of a derived type, with the names that `Reach` says.
#[doc(hidden)]
pub trait HasFrame<'a, List, At, Outer, Reach>: 'a {
    /// A struct with a slot with the strategy `At` for each name, which dereferences to `Outer`.
    type Names;

    /// Makes the frame.
    fn own_frame(this: Option<&'a Self>, outer: Outer) -> Self::Names;
}

/// Which of a type's names its frame has. It `IS_OPEN` if some may be missing there.
pub struct Covering<const IS_OPEN: bool>;
/// All of them, if those of its flattened fields are known at compile time.
pub type AllNames = Covering<false>;
/// Only its own.
pub type OwnNames = Covering<true>;

/// The form of a struct.
pub struct Struct<Arguments>(PhantomData<Arguments>);
/// The form of an enum.
pub struct Enum<Arguments>(PhantomData<Arguments>);
/// The form of an enum that `json` cannot write, since its `Serialize` would show a hidden field.
pub struct HidingEnum<Arguments>(PhantomData<Arguments>);
/// The form of a newtype.
pub struct NewtypeForm<Arguments>(PhantomData<Arguments>);

/// The form of a tuple struct that `remote!` lists with one field. It `IS_NEWTYPE` if it has no other.
pub type ListedForm<const IS_NEWTYPE: bool> = <() as FormOf<IS_NEWTYPE>>::Form;

/// See [`ListedForm`].
#[doc(hidden)]
pub trait FormOf<const IS_NEWTYPE: bool> {
    type Form;
}

impl FormOf<true> for () {
    type Form = NewtypeForm<()>;
}

impl FormOf<false> for () {
    type Form = Struct<()>;
}

/// The struct that stands for the fields of a variant.
#[doc(hidden)]
pub trait VariantContent {}

/// The form of anything but a newtype.
pub trait Form {
    type Arguments;
    /// The category of a `T` without `Display`.
    type Category<T>: Category;
    const IS_TUPLE: bool = false;
    const IS_ENUM: bool = false;
}

impl<Arguments> Form for Struct<Arguments> {
    type Arguments = Arguments;
    type Category<T> = Fields<T>;
}

impl<Arguments> Form for Enum<Arguments> {
    type Arguments = Arguments;
    type Category<T> = Variants<T>;
    const IS_ENUM: bool = true;
}

impl<Arguments> Form for HidingEnum<Arguments> {
    type Arguments = Arguments;
    type Category<T> = Variants<T, Fault<T>>;
    const IS_ENUM: bool = true;
}

/// Adds a pending part for each type of a list, whose kinds are `Kinds`.
pub trait Arguments<Kinds, Before> {
    type After;
}

impl<Before> Arguments<(), Before> for () {
    type After = Before;
}

impl<T, K, Rest: Arguments<Kinds, Before>, Kinds, Before> Arguments<(K, Kinds), Before>
    for (T, Rest)
{
    type After = (Pending<T, K>, Rest::After);
}

/// How a derived type prints.
pub trait Prints<T, Kinds, List>: 'static {
    /// The category of a `T` that is otherwise of the category `C`.
    type Category<C: Category>: Category;

    fn text(record: &T) -> Option<Value<'_>>;
}

/// Not at all, or as the name of its variant.
pub struct WithoutDisplay;

impl<T: Derived<Kinds, List>, Kinds, List> Prints<T, Kinds, List> for WithoutDisplay {
    type Category<C: Category> = C;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn text(record: &T) -> Option<Value<'_>> {
        match record.untagged() {
            Some(Found::Borrowed(content)) => Some(content),
            Some(_) => Some(Value::Null),
            None => record.variant().map(|variant| Value::Text(T::FIELDS[variant.index])),
        }
    }
}

/// As its template, or by its `Display`.
pub struct WithDisplay;

impl<T: Derived<Kinds, List> + Display, Kinds, List> Prints<T, Kinds, List> for WithDisplay {
    type Category<C: Category> = Plain<T>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn text(record: &T) -> Option<Value<'_>> {
        Some(record.markup().map_or(Value::Display(record), Value::Markup))
    }
}

/// The strategy of the types of `List` that print as `Text` says, and whose names `Reach` covers.
pub struct DerivedType<Text, Reach, List, Next>(PhantomData<(Text, Reach, List, Next)>);

/// The kind of such a type. It is also its frame.
pub struct DerivedKind<Text, Reach, Kinds, List = ()>(PhantomData<(Text, Reach, Kinds, List)>);

impl<'a, T, Text, Reach, Kinds, List, Next, Before, After>
    InferKind<
        DerivedType<Text, Reach, List, Next>,
        DerivedKind<Text, Reach, Kinds, List>,
        Before,
        After,
    > for T
where
    T: Derived<Kinds, List, Form: Form<Arguments: Arguments<Kinds, Before, After = After>>>,
    T: HasFrame<'a, List, BuiltIn, (), Reach>,
    Text: Prints<T, Kinds, List>,
{
}

impl<T, Text, const IS_OPEN: bool, Kinds: 'static, List: 'static> Kind<T>
    for DerivedKind<Text, Covering<IS_OPEN>, Kinds, List>
where
    T: Derived<Kinds, List, Form: Form>,
    Text: Prints<T, Kinds, List>,
{
    type Category = Text::Category<<T::Form as Form>::Category<T>>;
    type Names = Self;
    type Section = Once;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(record: &T) -> Value<'_> {
        let (typed, is_unlisted) =
            (Typed::<T, Self>::of(record), T::Form::IS_ENUM && record.variant().is_none());
        if is_unlisted {
            Value::Failed(Typed::<T, Unlisted>::of(record))
        } else {
            Value::Record(typed)
        }
    }
}

/// Marks an enum that is in a variant which its list lacks.
struct Unlisted;

impl<T> value::Failure for Typed<T, Unlisted> {
    fn error(&self, _: &Scope<'_>) -> Error {
        let message =
            format!("a `{}` is in a variant that `remote!` does not list", type_name::<T>());
        Error::Template(message.into())
    }
}

impl<T, Text, const IS_OPEN: bool, Kinds, List> value::Record
    for Typed<T, DerivedKind<Text, Covering<IS_OPEN>, Kinds, List>>
where
    T: Derived<Kinds, List, Form: Form>,
    Text: Prints<T, Kinds, List>,
{
    fn field<'a>(&'a self, name: &str, scope: &Scope<'_>, found: &mut Found<'a>) {
        found.fill(self.0.field(name, scope));
    }

    #[inline]
    fn text(&self) -> Option<Value<'_>> {
        Text::text(&self.0)
    }

    #[inline]
    fn layout(&self) -> Option<Layout> {
        Some(Layout {
            type_id: typeid::of::<T>(),
            fields: T::FIELDS,
            variant: self.0.variant(),
            has_equality: T::own_traits().equality.is_some(),
        })
    }

    #[inline]
    fn as_any(&self) -> Option<&dyn Any> {
        T::own_traits().upcast(&self.0)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn own_order(&self, other: Value<'_>, needs_order: bool) -> Option<Option<Ordering>> {
        T::own_traits().compare((&self.0, self.layout()), other, needs_order)
    }

    #[inline]
    fn json(&self) -> OwnJson<'_> {
        T::own_traits().json(&self.0)
    }

    fn hidden_field(&self) -> Option<&'static str> {
        T::own_traits().hidden_field
    }

    fn names(&self) -> &'static [&'static str] {
        self.0.names()
    }

    #[inline]
    fn role(&self) -> Role<'_> {
        match (IS_OPEN, T::Form::IS_TUPLE) {
            (true, _) => Role::Open,
            (_, true) => Role::Tuple,
            _ => Role::Struct,
        }
    }
}

impl<'a, T, M: FrameMode, Outer, Table, Text, Kinds, List> Frame<'a, T, M, Outer, Table>
    for DerivedKind<Text, AllNames, Kinds, List>
where
    T: HasFrame<'a, List, M::At, Outer, AllNames>,
{
    type Names = T::Names;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn frame(record: Option<&'a T>, outer: Outer, _: Table) -> T::Names {
        T::own_frame(record, outer)
    }
}

impl<'a, T, M: FrameMode, Outer, Table, Text, Kinds, List> Frame<'a, T, M, Outer, Table>
    for DerivedKind<Text, OwnNames, Kinds, List>
where
    T: HasFrame<'a, List, M::At, Table, OwnNames>,
{
    type Names = T::Names;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn frame(record: Option<&'a T>, _: Outer, run_time: Table) -> T::Names {
        T::own_frame(record, run_time)
    }
}

/// A derived type whose deeper levels borrow for no shorter than it does.
#[doc(hidden)]
pub trait Recursive<List> {}

impl<T: Recursive<List>, Text, Reach, Kinds, List> Recurs<T>
    for DerivedKind<Text, Reach, Kinds, List>
{
}

impl<T: Recursive<List>, Text, Reach, Kinds, List> Carries<T>
    for DerivedKind<Text, Reach, Kinds, List>
{
}
