//! Reading one tag.

use super::extended::{self, Unclosed};
use super::{Syntax, TagKind, TokenKind, set_delimiters};
use crate::{Delimiters, Error, ErrorKind, limits};

pub(super) struct Tag<'a> {
    pub(super) kind: TokenKind<'a>,
    /// The tag's length in bytes, with its delimiters.
    pub(super) length: usize,
    /// Whether it has a `~` at its start, and at its end.
    pub(super) marks: [bool; 2],
    pub(super) mistake: Option<Error>,
}

/// Reads the tag that `text` starts with.
pub(super) fn read<'a>(text: &'a str, delimiters: &Delimiters, syntax: Syntax) -> Tag<'a> {
    let reader = Reader { text, open: delimiters.open(), close: delimiters.close(), syntax };
    let (inside, is_marked) = reader.without_mark(&text[reader.open.len()..]);
    let mut tag = content(&reader, inside.trim_start());
    tag.marks[0] |= is_marked;
    tag
}

fn content<'a>(reader: &Reader<'a, '_>, inside: &'a str) -> Tag<'a> {
    let marked = reader
        .syntax
        .has_marks
        .then(|| set_delimiters::read(inside, &format!("~{}", reader.close)))
        .flatten();
    let marks = [false, marked.is_some()];
    if let Some((delimiters, rest)) = marked.or_else(|| set_delimiters::read(inside, reader.close))
    {
        return Tag { marks, ..reader.tag(TokenKind::Delimiters(delimiters), rest) };
    }
    match inside.as_bytes().first() {
        // A closing delimiter may itself start with a sigil.
        _ if inside.starts_with(reader.close) => reader.named(TagKind::Variable, inside),
        Some(b'=') => reader.bad_delimiters(inside),
        Some(b'{') => {
            let (inside, is_marked) = reader.without_mark(&inside[1..]);
            let tag = reader.triple(inside);
            Tag { marks: [is_marked, tag.marks[1]], ..tag }
        }
        _ => {
            let added = extended::split(inside, reader.close).filter(|_| reader.syntax.is_extended);
            let (kind, inside) = added.unwrap_or_else(|| TagKind::split(inside));
            reader.named(kind, inside)
        }
    }
}

struct Reader<'a, 'd> {
    text: &'a str,
    open: &'d str,
    close: &'d str,
    syntax: Syntax,
}

impl<'a> Reader<'a, '_> {
    /// What follows a trim mark, and whether there was one.
    fn without_mark(&self, text: &'a str) -> (&'a str, bool) {
        let rest = text
            .strip_prefix('~')
            .filter(|_| self.syntax.has_marks && !text.starts_with(self.close));
        (rest.unwrap_or(text), rest.is_some())
    }

    /// Has `read` make a tag of a name without the trim mark at its end.
    fn before_mark(&self, name: &'a str, read: impl Fn(&'a str) -> Tag<'a>) -> Tag<'a> {
        match name.strip_suffix('~').filter(|_| self.syntax.has_marks) {
            Some(name) => Tag { marks: [false, true], ..read(name) },
            None => read(name),
        }
    }

    fn named(&self, kind: TagKind, inside: &'a str) -> Tag<'a> {
        match self.up_to_close(kind, inside) {
            Ok((name, rest)) if kind == TagKind::Comment => {
                self.before_mark(name, |name| self.plain(kind, name, rest))
            }
            Ok((name, rest)) => self.before_mark(name, |name| self.checked(kind, name, rest)),
            Err(unclosed) => self.unclosed(kind, inside, self.close, &unclosed),
        }
    }

    fn triple(&self, inside: &'a str) -> Tag<'a> {
        let end = format!("}}{}", self.close);
        let (name, rest) = match self.up_to_close(TagKind::Unescaped, inside) {
            Ok(parts) => parts,
            Err(unclosed) => return self.unclosed(TagKind::Unescaped, inside, &end, &unclosed),
        };
        if let Some(rest) = inside[name.len()..].strip_prefix(&end) {
            return self.before_mark(name, |name| self.checked(TagKind::Unescaped, name, rest));
        }
        self.before_mark(name, |name| self.before_brace(name, rest, &end))
    }

    /// Reads what is between the first brace of a triple tag and the closing delimiter.
    fn before_brace(&self, name: &'a str, rest: &str, end: &str) -> Tag<'a> {
        if let Some(name) = name.trim_end().strip_suffix('}') {
            return self.before_mark(name, |name| self.checked(TagKind::Unescaped, name, rest));
        }
        let (kind, name) = TagKind::split(name.trim_start());
        let error = missing_end(end)
            .help("if the first brace is text, put a space after it, or change the delimiters");
        Tag { mistake: Some(error), ..self.plain(kind, name, rest) }
    }

    /// The content of a tag, and what follows its closing delimiter.
    fn up_to_close(&self, kind: TagKind, inside: &'a str) -> Result<(&'a str, &'a str), Unclosed> {
        if self.syntax.is_extended && kind != TagKind::Comment {
            let (content, rest) =
                inside.split_at(extended::content_length(inside, self.open, self.close)?);
            return Ok((content, &rest[self.close.len()..]));
        }
        let is_one_tag = |name: &str| !name.trim().contains('\n') && !name.contains(self.open);
        let parts = inside.split_once(self.close);
        parts.filter(|(name, _)| kind == TagKind::Comment || is_one_tag(name)).ok_or(Unclosed::Tag)
    }

    /// A tag with an open quote or parenthesis is taken to end at its first closing delimiter.
    fn unclosed(&self, kind: TagKind, inside: &'a str, end: &str, unclosed: &Unclosed) -> Tag<'a> {
        match (unclosed.error(), inside.split_once(self.close)) {
            (Some(error), Some((name, rest))) => {
                Tag { mistake: Some(error), ..self.plain(kind, name, rest) }
            }
            _ => self.unterminated(kind, inside, end),
        }
    }

    fn checked(&self, kind: TagKind, name: &'a str, rest: &str) -> Tag<'a> {
        let trimmed = name.trim();
        match kind {
            TagKind::Inverted | TagKind::Else if trimmed.is_empty() => {
                return self.plain(TagKind::Else, name, rest);
            }
            TagKind::Args => return self.plain(kind, name, rest),
            _ => {}
        }
        let is_include = matches!(kind, TagKind::Partial | TagKind::Parent);
        let mistake = if trimmed.is_empty() || (is_include && trimmed == "*") {
            Some(
                Error::new(ErrorKind::EmptyTag, "this tag has no name")
                    .help("write a name in it, or remove it"),
            )
        } else if self.syntax.is_extended {
            // The parser checks each of its names.
            None
        } else {
            limits::check_name(trimmed).err()
        };
        Tag { mistake, ..self.plain(kind, name, rest) }
    }

    /// Takes the tag to end with its first word, and any of the closing delimiter that is there.
    fn unterminated(&self, kind: TagKind, inside: &'a str, end: &str) -> Tag<'a> {
        let inside = inside.trim_start_matches(super::BLANKS);
        let word =
            inside.split(|c: char| c.is_whitespace() || end.contains(c)).next().unwrap_or("");
        let name = word.split(self.open).next().unwrap_or("");
        let rest = &inside[name.len()..];
        let rest =
            rest.strip_prefix(|c| end.starts_with(c) && !self.open.starts_with(c)).unwrap_or(rest);
        let (open, close) = (self.open, self.close);
        let error = missing_end(end).help(format!(
            "to write `{open}` as text, change the delimiters first, as with `{open}=[[ ]]={close}`"
        ));
        Tag { mistake: Some(error), ..self.plain(kind, name, rest) }
    }

    fn bad_delimiters(&self, inside: &'a str) -> Tag<'a> {
        let (open, close) = (self.open, self.close);
        let line = inside.lines().next().unwrap_or(inside);
        let length = line.find(close).map_or(1, |start| start + close.len());
        let error = Error::new(ErrorKind::BadDelimiters, "this tag does not set two delimiters")
            .help(format!(
                "write them between equals signs with a space in the middle, \
                 as in `{open}=<% %>={close}`"
            ));
        Tag { mistake: Some(error), ..self.plain(TagKind::Comment, "", &inside[length..]) }
    }

    fn plain(&self, kind: TagKind, name: &'a str, rest: &str) -> Tag<'a> {
        self.tag(TokenKind::Tag { kind, name: name.trim() }, rest)
    }

    fn tag(&self, kind: TokenKind<'a>, rest: &str) -> Tag<'a> {
        Tag { kind, length: self.text.len() - rest.len(), marks: [false; 2], mistake: None }
    }
}

fn missing_end(end: &str) -> Error {
    Error::new(ErrorKind::UnterminatedTag, "unterminated tag").help(format!("end it with `{end}`"))
}
