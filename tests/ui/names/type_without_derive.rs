use mustache_runtime::Template;

struct Product {
    name: String,
}

#[derive(Template)]
#[template(source = "{{#products}}{{name}}{{/products}}\n{{best.name}}")]
struct Page {
    products: Vec<Product>,
    best: Product,
}

fn main() {
    let _ = Page::render;
}
