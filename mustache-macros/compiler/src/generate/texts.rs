//! The template's text, which is in items beside the code.
//!
//! An edit that leaves the tags alone then leaves the code alone, and rustc does not check it again.

use std::fmt::Write;
use std::ops::Range;
use std::rc::Rc;

use super::Statement;
use crate::Tree;

/// The most that a constant takes before the next one starts. rustc copies all of it at each use.
const PIECES: usize = 96;
const BYTES: usize = 64 << 10;

#[derive(Default)]
pub(super) struct Texts<'a> {
    /// The items of each constant `__TEXTn`, and how many the last one has.
    constants: Vec<String>,
    count: usize,
    /// What each constant `__TAGSn` has: the number of its text, an escaper, and whether it is inline.
    tags: Vec<(usize, String, bool)>,
    /// The items of `__SECTIONS`.
    sections: Vec<String>,
    /// The templates that have sections, whose text a lambda may ask for.
    sources: Vec<&'a Rc<Tree>>,
}

impl<'a> Texts<'a> {
    /// Adds pieces, and returns the arguments by which the runtime finds them.
    pub(super) fn add(&mut self, pieces: &[&str]) -> String {
        let (constant, index) = self.push(pieces);
        format!("__TEXT{constant}, {index}")
    }

    /// Adds the name of a tag that prints, with the text on both sides.
    pub(super) fn tag(&mut self, pieces: [&str; 3], escape: String, is_inline: bool) -> String {
        let (constant, index) = self.push(&pieces);
        let own = (constant, escape, is_inline);
        let same_text = self.tags.iter().rev().take_while(|other| other.0 == constant);
        let known = same_text.into_iter().position(|other| *other == own);
        let number = self.tags.len() - known.map_or(0, |distance| distance + 1);
        self.tags.extend(known.is_none().then_some(own));
        format!("__TAGS{number}, {index}")
    }

    /// An expression for one piece.
    pub(super) fn one(&mut self, piece: &str) -> String {
        let (constant, index) = self.push(&[piece]);
        format!("__TEXT{constant}[{index}]")
    }

    fn push(&mut self, pieces: &[&str]) -> (usize, usize) {
        if self.constants.last().is_none_or(|last| self.count >= PIECES || last.len() >= BYTES) {
            self.constants.push(String::new());
            self.count = 0;
        }
        let place @ (constant, _) = (self.constants.len() - 1, self.count);
        for piece in pieces {
            _ = write!(self.constants[constant], "\n    {piece:?},");
        }
        self.count += pieces.len();
        place
    }

    /// The index of a `SectionTag` in `__SECTIONS`. `escape` is a constant, if there is one.
    pub(super) fn section(
        &mut self,
        tree: &'a Rc<Tree>,
        Range { start, end }: &Range<usize>,
        escape: Option<String>,
    ) -> usize {
        let file = self.sources.iter().position(|known| Rc::ptr_eq(known, tree));
        let file = file.unwrap_or_else(|| {
            self.sources.push(tree);
            self.sources.len() - 1
        });
        let escape = escape.unwrap_or("__None".into());
        let tag = format!(
            "\n    __mustache::SectionTag {{ file: &__SOURCES[{file}], inside: ({start}, {end}), escape: {escape} }},"
        );
        self.sections.push(tag);
        self.sections.len() - 1
    }

    /// The pieces are constants, so that the optimiser knows them. The rest is seldom read.
    pub(super) fn items(&self) -> Vec<Statement> {
        let constant =
            |(index, items)| format!("const __TEXT{index}: &[&__mustache::str] = &[{items}\n];");
        let array = |name: &str, ty: &str, items: &[String]| {
            let declaration =
                format!("static {name}: [{ty}; {}] = [{}\n];", items.len(), items.concat());
            (!items.is_empty()).then_some(declaration)
        };
        let sources: Vec<_> =
            self.sources.iter().map(|tree| format!("\n    {:?},", tree.source.text())).collect();
        let constants = self.constants.iter().enumerate().map(constant);
        let tags = self.tags.iter().enumerate().map(|(index, (text, escape, is_inline))| {
            format!(
                "const __TAGS{index}: __mustache::Tags<{is_inline}> = \
                 __mustache::Tags {{ escape: {escape}, texts: __TEXT{text} }};"
            )
        });
        constants
            .chain(tags)
            .chain(array("__SOURCES", "&__mustache::str", &sources))
            .chain(array("__SECTIONS", "__mustache::SectionTag<'_>", &self.sections))
            .map(Statement::setup)
            .collect()
    }
}
