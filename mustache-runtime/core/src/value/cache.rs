//! Keeping costly results for as long as their value is borrowed.
//!
//! In `{{#rows}}{{site.unit}}{{/rows}}`, a `site` that is read through serde must not be converted
//! for each row. Every section has a [`Cache`] for its own context, with one inside it for each
//! name. `site` is a name of the root, so its conversion is kept in the root's cache under `site`,
//! and ends with the root's borrow. What a method or a lambda returns has no such place, and is
//! converted anew.

use alloc::{boxed::Box, collections::BTreeMap, rc::Rc};
use core::cell::{Cell, OnceCell};
use core::mem::ManuallyDrop;

use super::{Context, Role, Scope, Value};

/// Where a tag found a borrowed value.
#[derive(Clone, Copy)]
pub struct Origin<'a> {
    /// Where the search started.
    pub scope: &'a Scope<'a>,
    /// The name that was sought.
    pub name: &'a str,
}

/// What is kept about one value. It is one word until it is used, which few ever are.
#[derive(Default)]
pub struct Cache(ManuallyDrop<OnceCell<Box<Cached>>>);

/// The drop that rustc would write is a call for each item of each list, and this is a test that
/// folds away where nothing can use the cache.
impl Drop for Cache {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn drop(&mut self) {
        #[cold]
        #[inline(never)]
        fn free(_: Box<Cached>) {}

        if let Some(kept) = self.0.take() {
            free(kept);
        }
    }
}

#[derive(Default)]
pub(crate) struct Cached {
    /// Whether a tag has read a part of the value.
    #[cfg_attr(not(feature = "serde"), expect(dead_code))]
    pub(crate) was_read: Cell<bool>,
    /// The whole value, converted.
    #[cfg_attr(not(feature = "serde"), expect(dead_code))]
    pub(crate) conversion: OnceCell<Rc<dyn Context>>,
    /// Where the value is among the entries of its map, if it is there.
    position: OnceCell<Option<usize>>,
    /// How often a map has been searched without an index.
    searches: Cell<u8>,
    index: OnceCell<Index>,
    names: Names,
}

/// For the text of each key of a map, where it is among the entries.
type Index = BTreeMap<Box<str>, usize>;

/// An index costs about as much as this many searches.
const SEARCHES_BEFORE_INDEX: u8 = 8;

/// A list that only grows, so that its items can stay borrowed.
type Names = OnceCell<Box<Name>>;

struct Name {
    name: Box<str>,
    cache: Cache,
    next: Names,
}

impl Cache {
    /// An empty cache.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn new() -> Self {
        Self(ManuallyDrop::new(OnceCell::new()))
    }

    pub(crate) fn kept(&self) -> &Cached {
        self.0.get_or_init(Box::default)
    }

    /// Where the key with this text is among the entries of a map. The first few are found by
    /// `search`, and any further ones in the index that `fill` makes.
    pub(crate) fn position(
        &self,
        name: &str,
        search: impl FnOnce() -> Option<usize>,
        fill: impl FnOnce(&mut Index),
    ) -> Option<usize> {
        let Cached { searches, index, .. } = self.kept();
        if searches.get() < SEARCHES_BEFORE_INDEX {
            return *self.of(name).kept().position.get_or_init(|| {
                searches.set(searches.get() + 1);
                search()
            });
        }
        let index = index.get_or_init(|| {
            let mut index = Index::new();
            fill(&mut index);
            index
        });
        index.get(name).copied()
    }

    /// The cache of the value which this one has under a name.
    pub(crate) fn of(&self, name: &str) -> &Self {
        let new = || Box::new(Name { name: name.into(), cache: Self::new(), next: Names::new() });
        let mut known = self.kept().names.get_or_init(new);
        while *known.name != *name {
            known = known.next.get_or_init(new);
        }
        &known.cache
    }
}

impl<'a> Origin<'a> {
    /// The origin of the very value that a scope has as its context.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn of_context(scope: &'a Scope<'a>) -> Self {
        Self { scope, name: "." }
    }

    /// The cache of the value, inside that of the context which has its name.
    pub(crate) fn cache(self) -> Option<&'a Cache> {
        let mut owner = self.scope;
        // The context itself and a flattened field go by names with a dot, which no search has.
        while let (Some(outer), false) = (owner.searched_next(), self.name.starts_with('.')) {
            if owner.has(self.name) {
                break;
            }
            owner = outer;
        }
        match owner.cache() {
            None if self.name == "@root" => self.scope.root()?.cache(),
            cache => Some(cache?.of(self.name)),
        }
    }
}

impl<'a> Value<'a> {
    /// The value, or its conversion if it has one and a place to keep it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn converted(self, origin: Option<Origin<'a>>) -> Self {
        match (self, self.role(), origin) {
            (Self::Lazy(lazy), _, Some(origin))
            | (_, Role::Transparent(Self::Lazy(lazy)), Some(origin)) => {
                lazy.converted(origin).unwrap_or(self)
            }
            _ => self,
        }
    }
}
