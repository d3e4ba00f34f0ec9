//! Reading one tag.

use super::{TagKind, TokenKind, set_delimiters};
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
pub(super) fn read<'a>(text: &'a str, delimiters: &Delimiters, has_marks: bool) -> Tag<'a> {
    let reader = Reader { text, open: delimiters.open(), close: delimiters.close(), has_marks };
    let (inside, is_marked) = reader.without_mark(&text[reader.open.len()..]);
    let mut tag = content(&reader, inside.trim_start());
    tag.marks[0] |= is_marked;
    tag
}

fn content<'a>(reader: &Reader<'a, '_>, inside: &'a str) -> Tag<'a> {
    let marked = reader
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
            let (kind, inside) = TagKind::split(inside);
            reader.named(kind, inside)
        }
    }
}

struct Reader<'a, 'd> {
    text: &'a str,
    open: &'d str,
    close: &'d str,
    has_marks: bool,
}

impl<'a> Reader<'a, '_> {
    /// What follows a trim mark, and whether there was one.
    fn without_mark(&self, text: &'a str) -> (&'a str, bool) {
        let rest =
            text.strip_prefix('~').filter(|_| self.has_marks && !text.starts_with(self.close));
        (rest.unwrap_or(text), rest.is_some())
    }

    /// Has `read` make a tag of a name without the trim mark at its end.
    fn before_mark(&self, name: &'a str, read: impl Fn(&'a str) -> Tag<'a>) -> Tag<'a> {
        match name.strip_suffix('~').filter(|_| self.has_marks) {
            Some(name) => Tag { marks: [false, true], ..read(name) },
            None => read(name),
        }
    }

    fn named(&self, kind: TagKind, inside: &'a str) -> Tag<'a> {
        match inside.split_once(self.close) {
            Some((name, rest)) if kind == TagKind::Comment => {
                self.before_mark(name, |name| self.plain(kind, name, rest))
            }
            Some((name, rest)) if self.is_one_tag(name) => {
                self.before_mark(name, |name| self.checked(kind, name, rest))
            }
            _ => self.unterminated(kind, inside, self.close),
        }
    }

    fn triple(&self, inside: &'a str) -> Tag<'a> {
        let end = format!("}}{}", self.close);
        let Some((name, rest)) =
            inside.split_once(self.close).filter(|(name, _)| self.is_one_tag(name))
        else {
            return self.unterminated(TagKind::Unescaped, inside, &end);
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

    fn is_one_tag(&self, name: &str) -> bool {
        !name.trim().contains('\n') && !name.contains(self.open)
    }

    fn checked(&self, kind: TagKind, name: &'a str, rest: &str) -> Tag<'a> {
        let trimmed = name.trim();
        if kind == TagKind::Inverted && trimmed.is_empty() {
            return self.plain(TagKind::Else, name, rest);
        }
        let is_include = matches!(kind, TagKind::Partial | TagKind::Parent);
        let mistake = if trimmed.is_empty() || (is_include && trimmed == "*") {
            Some(
                Error::new(ErrorKind::EmptyTag, "this tag has no name")
                    .help("write a name in it, or remove it"),
            )
        } else if trimmed.len() > limits::NAME_BYTES {
            Some(too_long(limits::NAME_BYTES, "bytes"))
        } else if trimmed.split('.').count() > limits::NAME_PARTS {
            Some(too_long(limits::NAME_PARTS, "parts"))
        } else {
            None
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

fn too_long(limit: usize, unit: &str) -> Error {
    Error::new(ErrorKind::Limit, format!("this name has more than {limit} {unit}"))
}
