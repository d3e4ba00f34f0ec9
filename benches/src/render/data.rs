//! The data of the workloads, from a fixed seed.

use std::ops::RangeInclusive;

use fastrand::Rng;
use mustache_runtime::{Context, Template};
use ramhorns::Content;
use serde::Serialize;

use crate::displayed::{Address, Day, OrderId, Status};

#[derive(Context, Content, Serialize)]
pub struct Row {
    pub cells: Vec<Cell>,
}

/// A bare number to every engine but Ramhorns, which has no `{{.}}` and reads it as `{{0}}`.
#[derive(Context, Content, Serialize)]
pub struct Cell(pub usize);

#[derive(Context, Content, Serialize)]
pub struct Team {
    pub name: String,
    pub score: u8,
    pub champion: bool,
}

#[derive(Clone, Context, Content, Serialize)]
pub struct Post {
    pub id: u32,
    pub text: String,
}

#[derive(Context, Content, Serialize)]
pub struct User {
    pub id: u64,
    pub name: String,
}

#[derive(Context, Content, Serialize)]
pub struct Category {
    pub title: String,
    pub products: Vec<Product>,
}

#[derive(Context, Content, Serialize)]
#[template(methods(cents -> u64, is_popular -> bool))]
pub struct Product {
    pub sku: u64,
    pub name: String,
    pub description: String,
    pub price: f64,
    pub views: u32,
    pub in_stock: bool,
    pub badge: Option<Tag>,
    pub tags: Vec<Tag>,
}

impl Product {
    pub fn cents(&self) -> u64 {
        (self.price * 100.0) as u64
    }

    pub fn is_popular(&self) -> bool {
        self.views > 4_000_000
    }

    pub fn times(&self, count: u64) -> u64 {
        self.cents() * count
    }
}

#[derive(Context, Content, Serialize)]
pub struct Tag {
    pub label: String,
}

#[derive(Context, Content, Serialize)]
pub struct Order {
    pub id: OrderId,
    pub address: Address,
    pub day: Day,
    pub status: Status,
    pub country: String,
    pub city: String,
    pub weight: f64,
    pub latitude: f64,
}

#[derive(Context, Content, Serialize)]
pub struct Panel {
    pub a: Setting,
    pub b: Setting,
    pub c: Setting,
    pub d: Setting,
    pub e: Setting,
    pub f: Setting,
}

impl Panel {
    pub fn settings(&self) -> [&Setting; 6] {
        [&self.a, &self.b, &self.c, &self.d, &self.e, &self.f]
    }
}

#[derive(Context, Content, Serialize)]
pub struct Setting {
    pub key: String,
    pub title: String,
    pub help: String,
    pub field: String,
    pub value: String,
    pub limit: u16,
    pub unit: String,
    pub changes: u32,
    pub editor: String,
    pub year: i32,
}

#[derive(Template)]
#[template(path = "mustache/tree.mustache")]
pub struct Comment {
    pub id: u32,
    pub author: String,
    pub text: String,
    pub replies: Vec<Comment>,
}

pub struct Data(Rng);

impl Data {
    pub fn new() -> Self {
        Self(Rng::with_seed(1))
    }

    pub fn table() -> Vec<Row> {
        (0..100).map(|_| Row { cells: (0..100).map(Cell).collect() }).collect()
    }

    pub fn teams() -> Vec<Team> {
        let teams = [("Northgate", 43), ("Harbour", 27), ("Old Mill", 22), ("Westbrook", 12)];
        teams.map(|(name, score)| Team { name: name.into(), score, champion: score == 43 }).into()
    }

    /// Posts with a length in `lengths`, in which one byte in `rarity` needs escaping.
    pub fn posts(
        &mut self,
        count: u32,
        lengths: RangeInclusive<usize>,
        rarity: usize,
    ) -> Vec<Post> {
        (0..count)
            .map(|index| Post { id: 1000 + index * 37, text: self.text(lengths.clone(), rarity) })
            .collect()
    }

    pub fn categories(&mut self) -> Vec<Category> {
        (0..6)
            .map(|_| Category {
                title: self.words(2),
                products: (0..12).map(|_| self.product()).collect(),
            })
            .collect()
    }

    /// A comment with four replies to each, `depth` levels down.
    pub fn comment(&mut self, depth: usize) -> Comment {
        let replies =
            (0..if depth == 0 { 0 } else { 4 }).map(|_| self.comment(depth - 1)).collect();
        Comment {
            id: self.0.u32(..100_000),
            author: self.words(1),
            text: self.text(10..=120, 60),
            replies,
        }
    }

    pub fn order(&mut self) -> Order {
        Order {
            id: OrderId(self.0.u32(100_000..10_000_000)),
            address: Address(self.0.u32(..).into()),
            day: Day(self.0.u16(2020..2027), self.0.u8(1..13), self.0.u8(1..29)),
            status: [Status::New, Status::Paid, Status::Shipped][self.0.usize(..3)],
            country: (0..2).map(|_| self.0.uppercase()).collect(),
            city: self.words(1),
            weight: f64::from(self.0.u32(..90) * 10 + self.0.u32(1..10)) / 10.0,
            latitude: f64::from(self.0.i32(-900_000..900_000) * 10 + 1) / 100_000.0,
        }
    }

    pub fn panel(&mut self) -> Panel {
        let [a, b, c, d, e, f] = std::array::from_fn(|_| Setting {
            key: self.text(4..=12, 1000),
            title: self.words(2),
            help: self.text(20..=90, 100),
            field: self.text(4..=20, 1000),
            value: self.text(0..=24, 100),
            limit: self.0.u16(8..2000),
            unit: self.text(1..=3, 1000),
            changes: self.0.u32(..50),
            editor: self.words(1),
            year: self.0.i32(2015..2027),
        });
        Panel { a, b, c, d, e, f }
    }

    pub fn product(&mut self) -> Product {
        let (description, tags) = (self.0.usize(6..24), self.0.usize(..5));
        Product {
            sku: self.0.u64(1_000_000_000_000..9_000_000_000_000),
            name: self.words(3),
            description: self.words(description),
            // Never whole, since the engines differ on whether to print `.0`.
            price: f64::from(self.0.u32(1..900) * 100 + self.0.u32(1..100)) / 100.0,
            views: self.0.u32(..5_000_000),
            in_stock: self.0.u8(..5) > 0,
            badge: self.0.bool().then(|| Tag { label: self.words(1) }),
            tags: (0..tags).map(|_| Tag { label: self.words(1) }).collect(),
        }
    }

    fn words(&mut self, count: usize) -> String {
        const WORDS: &str = "Kanne Tasse grün Größe für und mit aus Edelstahl Gusseisen Porzellan \
            handgefertigt spülmaschinenfest Küche crème brûlée 抹茶 急須 чайник Set Deckel Sieb \
            Liter leicht robust schön Tee Kaffee Geschenk neu Salz&Pfeffer 12\"";
        let words: Vec<_> = WORDS.split(' ').collect();
        (0..count).map(|_| words[self.0.usize(..words.len())]).collect::<Vec<_>>().join(" ")
    }

    fn text(&mut self, lengths: RangeInclusive<usize>, rarity: usize) -> String {
        let length = self.0.usize(lengths);
        let character = |_| match (self.0.usize(..rarity), self.0.u8(..6)) {
            (0, _) => char::from(b"<>&\"'"[self.0.usize(..5)]),
            (_, 0) => ' ',
            _ => self.0.lowercase(),
        };
        (0..length).map(character).collect()
    }
}
