//! An editor's side of a language server.

use std::io::{BufReader, Write};
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};

use lsp_server::{Message, Notification, Request, Response};
use serde_json::{Value, json};

pub struct Server {
    process: Child,
    output: BufReader<ChildStdout>,
}

pub fn uri(path: &Path) -> Value {
    url::Url::from_file_path(path).unwrap().as_str().into()
}

impl Server {
    /// `parameters` are those of `initialize`.
    pub fn start(command: &mut Command, parameters: Value) -> Self {
        let mut process = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let mut server = Self { output: BufReader::new(process.stdout.take().unwrap()), process };
        server.request("initialize", parameters);
        server.notify("initialized", json!({}));
        server
    }

    fn send(&mut self, message: impl Into<Message>) {
        let input = self.process.stdin.as_mut().unwrap();
        message.into().write(input).and_then(|()| input.flush()).unwrap();
    }

    pub fn notify(&mut self, method: &str, parameters: Value) {
        self.send(Notification::new(method.into(), parameters));
    }

    /// Gives a file a text that is not saved.
    pub fn edit(&mut self, file: &Path, version: usize, text: &str) {
        let change = json!({ "textDocument": { "uri": uri(file), "version": version }, "contentChanges": [{ "text": text }] });
        self.notify("textDocument/didChange", change);
    }

    /// The result of a request, which is null if the server has cancelled it.
    pub fn request(&mut self, method: &str, parameters: Value) -> Value {
        self.send(Request::new(1.into(), method.into(), parameters));
        self.wait_for(|message| message["id"] == 1 && message["method"].is_null())["result"].take()
    }

    pub fn wait_for(&mut self, is_it: impl Fn(&Value) -> bool) -> Value {
        loop {
            let message = Message::read(&mut self.output).unwrap().expect("the server goes on");
            if let Message::Request(request) = &message {
                self.send(Response::new_ok(request.id.clone(), ()));
            }
            let message = serde_json::to_value(message).unwrap();
            if is_it(&message) {
                return message;
            }
        }
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        drop(self.process.stdin.take());
        _ = self.process.wait();
    }
}
