//! Publishing the mistakes of each file, and clearing those that are mended.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::PathBuf;

use lsp_types::{Diagnostic, DiagnosticRelatedInformation, DiagnosticSeverity, Location};

use super::positions::{Encoding, uri_of};
use crate::mistake::{Mistake, Owner, Place};

type ByFile = BTreeMap<PathBuf, Vec<Diagnostic>>;

/// What the last check of each workspace found. Two may share a template.
#[derive(Default)]
pub(super) struct Published(HashMap<PathBuf, ByFile>);

impl Published {
    /// Notes a check, and returns the diagnostics of each file that has or had some from it.
    pub(super) fn update(
        &mut self,
        workspace: PathBuf,
        mistakes: &[Mistake],
        encoding: &Encoding,
    ) -> ByFile {
        let mut found = ByFile::new();
        for mistake in mistakes {
            for place in &mistake.places {
                found
                    .entry(place.path.clone())
                    .or_default()
                    .push(diagnostic(mistake, place, encoding));
            }
        }
        let mut files: BTreeSet<_> = found.keys().cloned().collect();
        files.extend(self.0.insert(workspace, found).unwrap_or_default().into_keys());
        let all = |file: &PathBuf| {
            self.0.values().filter_map(|it| it.get(file)).flatten().cloned().collect()
        };
        files.into_iter().map(|file| (file.clone(), all(&file))).collect()
    }
}

fn diagnostic(mistake: &Mistake, place: &Place, encoding: &Encoding) -> Diagnostic {
    let notes = mistake.details.iter().filter_map(|line| line.trim_start().strip_prefix("= "));
    let lines: Vec<_> = [mistake.message.as_str()].into_iter().chain(notes).collect();
    let related = |Owner { name, place }: &Owner| {
        let location =
            Location::new(uri_of(&place.path)?, encoding.range(&place.text, &place.range));
        let owner = name.as_ref().map_or("this macro".into(), |name| format!("`{name}`"));
        Some(DiagnosticRelatedInformation {
            location,
            message: format!("in the template of {owner}"),
        })
    };
    Diagnostic {
        range: encoding.range(&place.text, &place.range),
        severity: Some(if mistake.is_error {
            DiagnosticSeverity::ERROR
        } else {
            DiagnosticSeverity::WARNING
        }),
        source: Some("mustache".into()),
        message: lines.join("\n"),
        related_information: Some(mistake.owners.iter().filter_map(related).collect()),
        ..Diagnostic::default()
    }
}
