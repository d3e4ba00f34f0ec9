//! Building a section, with its other branch or its chain of branches.

use std::ops::Range;

use super::build::Builder;
use super::{Branch, Node, Section};
use crate::error::report;
use crate::{Error, ErrorKind, TagKind, limits};

impl<'a> Builder<'a, '_> {
    /// The section from the tag at `tags.start`, which has this content, to the closing tag at `tags.end`.
    pub(super) fn section(
        &mut self,
        kind: TagKind,
        content: &'a str,
        tags: Range<usize>,
    ) -> Option<Section> {
        let opener = &self.items[tags.start];
        if self.sections == limits::SECTION_DEPTH {
            let error = limits::too_deep("sections", limits::SECTION_DEPTH)
                .note("each `else` with a section counts as one");
            report(self.errors, error.at(opener.place(self.source), ""));
            return None;
        }
        let subject = self.read(tags.start, content, |reader| reader.subject(kind))?;
        let middle = self.first_branch(tags.start + 1..tags.end);
        let end = middle.unwrap_or(tags.end);
        self.sections += 1;
        let body = self.between(tags.start, end);
        let otherwise = middle.map(|middle| self.branch(middle..tags.end));
        self.sections -= 1;
        // In `{{^xs}}…{{else ?y}}` the next test is made once, and not for each item.
        let is_chained = middle.is_some_and(|middle| self.items[middle].is(TagKind::ElseSection));
        Some(Section {
            name: subject.name.into(),
            filters: subject.filters,
            inverted: kind == TagKind::Inverted,
            is_test: kind == TagKind::Test || (kind == TagKind::Inverted && is_chained),
            item: subject.item,
            body,
            otherwise,
            span: opener.token.span(),
            inside: self.bytes_between(tags.start, end),
        })
    }

    /// The first `{{^}}` or `{{else …}}` among the items, outside any inner element.
    fn first_branch(&self, items: Range<usize>) -> Option<usize> {
        let is_branch = |&index: &usize| {
            self.items[index].is(TagKind::Else) || self.items[index].is(TagKind::ElseSection)
        };
        self.children(items).into_iter().find(is_branch)
    }

    fn branch(&mut self, tags: Range<usize>) -> Branch {
        let item = &self.items[tags.start];
        let body = match item.tag() {
            _ if item.faulty => Vec::new(),
            Some((TagKind::ElseSection, content)) => {
                Vec::from_iter(self.chained(content, tags.clone()).map(Node::Section))
            }
            _ => self.last_branch(tags.clone()),
        };
        Branch { body, span: item.token.span(), inside: self.bytes_between(tags.start, tags.end) }
    }

    fn last_branch(&mut self, tags: Range<usize>) -> Vec<Node> {
        let next = self.first_branch(tags.start + 1..tags.end).filter(|_| self.options.extended);
        if let Some(next) = next {
            let error = Error::new(ErrorKind::BadTag, "this branch comes after the last one")
                .at(self.items[next].place(self.source), "")
                .at(self.items[tags.start].place(self.source), "this takes all that is left")
                .help("move it before the plain `else`, or give that a test, as in `else ?x`");
            report(self.errors, error);
        }
        self.between(tags.start, next.unwrap_or(tags.end))
    }

    /// The section that `{{else #name}}` opens.
    fn chained(&mut self, content: &'a str, tags: Range<usize>) -> Option<Section> {
        let kind = match content.as_bytes()[0] {
            b'#' => TagKind::Section,
            b'?' => TagKind::Test,
            b'^' => TagKind::Inverted,
            _ => {
                let (sigil, value) = match content.split_once(char::is_whitespace) {
                    Some(("if", value)) => ('?', value),
                    Some(("unless", value)) => ('^', value),
                    _ => ('?', content),
                };
                let (open, close) = (self.delimiters.open(), self.delimiters.close());
                let error = Error::new(ErrorKind::BadTag, "expected `?`, `#` or `^` after `else`")
                    .at(self.items[tags.start].place(self.source), "")
                    .help(format!("write `{open}else {sigil}{value}{close}`"));
                report(self.errors, error);
                return None;
            }
        };
        self.section(kind, content[1..].trim_start(), tags)
    }

    /// Reports a branch that is not directly inside a section.
    pub(super) fn report_stray_branch(&mut self, index: usize) {
        let item = &self.items[index];
        let error = match item.token.text.contains("else") {
            true => Error::new(ErrorKind::BadTag, "this `else` has no section of its own")
                .help("write it directly inside one, as in `{{?x}}…{{else}}…{{/x}}`"),
            false => Error::new(ErrorKind::EmptyTag, "this `^` has no section of its own")
                .help("write it once, directly inside one, as in `{{#x}}…{{^}}…{{/x}}`"),
        };
        report(self.errors, error.at(item.place(self.source), ""));
    }
}
