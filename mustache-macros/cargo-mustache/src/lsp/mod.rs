//! `cargo mustache lsp`, a language server on standard input and output.

mod checker;
mod client;
mod diagnostics;
mod folders;
mod hints;
mod positions;
mod server;

use std::process::{self, ExitCode};

use lsp_server::{Connection, Message};
use lsp_types::TextDocumentSyncKind;
use serde_json::json;

use crate::Result;
use server::Server;

/// The characters after which a name starts.
const TRIGGERS: [&str; 14] = ["{", ".", "|", "#", "^", "?", "&", "/", ">", "<", "$", "=", "(", " "];

pub(crate) fn serve() -> Result<ExitCode> {
    let (connection, threads) = Connection::stdio();
    let (id, parameters) = connection.initialize_start()?;
    let mut server = Server::new(&connection, &parameters);
    let capabilities = json!({
        "positionEncoding": server.client.encoding.0,
        "textDocumentSync": { "openClose": true, "change": TextDocumentSyncKind::FULL, "save": true },
        "completionProvider": { "triggerCharacters": TRIGGERS },
        "hoverProvider": true,
        "definitionProvider": true,
        "workspace": { "workspaceFolders": { "supported": true, "changeNotifications": true } },
    });
    let about = json!({ "name": env!("CARGO_PKG_NAME"), "version": env!("CARGO_PKG_VERSION") });
    connection
        .initialize_finish(id, json!({ "capabilities": capabilities, "serverInfo": about }))?;
    let checker = server.checker.clone();
    ctrlc::set_handler(move || {
        checker.stop();
        process::exit(1);
    })?;
    server.check_folders();

    for message in &connection.receiver {
        match message {
            Message::Request(request) => {
                let response = server.answer(request);
                (server.client.send)(response.into());
            }
            Message::Notification(exit) if exit.method == "exit" => break,
            Message::Notification(notification) => {
                let method = notification.method.clone();
                if let Err(error) = server.notice(notification) {
                    server.client.show(&format!("{method}: {error}"));
                }
            }
            Message::Response(_) => {}
        }
    }
    server.checker.stop();
    // Other threads can still send, so the one that writes would never end.
    drop(threads);
    Ok(if server.is_shut_down { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
