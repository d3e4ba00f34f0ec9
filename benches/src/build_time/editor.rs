//! How soon an editor has diagnostics and completions from `cargo mustache lsp`, and types from rust-analyzer.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use serde_json::json;

use crate::project::Project;
use crate::server::{Server, uri};

const ROUNDS: usize = 5;

pub fn print_diagnostics(site: &Project) {
    println!("\n| 40 pages | to the diagnostics | `cargo check` | ratio |\n|---|--:|--:|--:|");
    let mut server = our_server(site);
    for (what, file) in [("one page", "page7.html"), ("the layout", "layout.html")] {
        let path = site.folder.join("templates").join(file);
        let right = fs::read_to_string(&path).unwrap();
        let texts = [right.replacen("</", "{{titel}}</", 1), right];
        // For the mistake and for its mending: the server's best time, and Cargo's.
        let mut best = [[f64::MAX; 2]; 2];
        for (side, step) in (0..4 * ROUNDS).map(|turn| (turn / 2 % 2, turn % 2)) {
            let start = Instant::now();
            fs::write(&path, &texts[step]).unwrap();
            let is_right =
                if side == 0 { finds_nothing_in(&mut server, &path) } else { checks(site) };
            assert_eq!(is_right, step == 1);
            best[step][side] = best[step][side].min(start.elapsed().as_secs_f64());
        }
        crate::print_pair(&format!("a misspelt name in {what}"), "s", best[0]);
        crate::print_pair("mending it", "s", best[1]);
    }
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

fn our_server(project: &Project) -> Server {
    Server::start(
        project.command(tool(), true).args(["mustache", "lsp"]),
        json!({ "capabilities": {} }),
    )
}

/// Tells the server of a save, and waits for the diagnostics of that file.
fn finds_nothing_in(server: &mut Server, file: &Path) -> bool {
    server.notify("textDocument/didSave", json!({ "textDocument": { "uri": uri(file) } }));
    server.wait_for(|message| message["params"]["uri"] == uri(file))["params"]["diagnostics"]
        == json!([])
}

/// The milliseconds from an edit to its completions, in a component that most pages use.
/// The first is that of the first request, which reads the workspace, and the second the median of the others.
pub fn completion_times(application: &Project) -> [f64; 2] {
    let (mut server, file) =
        (our_server(application), application.folder.join("templates/ui/avatar.html"));
    let (text, typed) = (fs::read_to_string(&file).unwrap(), "{{person.");
    let position = json!({ "line": text.lines().count(), "character": typed.len() });
    let mut time = |version| {
        let start = Instant::now();
        server.edit(&file, version, &format!("{text}{typed}"));
        let names = server.request(
            "textDocument/completion",
            json!({ "textDocument": { "uri": uri(&file) }, "position": position }),
        );
        assert_eq!(names[1]["label"], "name");
        start.elapsed().as_secs_f64() * 1e3
    };
    let (first, mut later) = (time(0), (1..=51).map(time).collect::<Vec<_>>());
    [first, *later.select_nth_unstable_by(25, f64::total_cmp).1]
}

/// The seconds from an edit of every page's struct to rust-analyzer's diagnostics of that file.
pub fn analysis_time(application: &Project) -> f64 {
    let file = application.folder.join("src/main.rs");
    let parameters = json!({
        "rootUri": uri(&application.folder),
        "capabilities": { "experimental": { "serverStatusNotification": true }, "textDocument": { "diagnostic": {} } },
        "initializationOptions": { "checkOnSave": false, "cachePriming": { "enable": false } },
    });
    let mut server = Server::start(&mut application.command("rust-analyzer", true), parameters);
    server.wait_for(|message| message["params"]["quiescent"] == true);
    let text = fs::read_to_string(&file).unwrap();
    let document = json!({ "uri": uri(&file), "languageId": "rust", "version": 0, "text": text });
    server.notify("textDocument/didOpen", json!({ "textDocument": document }));
    let time = |version| {
        let start = Instant::now();
        server.edit(
            &file,
            version,
            &text.replace("Page<'a> {", &format!("Page<'a> {{ added{version}: u8,")),
        );
        let ask = || {
            server.request(
                "textDocument/diagnostic",
                json!({ "textDocument": { "uri": uri(&file) } }),
            )
        };
        // Each of the six pages is now made without its new field.
        let is_complete = |report: &serde_json::Value| {
            report.to_string().matches(&format!("added{version}")).count() >= 6
        };
        assert!(std::iter::repeat_with(ask).take(1000).any(|report| is_complete(&report)));
        start.elapsed().as_secs_f64()
    };
    (1..=2 * ROUNDS).map(time).fold(f64::MAX, f64::min)
}
