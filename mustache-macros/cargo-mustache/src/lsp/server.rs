//! What the server does with each request and notification.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use lsp_server::{Connection, ErrorCode, Notification, Request, Response};
use lsp_types::Position;
use serde::Deserialize;
use serde_json::{Value, from_value};

use super::checker::{Checker, lock};
use super::client::{Client, Document};
use super::folders::{Folders, path_of};
use super::hints::{Hints, text_of};
use super::positions::Encoding;
use crate::Result;
use crate::index::Index;
use crate::names::Snapshot;

/// The arguments of `cargo check`, unless the client gives others.
const ARGUMENTS: [&str; 2] = ["--workspace", "--keep-going"];

/// The parameters of a message about a document. `lsp_types` would refuse a URI with a `[`, as Helix sends it.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct About {
    text_document: Named,
    #[serde(default)]
    position: Position,
    #[serde(default)]
    content_changes: Vec<Change>,
}

#[derive(Deserialize)]
struct Named {
    uri: String,
    text: Option<String>,
}

#[derive(Deserialize)]
struct Change {
    text: String,
}

pub(super) struct Server {
    pub(super) client: Arc<Client>,
    pub(super) checker: Checker,
    pub(super) is_shut_down: bool,
    /// One for each workspace that has been asked about.
    indexes: Vec<Index>,
}

impl Server {
    /// `parameters` are those of `initialize`.
    pub(super) fn new(connection: &Connection, parameters: &Value) -> Self {
        let mut folders = Folders::default();
        uris_of(&parameters["workspaceFolders"])
            .chain(parameters["rootUri"].as_str())
            .for_each(|uri| folders.add(uri));
        let offered =
            from_value(parameters["capabilities"]["general"]["positionEncodings"].clone());
        let sender = connection.sender.clone();
        let client = Arc::new(Client {
            send: Box::new(move |message| _ = sender.send(message)),
            encoding: Encoding::among(offered.unwrap_or_default()),
            folders: Mutex::new(folders),
            documents: Mutex::default(),
            diagnostics: Mutex::default(),
            published: Mutex::default(),
        });
        let arguments = from_value(parameters["initializationOptions"]["arguments"].clone());
        let reported = Arc::clone(&client);
        let checker =
            Checker::start(arguments.unwrap_or(ARGUMENTS.map(String::from).into()), move |it| {
                reported.report(it)
            });
        Self { client, checker, is_shut_down: false, indexes: Vec::new() }
    }

    pub(super) fn answer(&mut self, Request { id, method, params }: Request) -> Response {
        let refuse = |code: ErrorCode, message| Response::new_err(id.clone(), code as i32, message);
        let hint: fn(&Hints<'_>, Position) -> Option<Value> = match method.as_str() {
            _ if self.is_shut_down => {
                return refuse(ErrorCode::InvalidRequest, "the server is shut down".into());
            }
            "shutdown" => {
                self.is_shut_down = true;
                self.checker.stop();
                return Response::new_ok(id, ());
            }
            "textDocument/completion" => |hints, position| hints.completion(position),
            "textDocument/hover" => |hints, position| hints.hover(position),
            "textDocument/definition" => |hints, position| hints.definition(position),
            _ => return refuse(ErrorCode::MethodNotFound, format!("unknown request `{method}`")),
        };
        match from_value::<About>(params) {
            Ok(About { text_document, position, .. }) => {
                let file = path_of(&text_document.uri);
                Response::new_ok(
                    id,
                    file.and_then(|file| self.with_hints(&file, &|hints| hint(hints, position))),
                )
            }
            Err(error) => refuse(ErrorCode::InvalidParams, error.to_string()),
        }
    }

    /// The first answer that a workspace of the file has.
    fn with_hints<T>(&mut self, file: &Path, ask: &dyn Fn(&Hints<'_>) -> Option<T>) -> Option<T> {
        let (client, text) = (Arc::clone(&self.client), text_of(file, &self.client)?);
        let open_text = |file: &Path| client.open_text(file);
        self.manifests_for(file).into_iter().find_map(|manifest| {
            let known = self.indexes.iter().position(|index| index.has(&manifest));
            let position = known.unwrap_or(self.indexes.len());
            self.indexes.extend(known.is_none().then(|| Index::new(manifest)));
            let index = &mut self.indexes[position];
            index.refresh(&open_text);
            ask(&Hints {
                client: &client,
                snapshot: Snapshot::new(index, &open_text),
                file,
                text: text.clone(),
            })
        })
    }

    pub(super) fn notice(&mut self, Notification { method, params }: Notification) -> Result<()> {
        let handle: fn(&mut Self, PathBuf, About) = match method.as_str() {
            _ if self.is_shut_down => return Ok(()),
            "workspace/didChangeWorkspaceFolders" => {
                self.change_folders(&params["event"]);
                return Ok(());
            }
            "textDocument/didOpen" => Self::open,
            "textDocument/didChange" => Self::change,
            "textDocument/didSave" => Self::save,
            "textDocument/didClose" => Self::close,
            _ => return Ok(()),
        };
        let about: About = from_value(params)?;
        if let Some(file) = path_of(&about.text_document.uri) {
            handle(self, file, about);
        }
        Ok(())
    }

    fn open(&mut self, file: PathBuf, About { text_document: Named { uri, text }, .. }: About) {
        lock(&self.client.documents)
            .insert(file.clone(), Document { uri, text: text.unwrap_or_default() });
        self.client.follow(&file);
        if let Some(manifest) = lock(&self.client.folders).manifest_of(&file) {
            self.checker.request(manifest);
        }
    }

    fn change(
        &mut self,
        file: PathBuf,
        About { text_document: Named { uri, .. }, mut content_changes, .. }: About,
    ) {
        let Some(Change { text }) = content_changes.pop() else { return };
        lock(&self.client.documents).insert(file.clone(), Document { uri, text });
        let note = |hints: &Hints<'_>| {
            lock(&hints.client.diagnostics)
                .after_edit(&file, &hints.text, &|text| hints.syntax(text))
                .then_some(())
        };
        if self.with_hints(&file, &note).is_some() {
            self.client.publish(&file);
        }
    }

    fn save(&mut self, file: PathBuf, _: About) {
        self.manifests_for(&file).into_iter().for_each(|manifest| self.checker.request(manifest));
    }

    fn close(&mut self, file: PathBuf, _: About) {
        if lock(&self.client.diagnostics).after_close(&file) {
            self.client.publish(&file);
        }
        lock(&self.client.documents).remove(&file);
    }

    fn change_folders(&mut self, event: &Value) {
        uris_of(&event["removed"]).for_each(|uri| lock(&self.client.folders).remove(uri));
        uris_of(&event["added"]).for_each(|uri| lock(&self.client.folders).add(uri));
        self.check_folders();
    }

    pub(super) fn check_folders(&self) {
        let manifests = lock(&self.client.folders).manifests();
        manifests.into_iter().for_each(|manifest| self.checker.request(manifest));
    }

    /// The nearest manifest or, since `dir` may lead out of a package, those of the open folders.
    fn manifests_for(&self, file: &Path) -> Vec<PathBuf> {
        let folders = lock(&self.client.folders);
        folders.manifest_of(file).map_or_else(|| folders.manifests(), |manifest| vec![manifest])
    }
}

/// The URIs in a list of workspace folders.
fn uris_of(folders: &Value) -> impl Iterator<Item = &str> {
    folders.as_array().into_iter().flatten().filter_map(|folder| folder["uri"].as_str())
}
