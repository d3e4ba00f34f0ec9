//! The template's text, which is in constants beside the code.
//!
//! An edit that leaves the tags alone then leaves the code alone, and rustc does not check it again.

use std::fmt::Write;
use std::ops::Range;
use std::rc::Rc;

use super::Statement;
use crate::Tree;

#[derive(Default)]
pub(super) struct Texts<'a> {
    /// The items of `__TEXT`, and how many they are.
    pieces: String,
    count: usize,
    /// The items of `__SECTIONS`.
    sections: Vec<String>,
    /// The templates that have sections, whose text a lambda may ask for, each with its piece.
    sources: Vec<(&'a Rc<Tree>, usize)>,
}

impl<'a> Texts<'a> {
    /// Adds pieces, and returns the arguments by which the runtime finds them.
    pub(super) fn add(&mut self, pieces: &[&str]) -> String {
        let arguments = format!("__TEXT, {}", self.count);
        for piece in pieces {
            _ = write!(self.pieces, "\n    {piece:?},");
        }
        self.count += pieces.len();
        arguments
    }

    /// An expression for one piece.
    pub(super) fn one(&mut self, piece: &str) -> String {
        self.add(&[piece]);
        format!("__TEXT[{}]", self.count - 1)
    }

    /// The arguments for the runtime's `SectionTag`. `escape` is a constant, if there is one.
    pub(super) fn section(
        &mut self,
        tree: &'a Rc<Tree>,
        Range { start, end }: &Range<usize>,
        escape: Option<String>,
    ) -> String {
        let known = self.sources.iter().find(|(known, _)| Rc::ptr_eq(known, tree));
        let file = known.map(|(_, piece)| *piece).unwrap_or_else(|| {
            self.sources.push((tree, self.count));
            self.add(&[tree.source.text()]);
            self.count - 1
        });
        let escape = escape.map_or(String::new(), |escape| format!(".escaped({escape})"));
        let tag = format!("\n    __mustache::section_tag(__TEXT, {file}, {start}, {end}){escape},");
        self.sections.push(tag);
        format!("__SECTIONS, {}", self.sections.len() - 1)
    }

    pub(super) fn constants(&self) -> Vec<Statement> {
        let constant = |name: &str, item: &str, items: &str| {
            let declaration = format!("const {name}: &[{item}] = &[{items}\n];");
            (!items.is_empty()).then(|| Statement::setup(declaration))
        };
        let sections =
            constant("__SECTIONS", "__mustache::SectionTag<'_>", &self.sections.concat());
        constant("__TEXT", "&__mustache::str", &self.pieces).into_iter().chain(sections).collect()
    }
}
