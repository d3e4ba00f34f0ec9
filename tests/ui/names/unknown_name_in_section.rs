use mustache_runtime::{Context, Template};

#[derive(Context)]
struct Product {
    name: String,
}

#[derive(Template)]
#[template(source = "{{#products}}{{nmae}} {{shop}}\n{{nmae}}{{/products}}")]
struct Page {
    shop: String,
    products: Vec<Product>,
}

fn main() {
    let _ = Page::render;
}
