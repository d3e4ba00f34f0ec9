//! Completion, hover, definitions and mistakes of syntax, for a template in a file or in a string of Rust.

use std::fs;
use std::ops::Range;
use std::path::Path;
use std::thread;

use lsp_types::{CompletionItemKind, Position};
use mustache_compiler::__private::{Printed, tag_at};
use mustache_compiler::{Error, Options};
use serde_json::{Value, json};

use super::client::Client;
use super::diagnostics::Underline;
use crate::index::{Location, Name, Origin, Role};
use crate::mistake::template_text;
use crate::names::Snapshot;
use crate::rust_file::{RustFile, StringValue};

/// One file of a workspace, during one request.
pub(super) struct Hints<'a> {
    pub(super) client: &'a Client,
    pub(super) snapshot: Snapshot<'a>,
    pub(super) file: &'a Path,
    pub(super) text: String,
}

/// A template in a file.
struct Embedded {
    origin: Origin,
    /// For a string of Rust: where in the file each of its bytes is written.
    offsets: Option<Vec<usize>>,
}

impl Embedded {
    /// The file itself, or each of its strings if it is Rust.
    fn all_in(file: &Path, text: &str) -> Vec<Self> {
        if !is_rust(file) {
            return vec![Self { origin: Origin::File(file.into()), offsets: None }];
        }
        let inline = |StringValue { text, offsets, .. }| Self {
            origin: Origin::Inline { file: file.into(), text },
            offsets: Some(offsets),
        };
        let strings = || RustFile::new(file, text).strings((1, 1)).map(inline).collect();
        // The lexer keeps each file until its thread ends.
        thread::scope(|scope| scope.spawn(strings).join()).unwrap_or_default()
    }

    /// The byte of the template at a byte of the file.
    fn offset(&self, in_file: usize) -> Option<usize> {
        match &self.offsets {
            Some(offsets) => offsets.iter().position(|offset| *offset == in_file),
            None => Some(in_file),
        }
    }

    fn in_file(&self, range: &Range<usize>) -> Range<usize> {
        self.offsets
            .as_ref()
            .map_or(range.clone(), |offsets| offsets[range.start]..offsets[range.end])
    }
}

fn is_rust(file: &Path) -> bool {
    file.extension().is_some_and(|extension| extension == "rs")
}

/// The text of a file as the editor shows it.
pub(super) fn text_of(file: &Path, client: &Client) -> Option<String> {
    let saved = || if is_rust(file) { fs::read_to_string(file).ok() } else { template_text(file) };
    client.open_text(file).or_else(|| Some(saved()?.trim_start_matches('\u{feff}').into()))
}

impl Hints<'_> {
    fn template_at(&self, position: Position) -> Option<(Embedded, usize)> {
        let in_file = self.client.encoding.offset(&self.text, position);
        Embedded::all_in(self.file, &self.text)
            .into_iter()
            .find_map(|it| it.offset(in_file).map(|offset| (it, offset)))
    }

    pub(super) fn completion(&self, position: Position) -> Option<Value> {
        let (template, offset) = self.template_at(position)?;
        let (names, range) = self.snapshot.completions(&template.origin, offset)?;
        let range = self.client.encoding.range(&self.text, &template.in_file(&range));
        let item = |(index, name): (usize, &Name)| {
            let end = if name.role == Role::Argument { "=" } else { "" };
            json!({
                "label": name.label,
                "kind": kind(name.role),
                "detail": name.detail,
                "documentation": { "kind": "markdown", "value": explanation(name) },
                "sortText": format!("{index:05}"),
                "textEdit": { "range": range, "newText": format!("{}{end}", name.label) },
            })
        };
        Some(names.iter().enumerate().map(item).collect())
    }

    pub(super) fn hover(&self, position: Position) -> Option<Value> {
        let (template, offset) = self.template_at(position)?;
        let (names, range) = self.snapshot.meanings(&template.origin, offset)?;
        let described =
            names.iter().filter(|name| !name.detail.is_empty() || !name.docs.is_empty());
        let texts = distinct(described.map(description).collect());
        let range = self.client.encoding.range(&self.text, &template.in_file(&range));
        (!texts.is_empty()).then(|| json!({ "contents": { "kind": "markdown", "value": texts.join("\n\n---\n\n") }, "range": range }))
    }

    /// One location, or a list if the pages that use the template differ.
    pub(super) fn definition(&self, position: Position) -> Option<Value> {
        let (template, offset) = self.template_at(position)?;
        let (names, _) = self.snapshot.meanings(&template.origin, offset)?;
        let mut locations = distinct(
            names.iter().filter_map(|name| self.location(name.location.as_ref()?)).collect(),
        );
        if locations.len() > 1 { Some(locations.into()) } else { locations.pop() }
    }

    fn location(&self, Location { origin, range }: &Location) -> Option<Value> {
        let (Origin::File(file) | Origin::Inline { file, .. }) = origin;
        let text = text_of(file, self.client)?;
        let range = match origin {
            Origin::File(_) => range.clone(),
            Origin::Inline { .. } => {
                Embedded::all_in(file, &text).iter().find(|it| it.origin == *origin)?.in_file(range)
            }
        };
        self.client.location(file, &text, &range)
    }

    /// The mistakes of syntax in a version of the file. A text that no page uses may be no template, and has none.
    pub(super) fn syntax(&self, text: &str) -> Vec<Underline> {
        let (mut underlines, in_use) = (Vec::new(), self.snapshot.templates_in_use());
        for template in Embedded::all_in(self.file, text) {
            let source =
                if let Origin::Inline { text, .. } = &template.origin { text } else { text };
            let Some(options) = in_use.get(&template.origin) else { continue };
            let errors = mustache_compiler::parse(source, options).err();
            let found = errors
                .iter()
                .flat_map(|errors| errors.iter())
                .filter_map(|error| underline(error, source, options));
            underlines
                .extend(found.map(|it| Underline { range: template.in_file(&it.range), ..it }));
        }
        underlines
    }
}

fn underline(error: &Error, text: &str, options: &Options) -> Option<Underline> {
    let (printed, marked) = (Printed::read(&error.to_string())?, error.span()?.range());
    let tag = tag_at(text, marked.start, options).map(|tag| tag.span().range());
    Some(Underline {
        range: tag.filter(|tag| tag.end >= marked.end).unwrap_or(marked),
        is_error: true,
        lines: Underline::lines(&printed.message, &printed.details),
        owners: Vec::new(),
    })
}

fn distinct<T: PartialEq>(all: Vec<T>) -> Vec<T> {
    let mut kept = Vec::new();
    for item in all {
        if !kept.contains(&item) {
            kept.push(item);
        }
    }
    kept
}

/// A name with its type, and then its explanation.
fn description(name: &Name) -> String {
    let code = match name.role {
        _ if name.detail.is_empty() => name.label.clone(),
        Role::Filter | Role::Variant => name.detail.clone(),
        Role::Method if name.detail.contains("fn ") => name.detail.clone(),
        Role::Argument => format!("{} {}", name.label, name.detail),
        _ => format!("{}: {}", name.label, name.detail),
    };
    format!("```rust\n{code}\n```\n\n{}", explanation(name)).trim_end().into()
}

/// Where a name comes from, and its doc comment.
fn explanation(name: &Name) -> String {
    let source = match (name.role, &name.member_of) {
        (Role::Field, Some((owner, _))) => format!("A field of `{owner}`."),
        (Role::Method, Some((owner, _))) => format!("A method of `{owner}`."),
        (Role::Variant, Some((owner, _))) => format!("A variant of `{owner}`."),
        (Role::Local, _) => "A local name.".into(),
        _ => String::new(),
    };
    format!("{source}\n\n{}", name.docs).trim().into()
}

fn kind(role: Role) -> CompletionItemKind {
    match role {
        Role::Field => CompletionItemKind::FIELD,
        Role::Method => CompletionItemKind::METHOD,
        Role::Variant => CompletionItemKind::ENUM_MEMBER,
        Role::Local => CompletionItemKind::VARIABLE,
        Role::Constant => CompletionItemKind::CONSTANT,
        Role::BuiltIn | Role::Section => CompletionItemKind::KEYWORD,
        Role::Filter => CompletionItemKind::FUNCTION,
        Role::Partial => CompletionItemKind::FILE,
        Role::Argument => CompletionItemKind::PROPERTY,
        Role::Block => CompletionItemKind::REFERENCE,
    }
}
