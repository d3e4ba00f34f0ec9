//! The server among real editors, folders and builds.

use std::fs;

use serde_json::{Value, json};

use crate::client::Client;
use crate::project::Project;

const PAGE: &str = "site/templates/page.html";
const LIBRARY: &str = "#[derive(mustache_runtime::Template)] #[template(path = \"page.html\")] pub struct Page { a: u8 }";

fn site(name: &str) -> Project {
    let project = Project::new(name, "");
    project.write("site/src/lib.rs", LIBRARY);
    project.write(PAGE, "{{b}}");
    project
}

fn open(client: &mut Client<'_>, uri: &str, text: &str) {
    let document = json!({ "uri": uri, "languageId": "html", "version": 1, "text": text });
    client.notify("textDocument/didOpen", json!({ "textDocument": document }));
}

/// The URI and the number of the next diagnostics. A message in their place fails.
fn next_diagnostics(client: &Client<'_>) -> (String, usize) {
    let message = client.wait_for(|_| true);
    let (uri, all) =
        (message["params"]["uri"].as_str(), message["params"]["diagnostics"].as_array());
    uri.zip(all).map(|(uri, all)| (uri.into(), all.len())).unwrap_or_else(|| panic!("{message}"))
}

#[test]
fn only_the_open_folders_are_checked_and_other_files_get_no_message() {
    let (project, elsewhere) = (site("opened"), Project::new("elsewhere", ""));
    let strangers = [
        elsewhere.0.join("other"),
        elsewhere.0.join("registry/download"),
        project.0.join("vendor/copy"),
    ];
    for folder in &strangers {
        fs::create_dir_all(folder.join("src")).unwrap();
        fs::write(
            folder.join("Cargo.toml"),
            "[package]\nname = \"stranger\"\nedition = \"2024\"\n[workspace]",
        )
        .unwrap();
        fs::write(folder.join("src/lib.rs"), "").unwrap();
    }
    fs::write(strangers[1].join(".cargo-ok"), "").unwrap();
    fs::write(strangers[2].join(".cargo-checksum.json"), "").unwrap();
    let uri = |path: &std::path::Path| url::Url::from_file_path(path).unwrap().to_string();
    // Neovim makes a folder of each package that a file is opened in.
    let folders =
        [&project.0, &strangers[1]].map(|folder| json!({ "uri": uri(folder), "name": "" }));
    let (mut client, _) = Client::start_with(&project, json!({ "workspaceFolders": folders }));
    assert_eq!(next_diagnostics(&client), (client.uri(PAGE), 1));
    strangers.iter().for_each(|folder| open(&mut client, &uri(&folder.join("src/lib.rs")), ""));
    open(&mut client, "file:///no/project/page.html", "{{#a}}");
    // Checks run in turn, so any of the others would come before the second of these.
    for _ in 0..2 {
        client.saved(PAGE);
        assert_eq!(next_diagnostics(&client), (client.uri(PAGE), 1));
    }
    assert!(strangers.iter().all(|folder| !folder.join("Cargo.lock").exists()));
}

#[test]
fn a_check_that_fails_after_a_warning_says_so_and_clears_nothing() {
    let project = site("warned");
    let (mut client, _) = Client::start(&project, json!({}));
    client.saved(PAGE);
    assert_eq!(client.diagnostics(PAGE).len(), 1);
    client.save("site/build.rs", "fn main() { let unused = 1; std::process::exit(1) }");
    let message = client.wait_for(|_| true);
    assert!(
        message["params"]["message"].as_str().is_some_and(|it| it.contains("custom build command")),
        "{message}"
    );
}

#[test]
fn a_path_may_have_brackets_that_are_not_encoded() {
    let project = site("brackets");
    let folder = Project(project.0.with_file_name("project [brackets]"));
    _ = fs::remove_dir_all(&folder.0);
    fs::rename(&project.0, &folder.0).unwrap();
    let root = url::Url::from_file_path(&folder.0).unwrap().to_string();
    assert!(root.contains('['));
    let (mut client, _) = Client::start_with(&folder, json!({ "rootUri": root }));
    assert_eq!(next_diagnostics(&client).1, 1);
    assert_eq!(client.offers(PAGE, "{{^^")[0], "a");
}

#[test]
#[cfg(unix)]
fn under_a_symbolic_link_files_have_the_editors_uris() {
    let project = site("linked");
    project.write("site/templates/row.html", "");
    let link = Project(project.0.with_file_name("link to linked"));
    _ = fs::remove_file(&link.0);
    std::os::unix::fs::symlink(&project.0, &link.0).unwrap();
    let root = url::Url::from_file_path(&link.0).unwrap().to_string();
    let (mut client, _) = Client::start_with(&link, json!({ "rootUri": root }));
    assert_eq!(next_diagnostics(&client), (client.uri(PAGE), 1));
    // The same file, opened by its real path.
    let real = url::Url::from_file_path(project.0.join(PAGE)).unwrap().to_string();
    open(&mut client, &real, "{{b}}");
    assert_eq!(
        [next_diagnostics(&client), next_diagnostics(&client)],
        [(client.uri(PAGE), 0), (real, 1)]
    );
    assert_eq!(
        client.ask("definition", PAGE, "{{>r^^ow}}")["uri"],
        client.uri("site/templates/row.html")
    );
}

#[test]
fn a_mistake_under_a_variable_is_shown_in_its_file() {
    let project = Project::new("variables", "");
    project.write(".cargo/config.toml", "[env]\nVIEWS = { value = \"views\", relative = true }");
    project.write("views/page.html", "\n{{b}}");
    project.write(
        "site/build.rs",
        r#"fn main() {
        let unused = 1;
        std::fs::write(std::env::var("OUT_DIR").unwrap() + "/made.html", "\n\n{{c}}").unwrap();
    }"#,
    );
    project.write("site/src/lib.rs", r#"use mustache_runtime::Template;
        #[derive(Template)] #[template(path = "page.html", dir = "$VIEWS")] pub struct Page { a: u8 }
        #[derive(Template)] #[template(path = "made.html", dir = "$OUT_DIR")] pub struct Made;"#);
    let (mut client, _) = Client::start(&project, json!({}));
    client.saved("site/src/lib.rs");
    let mut files = [next_diagnostics(&client), next_diagnostics(&client)]
        .map(|(uri, _)| uri.rsplit('/').next().unwrap().to_owned());
    files.sort();
    assert_eq!(files, ["made.html", "page.html"]);
}

#[test]
fn of_two_inline_partials_with_one_text_the_right_one_is_underlined() {
    let project = Project::new("twins", "");
    let (mut client, _) = Client::start(&project, json!({}));
    client.save(
        "site/src/lib.rs",
        "#[derive(mustache_runtime::Template)] #[template(source = \"{{>second}}\", partials(\n\
        first = \"{{b}}\",\nsecond = \"{{b}}\"))] pub struct Page;",
    );
    assert_eq!(client.diagnostics("site/src/lib.rs")[0].0, [2, 10, 2, 15]);
}

#[test]
fn no_request_is_answered_after_shutdown() {
    let project = site("shut");
    let (mut client, _) = Client::start(&project, json!({}));
    client.request("shutdown", Value::Null);
    let place = json!({ "textDocument": { "uri": client.uri(PAGE) }, "position": { "line": 0, "character": 2 } });
    assert_eq!(client.request("textDocument/completion", place)["error"]["code"], -32600);
}
