#![deny(deprecated)]

#[derive(mustache_runtime::Template)]
#[template(source = "{{#a}}{{this}}{{else}}{{/a}}\n{{../a}}{{.a}}{{%PRAGMA}}\n{{!-- a }} b --}}")]
struct Page(serde_json::Value);

fn main() {}
