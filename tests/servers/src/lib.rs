//! Requests on loopback to a server of each framework.

#![cfg(test)]

use std::io::{Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::Mutex;
use std::thread;

/// Keeps what the engine logs.
struct Logger(Mutex<Vec<String>>);

static LOGGER: Logger = Logger(Mutex::new(Vec::new()));

impl log::Log for Logger {
    fn enabled(&self, metadata: &log::Metadata<'_>) -> bool {
        metadata.target() == "mustache_runtime"
    }

    fn log(&self, record: &log::Record<'_>) {
        if self.enabled(record.metadata()) {
            self.0.lock().unwrap().push(format!("{} {}", record.level(), record.args()));
        }
    }

    fn flush(&self) {}
}

macro_rules! templates {
    ($framework:literal) => {
        #[derive(mustache_runtime::Template)]
        #[template(source = "<p>{{0}}</p>", response = $framework)]
        struct Page<'a, T: std::fmt::Display>(T, &'a ());

        #[derive(mustache_runtime::Template)]
        #[template(source = "a & {{0}}", escape = "none", response = $framework)]
        struct Text(Result<&'static str, &'static str>);

        #[derive(mustache_runtime::Template)]
        #[template(source = "<svg/>", response = $framework, content_type = "image/svg+xml")]
        struct Picture;
    };
}

#[test]
fn axum_serves_templates() {
    templates!("axum");
    check("axum_serves_templates", |listener| {
        use axum::routing::get;
        let routes = axum::Router::new()
            .route("/page", get(async || Page("<", &())))
            .route("/text", get(async || Text(Ok("<"))))
            .route("/failed", get(async || Text(Err("no stock"))))
            .route("/picture", get(async || Picture));
        listener.set_nonblocking(true).unwrap();
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
        runtime.block_on(async {
            axum::serve(tokio::net::TcpListener::from_std(listener).unwrap(), routes).await.unwrap()
        });
    });
}

#[test]
fn actix_web_serves_templates() {
    templates!("actix-web");
    check("actix_web_serves_templates", |listener| {
        use actix_web::{App, HttpServer, rt::System, web::get};
        let app = || {
            App::new()
                .route("/page", get().to(async || Page("<", &())))
                .route("/text", get().to(async || Text(Ok("<"))))
                .route("/failed", get().to(async || Text(Err("no stock"))))
                .route("/picture", get().to(async || Picture))
        };
        System::new()
            .block_on(async { HttpServer::new(app).workers(1).listen(listener)?.run().await })
            .unwrap();
    });
}

fn check(test: &str, serve: fn(TcpListener)) {
    _ = log::set_logger(&LOGGER);
    log::set_max_level(log::LevelFilter::Warn);
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap();
    thread::spawn(move || serve(listener));
    let error = if cfg!(debug_assertions) {
        "cannot print an `Err`: no stock"
    } else {
        "Internal Server Error"
    };
    let responses = [
        ("page", 200, "text/html; charset=utf-8", "<p>&lt;</p>"),
        ("text", 200, "text/plain; charset=utf-8", "a & <"),
        ("failed", 500, "text/plain; charset=utf-8", error),
        ("picture", 200, "image/svg+xml", "<svg/>"),
    ];
    for (path, status, content_type, body) in responses {
        let (mut stream, mut response) = (TcpStream::connect(address).unwrap(), String::new());
        write!(stream, "GET /{path} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
            .unwrap();
        stream.read_to_string(&mut response).unwrap();
        assert!(response.starts_with(&format!("HTTP/1.1 {status} ")), "{response}");
        assert!(response.contains(&format!("content-type: {content_type}\r\n")), "{response}");
        assert!(response.ends_with(&format!("\r\n\r\n{body}")), "{response}");
    }
    let logged: Vec<_> =
        LOGGER.0.lock().unwrap().iter().filter(|line| line.contains(test)).cloned().collect();
    assert_eq!(
        logged,
        [format!(
            "ERROR cannot render `mustache_servers::{test}::Text`: cannot print an `Err`: no stock"
        )]
    );
}
