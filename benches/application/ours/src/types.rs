//! The names that templates may use in the other crate's types. `Channel` is only printed.

use domain::*;

mustache_runtime::remote! {
    pub Domain;
    struct Session {
        shop: String,
        language: String,
        version: String,
        accent: String,
        token: String,
        support: String,
        user: Person,
        notice: Option<String>,
    }
    struct Person {
        id: Uuid,
        name: String,
        mail: String,
        picture: Option<String>,
        colour: String,
    }
    struct Listing {
        search: String,
        query: String,
        page: u32,
        pages: Vec<u32>,
    }
    struct Order {
        id: Uuid,
        number: u32,
        customer: Person,
        placed: NaiveDateTime,
        due: NaiveDate,
        status: Status,
        channel: Channel,
        packed: u8,
        total: Decimal,
        lines: Vec<Line>,
        notes: Vec<Note>,
    }
    struct Line {
        product: Product,
        quantity: u16,
        amount: Decimal,
    }
    struct Note {
        id: Uuid,
        author: Person,
        written: NaiveDateTime,
        text: String,
        link: Option<String>,
    }
    struct Product {
        id: Uuid,
        name: String,
        slug: String,
        description: String,
        picture: String,
        tags: Vec<String>,
        price: Decimal,
        former_price: Option<Decimal>,
        stock: u32,
    }
    struct Figure {
        label: String,
        amount: Decimal,
        change: i32,
    }
    struct Settings {
        name: String,
        mail: String,
        site: String,
        street: String,
        city: String,
        days: u8,
        country: String,
        countries: Vec<Choice>,
        sends_digest: bool,
        is_paused: bool,
    }
    struct Choice {
        code: String,
        label: String,
    }
    enum Status { Open, Packed, Shipped, Cancelled }
}
