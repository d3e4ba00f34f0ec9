//! Getting each side of a comparison as a value, and with its type if it has one.

use mustache_core::data::{Getter, HasGenerics, Reach};
use mustache_core::typed::category::AnyValue;
use mustache_core::typed::{AtRunTime, Concrete, Once, Twin, UsersType, leaf_kind};
use mustache_core::value::Context;

use crate::prelude::*;

/// A value, and a view that is empty unless the value is a `T`.
pub type Side<'a, T, K> = (Value<'a>, View<'a, T, K>);

/// The `How` of a lambda.
pub struct Called;

/// The method for a value that has a type behind its own. `How` tells the ways apart.
pub trait Reveals<'a, T, K, How = ()> {
    /// The side that it stands for.
    fn mustache_side(self, storage: &'a mut Option<T>) -> Side<'a, T, K>;
}

impl<'a, T, K, Parts> Reveals<'a, T, K> for View<'a, Twin<'_, T, K>, Erased, Parts>
where
    K: Peel<T, CoreKind: UsersType>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_side(self, storage: &'a mut Option<T>) -> Side<'a, T, K> {
        let typed = self.value.and_then(|twin| match (twin.typed, twin.whole) {
            (None, Value::Text(text)) => Some(&*storage.insert((twin.parse)(text)?)),
            (typed, _) => typed,
        });
        (self.whole(), View::new(typed))
    }
}

/// The kind `K` by which the result of a lambda is compared, given the kind that it has otherwise.
pub trait Compared<T, K> {}

impl<T, K: Kind<T> + Peel<T, CoreKind: UsersType>> Compared<T, K> for K {}
impl<T: HasGenerics<()> + Context> Compared<T, OwnType> for Erased {}

/// The kind of a derived result that needs its type to be compared.
pub struct OwnType;

impl<T: Context> Kind<T> for OwnType {
    type Category = AnyValue;
    type Names = AtRunTime;
    type Section = Once;

    fn value(result: &T) -> Value<'_> {
        result.__value()
    }
}

leaf_kind!(impl for OwnType);
impl Concrete for OwnType {}
impl UsersType for OwnType {}

impl<'a, Lambda, Outer, R, T, Given, K: Kind<T>, Parts> Reveals<'a, T, K, Called>
    for View<'a, Lambda, Outer, Parts>
where
    Outer: Kind<Lambda> + Peel<Lambda, Core: 'a, CoreKind = Getter<R, Given>>,
    R: Reach<Outer::Core, Function: Fn() -> T>,
    Given: Compared<T, K>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_side(self, storage: &'a mut Option<T>) -> Side<'a, T, K> {
        match self.value.and_then(Outer::peel) {
            Some(lambda) => {
                let result = &*storage.insert(R::function(lambda)());
                (K::value(result), View::new(Some(result)))
            }
            None => (self.whole(), View::new(None)),
        }
    }
}

/// `mustache_side` for any other value, which method lookup tries second.
pub trait IsSide<'a, T, K> {
    /// The value as it is.
    fn mustache_side(&self, storage: &mut Option<()>) -> Side<'a, T, K>;
}

impl<'a, T, K: Kind<T>, Parts> IsSide<'a, T, K> for View<'a, T, K, Parts> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_side(&self, _: &mut Option<()>) -> Side<'a, T, K> {
        (self.whole(), self.inferred())
    }
}
