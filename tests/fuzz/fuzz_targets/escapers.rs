//! Escaped text and printed numbers, against plain versions, into strings of any capacity.

#![no_main]

use mustache_runtime::Template;

#[derive(Template)]
#[template(source = "{{text}}|{{{text}}}|{{integer}}|{{double}}|{{single}}")]
struct Html<'a> {
    text: &'a str,
    integer: i64,
    double: f64,
    single: f32,
}

#[derive(Template)]
#[template(source = r#""{{.}}""#, escape = "json")]
struct Json<'a>(&'a str);

libfuzzer_sys::fuzz_target!(|input: (u16, i64, f64, f32, &str)| {
    let (capacity, integer, double, single, text) = input;
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\'', "&#39;")];
    let escaped = entities
        .iter()
        .fold(text.to_owned(), |text, (special, entity)| text.replace(*special, entity));

    let mut html = String::with_capacity(capacity.into());
    Html { text, integer, double, single }.render_into(&mut html).unwrap();
    assert_eq!(html, format!("{escaped}|{text}|{integer}|{double}|{single}"));

    let mut json = Vec::new();
    Json(text).write_to(&mut json).unwrap();
    assert_eq!(json, serde_json::to_vec(text).unwrap());
});
