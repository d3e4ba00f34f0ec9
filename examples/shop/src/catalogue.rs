//! The products, as the JSON file has them and as templates read them.

use std::{fs, io};

use mustache_runtime::Context;
use serde::Deserialize;

#[derive(Context, Deserialize)]
pub struct Product {
    pub id: u32,
    name: String,
    colour: String,
    swatch: String,
    cents: u32,
    stock: u32,
}

/// The filter `euros`.
pub fn euros(cents: u32) -> String {
    format!("€{}.{:02}", cents / 100, cents % 100)
}

pub fn load() -> io::Result<Vec<Product>> {
    let file = fs::read(concat!(env!("CARGO_MANIFEST_DIR"), "/products.json"))?;
    Ok(serde_json::from_slice(&file)?)
}

pub fn search<'a>(products: &'a [Product], query: &str) -> Vec<&'a Product> {
    let query = query.to_lowercase();
    products.iter().filter(|product| product.name.to_lowercase().contains(&query)).collect()
}
