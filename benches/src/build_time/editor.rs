//! The time from saving a template to its diagnostics, beside that of `cargo check` alone.

use std::fs;
use std::io::{BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::Instant;

use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};

use crate::project::Project;

const ROUNDS: usize = 5;

pub fn print(site: &Project) {
    println!("\n| 40 pages | to the diagnostics | `cargo check` | ratio |\n|---|--:|--:|--:|");
    let mut server = Server::start(site);
    for (what, file) in [("one page", "page7.html"), ("the layout", "layout.html")] {
        let path = site.folder.join("templates").join(file);
        let right = fs::read_to_string(&path).unwrap();
        let texts = [right.replacen("</", "{{titel}}</", 1), right];
        // For the mistake and for its mending: the server's best time, and Cargo's.
        let mut best = [[f64::MAX; 2]; 2];
        for (side, step) in (0..4 * ROUNDS).map(|turn| (turn / 2 % 2, turn % 2)) {
            let start = Instant::now();
            fs::write(&path, &texts[step]).unwrap();
            let is_right = if side == 0 { server.finds_nothing_in(&path) } else { checks(site) };
            assert_eq!(is_right, step == 1);
            best[step][side] = best[step][side].min(start.elapsed().as_secs_f64());
        }
        crate::print_pair(&format!("a misspelt name in {what}"), "s", best[0]);
        crate::print_pair("mending it", "s", best[1]);
    }
    drop(server.process.stdin.take());
    server.process.wait().unwrap();
}

fn checks(site: &Project) -> bool {
    site.command(env!("CARGO"), true).arg("check").output().unwrap().status.success()
}

/// Builds `cargo-mustache` as `cargo install` would.
fn tool() -> PathBuf {
    let benches = Path::new(env!("CARGO_MANIFEST_DIR"));
    let target = benches.join("target/projects/tool");
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "--release", "--quiet", "--target-dir"]).arg(&target);
    let built = cargo.current_dir(benches.join("../mustache-macros/cargo-mustache")).status();
    assert!(built.unwrap().success());
    target.join("release/cargo-mustache")
}

struct Server {
    process: Child,
    output: BufReader<ChildStdout>,
}

impl Server {
    fn start(site: &Project) -> Self {
        let mut command = site.command(tool(), true);
        command.args(["mustache", "lsp"]).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut process = command.spawn().unwrap();
        let mut server = Self { output: BufReader::new(process.stdout.take().unwrap()), process };
        server.send(Request::new(1.into(), "initialize".into(), json!({ "capabilities": {} })));
        server.send(Notification::new("initialized".into(), json!({})));
        server
    }

    fn send(&mut self, message: impl Into<Message>) {
        let input = self.process.stdin.as_mut().unwrap();
        message.into().write(input).and_then(|()| input.flush()).unwrap();
    }

    /// Tells it of a save, and waits for the diagnostics of that file.
    fn finds_nothing_in(&mut self, file: &Path) -> bool {
        let uri = Value::from(url::Url::from_file_path(file).unwrap().as_str());
        let document = json!({ "textDocument": { "uri": uri } });
        self.send(Notification::new("textDocument/didSave".into(), document));
        loop {
            match Message::read(&mut self.output).unwrap().expect("the server goes on") {
                Message::Notification(note) if note.params["uri"] == uri => {
                    return note.params["diagnostics"] == json!([]);
                }
                _ => {}
            }
        }
    }
}
