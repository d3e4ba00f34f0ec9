//! A small shop on the loopback interface: `cargo run [-- PORT]`.
//!
//! With `cargo run --features reload`, a refresh shows each edit to a template.

mod catalogue;

use std::{env, error::Error, net::Ipv4Addr};

use axum::extract::{Path, Query, State};
use axum::http::StatusCode;
use axum::{Router, routing::get};
use catalogue::Product;
use mustache_runtime::Template;
use serde::Deserialize;
use tokio::net::TcpListener;

type Products = State<&'static [Product]>;

const SHOP: &str = "Pots & Pans";

#[derive(Template)]
#[template(path = "products.mustache")]
struct ProductsPage {
    query: String,
    products: Vec<&'static Product>,
}

/// One block of the same file, for the page to fetch.
#[derive(Template)]
#[template(path = "products.mustache", block = "table")]
struct ProductTable {
    query: String,
    products: Vec<&'static Product>,
}

#[derive(Template)]
#[template(path = "order.mustache")]
struct OrderPage {
    product: &'static Product,
}

#[derive(Deserialize)]
struct Search {
    #[serde(default)]
    q: String,
}

async fn page(State(all): Products, Query(Search { q }): Query<Search>) -> ProductsPage {
    let products = if q.is_empty() { Vec::new() } else { catalogue::search(all, &q) };
    ProductsPage { query: q, products }
}

async fn table(State(all): Products, Query(Search { q }): Query<Search>) -> ProductTable {
    ProductTable { products: catalogue::search(all, &q), query: q }
}

async fn order(State(all): Products, Path(id): Path<u32>) -> Result<OrderPage, StatusCode> {
    let product = all.iter().find(|product| product.id == id).ok_or(StatusCode::NOT_FOUND)?;
    Ok(OrderPage { product })
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn Error>> {
    let port = env::args().nth(1).map_or(Ok(3000), |port| port.parse())?;
    let routes = Router::new()
        .route("/", get(page))
        .route("/products", get(table))
        .route("/buy/{id}", get(order))
        .with_state(&*catalogue::load()?.leak());
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await?;
    println!("http://{}", listener.local_addr()?);
    Ok(axum::serve(listener, routes).await?)
}
