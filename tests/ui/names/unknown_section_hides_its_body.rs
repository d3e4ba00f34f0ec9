use mustache_runtime::{Context, Template};

#[derive(Context)]
struct Product {
    name: String,
}

#[derive(Template)]
#[template(source = "{{#prodcuts}}{{name}}{{/prodcuts}}")]
struct Page {
    products: Vec<Product>,
}

fn main() {
    let _ = Page::render;
}
