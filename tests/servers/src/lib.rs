//! Requests to each framework: on loopback for axum and actix-web, and by their own test clients for the others.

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

        /// It cannot be sent to another thread, which some frameworks need of a response.
        #[derive(mustache_runtime::Template)]
        #[template(source = "", response = $framework)]
        #[expect(dead_code, reason = "it only has to compile")]
        struct Local(std::rc::Rc<u8>);
    };
}

#[test]
fn axum_serves_templates() {
    templates!("axum");
    check_server("axum_serves_templates", |listener| {
        use axum::routing::get;
        let routes = axum::Router::new()
            .route("/page", get(async || Page("<", &())))
            .route("/text", get(async || Text(Ok("<"))))
            .route("/failed", get(async || Text(Err("no stock"))))
            .route("/picture", get(async || Picture));
        listener.set_nonblocking(true).unwrap();
        block_on(async {
            axum::serve(tokio::net::TcpListener::from_std(listener).unwrap(), routes).await.unwrap()
        });
    });
}

#[test]
fn actix_web_serves_templates() {
    templates!("actix-web");
    check_server("actix_web_serves_templates", |listener| {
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

#[test]
fn rocket_serves_templates() {
    use rocket::{get, local::blocking::Client, routes};
    templates!("rocket");

    #[get("/page")]
    fn page() -> Page<'static, &'static str> {
        Page("<", &())
    }

    #[get("/<name>")]
    fn text(name: &str) -> Text {
        Text(if name == "text" { Ok("<") } else { Err("no stock") })
    }

    #[get("/picture")]
    fn picture() -> Picture {
        Picture
    }

    // Otherwise Rocket would install a logger of its own.
    start_logging();
    let client =
        Client::untracked(rocket::build().mount("/", routes![page, text, picture])).unwrap();
    check("rocket_serves_templates", |path| {
        let response = client.get(format!("/{path}")).dispatch();
        let content_type = response.headers().get_one("content-type").unwrap().into();
        (response.status().code, content_type, response.into_string().unwrap())
    });
}

#[test]
fn poem_serves_templates() {
    use poem::{Route, endpoint::make_sync, test::TestClient};
    templates!("poem");
    let routes = Route::new()
        .at("/page", make_sync(|_| Page("<", &())))
        .at("/text", make_sync(|_| Text(Ok("<"))))
        .at("/failed", make_sync(|_| Text(Err("no stock"))))
        .at("/picture", make_sync(|_| Picture));
    let client = TestClient::new(routes);
    check("poem_serves_templates", |path| {
        let response = block_on(client.get(format!("/{path}")).send()).0;
        let (status, content_type) =
            (response.status().as_u16(), response.content_type().unwrap().into());
        (status, content_type, block_on(response.into_body().into_string()).unwrap())
    });
}

#[test]
fn salvo_serves_templates() {
    use salvo::prelude::*;
    use salvo::test::{ResponseExt, TestClient};
    templates!("salvo");

    #[handler]
    async fn page() -> Page<'static, &'static str> {
        Page("<", &())
    }

    #[handler]
    async fn others(request: &mut Request, response: &mut Response) {
        match request.uri().path() {
            "/text" => response.render(Text(Ok("<"))),
            "/picture" => response.render(Picture),
            _ => response.status_code(StatusCode::CREATED).render(Text(Err("no stock"))),
        }
    }

    let routes = Router::new()
        .push(Router::with_path("page").get(page))
        .push(Router::with_path("{name}").get(others));
    let service = Service::new(routes);
    check("salvo_serves_templates", |path| {
        let mut response =
            block_on(TestClient::get(format!("http://localhost/{path}")).send(&service));
        let content_type = response.headers()["content-type"].to_str().unwrap().into();
        (
            response.status_code.unwrap().as_u16(),
            content_type,
            block_on(response.take_string()).unwrap(),
        )
    });
    assert_eq!(mustache_runtime::Template::render(&Picture), "<svg/>");
}

#[test]
fn warp_serves_templates() {
    use warp::Filter;
    templates!("warp");
    let routes = (warp::path("page").map(|| Page("<", &())))
        .or(warp::path("text").map(|| Text(Ok("<"))))
        .or(warp::path("failed").map(|| Text(Err("no stock"))))
        .or(warp::path("picture").map(|| Picture));
    check("warp_serves_templates", |path| {
        let response = block_on(warp::test::request().path(&format!("/{path}")).reply(&routes));
        let content_type = response.headers()["content-type"].to_str().unwrap().into();
        (response.status().as_u16(), content_type, String::from_utf8_lossy(response.body()).into())
    });
}

fn block_on<F: Future>(future: F) -> F::Output {
    tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap().block_on(future)
}

fn start_logging() {
    _ = log::set_logger(&LOGGER);
    log::set_max_level(log::LevelFilter::Warn);
}

fn check_server(test: &str, serve: fn(TcpListener)) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap();
    thread::spawn(move || serve(listener));
    check(test, |path| {
        let (mut stream, mut response) = (TcpStream::connect(address).unwrap(), String::new());
        write!(stream, "GET /{path} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
            .unwrap();
        stream.read_to_string(&mut response).unwrap();
        let (head, body) = response.split_once("\r\n\r\n").unwrap();
        let content_type =
            head.lines().find_map(|line| line.strip_prefix("content-type: ")).unwrap();
        (head.split(' ').nth(1).unwrap().parse().unwrap(), content_type.into(), body.into())
    });
}

/// `get` gives the status, the content type and the body for a path.
fn check(test: &str, get: impl Fn(&str) -> (u16, String, String)) {
    start_logging();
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
        assert_eq!(get(path), (status, content_type.into(), body.into()), "{path}");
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
