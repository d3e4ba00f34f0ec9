//! The first items of a list, or the first characters of a text.

use core::{borrow::Borrow, ops::Deref};

use mustache_core::data::{Iterate, ListKind};
use mustache_core::value::{List, Stream, Visit};

use crate::kept_type::KeepsType;
use crate::prelude::*;
use crate::text::cut::cut;

/// The filter `take`.
pub struct Take;

impl BuiltinFilter for Take {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, room: &'a mut Room<'a, Self>) -> Given<'a> {
        let count = call.count(u32::MAX)?;
        if let Value::Text(text) = call.input.shown() {
            return Ok(Value::Text(cut(text, count).unwrap_or(text)));
        }
        let deferred = Deferred::new(call, &mut room.deferred);
        past_all_wrappers(call.input, call.tag.scope, |content| match content {
            Value::Null => Ok(Value::Null),
            Value::List(_) => Ok(Value::List(deferred)),
            _ if content.is_textless() => Err(call.tag.fault("`take` takes a list or a text")),
            _ => Ok(Value::Stream(deferred)),
        })
    }
}

impl Stream for Deferred<'_, Take> {
    fn write(&self, to: &mut dyn Write) -> Result<(), Error> {
        let (call, buffer) = (self.call(), &mut None);
        let text = call.tag.text(call.input, buffer)?;
        Ok(to.write_str(cut(text, call.count(u32::MAX)?).unwrap_or(text))?)
    }
}

impl Deferred<'_, Take> {
    /// Uses the whole list, and the number of items that are taken of it.
    fn with_list<R: Default>(&self, then: impl FnOnce(&dyn List, usize) -> R) -> R {
        let call = self.call();
        past_all_wrappers(call.input, call.tag.scope, |content| {
            match (content, call.count(u32::MAX)) {
                (Value::List(list), Ok(count)) => then(list, count),
                // A function inside a newtype is called anew, and may give something else.
                _ => R::default(),
            }
        })
    }
}

impl List for Deferred<'_, Take> {
    fn length(&self) -> usize {
        self.with_list(|list, count| list.length().min(count))
    }

    fn item(&self, index: usize) -> Found<'_> {
        let call = Call { argument: Value::Unsigned(index as u64), ..self.call() };
        if index < self.length() {
            super::get::item(call).unwrap_or_default()
        } else {
            Found::Nothing
        }
    }

    fn each(&self, scope: &Scope<'_>, visit: Visit<'_>) {
        self.with_list(|list, mut left| {
            if left > 0 {
                list.each(scope, &mut |item, key| {
                    left -= 1;
                    visit(item, key) && left > 0
                });
            }
        });
    }
}

/// The start of a list `T`, whose items are reached by `L`.
pub struct Taken<'a, T, L> {
    list: &'a T,
    count: usize,
    way: PhantomData<L>,
}

impl<'a, T: 'a, L, K> KeepsType<'a, T, ListKind<L, K>> for Take {
    type Result = Taken<'a, T, L>;
    type Kind = ListKind<Self, K>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn typed_result(list: &'a T, call: Call<'_>) -> Result<Self::Result, Error> {
        Ok(Taken { list, count: call.count(u32::MAX)?, way: PhantomData })
    }
}

impl<'a, T, L: Iterate<T>> Iterate<Taken<'a, T, L>> for Take {
    type Item = L::Item;
    type At = L::At;
    const IS_INDEXED: bool = L::IS_INDEXED;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn items(taken: &Taken<'a, T, L>) -> impl Iterator<Item: Borrow<L::Item>> {
        L::items(taken.list).take(taken.count)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn get<'t>(taken: &'t Taken<'a, T, L>, index: usize) -> Option<&'t L::Item> {
        L::get(taken.list, index).filter(|_| index < taken.count)
    }

    fn make(taken: &Taken<'a, T, L>, index: usize) -> Option<L::Item> {
        L::make(taken.list, index).filter(|_| index < taken.count)
    }
}

/// A filter of the user's can take it as a slice, if it could take the whole list as one.
impl<T: AsRef<[L::Item]>, L: Iterate<T>> Deref for Taken<'_, T, L> {
    type Target = [L::Item];

    fn deref(&self) -> &[L::Item] {
        let all = self.list.as_ref();
        &all[..all.len().min(self.count)]
    }
}
