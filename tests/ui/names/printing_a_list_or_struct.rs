use mustache_runtime::{Context, Template};

#[derive(Context)]
struct Product {
    name: String,
}

#[derive(Template)]
#[template(source = "{{tags}} {{best}}")]
struct Page {
    tags: Vec<String>,
    best: Product,
}

fn main() {
    let _ = Page::render;
}
