//! Contextual escaping, against html5ever. The input is a template, a form feed and a value.
//!
//! The feature `reload` renders the template, since it is not known at compile time.

#![no_main]

#[allow(dead_code, reason = "only the property test knows what each of its places decodes")]
#[path = "../../pages/src/parser.rs"]
mod parser;

use std::{fs, path::Path};

use mustache_runtime::Template;

#[derive(Template)]
#[template(path = "page.html", dir = ["target/edited", "."], escape = "contextual", filters)]
struct Page<'a> {
    v: &'a str,
    on: bool,
    off: bool,
    twice: [(); 2],
}

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (template, value) =
        input.split_once('\x0c').unwrap_or((input, "'\"--></script></title><b "));
    // Raw tags are trusted, and the fuzzer is not to read files as partials.
    let has_sigil = |rest: &str| rest.trim_start().starts_with(['{', '&', '>', '<', '=']);
    // Whether text is blank decides what elements a parser makes up around it.
    let is_blank = value.bytes().all(|byte| byte <= b' ');
    if is_blank || template.contains("{{{") || template.split("{{").skip(1).any(has_sigil) {
        return;
    }
    let folder = Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/target/edited"));
    fs::create_dir_all(folder)
        .and_then(|()| fs::write(folder.join("page.html"), template))
        .unwrap();
    let render = |v: &str| Page { v, on: true, off: false, twice: [(); 2] }.try_render();
    // A comparison or a filter that fails makes another page for another value.
    if render(value).is_ok()
        && render("x").is_ok()
        && !["eq", "lt", "gt"].iter().any(|test| template.contains(test) && template.contains('|'))
    {
        parser::read_alike(&|value| render(value).unwrap_or_default(), value).unwrap();
    }
});
