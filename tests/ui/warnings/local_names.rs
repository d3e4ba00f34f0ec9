#![deny(deprecated)]

use mustache_runtime::{Context, Template};

#[derive(Context)]
struct Book {
    title: &'static str,
}

#[derive(Template)]
#[template(extended, partials(chip = "{{text}}"))]
#[template(source = r#"{{%let title="Books" spare=1 _quiet=2}}{{#books}}{{title}}{{/books}}
{{>chip text="Hi {{name}}" size=2}}{{name | or "nobody"}}"#)]
struct Shelf {
    books: Vec<Book>,
    name: &'static str,
}

fn main() {}
