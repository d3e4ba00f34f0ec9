//! `cargo mustache lsp`, a language server on standard input and output.

mod checker;
mod definition;
mod diagnostics;
mod positions;

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::process::{self, ExitCode};
use std::sync::{Arc, Mutex};

use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{self, Notification as _, PublishDiagnostics, ShowMessage};
use lsp_types::request::{GotoDefinition, Request as _, Shutdown};
use lsp_types::{
    DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams,
    DidSaveTextDocumentParams, GotoDefinitionParams, InitializeParams, Location, MessageType,
    PublishDiagnosticsParams, ShowMessageParams, Uri,
};
use serde_json::{from_value, json};

use crate::Result;
use crate::mistake::template_text;
use crate::package::real_path;
use checker::{Checker, Outcome, lock};
use diagnostics::Published;
use positions::{Encoding, path_of, uri_of};

/// The arguments of `cargo check`, unless the client gives others.
const ARGUMENTS: [&str; 2] = ["--workspace", "--keep-going"];

pub(crate) fn serve() -> Result<ExitCode> {
    let (connection, threads) = Connection::stdio();
    let (id, parameters) = connection.initialize_start()?;
    let server = Server::new(&connection, from_value(parameters).unwrap_or_default());
    let capabilities = json!({
        "positionEncoding": server.client.encoding.0,
        "textDocumentSync": { "openClose": true, "change": lsp_types::TextDocumentSyncKind::FULL, "save": true },
        "definitionProvider": true,
    });
    let about = json!({ "name": env!("CARGO_PKG_NAME"), "version": env!("CARGO_PKG_VERSION") });
    connection
        .initialize_finish(id, json!({ "capabilities": capabilities, "serverInfo": about }))?;
    let checker = server.checker.clone();
    ctrlc::set_handler(move || {
        checker.stop();
        process::exit(1);
    })?;
    server
        .folders
        .iter()
        .filter_map(|folder| manifest_above(folder))
        .for_each(|it| server.checker.request(it));

    let mut was_shut_down = false;
    for message in &connection.receiver {
        match message {
            Message::Request(request) => {
                was_shut_down |= request.method == Shutdown::METHOD;
                (server.client.send)(server.answer(request).into());
            }
            Message::Notification(exit) if exit.method == notification::Exit::METHOD => break,
            Message::Notification(notification) => {
                let method = notification.method.clone();
                server
                    .notice(notification)
                    .unwrap_or_else(|error| server.client.show(format!("{method}: {error}")));
            }
            Message::Response(_) => {}
        }
    }
    server.checker.stop();
    // Other threads can still send, so the one that writes would never end.
    drop(threads);
    Ok(if was_shut_down { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// The editor, as both threads know it.
struct Client {
    send: Box<dyn Fn(Message) + Send + Sync>,
    encoding: Encoding,
    /// The open files, each with the client's name for it and its text.
    documents: Mutex<HashMap<PathBuf, (Uri, String)>>,
    published: Mutex<Published>,
}

impl Client {
    fn show(&self, message: String) {
        let parameters = ShowMessageParams { typ: MessageType::ERROR, message };
        (self.send)(Notification::new(ShowMessage::METHOD.into(), parameters).into());
    }

    fn report(&self, outcome: Outcome) {
        let (workspace, mistakes) = match outcome {
            Ok(found) => found,
            Err(error) => return self.show(error.to_string()),
        };
        for (file, diagnostics) in
            lock(&self.published).update(workspace, &mistakes, &self.encoding)
        {
            let open = lock(&self.documents).get(&file).map(|(uri, _)| uri.clone());
            if let Some(uri) = open.or_else(|| uri_of(&file)) {
                let parameters = PublishDiagnosticsParams::new(uri, diagnostics, None);
                (self.send)(
                    Notification::new(PublishDiagnostics::METHOD.into(), parameters).into(),
                );
            }
        }
    }
}

struct Server {
    client: Arc<Client>,
    checker: Checker,
    /// The folders that the editor has open.
    folders: Vec<PathBuf>,
}

impl Server {
    fn new(connection: &Connection, parameters: InitializeParams) -> Self {
        let sender = connection.sender.clone();
        let offered =
            parameters.capabilities.general.and_then(|general| general.position_encodings);
        let client = Arc::new(Client {
            send: Box::new(move |message| _ = sender.send(message)),
            encoding: Encoding::among(offered.unwrap_or_default()),
            documents: Mutex::default(),
            published: Mutex::default(),
        });
        let given = parameters
            .initialization_options
            .and_then(|it| from_value(it["arguments"].clone()).ok());
        let reported = Arc::clone(&client);
        let checker =
            Checker::start(given.unwrap_or(ARGUMENTS.map(String::from).into()), move |it| {
                reported.report(it)
            });
        #[expect(deprecated, reason = "some clients only give `rootUri`")]
        let folders = parameters
            .workspace_folders
            .into_iter()
            .flatten()
            .map(|it| it.uri)
            .chain(parameters.root_uri);
        Self { client, checker, folders: folders.filter_map(|uri| path_of(&uri)).collect() }
    }

    fn answer(&self, Request { id, method, params }: Request) -> Response {
        match method.as_str() {
            Shutdown::METHOD => Response::new_ok(id, ()),
            GotoDefinition::METHOD => match from_value(params) {
                Ok(parameters) => Response::new_ok(id, self.definition(parameters)),
                Err(error) => {
                    Response::new_err(id, ErrorCode::InvalidParams as i32, error.to_string())
                }
            },
            _ => Response::new_err(
                id,
                ErrorCode::MethodNotFound as i32,
                format!("unknown request `{method}`"),
            ),
        }
    }

    fn definition(&self, parameters: GotoDefinitionParams) -> Option<Location> {
        let place = parameters.text_document_position_params;
        let file = path_of(&place.text_document.uri)?;
        let open = lock(&self.client.documents).get(&file).map(|(_, text)| text.clone());
        let text = open.or_else(|| template_text(&file))?;
        let offset = self.client.encoding.offset(&text, place.position);
        let found = self
            .manifests_for(&file)
            .iter()
            .find_map(|it| definition::included_file(&file, (&text, offset), it))?;
        Some(Location::new(uri_of(&real_path(&found)?)?, lsp_types::Range::default()))
    }

    fn notice(&self, Notification { method, params }: Notification) -> Result<()> {
        let keep = |uri: Uri, text| {
            path_of(&uri).map(|file| lock(&self.client.documents).insert(file, (uri, text)))
        };
        match method.as_str() {
            notification::DidOpenTextDocument::METHOD => {
                let document = from_value::<DidOpenTextDocumentParams>(params)?.text_document;
                keep(document.uri.clone(), document.text);
                self.check(&document.uri);
            }
            notification::DidChangeTextDocument::METHOD => {
                let mut change: DidChangeTextDocumentParams = from_value(params)?;
                change
                    .content_changes
                    .pop()
                    .and_then(|whole| keep(change.text_document.uri, whole.text));
            }
            notification::DidSaveTextDocument::METHOD => {
                self.check(&from_value::<DidSaveTextDocumentParams>(params)?.text_document.uri);
            }
            notification::DidCloseTextDocument::METHOD => {
                let file =
                    path_of(&from_value::<DidCloseTextDocumentParams>(params)?.text_document.uri);
                file.and_then(|file| lock(&self.client.documents).remove(&file));
            }
            _ => {}
        }
        Ok(())
    }

    fn check(&self, uri: &Uri) {
        let Some(file) = path_of(uri) else { return };
        let manifests = self.manifests_for(&file);
        if manifests.is_empty() {
            self.client.show(format!(
                "cannot check {}: there is no Cargo.toml in its folder or above",
                file.display()
            ));
        }
        manifests.into_iter().for_each(|manifest| self.checker.request(manifest));
    }

    /// The nearest manifest or, since `dir` may lead out of a package, those of the open folders.
    fn manifests_for(&self, file: &Path) -> Vec<PathBuf> {
        let of_folders =
            || self.folders.iter().filter_map(|folder| manifest_above(folder)).collect();
        manifest_above(file).map_or_else(of_folders, |manifest| vec![manifest])
    }
}

fn manifest_above(path: &Path) -> Option<PathBuf> {
    path.ancestors().map(|folder| folder.join("Cargo.toml")).find(|manifest| manifest.is_file())
}
