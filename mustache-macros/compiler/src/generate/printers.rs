//! Sharing the code of a tag that a long body repeats, so that rustc resolves its name once.

use std::collections::HashMap;

use super::Statement;
use crate::link::{Step, Tag};

/// How often a body must print a name for sharing to pay.
const REPEATS: usize = 3;
/// The most closures that one body declares, since they all go in one function.
const MOST: usize = 256;

type Key<'a> = (&'a str, bool);

/// The closures of one body. Each prints some text and then one name.
pub(super) struct Printers<'a> {
    counts: HashMap<Key<'a>, usize>,
    indexes: HashMap<Key<'a>, usize>,
    pub(super) declarations: Vec<Statement>,
}

impl<'a> Printers<'a> {
    pub(super) fn new(body: &'a [Step]) -> Self {
        let mut counts = HashMap::new();
        for step in body {
            if let Step::Print { tag, escaped } = step {
                *counts.entry((tag.name.as_str(), *escaped)).or_default() += 1;
            }
        }
        Self { counts, indexes: HashMap::new(), declarations: Vec::new() }
    }

    /// The name of the closure for a tag, if it is worth one. `print` is the expression that the
    /// closure evaluates, given `out` and `before`.
    pub(super) fn share(&mut self, tag: &'a Tag, escaped: bool, print: &str) -> Option<String> {
        let (key, next) = ((tag.name.as_str(), escaped), self.declarations.len());
        if self.counts[&key] >= REPEATS && next < MOST && !self.indexes.contains_key(&key) {
            self.indexes.insert(key, next);
            let line =
                format!("let __print{next}: __mustache::Printer<'_> = &|out, before| {print};");
            self.declarations.push(Statement::line(line));
        }
        self.indexes.get(&key).map(|index| format!("__print{index}"))
    }
}
