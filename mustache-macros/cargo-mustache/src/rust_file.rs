//! Finding inline templates and their types in a file of Rust.

use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{Literal, TokenStream, TokenTree};

pub(crate) struct RustFile {
    pub(crate) path: PathBuf,
    pub(crate) text: String,
    /// The file's tokens in order. A group is followed by those inside it.
    tokens: Vec<TokenTree>,
}

/// The value of a string literal.
#[derive(Default)]
pub(crate) struct StringValue {
    /// What it is given as, if it follows `name =`.
    pub(crate) name: String,
    pub(crate) text: String,
    /// For each of its bytes and for its end, where in the file that is written.
    pub(crate) offsets: Vec<usize>,
}

impl RustFile {
    pub(crate) fn read(path: &Path) -> Option<Self> {
        Some(Self::new(path, fs::read_to_string(path).ok()?.trim_start_matches('\u{feff}')))
    }

    pub(crate) fn new(path: &Path, text: &str) -> Self {
        let mut tokens = Vec::new();
        flatten(text.parse().unwrap_or_default(), &mut tokens);
        Self { path: path.into(), text: text.into(), tokens }
    }

    /// The tokens from a line and a column on, both counted from 1.
    fn from(&self, (line, column): (usize, usize)) -> &[TokenTree] {
        let is_before = |token: &TokenTree| {
            (token.span().start().line, token.span().start().column + 1) < (line, column)
        };
        &self.tokens[self.tokens.iter().take_while(|token| is_before(token)).count()..]
    }

    /// The strings from a place on.
    pub(crate) fn strings(&self, start: (usize, usize)) -> impl Iterator<Item = StringValue> {
        let tokens = self.from(start);
        (0..tokens.len()).filter_map(move |index| {
            let name = match &tokens[..index] {
                [.., name, TokenTree::Punct(sign)] if sign.as_char() == '=' => string(name)
                    .map_or_else(
                        || name.to_string().trim_start_matches("r#").into(),
                        |name| name.text,
                    ),
                _ => String::new(),
            };
            Some(StringValue { name, ..string(&tokens[index])? })
        })
    }

    /// The name of the type whose attributes a place is in.
    pub(crate) fn type_at(&self, start: (usize, usize)) -> Option<String> {
        let offset = self.from(start).first()?.span().byte_range().start;
        let is_around = |pair: &[TokenTree]| {
            pair[0].to_string() == "#" && pair[1].span().byte_range().contains(&offset)
        };
        let attribute = self.tokens.windows(2).position(is_around)?;
        let is_keyword = |token: &TokenTree| matches!(token, TokenTree::Ident(word) if word == "struct" || word == "enum");
        // An attribute may be on a variant, inside its type.
        let is_in_body = |index: &usize| {
            let body = self.tokens[*index..].iter().find(|it| matches!(it, TokenTree::Group(_)));
            body.is_some_and(|body| {
                *index < attribute && body.span().byte_range().contains(&offset)
            })
        };
        let mut keywords = (0..self.tokens.len()).filter(|index| is_keyword(&self.tokens[*index]));
        let keyword = keywords.find(|index| *index > attribute || is_in_body(index))?;
        self.tokens.get(keyword + 1).map(TokenTree::to_string)
    }
}

fn flatten(tokens: TokenStream, all: &mut Vec<TokenTree>) {
    for token in tokens {
        all.push(token.clone());
        if let TokenTree::Group(group) = token {
            flatten(group.stream(), all);
        }
    }
}

fn string(token: &TokenTree) -> Option<StringValue> {
    if let TokenTree::Literal(literal) = token { StringValue::of(literal) } else { None }
}

impl StringValue {
    fn of(literal: &Literal) -> Option<Self> {
        let written = literal.to_string();
        let (prefix, rest) =
            written.split_once('"').filter(|(it, _)| it.is_empty() || it.starts_with('r'))?;
        let inside = rest.rsplit_once('"')?.0;
        let end = literal.span().byte_range().start + prefix.len() + 1 + inside.len();
        let (mut value, mut rest) = (Self::default(), inside);
        while !rest.is_empty() {
            let offset = end - rest.len();
            let character;
            (character, rest) = next_character(rest, !prefix.is_empty())?;
            value.text.extend(character);
            value.offsets.resize(value.text.len(), offset);
        }
        value.offsets.push(end);
        Some(value)
    }
}

/// What the start of a literal's content stands for, if anything, and the rest.
fn next_character(text: &str, is_raw: bool) -> Option<(Option<char>, &str)> {
    let code =
        |digits| char::from_u32(u32::from_str_radix(&str::replace(digits, '_', ""), 16).ok()?);
    let Some(escape) = text.strip_prefix('\\').filter(|_| !is_raw) else {
        // rustc reads CRLF as one line feed.
        let mut characters = text[usize::from(text.starts_with("\r\n"))..].chars();
        return Some((characters.next(), characters.as_str()));
    };
    let (first, rest) = escape.split_at_checked(1)?;
    Some(match first {
        "n" => (Some('\n'), rest),
        "r" => (Some('\r'), rest),
        "t" => (Some('\t'), rest),
        "0" => (Some('\0'), rest),
        "x" => rest.split_at_checked(2).map(|(digits, rest)| (code(digits), rest))?,
        "u" => {
            rest.strip_prefix('{')?.split_once('}').map(|(digits, rest)| (code(digits), rest))?
        }
        "\n" | "\r" => (None, rest.trim_ascii_start()),
        _ => (first.chars().next(), rest),
    })
}
