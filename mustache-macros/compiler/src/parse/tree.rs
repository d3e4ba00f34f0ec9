//! What the parser produces.

use std::ops::Range;

use crate::error::Location;
use crate::{Error, Source, Span};

/// One parsed template. Its partials are named, not loaded.
///
/// Comments, Set Delimiters tags and standalone lines have been removed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tree {
    /// What was parsed.
    pub source: Source,
    /// The template's content.
    pub nodes: Vec<Node>,
    /// What `{{%args …}}` declares, if the template has that tag.
    pub parameters: Option<Vec<Parameter>>,
    pub(crate) warnings: Vec<Error>,
}

impl Tree {
    pub(crate) fn place(&self, span: Span) -> Location<'_> {
        Location { file: self.source.name(), text: self.source.text(), span }
    }
}

/// A part of a [`Tree`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Node {
    /// Text to render as it is.
    Text(Text),
    /// `{{name}}`, `{{{name}}}` or `{{&name}}`.
    Variable(Variable),
    /// `{{#name}}…{{/name}}` or `{{^name}}…{{/name}}`.
    Section(Section),
    /// `{{>name}}` or `{{<name}}…{{/name}}`.
    Include(Include),
    /// `{{$name}}…{{/name}}`, outside a parent tag.
    Block(Block),
    /// `{{%let a=x}}`, whose names are in force in the nodes after it.
    Let(Let),
}

/// Text to render as it is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Text {
    /// The text. It is empty where it only marks the start of a line that begins with a tag.
    pub text: String,
    /// Whether it begins a line, and so is indented in an indented partial.
    pub starts_line: bool,
}

/// A tag that prints a value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Variable {
    /// The name, with any dots. Before a filter it may be a text, which keeps its quotes here.
    pub name: String,
    /// What the value goes through, in order.
    pub filters: Vec<Filter>,
    /// Whether the value is escaped.
    pub escaped: bool,
    /// The tag.
    pub span: Span,
}

/// A section or an inverted section.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Section {
    /// The name, with any dots.
    pub name: String,
    /// What the value goes through, in order.
    pub filters: Vec<Filter>,
    /// Whether it renders for a falsy value.
    pub inverted: bool,
    /// Whether it neither enters its value nor repeats, as `{{?name}}` and `{{^name}}…{{else ?other}}`.
    pub is_test: bool,
    /// The name after `as`, which each value gets in place of becoming the context.
    pub item: Option<LocalName>,
    /// The section's content, up to any `{{^}}`.
    pub body: Vec<Node>,
    /// What follows `{{^}}`, if it has one.
    pub otherwise: Option<Branch>,
    /// The opening tag.
    pub span: Span,
    /// The bytes of the source that `body` is from.
    pub inside: Range<usize>,
}

/// The other branch of a [`Section`]. After `{{else #name}}` its body is that one section.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Branch {
    /// The nodes of the branch.
    pub body: Vec<Node>,
    /// The tag `{{^}}`.
    pub span: Span,
    /// The bytes of the source that `body` is from.
    pub inside: Range<usize>,
}

/// `| name arguments`, in a template with the option `filters`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Filter {
    /// The name.
    pub name: String,
    /// What it is given beside the value.
    pub arguments: Vec<Argument>,
    /// Where the name is.
    pub span: Span,
}

/// An argument of a [`Filter`], or the value of a [`Binding`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Argument {
    /// A string, without its quotes and escapes.
    Text(String),
    /// A decimal number, as it is written.
    Number(String),
    /// `true` or `false`.
    Bool(bool),
    /// A name, with any dots, and where it is.
    Name(String, Span),
    /// `none`
    None,
    /// `(x | f y)`
    Group(Box<Group>),
}

/// A value with filters, in parentheses.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Group {
    /// The value before the first filter.
    pub input: Argument,
    /// What the value goes through, in order.
    pub filters: Vec<Filter>,
    /// The parentheses, and what is between them.
    pub span: Span,
}

/// A local name, where it is declared.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LocalName {
    /// The name, which has no dot.
    pub text: String,
    /// Where the name is.
    pub span: Span,
}

/// `name=value`, in `{{%let …}}` or as an argument of a partial.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Binding {
    /// The name that the value gets.
    pub name: LocalName,
    /// The value.
    pub value: Argument,
    /// Where the value is.
    pub value_span: Span,
}

/// `{{%let a=x b=y}}`
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Let {
    /// The names and their values, in order.
    pub bindings: Vec<Binding>,
    /// The tag.
    pub span: Span,
}

/// One name in `{{%args …}}`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parameter {
    /// The name.
    pub name: LocalName,
    /// The literal that it has if a call leaves it out. Without one, each call must give it.
    pub default: Option<Argument>,
}

/// A partial, or a parent with the blocks that it overrides.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Include {
    /// The name of the template or, if `dynamic`, of the value that names it.
    pub name: String,
    /// Whether the name has a star before it.
    pub dynamic: bool,
    /// The names that it gives the partial.
    pub arguments: Vec<Binding>,
    /// The blanks before it, if it is standalone.
    pub indent: Option<String>,
    /// The blocks inside a parent tag.
    pub overrides: Vec<Block>,
    /// The opening tag.
    pub span: Span,
}

/// A block: a place that can be overridden, or an override.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Block {
    /// The name.
    pub name: String,
    /// The nodes of the block.
    pub body: Vec<Node>,
    /// The blanks that an override loses from each line, or gains in this place.
    pub indent: String,
    /// Where the opening tag is on its line.
    pub opening: Opening,
    /// The opening tag.
    pub span: Span,
}

/// Where the opening tag of a [`Block`] is on its line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Opening {
    /// The line is standalone, so the content starts on the next.
    Standalone,
    /// The tag is first on a line with content. The blanks before it are the block's `indent`, and not
    /// a [`Text`].
    FirstOnLine,
    /// Something precedes it.
    MidLine,
}
