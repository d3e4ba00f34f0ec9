//! The second stage: tokens to a tree.
//!
//! Tags are paired (`balance`), standalone lines are found (`lines`), white space is trimmed
//! (`marks`), and then nodes are built.
//! A mistake is reported and repaired, so that the stages after it can find theirs.

mod balance;
mod build;
mod filters;
mod lines;
mod marks;
mod tree;

pub(crate) use filters::{count_arguments, quoted_input};
pub(crate) use marks::MARKS_HELP;
pub use tree::{
    Argument, Block, Branch, Filter, Include, Node, Opening, Section, Text, Tree, Variable,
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
    let (mut errors, mut warnings) = (Vec::new(), Vec::new());
    let nodes = nodes(&source, options, &mut errors, &mut warnings).unwrap_or_else(|limit| {
        errors.push(limit);
        Vec::new()
    });
    errors.sort_by_key(Error::position);
    (Tree { source, nodes, warnings }, errors)
}

/// Fails only on passing a limit.
fn nodes(
    source: &Source,
    options: &Options,
    errors: &mut Vec<Error>,
    warnings: &mut Vec<Error>,
) -> Result<Vec<Node>, Error> {
    let mut items = items(source, options, errors)?;
    warnings.extend(items.iter().filter_map(|item| cut_comment(item, source)).take(limits::ERRORS));
    // A scanner that gave up has left sections open that may well be closed.
    if errors.len() >= limits::ERRORS {
        return Ok(Vec::new());
    }
    balance::pair_tags(&mut items, source, options, errors)?;
    lines::mark_standalone(&mut items);
    if options.trim_marks {
        marks::trim(&mut items)
    } else {
        marks::advise(&items, errors)
    }
    Ok(build::nodes(&items, source, options, errors, warnings))
}

fn items<'a>(
    source: &'a Source,
    options: &Options,
    errors: &mut Vec<Error>,
) -> Result<Vec<Item<'a>>, Error> {
    let mut items = Vec::new();
    let (mut closing_tags, mut other_tags) = (0, 0);
    let mut scanner = Scanner::new(source.name(), source.text(), &options.delimiters);
    scanner.has_marks = options.trim_marks;
    for (mut token, mistake) in scanner {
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
