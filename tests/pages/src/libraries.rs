//! The attributes of htmx, Alpine and Vue, with the real libraries served from loopback.
//!
//! `npm ci` in `tests/pages/libraries` installs them.

use std::io::{BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::Mutex;
use std::{fs, thread};

use mustache_common::{Meaning, attribute};
use mustache_runtime::mustache;
use serde_json::{Value, json};

use crate::chromium;

/// Each calls `mark()` from some place, if it is only escaped as HTML.
#[rustfmt::skip]
const MARKERS: &[&str] = &[
    "mark()", "js:mark()", "javascript:mark()", "'+mark()+'", "\"+mark()+\"", "click[mark()]",
    r#"","action":"js:mark()"#, "x action:js:mark()", "x confirm:js:mark()", "x text:<img/src/onerror=mark()>",
];

struct Trial {
    libraries: &'static str,
    template: &'static str,
    /// A value that must arrive. If there is none, each marker must.
    benign: Option<&'static str>,
    /// With `"contextual"` and with `"html"`.
    renders: [fn(&str) -> String; 2],
}

macro_rules! trials {
    ($($libraries:literal: $template:literal $(with $benign:literal)?;)*) => {&[$(Trial {
        libraries: $libraries,
        template: $template,
        benign: [$(Some($benign),)? None][0],
        renders: [
            |v| mustache!(template(source = $template, escape = "contextual"), v = v),
            |v| mustache!($template, v = v),
        ],
    }),*]};
}

const TRIALS: &[Trial] = trials! {
    "htmx2 htmx4": r#"<b hx-get="{{v}}">"# with "/echo/1";
    "htmx2 htmx4": r#"<b hx-post="{{v}}">"# with "/echo/1";
    "htmx2 htmx4": r#"<b hx-put="{{v}}">"# with "/echo/1";
    "htmx2 htmx4": r#"<b hx-patch="{{v}}">"# with "/echo/1";
    "htmx2 htmx4": r#"<b hx-delete="{{v}}">"# with "/echo/1";
    "htmx2 htmx4": r#"<b hx-get="/echo?q={{v}}">"#;
    "htmx2": r#"<b data-hx-get="/echo?q={{v}}">"#;
    "htmx4": r#"<b hx-action="{{v}}">"# with "/echo/1";
    "htmx4": r#"<b hx-query="{{v}}">"# with "/echo/1";
    "htmx4": r#"<b hx-action="js:got('{{v}}')">"#;
    "htmx2 htmx4": r#"<b hx-get="/echo" hx-push-url="/echo?q={{v}}">"#;
    "htmx2 htmx4": r#"<b hx-get="/echo" hx-replace-url="/echo?q={{v}}">"#;
    "htmx2 htmx4": r#"<b hx-get="/echo" hx-confirm="{{v}}">"#;
    "htmx4": r#"<p hx-confirm:inherited="{{v}}"><b hx-get="/echo">"#;
    "htmx2 htmx4": r#"<b hx-get="/echo" hx-vals='{"q": "{{v}}"}'>"#;
    "htmx2 htmx4": r#"<b hx-get="/echo" hx-vals="js:{q: '{{v}}'}">"#;
    "htmx2 htmx4": r#"<b hx-get="/echo" hx-headers="js:{q: '{{v}}'}">"#;
    "htmx4": r#"<p hx-vals:inherited="js:{q: '{{v}}'}"><b hx-get="/echo">"#;
    "htmx2": r#"<b hx-get="/echo" hx-vars="q: '{{v}}'">"#;
    "htmx2": r#"<b hx-get="/echo" hx-request="js: timeout: got('{{v}}')">"#;
    "htmx4": r#"<b hx-get="/echo" hx-config='{"note": "{{v}}"}' hx-on::config:request="got(ctx.request.note)">"#;
    "htmx4": r#"<b hx-get="/echo" hx-config="note:{{v}}" hx-on::config:request="got(ctx.request.note)">"# with "a";
    "htmx4": r#"<b hx-get="/echo" hx-status:200="note:{{v}}" hx-on::after:swap="got(ctx.note)">"# with "a";
    "htmx4": r#"<a href="/echo/true" hx-boost="{{v}}" hx-target="this">"# with "true";
    "htmx2 htmx4": r#"<b hx-get="/echo/click" hx-trigger="{{v}}">"# with "click";
    "htmx2 htmx4": r#"<b hx-on:click="got('{{v}}')">"#;
    "htmx4": r#"<b hx-live="got('{{v}}')">"#;
    "htmx4": r#"<b hx-live:text="got('{{v}}')">"#;
    "htmx4": r#"<b hx-sse:connect="{{v}}">"# with "/echo/1";
    "htmx4": r#"<b hx-ws:connect="{{v}}">"# with "/echo/1";
    "htmx2": r#"<b hx-ext="sse" sse-connect="{{v}}">"# with "/echo/1";
    "htmx2": r#"<b hx-ext="ws" ws-connect="{{v}}">"# with "/echo/1";
    "alpine": r#"<b x-data="{ q: {{v}} }" x-init="got(q)">"#;
    "alpine": r#"<b x-data x-text="got('{{v}}')">"#;
    "alpine": r#"<b x-data x-on:click="got('{{v}}')">"#;
    "alpine": r#"<b x-data x-ref="{{v}}" x-init="got($el.getAttribute('x-ref'))">"#;
    "alpine vue": r#"<b x-data @click="got('{{v}}')">"#;
    "alpine vue": r#"<b x-data :title="got('{{v}}')">"#;
    "vue": r#"<b v-if="got('{{v}}')">"#;
    "vue": r#"<b v-on:click="got('{{v}}')">"#;
    "vue": r#"<b .title="got('{{v}}')">"#;
    "vue": r#"<slotted #default="{ a = got('{{v}}') }">slot</slotted>"#;
};

/// Each library, and its files.
const LIBRARIES: [(&str, &[&str]); 4] = [
    ("htmx2", &["htmx2/dist/htmx.js", "htmx2/dist/ext/sse.js", "htmx2/dist/ext/ws.js"]),
    (
        "htmx4",
        &[
            "htmx4/dist/htmx.js",
            "htmx4/dist/ext/hx-live.js",
            "htmx4/dist/ext/hx-sse.js",
            "htmx4/dist/ext/hx-ws.js",
        ],
    ),
    ("alpine", &["alpinejs/dist/cdn.js"]),
    ("vue", &["vue/dist/vue.global.prod.js"]),
];

#[test]
fn each_attribute_of_a_library_has_a_trial() {
    let rows = attribute::TABLE.iter().skip_while(|row| !row.names[0].starts_with("hx-"));
    let rows = rows.flat_map(|row| row.names.iter().map(|name| (*name, row.meaning, row.elements)));
    for (name, ..) in rows.filter(|row| row.1 != Meaning::Text) {
        let start = format!(" {}", name.trim_end_matches('*'));
        assert!(TRIALS.iter().any(|trial| trial.template.contains(&start)), "{name}");
    }
}

#[test]
#[ignore = "needs Chromium and the libraries"]
fn no_marker_runs_and_each_value_arrives() {
    for (library, files) in LIBRARIES {
        let (report, count) = run(library, files, 0);
        assert_eq!(report, format!("{count} passed"), "{library}");
    }
}

#[test]
#[ignore = "needs Chromium and the libraries"]
fn with_html_escaping_markers_run() {
    for (library, files) in LIBRARIES {
        let (report, _) = run(library, files, 1);
        assert!(report.lines().filter(|line| line.starts_with("ran")).count() > 3, "{library}");
    }
}

/// What `libraries.html` reports, and how many values were tried.
fn run(library: &str, files: &[&str], escaper: usize) -> (String, usize) {
    let mut trials = Vec::<Value>::new();
    for trial in TRIALS.iter().filter(|trial| trial.libraries.contains(library)) {
        for value in MARKERS.iter().copied().chain(trial.benign) {
            let arrives = trial.benign.is_none_or(|benign| benign == value);
            trials.push(
                json!({"page": trial.renders[escaper](value), "value": value, "arrives": arrives}),
            );
        }
    }
    let scripts: String =
        files.iter().map(|file| format!("<script src='/files/{file}'></script>")).collect();
    let data = json!(trials).to_string().replace('<', "\\u003c");
    let page = include_str!("libraries.html").replace("SCRIPTS", &scripts).replace("TRIALS", &data);
    let folder = tempfile::TempDir::new().unwrap();
    (chromium::report(serve(page).as_ref(), folder.path()), trials.len())
}

/// Serves the page, the libraries, and at `/requests` those for `/echo` since it was last asked.
fn serve(page: String) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}/", listener.local_addr().unwrap());
    thread::spawn(move || {
        let requests = Mutex::default();
        // A browser opens connections long before it uses them, so none may wait for another.
        thread::scope(|scope| {
            for stream in listener.incoming().flatten() {
                scope.spawn(|| answer(stream, &page, &requests));
            }
        });
    });
    url
}

fn answer(mut stream: TcpStream, page: &str, requests: &Mutex<String>) {
    let lines = BufReader::new(&stream).lines().map_while(Result::ok);
    let head = lines.take_while(|line| !line.is_empty()).collect::<Vec<_>>().join("\n");
    let Some(path) = head.split(' ').nth(1) else { return };
    let body = match path.strip_prefix("/files/") {
        Some(file) => {
            let file = format!("{}/libraries/node_modules/{file}", env!("CARGO_MANIFEST_DIR"));
            fs::read_to_string(&file).unwrap_or_else(|error| panic!("{file}: {error}"))
        }
        None if path == "/" => page.into(),
        None if path == "/requests" => std::mem::take(&mut *requests.lock().unwrap()),
        None => {
            *requests.lock().unwrap() += &head;
            String::new()
        }
    };
    let kind = if path.ends_with(".js") { "javascript" } else { "html" };
    _ = write!(
        stream,
        "HTTP/1.1 200 OK\r\nContent-Type: text/{kind}; charset=utf-8\r\nCache-Control: no-store\r\n\
         Connection: close\r\nContent-Length: {}\r\n\r\n{body}",
        body.len()
    );
}

#[test]
fn the_server_waits_for_a_late_request() {
    let url = serve("the page".into());
    let mut stream = TcpStream::connect(&url["http://".len()..url.len() - 1]).unwrap();
    thread::sleep(std::time::Duration::from_millis(500));
    stream.write_all(b"GET / HTTP/1.1\r\n\r\n").unwrap();
    assert!(std::io::read_to_string(stream).unwrap().ends_with("\r\n\r\nthe page"));
}
