//! Structs and enums, by the traits that `derive(Context)` implements.

use core::{any::type_name, fmt::Display};

use super::prelude::*;
use crate::typed::category::{Category, Fields, Variants};
use crate::value::{self, Layout, Markup, VariantOf};

/// A type with names of its own. `Kinds` lists those of its generic arguments, as `(A, (B, ()))`.
#[doc(hidden)]
pub trait Derived<Kinds> {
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

    /// The variant that an enum is in.
    fn variant(&self) -> Option<VariantOf> {
        None
    }

    /// The type's template, if it has one.
    fn markup(&self) -> Option<&dyn Markup> {
        None
    }
}

/// Makes the frame of a derived type, with the names that `Reach` says.
#[doc(hidden)]
pub trait HasFrame<'a, At, Outer, Reach>: 'a {
    /// A struct with a slot with the strategy `At` for each name, which dereferences to `Outer`.
    type Names;

    /// Makes it.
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
/// The form of a newtype.
pub struct NewtypeForm<Arguments>(PhantomData<Arguments>);

/// The form of anything but a newtype.
pub trait Form {
    type Arguments;
    /// That of a `T` without `Display`.
    type Category<T>: Category;
    const IS_TUPLE: bool = false;
}

impl<Arguments> Form for Struct<Arguments> {
    type Arguments = Arguments;
    type Category<T> = Fields<T>;
}

impl<Arguments> Form for Enum<Arguments> {
    type Arguments = Arguments;
    type Category<T> = Variants<T>;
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
pub trait Prints<T: Derived<Kinds>, Kinds>: 'static {
    /// The category of a `T` that is otherwise of the category `C`.
    type Category<C: Category>: Category;

    fn text(record: &T) -> Option<Value<'_>>;
}

/// Not at all, or as the name of its variant.
pub struct WithoutDisplay;

impl<T: Derived<Kinds>, Kinds> Prints<T, Kinds> for WithoutDisplay {
    type Category<C: Category> = C;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn text(record: &T) -> Option<Value<'_>> {
        record.variant().map(|variant| Value::Text(T::FIELDS[variant.index]))
    }
}

/// As its template, or by its `Display`.
pub struct WithDisplay;

impl<T: Derived<Kinds> + Display, Kinds> Prints<T, Kinds> for WithDisplay {
    type Category<C: Category> = Plain<T>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn text(record: &T) -> Option<Value<'_>> {
        Some(record.markup().map_or(Value::Display(record), Value::Markup))
    }
}

/// The strategy of the derived types that print as `Text` says, and whose names `Reach` covers.
pub struct DerivedType<Text, Reach>(PhantomData<(Text, Reach)>);

/// The kind of such a type.
pub struct DerivedKind<Text, Reach, Kinds>(PhantomData<(Text, Reach, Kinds)>);

impl<'a, T, Text, Reach, Kinds, Before, After>
    InferKind<DerivedType<Text, Reach>, DerivedKind<Text, Reach, Kinds>, Before, After> for T
where
    T: Derived<Kinds, Form: Form<Arguments: Arguments<Kinds, Before, After = After>>>,
    T: HasFrame<'a, BuiltIn, (), Reach>,
    Text: Prints<T, Kinds>,
{
}

impl<T, Text, const IS_OPEN: bool, Kinds: 'static> Kind<T>
    for DerivedKind<Text, Covering<IS_OPEN>, Kinds>
where
    T: Derived<Kinds, Form: Form>,
    Text: Prints<T, Kinds>,
{
    type Category = Text::Category<<T::Form as Form>::Category<T>>;
    type Names = Covering<IS_OPEN>;
    type Section = Once;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(record: &T) -> Value<'_> {
        Value::Record(Typed::<T, Self>::of(record))
    }
}

impl<T, Text, const IS_OPEN: bool, Kinds> value::Record
    for Typed<T, DerivedKind<Text, Covering<IS_OPEN>, Kinds>>
where
    T: Derived<Kinds, Form: Form>,
    Text: Prints<T, Kinds>,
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
        Some(Layout { type_name: type_name::<T>(), fields: T::FIELDS, variant: self.0.variant() })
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

impl<'a, T: HasFrame<'a, M::At, Outer, Self>, M: FrameMode, Outer, Table>
    Frame<'a, T, M, Outer, Table> for AllNames
{
    type Names = T::Names;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn frame(record: Option<&'a T>, outer: Outer, _: Table) -> T::Names {
        T::own_frame(record, outer)
    }
}

impl<'a, T: HasFrame<'a, M::At, Table, Self>, M: FrameMode, Outer, Table>
    Frame<'a, T, M, Outer, Table> for OwnNames
{
    type Names = T::Names;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn frame(record: Option<&'a T>, _: Outer, run_time: Table) -> T::Names {
        T::own_frame(record, run_time)
    }
}
