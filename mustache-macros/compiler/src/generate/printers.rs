//! Sharing the code of a tag that a long body repeats, so that rustc resolves its name once.

use std::collections::HashMap;

use super::Statement;
use crate::link::{Escaping, Step};
use crate::plan::Tag;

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
                && tag.plain_name().is_some()
            {
                *counts.entry((tag.name(), *escaping)).or_default() += 1;
            }
        }
        Self { counts, indexes: HashMap::new(), declarations: Vec::new() }
    }

    /// Whether a tag is worth a closure.
    pub(super) fn is_shared(&self, tag: &'a Tag, escaping: Escaping) -> bool {
        let key = (tag.name(), escaping);
        let is_repeated = self.counts.get(&key).is_some_and(|count| *count >= REPEATS);
        let has_room = self.declarations.len() < MOST || self.indexes.contains_key(&key);
        tag.plain_name().is_some() && is_repeated && has_room
    }

    /// The name of that closure. `print` is the expression that prints the tag.
    pub(super) fn name(&mut self, tag: &'a Tag, escaping: Escaping, print: String) -> String {
        let next = self.declarations.len();
        let index = *self.indexes.entry((tag.name(), escaping)).or_insert(next);
        if index == next {
            let closure =
                format!("let __print{next}: __mustache::Printer<'_> = &|mut out| {print};");
            self.declarations.push(Statement::line(closure));
        }
        format!("__print{index}")
    }
}
