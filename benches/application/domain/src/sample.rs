//! Seeded data for the pages.

use chrono::TimeDelta;
use fastrand::Rng;

use crate::*;

const WORDS: [&str; 24] = [
    "copper", "kettle", "linen", "apron", "oak", "board", "with", "a", "lid", "for", "the",
    "table", "café", "glazed", "bowl", "small", "and", "sturdy", "salt", "jar", "brass", "hook",
    "set", "of",
];
const TAGS: [&str; 6] = ["kitchen", "new in", "gifts & sets", "handmade", "sale", "café"];
const COUNTRIES: [(&str, &str); 12] = [
    ("AT", "Austria"),
    ("BE", "Belgium"),
    ("CI", "Côte d'Ivoire"),
    ("DE", "Germany"),
    ("DK", "Denmark"),
    ("ES", "Spain"),
    ("FR", "France"),
    ("IE", "Ireland"),
    ("IT", "Italy"),
    ("NL", "Netherlands"),
    ("PL", "Poland"),
    ("SE", "Sweden"),
];

pub fn sample() -> Shop {
    let rng = &mut Rng::with_seed(1);
    Shop {
        session: session(rng),
        listing: Listing {
            search: "copper & brass".into(),
            query: "q=copper%20%26%20brass&status=open&sort=-placed".into(),
            page: 3,
            pages: (1..=9).collect(),
        },
        settings: settings(),
        figures: ["Today", "This week", "This month", "Refunds"]
            .map(|label| figure(label, rng))
            .into(),
        sales: (1..=30).map(|day| sale(day, rng)).collect(),
        products: (0..48).map(|_| product(rng)).collect(),
        orders: (0..90).map(|_| order(rng)).collect(),
    }
}

fn session(rng: &mut Rng) -> Session {
    Session {
        shop: "Pots & Pans".into(),
        language: "en".into(),
        version: "4.12.0".into(),
        accent: "#4f46e5".into(),
        token: (0..43).map(|_| rng.alphanumeric()).collect(),
        support: "help@shop.example".into(),
        user: person(rng),
        notice: Some("Your changes were saved.".into()),
    }
}

fn settings() -> Settings {
    Settings {
        name: "Pots & Pans".into(),
        mail: "orders@shop.example".into(),
        site: "https://shop.example/".into(),
        street: "12 Harbour Lane".into(),
        city: "Cork".into(),
        days: 2,
        country: "IE".into(),
        countries: COUNTRIES
            .map(|(code, label)| Choice { code: code.into(), label: label.into() })
            .into(),
        sends_digest: true,
        is_paused: false,
    }
}

fn figure(label: &str, rng: &mut Rng) -> Figure {
    Figure { label: label.into(), amount: money(9_000_000, rng), change: rng.i32(-20..40) }
}

fn sale(day: u8, rng: &mut Rng) -> Sale {
    Sale { day: format!("2026-06-{day:02}"), orders: rng.u32(..300), cents: rng.u64(..2_000_000) }
}

fn order(rng: &mut Rng) -> Order {
    let placed = time(rng);
    Order {
        id: id(rng),
        number: rng.u32(10_000..99_999),
        customer: person(rng),
        placed,
        due: placed.date() + TimeDelta::days(3),
        status: [Status::Open, Status::Packed, Status::Shipped, Status::Cancelled][rng.usize(..4)],
        channel: [Channel::Web, Channel::Marketplace][rng.usize(..2)],
        packed: rng.u8(..=100),
        total: money(25_000, rng),
        lines: (0..8).map(|_| line(rng)).collect(),
        notes: (0..5).map(|_| note(rng)).collect(),
    }
}

fn line(rng: &mut Rng) -> Line {
    Line { product: product(rng), quantity: rng.u16(1..12), amount: money(9000, rng) }
}

fn note(rng: &mut Rng) -> Note {
    Note {
        id: id(rng),
        author: person(rng),
        written: time(rng),
        text: format!("The customer's {}.", words(rng.usize(5..30), rng)),
        link: rng.bool().then(|| format!("https://post.example/track?id={}&lang=en", rng.u64(..))),
    }
}

fn product(rng: &mut Rng) -> Product {
    let (id, name) = (id(rng), words(rng.usize(2..5), rng));
    Product {
        id,
        slug: name.replace(' ', "-"),
        name,
        description: words(rng.usize(15..45), rng),
        picture: format!("https://cdn.example/products/{id}.webp?w=640&h=640"),
        tags: (0..rng.usize(1..4)).map(|_| TAGS[rng.usize(..TAGS.len())].into()).collect(),
        price: money(9000, rng),
        former_price: (rng.u8(..4) == 0).then(|| money(12_000, rng)),
        stock: rng.u32(..40).saturating_sub(6),
    }
}

fn person(rng: &mut Rng) -> Person {
    let (id, number) = (id(rng), rng.u32(..100_000));
    Person {
        id,
        name: format!("Customer {number}"),
        mail: format!("customer.{number}@mail.example"),
        picture: rng.bool().then(|| format!("/avatars/{id}.webp")),
        colour: format!("#{:06x}", rng.u32(..1 << 24)),
    }
}

fn id(rng: &mut Rng) -> Uuid {
    Uuid::from_u128(rng.u128(..))
}

fn money(most_cents: i64, rng: &mut Rng) -> Decimal {
    Decimal::new(rng.i64(100..most_cents), 2)
}

fn time(rng: &mut Rng) -> NaiveDateTime {
    let day = NaiveDate::from_yo_opt(2026, rng.u32(1..=365));
    day.and_then(|day| day.and_hms_opt(rng.u32(..24), rng.u32(..60), 0))
        .expect("a time of that year")
}

fn words(count: usize, rng: &mut Rng) -> String {
    (0..count).map(|_| WORDS[rng.usize(..WORDS.len())]).collect::<Vec<_>>().join(" ")
}
