//! What `cargo mustache` asks about templates, and about the messages that rustc has passed on.

use std::path::{Path, PathBuf};

use crate::error::{printable, width};
use crate::files::Files;
use crate::scan::Scanner;
use crate::{Options, Source, TagKind, Token, TokenKind};

/// A message of ours, read back from its text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Printed {
    /// The message's first line.
    pub message: String,
    /// Where it points, and then the other tags with the same mistake.
    pub places: Vec<PrintedPlace>,
    /// The lines below the place: the source, the notes and the help.
    pub details: Vec<String>,
    /// The text that is underlined, as far as it is shown.
    marked: String,
}

/// A place as a message spells it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PrintedPlace {
    /// A path from the package or from a variable, or a name such as `<source>`.
    pub file: String,
    /// Counted from 1.
    pub line: usize,
    /// In characters, from 1.
    pub column: usize,
}

impl Printed {
    /// `None` for any other text, and for a message without a place.
    #[must_use]
    pub fn read(text: &str) -> Option<Self> {
        // rustc puts the name of a deprecated field before a warning.
        let warning = text.split_once("__Warnings").and_then(|(_, rest)| rest.split_once("`: "));
        let mut lines = warning.map_or(text, |(_, own)| own).lines();
        let message = lines.next()?.into();
        let place = PrintedPlace::read(lines.next()?.trim_start().strip_prefix("--> ")?)?;
        let details: Vec<_> = lines.map(String::from).collect();
        let others =
            details.iter().filter_map(|line| line.trim_start().strip_prefix("= note: also at "));
        let places = [place].into_iter().chain(others.filter_map(PrintedPlace::read)).collect();
        Some(Self { message, places, marked: marked(&details).unwrap_or_default(), details })
    }

    /// How many bytes of `text` it underlines, if that starts with what it shows.
    #[must_use]
    pub fn marked_length(&self, text: &str) -> Option<usize> {
        let shown = self.marked.trim_end_matches('…');
        let ends = text.char_indices().map(|(index, _)| index).chain([text.len()]);
        ends.take(shown.len() + 1).find(|end| printable(text[..*end].into()) == shown)
    }
}

/// The part of a source line that has carets under it.
fn marked(details: &[String]) -> Option<String> {
    let [_, source, carets, ..] = details else { return None };
    let (source, carets) = (source.split_once("| ")?.1, carets.split_once("| ")?.1);
    let start = carets.find('^')?;
    let end = start + carets[start..].bytes().take_while(|byte| *byte == b'^').count();
    let index_at = |column| {
        let indexes = source.char_indices().map(|(index, _)| index).chain([source.len()]);
        indexes.take_while(|index| width(&source[..*index]) <= column).last()
    };
    Some(source[index_at(start)?..index_at(end)?].into())
}

impl PrintedPlace {
    /// `file:line:column`, or `file:line` in a manifest.
    fn read(text: &str) -> Option<Self> {
        let number_off = |text| {
            str::rsplit_once(text, ':').and_then(|(rest, last)| Some((rest, last.parse().ok()?)))
        };
        let (rest, last) = number_off(text)?;
        let ((file, line), column) =
            number_off(rest).map_or(((rest, last), 1), |both| (both, last));
        Some(Self { file: file.into(), line, column })
    }

    /// The place's byte in the text of its template.
    #[must_use]
    pub fn offset_in(&self, text: &str) -> Option<usize> {
        let start: usize =
            text.split_inclusive('\n').take(self.line.checked_sub(1)?).map(str::len).sum();
        let indexes = text[start..].char_indices().map(|(index, _)| start + index);
        indexes.chain([text.len()]).nth(self.column.checked_sub(1)?)
    }
}

/// The tag that a byte of a template is in, even if the template has mistakes.
#[must_use]
pub fn tag_at<'a>(text: &'a str, offset: usize, options: &Options) -> Option<Token<'a>> {
    let mut tokens = Scanner::new(Source::UNNAMED, text, options).map(|(token, _)| token);
    let token = tokens.find(|token| token.span().range().contains(&offset));
    token.filter(|token| !matches!(token.kind, TokenKind::Text | TokenKind::Padding))
}

/// The name of the partial or parent whose tag that is.
#[must_use]
pub fn partial_at<'a>(text: &'a str, offset: usize, options: &Options) -> Option<&'a str> {
    match tag_at(text, offset, options)?.kind {
        TokenKind::Tag { kind: TagKind::Partial | TagKind::Parent, name } if options.extended => {
            Some(crate::parse::first_word(name).trim_matches('"'))
        }
        TokenKind::Tag { kind: TagKind::Partial | TagKind::Parent, name } => Some(name),
        _ => None,
    }
}

/// The file that a partial's name means in the file `includer`, if that is in a folder of the options.
#[must_use]
pub fn partial_file(name: &str, includer: &Path, options: &Options) -> Option<PathBuf> {
    let (files, mut source) = (Files::new(options).ok()?, Source::from(""));
    source.path = Some(includer.into());
    files.find_partial(name, &source, &source).ok().filter(|_| files.has(includer))
}
