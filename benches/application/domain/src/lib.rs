//! The data of a shop's back office. Like a database crate, it knows no template engine.

mod sample;

use std::fmt::{self, Display, Formatter};

pub use chrono::{NaiveDate, NaiveDateTime};
pub use rust_decimal::Decimal;
pub use sample::sample;
pub use uuid::Uuid;

/// Each page's name and its render, the smallest first.
pub type Pages = [(&'static str, fn(&Shop) -> String); 6];

pub struct Shop {
    pub session: Session,
    pub listing: Listing,
    pub settings: Settings,
    pub figures: Vec<Figure>,
    pub sales: Vec<Sale>,
    pub products: Vec<Product>,
    pub orders: Vec<Order>,
}

pub struct Session {
    pub shop: String,
    pub language: String,
    pub version: String,
    pub accent: String,
    pub token: String,
    pub support: String,
    pub user: Person,
    pub notice: Option<String>,
}

pub struct Person {
    pub id: Uuid,
    pub name: String,
    pub mail: String,
    pub picture: Option<String>,
    pub colour: String,
}

pub struct Listing {
    pub search: String,
    /// The request's own query string, which is encoded already.
    pub query: String,
    pub page: u32,
    pub pages: Vec<u32>,
}

pub struct Order {
    pub id: Uuid,
    pub number: u32,
    pub customer: Person,
    pub placed: NaiveDateTime,
    pub due: NaiveDate,
    pub status: Status,
    pub channel: Channel,
    pub packed: u8,
    pub total: Decimal,
    pub lines: Vec<Line>,
    pub notes: Vec<Note>,
}

pub struct Line {
    pub product: Product,
    pub quantity: u16,
    pub amount: Decimal,
}

pub struct Note {
    pub id: Uuid,
    pub author: Person,
    pub written: NaiveDateTime,
    pub text: String,
    pub link: Option<String>,
}

pub struct Product {
    pub id: Uuid,
    pub name: String,
    pub slug: String,
    pub description: String,
    pub picture: String,
    pub tags: Vec<String>,
    pub price: Decimal,
    pub former_price: Option<Decimal>,
    pub stock: u32,
}

pub struct Figure {
    pub label: String,
    pub amount: Decimal,
    pub change: i32,
}

pub struct Settings {
    pub name: String,
    pub mail: String,
    pub site: String,
    pub street: String,
    pub city: String,
    pub days: u8,
    pub country: String,
    pub countries: Vec<Choice>,
    pub sends_digest: bool,
    pub is_paused: bool,
}

pub struct Choice {
    pub code: String,
    pub label: String,
}

#[derive(serde::Serialize)]
pub struct Sale {
    pub day: String,
    pub orders: u32,
    pub cents: u64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Status {
    Open,
    Packed,
    Shipped,
    Cancelled,
}

impl Display for Status {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Open => "Open",
            Self::Packed => "Ready to ship",
            Self::Shipped => "On its way",
            Self::Cancelled => "Cancelled",
        })
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Channel {
    Web,
    Marketplace,
}

impl Display for Channel {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Web => "Web shop",
            Self::Marketplace => "Marketplace",
        })
    }
}

/// A time as the pages show it.
pub fn moment(time: &NaiveDateTime) -> impl Display + use<> {
    time.format("%-d %b %Y, %H:%M")
}
