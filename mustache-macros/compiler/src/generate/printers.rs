//! Sharing the code of a tag that a long body repeats, so that rustc resolves its name once.

use std::collections::HashMap;

use super::Statement;
use crate::link::{Escaping, Step, Tag};

/// How often a body must print a name for sharing to pay.
const REPEATS: usize = 3;
/// The most closures that one body declares, since they all go in one function.
const MOST: usize = 256;

type Key<'a> = (&'a str, Escaping);

/// The closures of one body. Each prints one name.
pub(super) struct Printers<'a> {
    counts: HashMap<Key<'a>, usize>,
    indexes: HashMap<Key<'a>, usize>,
    pub(super) declarations: Vec<Statement>,
}

impl<'a> Printers<'a> {
    pub(super) fn new(body: &'a [Step]) -> Self {
        let mut counts = HashMap::new();
        for step in body {
            if let Step::Print { tag, escaping } = step
                && tag.filters.is_empty()
            {
                *counts.entry((tag.name.as_str(), *escaping)).or_default() += 1;
            }
        }
        Self { counts, indexes: HashMap::new(), declarations: Vec::new() }
    }

    /// The name of the closure for a tag, if it is worth one. `print` gives the expression that
    /// prints the tag.
    pub(super) fn share(
        &mut self,
        tag: &'a Tag,
        escaping: Escaping,
        print: impl Fn() -> String,
    ) -> Option<String> {
        let (key, next) = ((tag.name.as_str(), escaping), self.declarations.len());
        let count = self.counts.get(&key).filter(|_| tag.filters.is_empty())?;
        if *count >= REPEATS && next < MOST && !self.indexes.contains_key(&key) {
            self.indexes.insert(key, next);
            self.declarations.push(Statement::line(format!(
                "let __print{next}: __mustache::Printer<'_> = &|out| {};",
                print()
            )));
        }
        self.indexes.get(&key).map(|index| format!("__print{index}"))
    }
}
