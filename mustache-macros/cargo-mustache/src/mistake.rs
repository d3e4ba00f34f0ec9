//! One of our errors or warnings, with its place in a real file.

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::{fs, iter};

use cargo_metadata::diagnostic::{Diagnostic, DiagnosticLevel, DiagnosticSpan};
use mustache_compiler::__private::{Printed, PrintedPlace, tag_at};
use mustache_compiler::Options;

use crate::package::Package;
use crate::rust_file::RustFile;

pub(crate) struct Mistake {
    pub(crate) is_error: bool,
    pub(crate) message: String,
    /// The source line, the notes and the help.
    pub(crate) details: Vec<String>,
    /// Where the message points, and then the other tags with the same mistake.
    pub(crate) places: Vec<Place>,
    /// The derives and macros whose templates have it.
    pub(crate) owners: Vec<Owner>,
    /// How rustc shows it, if it is about a template as a whole and that needs no change.
    pub(crate) rendered: Option<String>,
}

/// A part of a file.
#[derive(Clone, PartialEq)]
pub(crate) struct Place {
    pub(crate) path: PathBuf,
    pub(crate) text: String,
    /// The whole tag, and the byte of it that the message points to.
    pub(crate) range: Range<usize>,
    pub(crate) offset: usize,
}

#[derive(PartialEq)]
pub(crate) struct Owner {
    /// The type that derives `Template`, or `None` for a macro such as `mustache!`.
    pub(crate) name: Option<String>,
    pub(crate) place: Place,
}

impl Mistake {
    /// `None` for a diagnostic that is not about a template.
    pub(crate) fn of(diagnostic: &Diagnostic, package: &Package) -> Option<Self> {
        let primary = diagnostic.spans.iter().find(|span| span.is_primary)?;
        // The template may be an argument of the user's own macro, further out.
        let spans = iter::successors(Some(primary), |span| Some(&span.expansion.as_ref()?.span));
        let spans = spans.filter(|span| !is_in_our_macro(span));
        let printed = Printed::read(&diagnostic.message);
        if printed.is_none() && !is_about_whole_template(diagnostic, primary) {
            return None;
        }
        let calls: Vec<_> =
            spans.filter_map(|span| Some((package.rust_file(&span.file_name)?, span))).collect();
        let (file, span) = calls.first()?;
        let owner = Owner { name: file.type_at(start(span)), place: Place::of_span(file, span)? };
        let mut mistake = Self {
            is_error: diagnostic.level != DiagnosticLevel::Warning,
            message: diagnostic.message.clone(),
            details: Vec::new(),
            places: vec![owner.place.clone()],
            owners: vec![owner],
            rendered: diagnostic.rendered.clone(),
        };
        if let Some(printed) = printed {
            let places = places(&printed, package, &calls);
            mistake.places = if places.is_empty() { mistake.places } else { places };
            (mistake.message, mistake.details, mistake.rendered) =
                (printed.message, printed.details, None);
        }
        Some(mistake)
    }

    /// Whether both are one mistake. After its first name, a message may give the types of its page.
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        let gist = |message| str::split(message, '`').take(2);
        self.places[0] == other.places[0] && gist(&self.message).eq(gist(&other.message))
    }

    pub(crate) fn merge(&mut self, other: Self) {
        fn add_new<T: PartialEq>(all: &mut Vec<T>, mut more: Vec<T>) {
            more.retain(|item| !all.contains(item));
            all.append(&mut more);
        }
        self.is_error |= other.is_error;
        add_new(&mut self.places, other.places);
        add_new(&mut self.owners, other.owners);
    }
}

fn is_in_our_macro(span: &DiagnosticSpan) -> bool {
    span.expansion.as_ref().is_some_and(|expansion| expansion.macro_decl_name.ends_with("warn!"))
}

/// The macros put an error without a place, such as a missing file, on the literal of `path`.
fn is_about_whole_template(diagnostic: &Diagnostic, span: &DiagnosticSpan) -> bool {
    let is_path =
        |before: &str| before.trim_end().trim_end_matches('=').trim_end().ends_with("path");
    let before = |line: &cargo_metadata::diagnostic::DiagnosticSpanLine| {
        line.text.chars().take(line.highlight_start.saturating_sub(1)).collect::<String>()
    };
    diagnostic.code.is_none() && span.text.first().is_some_and(|line| is_path(&before(line)))
}

fn start(span: &DiagnosticSpan) -> (usize, usize) {
    (span.line_start, span.column_start)
}

/// The places of a message that can be found, if the first can.
fn places(
    printed: &Printed,
    package: &Package,
    calls: &[(RustFile, &DiagnosticSpan)],
) -> Vec<Place> {
    let find = |place: &PrintedPlace| match place.file.starts_with('<') {
        true => calls
            .iter()
            .find_map(|(file, span)| Place::in_literal(printed, place, package, (file, span))),
        false => Place::in_file(printed, place, package),
    };
    let mut found = printed.places.iter().map(find).peekable();
    if matches!(found.peek(), Some(Some(_))) { found.flatten().collect() } else { Vec::new() }
}

impl Place {
    fn of_span(file: &RustFile, span: &DiagnosticSpan) -> Option<Self> {
        let offset =
            |line, column| PrintedPlace { file: String::new(), line, column }.offset_in(&file.text);
        let range =
            offset(span.line_start, span.column_start)?..offset(span.line_end, span.column_end)?;
        Some(Self { path: file.path.clone(), text: file.text.clone(), offset: range.start, range })
    }

    fn in_file(printed: &Printed, place: &PrintedPlace, package: &Package) -> Option<Self> {
        let path = package.template_file(&place.file)?;
        let text = template_text(&path)?;
        let offset = place.offset_in(&text)?;
        Some(Self { range: whole_tag(printed, &text, offset, package), path, text, offset })
    }

    /// The place in the first string after a span that has the text which the message shows.
    fn in_literal(
        printed: &Printed,
        place: &PrintedPlace,
        package: &Package,
        (file, span): (&RustFile, &DiagnosticSpan),
    ) -> Option<Self> {
        // Two partials may have the same text.
        let partial = place.file.strip_prefix("<partial ").and_then(|rest| rest.strip_suffix('>'));
        let mut strings: Vec<_> = file.strings(start(span)).collect();
        strings.sort_by_key(|value| partial.is_some_and(|name| name != value.name));
        strings.into_iter().find_map(|value| {
            let offset = place.offset_in(&value.text)?;
            printed.marked_length(&value.text[offset..])?;
            let Range { start, end } = whole_tag(printed, &value.text, offset, package);
            let (range, offset) = (value.offsets[start]..value.offsets[end], value.offsets[offset]);
            Some(Self { path: file.path.clone(), text: file.text.clone(), range, offset })
        })
    }
}

/// The text as the compiler reads it or, if it cannot, as near as can be.
pub(crate) fn template_text(path: &Path) -> Option<String> {
    match mustache_compiler::read(path.to_str()?, &Options::default()) {
        Ok(source) => Some(source.text().into()),
        Err(_) => fs::read(path).ok().map(|bytes| String::from_utf8_lossy(&bytes).into()),
    }
}

/// The tag around a byte, or else what the message underlines there.
fn whole_tag(printed: &Printed, text: &str, offset: usize, package: &Package) -> Range<usize> {
    let marked = offset..offset + printed.marked_length(&text[offset..]).unwrap_or(0);
    let tag = |options: &Options| {
        let range = tag_at(text, offset, options)?.span().range();
        (range.end >= marked.end).then_some(range)
    };
    tag(&Options::default()).or_else(|| package.options().iter().find_map(tag)).unwrap_or(marked)
}
