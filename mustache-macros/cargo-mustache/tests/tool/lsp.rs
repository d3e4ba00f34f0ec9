//! `cargo mustache lsp`.

use std::time::Duration;
use std::{fs, thread};

use serde_json::{Value, json};

use crate::client::Client;
use crate::project::Project;

const PAGE: &str = "site/my views/page.tpl";
const LIBRARY: &str = r#"
#[derive(mustache_runtime::Template)]
#[template(path = "page.tpl", dir = "my views", filters)]
pub struct Page { title: u8, host: std::net::Ipv4Addr }
"#;

fn site(name: &str) -> Project {
    let project = Project::new(name, "");
    project.write("site/src/lib.rs", LIBRARY);
    project.write(PAGE, "");
    project
}

#[test]
fn a_mistake_is_underlined_and_cleared() {
    let project = site("underlined");
    let (mut client, capabilities) = Client::start(&project, json!({}));
    assert_eq!(capabilities["positionEncoding"], "utf-16");
    let long = format!("{{{{title | default \"{}\" | uper}}}}", "x".repeat(80));
    let mistakes = [
        (
            "\u{feff}a\r\n\t🙂 {{titel}}\r\n",
            [1, 4, 1, 13],
            1,
            "unknown name `titel`: searched `Page`\nhelp: did you mean `title`?",
        ),
        ("🙂\r\né{{#title}}", [1, 1, 1, 11], 1, "unclosed section `title`"),
        ("{{=<% %>=}}<%#host%>a<%/host%>", [0, 11, 0, 20], 2, "`host` is always true"),
        (&long, [0, 0, 0, long.len() as u64], 1, "unknown filter `uper`"),
    ];
    for (text, range, severity, message) in mistakes {
        client.save(PAGE, text);
        let found = client.diagnostics(PAGE);
        assert!(
            matches!(&found[..], [it] if (it.0, it.1) == (range, severity) && it.2.starts_with(message)),
            "{found:?}"
        );
        client.save(PAGE, "🙂 {{title}}\r\n");
        assert_eq!(client.diagnostics(PAGE), []);
    }
    assert_eq!(client.request("shutdown", Value::Null)["result"], Value::Null);
    client.notify("exit", Value::Null);
    assert!(client.server.wait().unwrap().success());
}

#[test]
fn positions_are_in_the_encoding_of_the_client() {
    let project = site("encodings");
    for (encoding, start) in [("utf-8", 6), ("utf-32", 2)] {
        let (mut client, capabilities) = Client::start(
            &project,
            json!({ "general": { "positionEncodings": [encoding, "utf-16"] } }),
        );
        assert_eq!(capabilities["positionEncoding"], encoding);
        client.save(PAGE, "🙂é{{a}}\n{{a}}");
        let ranges: Vec<_> = client.diagnostics(PAGE).iter().map(|it| it.0).collect();
        assert_eq!(ranges, [[0, start, 0, start + 5], [1, 0, 1, 5]]);
    }
}

#[test]
fn a_mistake_in_an_inline_template_is_shown_in_the_rust_file() {
    let project = Project::new("inline", "");
    let (mut client, _) = Client::start(&project, json!({}));
    let library = [
        "#[derive(mustache_runtime::Template)]",
        r#"#[template(source = "\u{1f642}\n\"\"#,
        r##"    {{a}}{{>p}}", partials(p = r#"\n"{{b}}"#))]"##,
        "pub struct Page;",
        r#"pub fn f() -> String { mustache_runtime::mustache!(template(source = "é<% c %>", delimiters = "<% %>")) }"#,
    ];
    client.save("site/src/lib.rs", &library.join("\r\n"));
    let mut ranges: Vec<_> = client.diagnostics("site/src/lib.rs").iter().map(|it| it.0).collect();
    ranges.sort_unstable();
    assert_eq!(ranges, [[2, 4, 2, 9], [2, 37, 2, 42], [4, 71, 4, 78]]);
}

#[test]
fn it_goes_to_a_partial_and_to_a_parent() {
    let project = site("definitions");
    let page = "site/my views/shop/list.tpl";
    for file in [
        "site/my views/parts/row.tpl",
        "site/my views/base.mustache",
        "site/my views/shop/base.mustache",
        page,
    ] {
        project.write(file, "");
    }
    let (mut client, _) = Client::start(&project, json!({}));
    let document = json!({ "uri": client.uri(page), "languageId": "", "version": 1, "text": "🙂{{>parts/row}} {{>none}}\n{{<base}}" });
    client.notify("textDocument/didOpen", json!({ "textDocument": document }));
    assert_eq!(client.definition(page, 0, 2), client.uri("site/my views/parts/row.tpl"));
    assert_eq!(client.definition(page, 1, 4), client.uri("site/my views/base.mustache"));
    assert_eq!(
        [client.definition(page, 0, 0), client.definition(page, 0, 20)],
        [Value::Null, Value::Null]
    );
}

#[test]
fn it_goes_on_after_bad_input() {
    let project = site("bad-input");
    let (mut client, _) = Client::start(&project, json!({}));
    assert_eq!(client.request("textDocument/rename", json!({}))["error"]["code"], -32601);
    assert_eq!(client.request("textDocument/definition", json!(1))["error"]["code"], -32602);
    client.notify("textDocument/didSave", json!({}));
    assert!(client.shown_message().contains("missing field"));

    let manifest = fs::read_to_string(project.0.join("site/Cargo.toml")).unwrap();
    client.save("site/Cargo.toml", "[package");
    assert!(client.shown_message().contains("unclosed table"));
    project.write("site/Cargo.toml", manifest);

    fs::remove_file(project.0.join(PAGE)).unwrap();
    client.saved(PAGE);
    assert!(
        client.diagnostics("site/src/lib.rs")[0].2.starts_with("cannot find template `page.tpl`")
    );
    client.save(PAGE, "");
    assert_eq!(client.diagnostics("site/src/lib.rs"), []);
}

/// A package whose build script logs each start in `runs`, and then waits for the file `go`.
fn held(name: &str) -> Project {
    let project = Project::new(name, "");
    project.write("site/Cargo.toml", format!("[package]\nname = {name:?}\nedition = \"2024\""));
    project.write("site/src/lib.rs", "");
    project.write("site/build.rs", r#"fn main() {
        let runs = std::fs::read_to_string("../runs").unwrap_or_default();
        std::fs::write("../runs", format!("{runs}{}\n", std::process::id())).unwrap();
        while !std::fs::exists("../go").unwrap() { std::thread::sleep(std::time::Duration::from_millis(20)) }
        std::process::exit(1);
    }"#);
    project
}

fn runs(project: &Project) -> Vec<String> {
    fs::read_to_string(project.0.join("runs"))
        .unwrap_or_default()
        .lines()
        .map(String::from)
        .collect()
}

fn wait_until(holds: impl Fn() -> bool) {
    let pauses =
        (0..6000).take_while(|_| !holds()).map(|_| thread::sleep(Duration::from_millis(50)));
    assert!(pauses.count() < 6000, "it never came to hold");
}

#[test]
fn it_answers_during_a_check_and_the_saves_meanwhile_make_one_more() {
    let project = held("waiting");
    let (mut client, _) = Client::start(&project, json!({}));
    client.saved("site/src/lib.rs");
    wait_until(|| runs(&project).len() == 1);
    (0..5).for_each(|_| client.saved("site/src/lib.rs"));
    assert_eq!(client.definition("site/src/lib.rs", 0, 0), Value::Null);
    project.write("go", "");
    (0..2).for_each(|_| assert!(client.shown_message().contains("custom build command")));
    // Its message comes after those of all the checks that were waiting.
    client.save("site/Cargo.toml", "[package");
    assert!(client.shown_message().contains("unclosed table"));
    assert_eq!(runs(&project).len(), 2);
}

#[test]
#[cfg(target_os = "linux")]
fn no_process_is_left_when_the_editor_goes() {
    use rustix::process::{Pid, Signal, kill_process};
    for is_signalled in [false, true] {
        let project = held("left");
        let (mut client, _) = Client::start(&project, json!({}));
        client.saved("site/src/lib.rs");
        wait_until(|| runs(&project).len() == 1);
        if is_signalled {
            kill_process(Pid::from_child(&client.server), Signal::TERM).unwrap();
            client.server.wait().unwrap();
        }
        drop(client);
        // A process that has ended has no command line, even before it is reaped.
        wait_until(|| {
            fs::read(format!("/proc/{}/cmdline", runs(&project)[0])).unwrap_or_default().is_empty()
        });
    }
}
