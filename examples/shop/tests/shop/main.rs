//! The running shop, over HTTP and in a browser.

mod browser;
mod reloading;

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};

use browser::Browser;
use serde_json::json;

const SCRIPT_NAME: &str = "<script>document.title = 'hacked'</script>";

/// A process that ends with its test.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        _ = self.0.kill();
        _ = self.0.wait();
    }
}

/// Starts the shop on a free port, and returns its URL.
fn start() -> (Running, String) {
    start_with(Command::new(env!("CARGO_BIN_EXE_mustache-shop")))
}

fn start_with(mut command: Command) -> (Running, String) {
    let mut shop = Running(command.arg("0").stdout(Stdio::piped()).spawn().unwrap());
    let url = BufReader::new(shop.0.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    (shop, url)
}

fn get(url: &str, path: &str) -> String {
    let (mut stream, mut response) =
        (TcpStream::connect(&url["http://".len()..]).unwrap(), String::new());
    write!(stream, "GET {path} HTTP/1.0\r\n\r\n").unwrap();
    stream.read_to_string(&mut response).unwrap();
    response
}

#[test]
fn pages_and_fragment() {
    let (_shop, url) = start();
    let (page, fragment) = (get(&url, "/"), get(&url, "/products"));
    assert!(
        page.contains("<title>Products · Pots &amp; Pans</title>") && !page.contains("<table>")
    );
    assert!(fragment.contains("&lt;script&gt;") && !fragment.contains("<html"));
    assert!(get(&url, "/buy/3").contains("Ivory, €9.05."));
    assert!(get(&url, "/buy/99").contains("404 Not Found"));
}

#[test]
#[ignore = "needs Chromium, on PATH or named by CHROMIUM"]
fn the_button_fetches_the_table() {
    let (_shop, url) = start();
    let mut browser = Browser::open(&url);
    assert_eq!(
        browser.wait_for("document.querySelector('#products p')?.textContent"),
        "No products are loaded yet."
    );

    browser.click("#get-products");
    browser.wait_for("document.querySelector('tbody')?.rows.length");
    let rows = browser.wait_for("[...document.querySelector('tbody').rows].map(row => [...row.cells].map(cell => cell.innerText))");
    let expected = json!([
        ["Cast-iron teapot", "Charcoal", "€48.50", "Buy"],
        ["Gooseneck kettle", "Copper", "€72.00", "Buy"],
        ["Cups & saucers, set of four", "Celadon", "€31.99", "Out of stock"],
        ["Crème brûlée dish", "Ivory", "€9.05", "Buy"],
        [SCRIPT_NAME, "Signal red", "€13.37", "Buy"],
    ]);
    assert_eq!(rows, expected);
    assert_eq!(browser.wait_for("document.querySelectorAll('#products script').length"), 0);
    assert_eq!(
        browser.wait_for("performance.getEntriesByType('resource').map(entry => entry.name)"),
        json!([format!("{url}/products")])
    );

    // Here the name is parsed as part of a whole page, where a script would run.
    browser.click("a[href='/buy/4']");
    assert_eq!(
        browser.wait_for(
            "location.pathname == '/buy/4' ? document.querySelector('h1')?.textContent : null"
        ),
        SCRIPT_NAME
    );
    assert_eq!(browser.wait_for("document.title"), format!("{SCRIPT_NAME} · Pots & Pans"));
}

#[test]
#[ignore = "needs Chromium, on PATH or named by CHROMIUM"]
fn a_search_comes_back_in_a_link_and_in_a_script() {
    let (_shop, url) = start();
    let mut browser = Browser::open(&url);
    for (text, found) in [("s & s", 1), (r#"</script>"'\ 100% #é"#, 0)] {
        browser.wait_for(&format!(
            "(q = document.forms[0].q, q.value = {}, q.form.submit(), 1)",
            json!(text)
        ));
        let seen = browser.wait_for(&format!(
            "query != {} ? null : [
                document.forms[0].q.value,
                new URL(document.getElementById('this-search').href).searchParams.get('q'),
                document.querySelectorAll('tbody tr').length,
            ]",
            json!(text)
        ));
        assert_eq!(seen, json!([text, text, found]));
    }
}
