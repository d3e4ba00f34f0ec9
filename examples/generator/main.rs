//! Rust source code from a description in JSON: `cargo run --example generator [-- FILE]`.

use std::{env, error::Error, fs};

use mustache_runtime::{Context, Template};
use serde::Deserialize;

/// Source code is no HTML, and has braces of its own, so the tags are `<% %>`.
#[derive(Deserialize, Template)]
#[template(
    path = "types.rs.mustache",
    dir = "examples/generator",
    escape = "none",
    delimiters = "<% %>"
)]
#[template(filters(snake_case, quoted))]
struct Description {
    #[serde(default)]
    enums: Vec<Enum>,
    #[serde(default)]
    structs: Vec<Struct>,
}

#[derive(Deserialize, Context)]
struct Enum {
    name: String,
    variants: Vec<String>,
}

#[derive(Deserialize, Context)]
struct Struct {
    name: String,
    doc: Option<String>,
    fields: Vec<Field>,
}

#[derive(Deserialize, Context)]
struct Field {
    name: String,
    r#type: String,
    #[serde(default)]
    optional: bool,
}

fn snake_case(name: &str) -> String {
    let lower = |(index, letter): (usize, char)| {
        (index > 0 && letter.is_uppercase()).then_some('_').into_iter().chain(letter.to_lowercase())
    };
    name.char_indices().flat_map(lower).collect()
}

fn quoted(text: &str) -> String {
    format!("{text:?}")
}

fn main() -> Result<(), Box<dyn Error>> {
    let json =
        env::args().nth(1).map_or(Ok(include_str!("orders.json").into()), fs::read_to_string)?;
    print!("{}", serde_json::from_str::<Description>(&json)?.try_render()?);
    Ok(())
}
