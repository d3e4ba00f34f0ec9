//! The products, as the JSON file has them and as templates read them.

use std::{fmt, fs, io};

use mustache_runtime::Context;
use serde::Deserialize;

#[derive(Context, Deserialize)]
#[template(methods(price -> Price))]
pub struct Product {
    name: String,
    colour: String,
    swatch: String,
    cents: u32,
    stock: u32,
}

impl Product {
    fn price(&self) -> Price {
        Price(self.cents)
    }
}

/// Any `Display` type prints, which is how a template gets a format of your choice.
pub struct Price(u32);

impl fmt::Display for Price {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "€{}.{:02}", self.0 / 100, self.0 % 100)
    }
}

pub fn load() -> io::Result<Vec<Product>> {
    let file = fs::read(concat!(env!("CARGO_MANIFEST_DIR"), "/products.json"))?;
    Ok(serde_json::from_slice(&file)?)
}
