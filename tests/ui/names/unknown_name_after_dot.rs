use mustache_runtime::{Context, Template};

#[derive(Context)]
struct Product {
    name: String,
}

#[derive(Template)]
#[template(source = "{{best.nmae.first}}")]
struct Page {
    best: Option<Product>,
}

fn main() {
    let _ = Page::render;
}
