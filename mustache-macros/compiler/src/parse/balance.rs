//! Pairing opening tags with closing tags, with one error for each mistake.

use std::collections::HashMap;

use super::{Item, helpers};
use crate::error::report;
use crate::{Delimiters, Error, ErrorKind, Options, Source, TagKind, TokenKind, limits};

/// Sets the `end` of every opening tag. Fails only on passing a limit.
pub(super) fn pair_tags(
    items: &mut [Item<'_>],
    source: &Source,
    options: &Options,
    errors: &mut Vec<Error>,
) -> Result<(), Error> {
    let mut balancer = Balancer {
        items,
        source,
        options,
        errors,
        open: Vec::new(),
        surplus: HashMap::new(),
        crossed: Vec::new(),
    };
    for index in 0..balancer.items.len() {
        balancer.count(index, 1);
    }
    for index in 0..balancer.items.len() {
        if balancer.errors.len() >= limits::ERRORS {
            break;
        }
        balancer.count(index, -1);
        match balancer.items[index].tag() {
            Some((TagKind::Close, _)) => balancer.close(index),
            Some((kind, _)) if kind.opens() => balancer.open(index)?,
            _ => {}
        }
    }
    balancer.finish();
    Ok(())
}

struct Balancer<'a, 'b> {
    items: &'b mut [Item<'a>],
    source: &'b Source,
    options: &'b Options,
    errors: &'b mut Vec<Error>,
    /// The tags that are open, outermost first.
    open: Vec<usize>,
    /// For each name, how many more closing than opening tags lie ahead. This tells a tag that is
    /// closed too late from one that is never closed.
    surplus: HashMap<String, isize>,
    /// The names of tags that were ended early, and whose closing tags are still to come.
    crossed: Vec<String>,
}

impl Balancer<'_, '_> {
    /// The name by which a tag pairs with another.
    fn key(&self, index: usize) -> String {
        let (_, name) = self.items[index].tag().unwrap_or((TagKind::Comment, ""));
        let name = super::reader::name(name, self.options);
        let spelling = self.options.section_tags.iter().find(|(open, _)| open == name);
        match name.strip_prefix('*') {
            Some(dynamic) => format!("*{}", dynamic.trim_start()),
            None => spelling.map_or(name, |(_, close)| close).into(),
        }
    }

    fn count(&mut self, index: usize, sign: isize) {
        let change = match self.items[index].tag() {
            Some((TagKind::Close, _)) => sign,
            Some((kind, _)) if kind.opens() => -sign,
            _ => return,
        };
        *self.surplus.entry(self.key(index)).or_default() += change;
    }

    /// Whether the closing tags ahead are enough for every open tag with this one's name.
    fn is_closed_later(&self, opener: usize) -> bool {
        let key = self.key(opener);
        let waiting = self.open.iter().filter(|&&other| self.key(other) == key).count();
        self.surplus.get(&key).is_some_and(|&surplus| surplus >= waiting as isize)
    }

    fn open(&mut self, index: usize) -> Result<(), Error> {
        self.open.push(index);
        let (kinds, limit, things): (&[_], _, _) = match self.items[index].tag() {
            Some((TagKind::Block, _)) => (&[TagKind::Block], limits::BLOCK_DEPTH, "blocks"),
            Some((TagKind::Parent, _)) => (&[TagKind::Parent], limits::INCLUDE_DEPTH, "parents"),
            _ => (
                &[TagKind::Section, TagKind::Inverted, TagKind::Test],
                limits::SECTION_DEPTH,
                "sections",
            ),
        };
        let is_alike = |open: &&usize| kinds.iter().any(|&kind| self.items[**open].is(kind));
        if self.open.iter().filter(is_alike).count() > limit {
            return Err(
                limits::too_deep(things, limit).at(self.items[index].place(self.source), "")
            );
        }
        Ok(())
    }

    fn close(&mut self, closer: usize) {
        let key = self.key(closer);
        let matching = self.open.iter().rposition(|&opener| self.key(opener) == key);
        let is_innermost = matching.is_some_and(|depth| depth + 1 == self.open.len());
        let crossed = self.crossed.iter().position(|name| *name == key);
        match (matching, self.open.last().copied(), crossed) {
            _ if is_innermost => self.end_innermost(closer),
            (_, _, Some(crossed)) => _ = self.crossed.swap_remove(crossed),
            (_, Some(opener), _) if self.is_helper(opener, &key) => {
                self.close_helper(opener, closer)
            }
            (Some(depth), ..) => self.close_outer(depth, closer),
            (None, Some(opener), _) if !self.is_closed_later(opener) => {
                self.misnested(opener, closer);
                self.end_innermost(closer);
            }
            _ => self.unopened(closer),
        }
    }

    fn end_innermost(&mut self, end: usize) {
        if let Some(opener) = self.open.pop() {
            self.items[opener].end = end;
        }
    }

    /// Closes a tag around others that are still open.
    fn close_outer(&mut self, depth: usize, closer: usize) {
        while let [_, .., inner] = self.open[depth..] {
            self.misnested(inner, closer);
            if self.is_closed_later(inner) {
                self.crossed.push(self.key(inner));
            }
            self.end_innermost(closer);
        }
        self.end_innermost(closer);
    }

    /// Whether this is `{{#if x}}`, or the like, meeting `{{/if}}`.
    fn is_helper(&self, opener: usize, closer_name: &str) -> bool {
        helpers::is_helper(closer_name)
            && self.key(opener).split_whitespace().next() == Some(closer_name)
    }

    fn close_helper(&mut self, opener: usize, closer: usize) {
        let delimiters = self.delimiters_at(opener);
        let error = helpers::error(
            &self.items[opener],
            self.source,
            (delimiters.open(), delimiters.close()),
            self.options,
        );
        self.report(&[opener], error);
        self.items[opener].faulty = true;
        self.end_innermost(closer);
    }

    fn misnested(&mut self, opener: usize, closer: usize) {
        let (expected, found) = (self.key(opener), self.key(closer));
        let message =
            format!("found the closing tag of `{found}` while `{expected}` is still open");
        let error = Error::new(ErrorKind::Misnested, message)
            .at(self.items[closer].place(self.source), &format!("this closes `{found}`"))
            .at(self.items[opener].place(self.source), &format!("`{expected}` is opened here"))
            .help(format!("close `{expected}` first, with `{}`", self.closing_tag(opener)));
        self.report(&[opener, closer], error);
    }

    fn unopened(&mut self, closer: usize) {
        let message = format!("closing tag `{}` has no opening tag", self.key(closer));
        let error = Error::new(ErrorKind::Unopened, message)
            .at(self.items[closer].place(self.source), "")
            .help("open a section with that name before it, or remove it");
        self.report(&[closer], error);
    }

    fn finish(&mut self) {
        while let Some(&opener) = self.open.last() {
            let what = match self.items[opener].tag() {
                Some((TagKind::Block, _)) => "block",
                Some((TagKind::Parent, _)) => "parent",
                _ => "section",
            };
            let message = format!("unclosed {what} `{}`", self.key(opener));
            let error = Error::new(ErrorKind::Unclosed, message)
                .at(self.items[opener].place(self.source), "this has no closing tag")
                .help(format!("close it with `{}`", self.closing_tag(opener)));
            self.report(&[opener], error);
            self.end_innermost(self.items.len());
        }
    }

    /// The tag that would close `opener`, in the delimiters that were in force there.
    fn closing_tag(&self, opener: usize) -> String {
        let delimiters = self.delimiters_at(opener);
        format!("{}/{}{}", delimiters.open(), self.key(opener), delimiters.close())
    }

    fn delimiters_at(&self, opener: usize) -> &Delimiters {
        let changed = self.items[..opener].iter().rev().find_map(|item| match &item.token.kind {
            TokenKind::Delimiters(delimiters) => Some(delimiters),
            _ => None,
        });
        changed.unwrap_or(&self.options.delimiters)
    }

    /// Reports an error, unless it follows from one that a tag already has.
    fn report(&mut self, tags: &[usize], error: Error) {
        if !tags.iter().any(|&tag| self.items[tag].faulty) {
            report(self.errors, error);
        }
    }
}
