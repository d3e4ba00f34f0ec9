//! What `cargo mustache` asks about templates, and about the messages that rustc has passed on.

use std::ffi::OsString;
use std::ops::Range;
use std::path::{Path, PathBuf};

use crate::error::{printable, width};
use crate::files::Files;
use crate::scan::Scanner;
use crate::{Error, ErrorKind, Options, Source, TagKind, Token, TokenKind};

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

/// A tag, as far as it is written.
#[derive(Clone, Debug)]
pub struct WrittenTag {
    /// What its sigil makes it.
    pub kind: TagKind,
    /// The tag, with its delimiters.
    pub range: Range<usize>,
    /// What follows the sigil. In a tag without an end that is only the first word.
    pub content: Range<usize>,
    /// Whether it has its closing delimiter.
    pub has_end: bool,
}

/// The tags of a template that may be half written.
#[must_use]
pub fn written_tags(text: &str, options: &Options) -> Vec<WrittenTag> {
    let tag = |(token, mistake): (Token<'_>, Option<Error>)| {
        let TokenKind::Tag { kind, name } = token.kind else { return None };
        let range = token.span().range();
        let start = name.as_ptr().addr().wrapping_sub(text.as_ptr().addr());
        let is_inside = (range.start..=range.end).contains(&start);
        let is_section =
            kind == TagKind::Variable && options.section_tags.iter().any(|(open, _)| open == name);
        Some(WrittenTag {
            kind: if is_section { TagKind::Section } else { kind },
            content: if is_inside { start..start + name.len() } else { range.end..range.end },
            has_end: mistake.is_none_or(|mistake| mistake.kind() != ErrorKind::UnterminatedTag),
            range,
        })
    };
    Scanner::new(Source::UNNAMED, text, options).filter_map(tag).collect()
}

/// The folders in which some options have templates sought.
pub struct TemplateFolders(Files);

impl TemplateFolders {
    /// `None` if a folder starts with a variable that is not set.
    pub fn new(options: &Options, variable: &dyn Fn(&str) -> Option<OsString>) -> Option<Self> {
        Files::with_variables(options, variable).ok().map(Self)
    }

    /// Whether a file is inside one of them.
    #[must_use]
    pub fn has(&self, file: &Path) -> bool {
        self.0.has(file)
    }

    /// The file that `path = "…"` names.
    #[must_use]
    pub fn template(&self, path: &str) -> Option<PathBuf> {
        self.0.find_template(path).ok()
    }

    /// The file that a partial's name means in the file `includer`, or else in an inline template.
    #[must_use]
    pub fn partial(&self, name: &str, includer: Option<&Path>) -> Option<PathBuf> {
        let source = at(includer);
        self.0.find_partial(name, &source, &source).ok()
    }

    /// The names that it has for the files of partials.
    #[must_use]
    pub fn partial_names(&self, includer: Option<&Path>) -> Vec<String> {
        self.0.all_partials(&at(includer))
    }
}

fn at(file: Option<&Path>) -> Source {
    let mut source = Source::from("");
    source.path = file.map(PathBuf::from);
    source
}
