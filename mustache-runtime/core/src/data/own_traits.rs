//! The traits of a derived type, as functions that still work once the type is hidden.
//!
//! The derive knows the type, so it can ask which traits that has: `Probe::<User>::EQUALITY` is the
//! inherent constant if `User: PartialEq`, and otherwise the one of [`LacksTrait`].

use core::{any::Any, cmp::Ordering, mem::ManuallyDrop, str::FromStr};

use super::prelude::*;
use crate::value::{Layout, OwnJson};

type Equality<T> = Option<fn(&T, &T) -> bool>;
type Order<T> = Option<fn(&T, &T) -> Option<Ordering>>;
type Parse<T> = Option<fn(&str) -> Option<T>>;
type Serialized<T> = Option<fn(&T) -> Value<'_>>;

/// What a `T` can do by itself.
pub struct OwnTraits<T> {
    /// `PartialEq`
    pub equality: Equality<T>,
    /// `PartialOrd`
    pub order: Order<T>,
    /// `FromStr`
    pub parse: Parse<T>,
    /// `Serialize`, if `json` is to use that.
    pub serialized: Serialized<T>,
    /// Whether `json` would be wrong without `Serialize`.
    pub needs_serialize: bool,
    /// A field that serde would write, although `#[template(skip)]` hides it.
    pub hidden_field: Option<&'static str>,
    /// `None` if the type may borrow.
    pub casts: Option<Casts<T>>,
    /// The variant with this index, if it has no fields.
    pub unit_variant: fn(usize) -> Option<T>,
}

/// The ways to `dyn Any` and back.
pub struct Casts<T> {
    up: fn(&T) -> &dyn Any,
    down: fn(&dyn Any) -> Option<&T>,
}

impl<T: Any> Casts<T> {
    /// Those of a type that borrows nothing.
    pub const OF_STATIC: Option<Self> =
        Some(Self { up: |own| own, down: |any| any.downcast_ref() });
}

impl<T> OwnTraits<T> {
    /// Those of a type that has none.
    pub const NONE: Self = Self {
        equality: None,
        order: None,
        parse: None,
        serialized: None,
        needs_serialize: false,
        hidden_field: None,
        casts: None,
        unit_variant: |_| None,
    };

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn upcast(self, own: &T) -> Option<&dyn Any> {
        Some((self.casts?.up)(own))
    }

    /// See [`Record::own_order`](crate::value::Record::own_order). `layout` is that of `own`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn compare(
        self,
        (own, layout): (&T, Option<Layout>),
        other: Value<'_>,
        needs_order: bool,
    ) -> Option<Option<Ordering>> {
        self.equality?;
        let index = match (other, &self.casts) {
            (Value::Text(text), _) => {
                if let Some(parse) = self.parse
                    && let Some(parsed) = parse(text)
                {
                    return self.relate(own, &parsed, needs_order);
                }
                layout?.variant_index(text)?
            }
            (Value::Record(record), Some(casts)) => {
                return self.relate(own, (casts.down)(record.as_any()?)?, needs_order);
            }
            (Value::Record(record), None) if record.layout()?.type_id == layout?.type_id => {
                record.layout()?.variant?.index
            }
            _ => return None,
        };
        // The user's `Drop` should not run for a value that the user never made.
        self.relate(own, &ManuallyDrop::new((self.unit_variant)(index)?), needs_order)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn relate(&self, own: &T, other: &T, needs_order: bool) -> Option<Option<Ordering>> {
        Some(match needs_order {
            true => self.order?(own, other),
            false => self.equality?(own, other).then_some(Ordering::Equal),
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn json(self, own: &T) -> OwnJson<'_> {
        match self.serialized {
            Some(serialized) => OwnJson::Serialized(serialized(own)),
            None if self.needs_serialize => OwnJson::NeedsSerialize,
            None => OwnJson::Members,
        }
    }
}

/// Has a constant for each trait of a `T`.
pub struct Probe<T>(PhantomData<T>);

impl<T: PartialEq> Probe<T> {
    /// See [`OwnTraits::equality`].
    pub const EQUALITY: Equality<T> = Some(T::eq);
}

impl<T: PartialOrd> Probe<T> {
    /// See [`OwnTraits::order`].
    pub const ORDER: Order<T> = Some(T::partial_cmp);
}

impl<T: FromStr> Probe<T> {
    /// See [`OwnTraits::parse`].
    pub const PARSE: Parse<T> = Some(|text| text.parse().ok());
}

#[cfg(feature = "serde")]
impl<T: serde::Serialize> Probe<T> {
    /// See [`OwnTraits::serialized`].
    pub const SERIALIZED: Serialized<T> = Some(|own| Value::Lazy(super::serde_field(own)));
}

/// The constants of a [`Probe`] for the traits that its type lacks.
#[allow(missing_docs, reason = "they are those of `Probe`")]
pub trait LacksTrait<T> {
    const EQUALITY: Equality<T> = None;
    const ORDER: Order<T> = None;
    const PARSE: Parse<T> = None;
    const SERIALIZED: Serialized<T> = None;
}

impl<T> LacksTrait<T> for Probe<T> {}

/// A derived struct with generics, so that two of them need their type to be compared.
#[doc(hidden)]
pub trait HasGenerics<List> {}

/// A derived struct that `json` writes by its `Serialize`, if it has that.
#[doc(hidden)]
pub trait HidesNothing {}

/// A struct that `json` can write.
#[doc(hidden)]
pub trait WritesJson {}

#[cfg(feature = "serde")]
impl<T: HidesNothing + serde::Serialize> WritesJson for T {}
