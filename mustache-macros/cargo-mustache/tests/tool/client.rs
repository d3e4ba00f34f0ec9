//! An editor's side of the protocol.

use std::io::{BufReader, Write};
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use lsp_server::Message;
use serde_json::{Value, json};

use crate::project::{Project, TOOL};

pub struct Client<'a> {
    project: &'a Project,
    pub server: Child,
    messages: Receiver<Value>,
}

impl<'a> Client<'a> {
    /// Starts a server, and returns its capabilities too.
    pub fn start(project: &'a Project, capabilities: Value) -> (Self, Value) {
        Self::start_with(project, json!({ "capabilities": capabilities }))
    }

    /// The same, with all the parameters of `initialize`.
    pub fn start_with(project: &'a Project, parameters: Value) -> (Self, Value) {
        let mut command = project.command(TOOL);
        let mut server = command
            .args(["mustache", "lsp"])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let (mut output, (sender, messages)) =
            (BufReader::new(server.stdout.take().unwrap()), mpsc::channel());
        thread::spawn(move || {
            while let Ok(Some(message)) = Message::read(&mut output) {
                _ = sender.send(serde_json::to_value(message).unwrap());
            }
        });
        let mut client = Self { project, server, messages };
        let mut answer = client.request("initialize", parameters);
        client.notify("initialized", json!({}));
        (client, answer["result"]["capabilities"].take())
    }

    pub fn uri(&self, file: &str) -> String {
        url::Url::from_file_path(self.project.0.join(file)).unwrap().into()
    }

    fn send(&mut self, message: &Value) {
        let (text, input) = (message.to_string(), self.server.stdin.as_mut().unwrap());
        write!(input, "Content-Length: {}\r\n\r\n{text}", text.len()).unwrap();
    }

    pub fn notify(&mut self, method: &str, parameters: Value) {
        self.send(&json!({ "jsonrpc": "2.0", "method": method, "params": parameters }));
    }

    pub fn request(&mut self, method: &str, parameters: Value) -> Value {
        self.send(&json!({ "jsonrpc": "2.0", "id": 1, "method": method, "params": parameters }));
        self.wait_for(|message| message["id"] == 1)
    }

    pub fn save(&mut self, file: &str, text: &str) {
        self.project.write(file, text);
        self.saved(file);
    }

    /// Gives a file a text that is not saved.
    pub fn edit(&mut self, file: &str, text: &str) {
        let change = json!({ "textDocument": { "uri": self.uri(file), "version": 2 }, "contentChanges": [{ "text": text }] });
        self.notify("textDocument/didChange", change);
    }

    /// Gives a file a text, and asks about the place of the `^^` in it.
    pub fn ask(&mut self, request: &str, file: &str, marked: &str) -> Value {
        let (before, after) = marked.split_once("^^").unwrap();
        self.edit(file, &format!("{before}{after}"));
        let line = before.rsplit('\n').next().unwrap();
        let position = json!({ "line": before.matches('\n').count(), "character": line.encode_utf16().count() });
        let place = json!({ "textDocument": { "uri": self.uri(file) }, "position": position });
        let mut answer = self.request(&format!("textDocument/{request}"), place);
        assert_eq!(answer["error"], Value::Null, "{marked}");
        answer["result"].take()
    }

    /// The labels that are offered there.
    pub fn offers(&mut self, file: &str, marked: &str) -> Vec<String> {
        let items = self.ask("completion", file, marked);
        items
            .as_array()
            .into_iter()
            .flatten()
            .map(|item| item["label"].as_str().unwrap().into())
            .collect()
    }

    pub fn saved(&mut self, file: &str) {
        self.notify("textDocument/didSave", json!({ "textDocument": { "uri": self.uri(file) } }));
    }

    pub fn wait_for(&self, is_it: impl Fn(&Value) -> bool) -> Value {
        let next =
            || self.messages.recv_timeout(Duration::from_secs(300)).expect("the server answers");
        std::iter::repeat_with(next).find(is_it).unwrap()
    }

    /// The next diagnostics of a file: their lines and columns, severities and messages.
    pub fn diagnostics(&self, file: &str) -> Vec<([u64; 4], u64, String)> {
        let message = self.wait_for(|it| {
            it["params"]["uri"] == self.uri(file) || it["method"] == "window/showMessage"
        });
        let brief = |it: &Value| {
            let range =
                [("start", "line"), ("start", "character"), ("end", "line"), ("end", "character")];
            let range = range.map(|(side, unit)| it["range"][side][unit].as_u64().unwrap());
            (range, it["severity"].as_u64().unwrap(), it["message"].as_str().unwrap().into())
        };
        message["params"]["diagnostics"]
            .as_array()
            .unwrap_or_else(|| panic!("{message}"))
            .iter()
            .map(brief)
            .collect()
    }

    pub fn shown_message(&self) -> String {
        self.wait_for(|it| it["method"] == "window/showMessage")["params"]["message"]
            .as_str()
            .unwrap()
            .into()
    }

    pub fn definition(&mut self, file: &str, line: u32, character: u32) -> Value {
        let place = json!({ "textDocument": { "uri": self.uri(file) }, "position": { "line": line, "character": character } });
        self.request("textDocument/definition", place)["result"]["uri"].take()
    }
}

impl Drop for Client<'_> {
    fn drop(&mut self) {
        drop(self.server.stdin.take());
        _ = self.server.wait();
    }
}
