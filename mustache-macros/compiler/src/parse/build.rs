//! Building nodes from items that are paired and marked.

use std::ops::Range;

use super::reader::{self, Reader};
use super::{
    Block, Content, Include, Item, Let, Node, Opening, Text, Variable, filters, quoted_input,
};
use crate::error::report;
use crate::scan::BLANKS;
use crate::{Delimiters, Error, ErrorKind, Options, Source, TagKind, TokenKind};

pub(super) fn fill(
    content: &mut Content,
    items: &[Item<'_>],
    source: &Source,
    options: &Options,
    errors: &mut Vec<Error>,
) {
    let delimiters = &options.delimiters;
    let mut builder = Builder { items, source, options, delimiters, sections: 0, content, errors };
    builder.content.nodes = builder.nodes(0..items.len());
}

pub(super) struct Builder<'a, 'b> {
    pub(super) items: &'a [Item<'a>],
    pub(super) source: &'a Source,
    pub(super) options: &'a Options,
    /// The delimiters of the tag that is being read.
    pub(super) delimiters: &'a Delimiters,
    /// How many sections are open. Each `else` with a section opens one.
    pub(super) sections: usize,
    content: &'b mut Content,
    pub(super) errors: &'b mut Vec<Error>,
}

impl<'a> Builder<'a, '_> {
    /// The indexes in `range` that are not inside an element. Closing tags are among them.
    pub(super) fn children(&self, range: Range<usize>) -> Vec<usize> {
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
            if let TokenKind::Delimiters(delimiters) = &item.token.kind {
                self.delimiters = delimiters;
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
    pub(super) fn between(&mut self, index: usize, end: usize) -> Vec<Node> {
        let mut nodes = self.nodes(index + 1..end);
        if self.items.get(end).is_some_and(|closer| closer.starts_line() && !closer.standalone) {
            push_text(&mut nodes, "", true);
        }
        nodes
    }

    pub(super) fn bytes_between(&self, index: usize, end: usize) -> Range<usize> {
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
            TagKind::Else | TagKind::ElseSection => {
                self.report_stray_branch(index);
                return None;
            }
            TagKind::Variable | TagKind::Unescaped => {
                let subject = self.read(index, name, |reader| reader.subject(kind))?;
                self.warn(filters::printed_or(&subject.filters, self.source, self.options));
                let escaped = kind == TagKind::Variable;
                Node::Variable(Variable {
                    name: subject.name.into(),
                    filters: subject.filters,
                    escaped,
                    span,
                })
            }
            TagKind::Section | TagKind::Inverted | TagKind::Test => {
                self.check_closing_tag(index, name);
                Node::Section(self.section(kind, name, index..item.end)?)
            }
            TagKind::Partial | TagKind::Parent => Node::Include(self.include(index, name)?),
            TagKind::Block => Node::Block(self.block(index, name)),
            TagKind::Let => {
                Node::Let(Let { bindings: self.read(index, name, Reader::bindings)?, span })
            }
            TagKind::Args => {
                self.declare_parameters(index, name);
                return None;
            }
        })
    }

    /// What `read` makes of the content of a tag, unless that has a mistake.
    pub(super) fn read<T>(
        &mut self,
        index: usize,
        content: &'a str,
        read: impl FnOnce(&mut Reader<'a>) -> Result<T, Error>,
    ) -> Option<T> {
        let Self { source, options, delimiters, .. } = *self;
        let item = &self.items[index];
        let mut reader = Reader {
            rest: content,
            item,
            source,
            options,
            delimiters,
            depth: 0,
            warnings: Vec::new(),
        };
        let result = read(&mut reader);
        self.warn(reader.warnings);
        result.map_err(|error| report(self.errors, error)).ok()
    }

    fn warn(&mut self, warnings: impl IntoIterator<Item = Error>) {
        warnings.into_iter().for_each(|warning| report(&mut self.content.warnings, warning));
    }

    /// A closing tag has the name alone, or all that its opening tag has, with or without its `as`.
    fn check_closing_tag(&mut self, index: usize, content: &str) {
        let item = &self.items[index];
        let opening: Vec<_> = content.split_whitespace().collect();
        let unnamed = match &opening[..] {
            [value @ .., "as", _] if self.options.extended => value,
            all => all,
        };
        if let Some(closer) = self.items.get(item.end).filter(|_| item.end > index)
            && let Some((_, closing)) = closer.tag()
            && reader::name(closing, self.options) != closing
            && ![opening.concat(), unnamed.concat()].contains(&closing.split_whitespace().collect())
        {
            let error = Error::new(ErrorKind::Misnested, "this closing tag has other filters")
                .at(closer.place(self.source), "")
                .at(item.place(self.source), "the section is opened here")
                .help("close it with the name alone, or with the whole tag");
            report(self.errors, error);
        }
    }

    fn include(&mut self, index: usize, content: &'a str) -> Option<Include> {
        let item = &self.items[index];
        let (name, arguments) = self.read(index, content, Reader::include)?;
        // Quotes let the name of a file have blanks.
        let unquoted = quoted_input(name).filter(|_| self.options.extended);
        Some(Include {
            name: unquoted
                .unwrap_or_else(|| name.strip_prefix('*').map_or(name, str::trim_start).into()),
            dynamic: name.starts_with('*'),
            arguments,
            indent: (item.standalone && !item.is_joined)
                .then(|| self.indent_before(index).unwrap_or("").into()),
            overrides: self.overrides(index),
            span: item.token.span(),
        })
    }

    fn declare_parameters(&mut self, index: usize, content: &'a str) {
        let is_tag =
            |item: &&Item<'_>| item.tag().is_some_and(|(kind, _)| kind != TagKind::Comment);
        let Some(earlier) = self.items[..index].iter().find(is_tag) else {
            self.content.parameters = self.read(index, content, Reader::parameters);
            return;
        };
        let help = match earlier.is(TagKind::Args) {
            true => "declare all the arguments in one tag, which may have several lines",
            false => "move it to the top of the file. To name a value here, write `%let`",
        };
        let error = Error::new(ErrorKind::BadTag, "`%args` must be the first tag of its file")
            .at(self.items[index].place(self.source), "")
            .at(earlier.place(self.source), "this comes before it")
            .help(help);
        report(self.errors, error);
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
