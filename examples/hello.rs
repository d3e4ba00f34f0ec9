//! The smallest useful template: `cargo run --example hello`.

use mustache_runtime::{Context, Template};

#[derive(Template)]
#[template(path = "hello.mustache", dir = "examples/templates", filters)]
struct Page<'a> {
    shop: &'a str,
    products: Vec<Product>,
}

#[derive(Context)]
struct Product {
    name: &'static str,
    price: f64,
    in_stock: bool,
}

fn main() {
    let products = vec![
        Product { name: "Kettle", price: 24.5, in_stock: true },
        Product { name: "Teapot", price: 18.0, in_stock: false },
    ];
    print!("{}", Page { shop: "Pots & Pans", products }.render());
}
