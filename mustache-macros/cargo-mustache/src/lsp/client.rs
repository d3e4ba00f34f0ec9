//! The editor, as the thread that answers it and the one that checks both know it.

use std::collections::HashMap;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use lsp_server::{Message, Notification};
use lsp_types::{DiagnosticSeverity, MessageType};
use serde_json::{Value, json};

use super::checker::{Outcome, lock};
use super::diagnostics::{Diagnostics, Marked, Underline};
use super::folders::{Folders, spelt_path};
use super::positions::Encoding;
use crate::mistake::Place;

pub(super) struct Client {
    pub(super) send: Box<dyn Fn(Message) + Send + Sync>,
    pub(super) encoding: Encoding,
    pub(super) folders: Mutex<Folders>,
    /// The open files, by their real paths.
    pub(super) documents: Mutex<HashMap<PathBuf, Document>>,
    pub(super) diagnostics: Mutex<Diagnostics>,
    /// The URI under which each file last got diagnostics.
    pub(super) published: Mutex<HashMap<PathBuf, String>>,
}

pub(super) struct Document {
    pub(super) uri: String,
    pub(super) text: String,
}

impl Client {
    fn notify(&self, method: &str, parameters: Value) {
        (self.send)(Notification::new(method.into(), parameters).into());
    }

    pub(super) fn show(&self, message: &str) {
        self.notify(
            "window/showMessage",
            json!({ "type": MessageType::ERROR, "message": message }),
        );
    }

    pub(super) fn open_text(&self, file: &Path) -> Option<String> {
        lock(&self.documents).get(file).map(|document| document.text.clone())
    }

    fn uri_of(&self, file: &Path) -> Option<String> {
        let open = lock(&self.documents).get(file).map(|document| document.uri.clone());
        open.or_else(|| lock(&self.folders).uri_of(file))
    }

    /// The protocol's `Location` for some bytes of a file's text.
    pub(super) fn location(&self, file: &Path, text: &str, range: &Range<usize>) -> Option<Value> {
        Some(json!({ "uri": self.uri_of(file)?, "range": self.encoding.range(text, range) }))
    }

    pub(super) fn report(&self, outcome: Outcome) {
        match outcome {
            Ok((workspace, mistakes)) => {
                let files = lock(&self.diagnostics).after_check(workspace, &mistakes);
                files.iter().for_each(|file| self.publish(file));
            }
            Err(error) => self.show(&error.to_string()),
        }
    }

    pub(super) fn publish(&self, file: &Path) {
        // The lock is held until the message is sent, so that an older one cannot overtake it.
        let mut published = lock(&self.published);
        let Some(uri) = self.uri_of(file) else { return };
        let send = |uri: &str, diagnostics: Vec<Value>| {
            self.notify(
                "textDocument/publishDiagnostics",
                json!({ "uri": uri, "diagnostics": diagnostics }),
            );
        };
        // A file that is opened through a symbolic link gets another URI.
        if let Some(earlier) = published.insert(file.into(), uri.clone())
            && is_other_path(&earlier, &uri)
        {
            send(&earlier, Vec::new());
        }
        let Marked { text, underlines } = lock(&self.diagnostics).of(file);
        send(&uri, underlines.iter().map(|underline| self.diagnostic(underline, &text)).collect());
    }

    /// Publishes the diagnostics of a file again if they went to another URI than it has now.
    pub(super) fn follow(&self, file: &Path) {
        let earlier = lock(&self.published).get(file).cloned();
        if earlier
            .zip(self.uri_of(file))
            .is_some_and(|(earlier, uri)| is_other_path(&earlier, &uri))
        {
            self.publish(file);
        }
    }

    fn diagnostic(&self, underline: &Underline, text: &str) -> Value {
        let related = |(message, place): &(String, Place)| {
            Some(
                json!({ "location": self.location(&place.path, &place.text, &place.range)?, "message": message }),
            )
        };
        json!({
            "range": self.encoding.range(text, &underline.range),
            "severity": if underline.is_error { DiagnosticSeverity::ERROR } else { DiagnosticSeverity::WARNING },
            "source": "mustache",
            "message": underline.lines.join("\n"),
            "relatedInformation": underline.owners.iter().filter_map(related).collect::<Vec<_>>(),
        })
    }
}

/// Whether two URIs differ in more than their encoding.
fn is_other_path(own: &str, other: &str) -> bool {
    spelt_path(own) != spelt_path(other)
}
