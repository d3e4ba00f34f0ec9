//! The second stage: tokens to a tree.
//!
//! Tags are paired (`balance`), standalone lines are found (`lines`), white space is trimmed
//! (`marks`), and then nodes are built.
//! A mistake is reported and repaired, so that the stages after it can find theirs.

mod balance;
mod build;
mod content;
mod filters;
mod helpers;
mod lines;
mod marks;
mod mentions;
mod reader;
mod sections;
mod tree;

pub(crate) use filters::count_arguments;
pub(crate) use marks::MARKS_HELP;
pub(crate) use mentions::mentions;
pub(crate) use reader::quoted_input;
pub use tree::{
    Argument, Binding, Block, Branch, Filter, Group, Include, Let, LocalName, Node, Opening,
    Parameter, Section, Text, Tree, Variable,
};

use crate::error::Location;
use crate::scan::Scanner;
use crate::{Error, ErrorKind, Options, Source, TagKind, Token, TokenKind, limits};

/// A token, with what the parser has learnt about it.
struct Item<'a> {
    token: Token<'a>,
    /// Whether an error has been reported for it.
    faulty: bool,
    /// For an opening tag, the index after its content, which is that of its closing tag if it
    /// has one.
    end: usize,
    /// Whether it is on a standalone line.
    standalone: bool,
    /// Whether a trim mark has joined it to what is before it.
    is_joined: bool,
}

impl<'a> Item<'a> {
    fn tag(&self) -> Option<(TagKind, &'a str)> {
        match self.token.kind {
            TokenKind::Tag { kind, name } => Some((kind, name)),
            _ => None,
        }
    }

    fn is(&self, kind: TagKind) -> bool {
        self.tag().is_some_and(|(own, _)| own == kind)
    }

    fn is_padding(&self) -> bool {
        self.token.kind == TokenKind::Padding
    }

    fn starts_line(&self) -> bool {
        self.token.position.column == 1 && !self.is_joined
    }

    fn place(&self, source: &'a Source) -> Location<'a> {
        Location { file: source.name(), text: source.text(), span: self.token.span() }
    }
}

/// The tree, repaired if there are errors.
pub(crate) fn parse(source: Source, options: &Options) -> (Tree, Vec<Error>) {
    let (mut content, mut errors) = (Content::default(), Vec::new());
    if let Err(limit) = read(&source, options, &mut content, &mut errors) {
        errors.push(limit);
    }
    errors.sort_by_key(Error::position);
    let Content { nodes, parameters, warnings } = content;
    let mut tree = Tree { source, nodes, parameters, warnings };
    if options.extended && errors.is_empty() {
        tree.warnings.extend(mentions::warnings(&tree));
    }
    (tree, errors)
}

/// What becomes a [`Tree`], beside its source.
#[derive(Default)]
struct Content {
    nodes: Vec<Node>,
    parameters: Option<Vec<Parameter>>,
    warnings: Vec<Error>,
}

/// Fails only on passing a limit.
fn read(
    source: &Source,
    options: &Options,
    content: &mut Content,
    errors: &mut Vec<Error>,
) -> Result<(), Error> {
    let mut items = items(source, options, errors)?;
    content
        .warnings
        .extend(items.iter().filter_map(|item| cut_comment(item, source)).take(limits::ERRORS));
    // A scanner that gave up has left sections open that may well be closed.
    if errors.len() >= limits::ERRORS {
        return Ok(());
    }
    balance::pair_tags(&mut items, source, options, errors)?;
    lines::mark_standalone(&mut items);
    if options.has_trim_marks() {
        marks::trim(&mut items);
    }
    name_missing_option(&items, options, errors);
    build::fill(content, &items, source, options, errors);
    Ok(())
}

fn items<'a>(
    source: &'a Source,
    options: &Options,
    errors: &mut Vec<Error>,
) -> Result<Vec<Item<'a>>, Error> {
    let mut items = Vec::new();
    let (mut closing_tags, mut other_tags) = (0, 0);
    for (mut token, mistake) in Scanner::new(source.name(), source.text(), options) {
        if let TokenKind::Tag { kind: kind @ TagKind::Variable, name } = &mut token.kind
            && options.section_tags.iter().any(|(open, _)| open == name)
        {
            *kind = TagKind::Section;
        }
        let item =
            Item { token, faulty: mistake.is_some(), end: 0, standalone: false, is_joined: false };
        errors.extend(mistake);
        match item.token.kind {
            TokenKind::Text | TokenKind::Padding => {}
            TokenKind::Tag { kind: TagKind::Close, .. } => closing_tags += 1,
            _ => other_tags += 1,
        }
        if closing_tags.max(other_tags) > limits::TAGS {
            let message = format!("the template has more than {} tags", limits::TAGS);
            return Err(Error::new(ErrorKind::Limit, message)
                .at(item.place(source), "")
                .help("split it into several templates"));
        }
        items.push(item);
    }
    Ok(items)
}

/// Names an option in the errors of a template whose tags would only pair with it.
fn name_missing_option(items: &[Item<'_>], options: &Options, errors: &mut [Error]) {
    let has_mark = |(_, name): (_, &str)| name.starts_with('~') || name.ends_with('~');
    let is_extended = |(kind, name): (_, &str)| match kind {
        TagKind::Variable => name.starts_with('?'),
        TagKind::Section => name.contains(" as ") && !name.ends_with('|'),
        TagKind::Parent => name.contains('='),
        _ => false,
    };
    let tags = || items.iter().filter_map(Item::tag);
    let is_unpaired =
        |kind| matches!(kind, ErrorKind::Unclosed | ErrorKind::Unopened | ErrorKind::Misnested);
    for error in errors.iter_mut().filter(|error| is_unpaired(error.kind())) {
        if !options.has_trim_marks() && tags().any(has_mark) {
            *error = error.clone().help(MARKS_HELP);
        }
        if !options.extended && tags().any(is_extended) {
            *error = error
                .clone()
                .help("`?`, `as` and the arguments of a parent need the option `extended`");
        }
    }
}

/// A warning for a comment that starts as a long one of Handlebars, and ends before that would.
fn cut_comment(item: &Item<'_>, source: &Source) -> Option<Error> {
    let (TagKind::Comment, text) = item.tag()? else { return None };
    let (_, end) = item.token.text.rsplit_once(text).filter(|_| text.starts_with("--"))?;
    let rest = &source.text()[item.token.span().range().end..];
    let rest = rest.split_once("!--").map_or(rest, |(before_next, _)| before_next);
    (!text.ends_with("--") && rest.contains(&format!("--{}", end.trim()))).then(|| {
        Error::new(ErrorKind::Handlebars, "this comment ends at its first closing delimiter")
            .at(item.place(source), "what follows is rendered")
            .help("to leave tags out, change the delimiters around them, or remove them")
    })
}
