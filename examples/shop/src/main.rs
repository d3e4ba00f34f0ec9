//! A small shop on the loopback interface: `cargo run [-- PORT]`.

mod catalogue;

use std::{env, error::Error, net::Ipv4Addr};

use axum::extract::{Path, State};
use axum::http::StatusCode;
use axum::response::Html;
use axum::{Router, routing::get};
use catalogue::Product;
use mustache_runtime::Template;
use tokio::net::TcpListener;

type Products = State<&'static [Product]>;

const SHOP: &str = "Pots & Pans";

#[derive(Template)]
#[template(path = "products.mustache")]
struct ProductsPage<'a> {
    shop: &'a str,
    products: &'a [Product],
}

/// One block of the same file, for the page to fetch.
#[derive(Template)]
#[template(path = "products.mustache", block = "table")]
struct ProductTable<'a> {
    products: &'a [Product],
}

#[derive(Template)]
#[template(path = "order.mustache")]
struct OrderPage<'a> {
    shop: &'a str,
    product: &'a Product,
}

async fn page() -> Html<String> {
    Html(ProductsPage { shop: SHOP, products: &[] }.render())
}

async fn table(State(products): Products) -> Html<String> {
    Html(ProductTable { products }.render())
}

async fn order(
    State(products): Products,
    Path(index): Path<usize>,
) -> Result<Html<String>, StatusCode> {
    let product = products.get(index).ok_or(StatusCode::NOT_FOUND)?;
    Ok(Html(OrderPage { shop: SHOP, product }.render()))
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn Error>> {
    let port = env::args().nth(1).map_or(Ok(3000), |port| port.parse())?;
    let routes = Router::new()
        .route("/", get(page))
        .route("/products", get(table))
        .route("/buy/{index}", get(order))
        .with_state(&*catalogue::load()?.leak());
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await?;
    println!("http://{}", listener.local_addr()?);
    Ok(axum::serve(listener, routes).await?)
}
