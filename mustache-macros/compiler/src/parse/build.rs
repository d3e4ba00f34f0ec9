//! Building nodes from items that are paired and marked.

use std::ops::Range;

use super::{
    Block, Branch, Filter, Include, Item, Node, Opening, Section, Text, Variable, filters,
};
use crate::error::report;
use crate::scan::BLANKS;
use crate::{Error, ErrorKind, Options, Source, TagKind, TokenKind};

pub(super) fn nodes(
    items: &[Item<'_>],
    source: &Source,
    options: &Options,
    errors: &mut Vec<Error>,
    warnings: &mut Vec<Error>,
) -> Vec<Node> {
    Builder { items, source, options, errors, warnings }.nodes(0..items.len())
}

struct Builder<'a, 'b> {
    items: &'b [Item<'a>],
    source: &'b Source,
    options: &'b Options,
    errors: &'b mut Vec<Error>,
    warnings: &'b mut Vec<Error>,
}

impl<'a> Builder<'a, '_> {
    /// The indexes in `range` that are not inside an element. Closing tags are among them.
    fn children(&self, range: Range<usize>) -> Vec<usize> {
        let next = |&index: &usize| Some(self.items.get(index)?.end.max(index + 1));
        std::iter::successors(Some(range.start), next)
            .take_while(|&index| index < range.end)
            .collect()
    }

    fn nodes(&mut self, range: Range<usize>) -> Vec<Node> {
        let mut nodes = Vec::new();
        for index in self.children(range) {
            let item = &self.items[index];
            let is_shown = !item.standalone && !self.is_block_indent(index);
            match item.token.kind {
                TokenKind::Text | TokenKind::Padding if item.token.text.is_empty() => {}
                TokenKind::Text | TokenKind::Padding if is_shown => {
                    push_text(&mut nodes, item.token.text, item.starts_line())
                }
                TokenKind::Tag { kind: TagKind::Close | TagKind::Block, .. } => {}
                _ if is_shown && item.starts_line() => push_text(&mut nodes, "", true),
                _ => {}
            }
            nodes.extend(self.node(index));
        }
        nodes
    }

    /// The content of the element that opens at `index`.
    fn body(&mut self, index: usize) -> Vec<Node> {
        self.between(index, self.items[index].end)
    }

    /// The content between the tags at two indexes.
    fn between(&mut self, index: usize, end: usize) -> Vec<Node> {
        let mut nodes = self.nodes(index + 1..end);
        if self.items.get(end).is_some_and(|closer| closer.starts_line() && !closer.standalone) {
            push_text(&mut nodes, "", true);
        }
        nodes
    }

    fn bytes_between(&self, index: usize, end: usize) -> Range<usize> {
        let end = self.items.get(end).map(|closer| closer.token.position.offset);
        self.items[index].token.span().range().end..end.unwrap_or(self.source.text().len())
    }

    /// A faulty tag is left out with its content, which would only cause further errors.
    fn node(&mut self, index: usize) -> Option<Node> {
        let item = &self.items[index];
        let (kind, name) = item.tag().filter(|_| !item.faulty)?;
        let span = item.token.span();
        Some(match kind {
            TagKind::Comment | TagKind::Close => return None,
            TagKind::Else => {
                let error = Error::new(ErrorKind::EmptyTag, "this `^` has no section of its own")
                    .at(item.place(self.source), "")
                    .help("write it once, directly inside one, as in `{{#x}}…{{^}}…{{/x}}`");
                report(self.errors, error);
                return None;
            }
            TagKind::Variable | TagKind::Unescaped => Node::Variable(Variable {
                name: filters::name(name, self.options).into(),
                filters: self.filters(index, name)?,
                escaped: kind == TagKind::Variable,
                span,
            }),
            TagKind::Section | TagKind::Inverted => {
                let mut children = self.children(index + 1..item.end).into_iter();
                let middle = children.find(|child| self.items[*child].is(TagKind::Else));
                let end = middle.unwrap_or(item.end);
                let inverted = kind == TagKind::Inverted;
                Node::Section(Section {
                    name: filters::name(name, self.options).into(),
                    filters: self.filters(index, name)?,
                    inverted,
                    body: self.between(index, end),
                    otherwise: middle.map(|middle| Branch {
                        body: self.between(middle, item.end),
                        span: self.items[middle].token.span(),
                        inside: self.bytes_between(middle, item.end),
                    }),
                    span,
                    inside: self.bytes_between(index, end),
                })
            }
            TagKind::Partial | TagKind::Parent => Node::Include(Include {
                name: name.strip_prefix('*').map_or(name, str::trim_start).into(),
                dynamic: name.starts_with('*'),
                indent: (item.standalone && !item.is_joined)
                    .then(|| self.indent_before(index).unwrap_or("").into()),
                overrides: self.overrides(index),
                span,
            }),
            TagKind::Block => Node::Block(self.block(index, name)),
        })
    }

    /// The filters of a tag, unless they have a mistake.
    fn filters(&mut self, index: usize, content: &str) -> Option<Vec<Filter>> {
        let item = &self.items[index];
        if let Some(closer) = self.items.get(item.end).filter(|_| item.end > index)
            && let Some((_, closing)) = closer.tag()
            && filters::name(closing, self.options) != closing
            && closing.split_whitespace().collect::<String>()
                != content.split_whitespace().collect::<String>()
        {
            let error = Error::new(ErrorKind::Misnested, "this closing tag has other filters")
                .at(closer.place(self.source), "")
                .at(item.place(self.source), "the section is opened here")
                .help("close it with the name alone, or with the whole tag");
            report(self.errors, error);
        }
        let filters = filters::read(content, item, self.source, self.options);
        let filters = filters.map_err(|error| report(self.errors, error)).ok()?;
        if let Some(warning) = filters::misread(&filters, self.source, self.options) {
            report(self.warnings, warning);
        }
        Some(filters)
    }

    fn block(&mut self, index: usize, name: &str) -> Block {
        let item = &self.items[index];
        let (opening, indent) = match self.indent_before(index) {
            _ if item.standalone && !item.token.marks[1] => {
                (Opening::Standalone, self.indent_below(index))
            }
            Some(indent) => (Opening::FirstOnLine, indent),
            None => (Opening::MidLine, ""),
        };
        let (name, indent) = (name.into(), indent.into());
        Block { name, indent, opening, span: item.token.span(), body: self.body(index) }
    }

    fn overrides(&mut self, parent: usize) -> Vec<Block> {
        let mut blocks = Vec::new();
        for index in self.children(parent + 1..self.items[parent].end) {
            let item = &self.items[index];
            match item.token.kind {
                _ if item.faulty => {}
                TokenKind::Tag { kind: TagKind::Block, name } => {
                    blocks.push(self.block(index, name))
                }
                TokenKind::Tag { kind: TagKind::Comment | TagKind::Close, .. }
                | TokenKind::Text
                | TokenKind::Padding => {}
                _ => {
                    let error = Error::new(
                        ErrorKind::TagInParent,
                        "only blocks may be directly inside a parent tag",
                    )
                    .at(item.place(self.source), "this is not a block")
                    .at(self.items[parent].place(self.source), "the parent is opened here")
                    .help("move it into a block, `{{$name}}…{{/name}}`, or out of the parent");
                    report(self.errors, error);
                }
            }
        }
        blocks
    }

    /// The blanks before a tag, if nothing else precedes it on its line.
    fn indent_before(&self, index: usize) -> Option<&'a str> {
        if self.items[index].starts_line() {
            return Some("");
        }
        let before = &self.items[index.checked_sub(1)?];
        (before.is_padding() && before.starts_line()).then_some(before.token.text)
    }

    /// The blanks of the first line after a tag's own that has something on it.
    fn indent_below(&self, index: usize) -> &'a str {
        let starts = self.items[index + 1..].iter().filter(|item| item.starts_line());
        let mut lines = starts.flat_map(|item| item.token.text.split_inclusive('\n'));
        let line =
            lines.find(|line| !line.ends_with('\n') || !line.trim().is_empty()).unwrap_or("");
        &line[..line.len() - line.trim_start_matches(BLANKS).len()]
    }

    /// Whether these are the blanks before a block that is [`Opening::FirstOnLine`].
    fn is_block_indent(&self, index: usize) -> bool {
        let (item, next) = (&self.items[index], self.items.get(index + 1));
        item.is_padding() && item.starts_line() && next.is_some_and(|next| next.is(TagKind::Block))
    }
}

fn push_text(nodes: &mut Vec<Node>, text: &str, starts_line: bool) {
    match nodes.last_mut() {
        // Joining must not hide a line's start, nor make an empty line of one that had a tag.
        Some(Node::Text(last))
            if !text.is_empty()
                && !last.text.is_empty()
                && starts_line == last.text.ends_with('\n') =>
        {
            last.text.push_str(text);
        }
        _ => nodes.push(Node::Text(Text { text: text.into(), starts_line })),
    }
}
