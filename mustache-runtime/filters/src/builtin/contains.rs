//! Whether a list has an item that is equal to the argument, a map has it as a key, or a text as a part.

use core::borrow::Borrow;
use core::ops::ControlFlow::{Break, Continue};

use mustache_core::data::{Iterate, ListKind};
use mustache_core::typed::category::any;

use super::IsEqual;
use crate::compare::{Both, Compares, Equality, Pair, typed_holds};
use crate::filter::Written;
use crate::prelude::*;

/// The filter `contains`.
pub struct Contains;

impl BuiltinFilter for Contains {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, _: &'a mut Room<'a, Self>) -> Given<'a> {
        let is_equal = |item: Value<'_>| crate::compare::are_equal(Call { input: item, ..call });
        has(call, is_equal).map(Value::Bool)
    }
}

/// Whether the input has the argument. `is_equal` tests an item of a list.
#[cfg_attr(not(debug_assertions), inline(always))]
fn has(call: Call<'_>, is_equal: impl Fn(Value<'_>) -> Result<bool, Error>) -> Result<bool, Error> {
    let Call { input, argument, tag } = call;
    past_all_wrappers(input, tag.scope, |content| match content {
        Value::Null => Ok(false),
        Value::List(list) => {
            fold_items(list, tag.scope, Ok(false), |_, _, item, _| match is_equal(item) {
                Ok(false) => Continue(Ok(false)),
                found => Break(found),
            })
        }
        Value::Map(_) => Ok(!super::get::item(Call { input: content, ..call })?.is_nothing()),
        _ if is_null(argument, tag.scope) => Ok(false),
        _ => Ok(tag.text(input, &mut None)?.contains(tag.text(argument, &mut None)?)),
    })
}

/// What can be searched for an `R` of the kind `KR`, by a `Rule` that compares an item with that.
pub trait Haystack<R, KR, Rule> {
    /// Whether it has the value.
    fn contains(self, sought: View<'_, R, KR>, tag: FilterTag<'_>) -> Result<bool, Error>;
}

/// The types that a rule is chosen for.
pub trait HasItems {
    /// The type of an item.
    type Item;
    /// The kind of an item.
    type Kind;
}

impl Contains {
    /// Applies it to values that may have types.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[expect(clippy::type_complexity, reason = "they are the types of an item and of the argument")]
    pub fn search<'a, H: HasItems + Haystack<R, KR, Rule>, R, KR, Parts, Rule>(
        haystack: H,
        sought: View<'_, R, KR, Parts>,
        tag: FilterTag<'_>,
        storage: &'a mut Option<Value<'static>>,
        out: &mut Output<'_>,
    ) -> (
        View<'a, Value<'static>, Written>,
        Choice<Pair<H::Item, H::Kind, R, KR>, Rule, Both<Equality>>,
    ) {
        let is_found = out.check(haystack.contains(sought.inferred(), tag), false);
        (View::new(Some(storage.insert(Value::Bool(is_found)))), choice())
    }
}

/// An item, for code that never runs.
pub fn any_item<'a, H: HasItems>(_: H) -> View<'a, H::Item, H::Kind> {
    any()
}

/// A list `T` whose items, of the kind `K`, are reached by `L`.
pub struct TypedList<'a, T, L, K> {
    list: Option<&'a T>,
    /// The value that the list is in, which may be an `Err`.
    whole: Value<'a>,
    kind: PhantomData<(L, K)>,
}

impl<T, L: Iterate<T>, K> HasItems for TypedList<'_, T, L, K> {
    type Item = L::Item;
    type Kind = K;
}

impl<T, L: Iterate<T>, K: Kind<L::Item>, R, KR: Kind<R>, Rule> Haystack<R, KR, Rule>
    for TypedList<'_, T, L, K>
where
    Rule: Compares<L::Item, K, R, KR>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn contains(self, sought: View<'_, R, KR>, tag: FilterTag<'_>) -> Result<bool, Error> {
        let argument = sought.whole();
        let Some(list) = self.list else {
            return has(Call { input: self.whole, argument, tag }, |_| Ok(false));
        };
        for item in L::items(list) {
            let call = Call { input: K::value(item.borrow()), argument, tag };
            if typed_holds::<IsEqual, _, K, R, KR, Rule>(Some(item.borrow()), sought.value, call)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// Any other value. If it turns out to be a list, its items have no types.
pub struct AnyHaystack<'a>(Value<'a>);

impl HasItems for AnyHaystack<'_> {
    type Item = Value<'static>;
    type Kind = Erased;
}

impl<R, KR: Kind<R>, Rule> Haystack<R, KR, Rule> for AnyHaystack<'_>
where
    Rule: Compares<Value<'static>, Erased, R, KR>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn contains(self, sought: View<'_, R, KR>, tag: FilterTag<'_>) -> Result<bool, Error> {
        let argument = sought.whole();
        has(Call { input: self.0, argument, tag }, |input| {
            // A rule reads a value without a type from the call.
            typed_holds::<IsEqual, _, Erased, R, KR, Rule>(
                Some(&Value::Null),
                sought.value,
                Call { input, argument, tag },
            )
        })
    }
}

/// The method for a list whose type is known.
pub trait TypedItems<'a, T, L, K> {
    /// The list, to be searched.
    fn mustache_items(self) -> TypedList<'a, T, L, K>;
}

impl<'a, Whole, WholeKind, Parts, T: 'a, L, K> TypedItems<'a, T, L, K>
    for View<'a, Whole, WholeKind, Parts>
where
    WholeKind: Kind<Whole> + Peel<Whole, Core = T, CoreKind = ListKind<L, K>>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_items(self) -> TypedList<'a, T, L, K> {
        TypedList {
            list: self.value.and_then(WholeKind::peel),
            whole: self.value(),
            kind: PhantomData,
        }
    }
}

/// `mustache_items` for any other value, which method lookup tries second.
pub trait UntypedItems<'a> {
    /// The value, to be searched.
    fn mustache_items(&self) -> AnyHaystack<'a>;
}

impl<'a, T, K: Kind<T>, Parts> UntypedItems<'a> for View<'a, T, K, Parts> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_items(&self) -> AnyHaystack<'a> {
        AnyHaystack(self.whole())
    }
}
