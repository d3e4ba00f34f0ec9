//! Sharing the code of tags that call the user's filters alike, as `{{"Save" | t language}}` and
//! `{{"Back" | t language}}` do. rustc then finds their rules once.

use std::collections::HashMap;
use std::ops::Range;

use super::checks::unfit_types;
use super::{Generator, Level, Names, Statement, literals};
use crate::link::{Entry, Step};
use crate::plan::{FilterStep, Operation, Tag};

/// The most closures that one context declares, since they all go in one function.
const MOST: usize = 64;

/// The closures of one context, by the [key](Tag::key) of their tags.
pub(super) struct Repeats {
    names: Names,
    counts: HashMap<String, usize>,
    /// For a key and whether its code is inline: the number of the closure, and those of its checks.
    closures: HashMap<(String, bool), (usize, Range<usize>)>,
    declarations: Vec<Statement>,
}

impl<'a> Generator<'a> {
    /// The statements that `body` gives, after the closures that they share if a context starts here.
    pub(super) fn with_repeats(
        &mut self,
        steps: &[Step],
        level: Level,
        body: impl FnOnce(&mut Self) -> Vec<Statement>,
    ) -> Vec<Statement> {
        if self.repeats.last().is_some_and(|repeats| repeats.names == level.names) {
            return body(self);
        }
        let mut counts = HashMap::new();
        if matches!(level.names, Names::Checked(_)) && self.options.has_filters() {
            self.count_repeats(steps, level, &mut counts);
        }
        self.repeats.push(Repeats {
            names: level.names,
            counts,
            closures: HashMap::new(),
            declarations: Vec::new(),
        });
        let statements = body(self);
        self.repeats
            .pop()
            .into_iter()
            .flat_map(|repeats| repeats.declarations)
            .chain(statements)
            .collect()
    }

    fn count_repeats(&self, steps: &[Step], level: Level, counts: &mut HashMap<String, usize>) {
        for step in steps {
            match step {
                Step::Print { tag, .. } => {
                    if let Some(key) = self.shared_key(tag) {
                        *counts.entry(key).or_default() += 1;
                    }
                }
                Step::Section { entry: Entry::Context, .. } if !self.only_tests(step, level) => {}
                _ => step.bodies().for_each(|body| self.count_repeats(body, level, counts)),
            }
        }
    }

    /// `None` if the tag is not worth sharing, or has a literal that a built-in is compiled for.
    fn shared_key(&self, tag: &Tag) -> Option<String> {
        let is_call = |filter: &FilterStep| filter.row.operation == Operation::Call;
        let is_general = |filter: &FilterStep| {
            is_call(filter) || filter.arguments.iter().all(|argument| argument.literal().is_none())
        };
        let is_shared = tag.filters.iter().any(is_call) && tag.filters.iter().all(is_general);
        // The closures are declared where the context starts, before any variable.
        (is_shared && tag.variables().next().is_none()).then(|| {
            // Only the first tag's literals are checked, so the others must fit the same parameters.
            tag.literals()
                .filter_map(unfit_types)
                .fold(tag.key(tag.filters.len()), |key, unfit| key + &unfit)
        })
    }

    /// A statement that prints the tag by a closure, if it has others like it. `tags` are the
    /// arguments that say how it is printed.
    pub(super) fn print_repeated(
        &mut self,
        tag: &'a Tag,
        (tags, is_inline): (&str, bool),
        level: Level,
    ) -> Option<Statement> {
        let (key, repeats) = ((self.shared_key(tag)?, is_inline), self.repeats.last()?);
        let number = match repeats.closures.get(&key).cloned() {
            Some((number, checks)) => {
                checks.for_each(|check| self.messages.also_at(check, &tag.site));
                number
            }
            None if repeats.closures.len() < MOST && *repeats.counts.get(&key.0)? > 1 => {
                self.declare(tag, key, level)?
            }
            None => return None,
        };
        let (text, literals) = (self.texts.one(&tag.site.describe()), literals::all(tag));
        Some(Statement::line(format!("out = __same{number}(out, {tags}, {text}, &[{literals}]);")))
    }

    fn declare(&mut self, tag: &'a Tag, key: (String, bool), level: Level) -> Option<usize> {
        let (first_check, level) = (self.messages.next(), Level { is_shared: true, ..level });
        let print = self.printed(tag, "__tags, __index", level);
        let inline = if key.1 { "#[cfg_attr(not(debug_assertions), inline(always))] " } else { "" };
        let repeats = self.repeats.last_mut()?;
        let number = repeats.closures.len();
        repeats.closures.insert(key, (number, first_check..self.messages.next()));
        repeats.declarations.push(Statement::line(format!(
            "let __same{number} = __mustache::shared({inline}|mut out, __tags, __index, __text, __literals| -> _ {{\n{print}}});"
        )));
        Some(number)
    }
}
