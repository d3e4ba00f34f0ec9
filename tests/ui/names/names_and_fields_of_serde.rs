use mustache_runtime::{Context, Template};
use serde::Serialize;

#[derive(Context, Serialize)]
struct Card {
    #[template(skip)]
    number: u64,
}

#[derive(Context, Serialize)]
#[template(like_serde)]
enum Payment {
    Card(u8, #[template(skip)] u64),
}

#[derive(Context, Serialize)]
#[serde(rename_all = "camelCase")]
struct Book {
    page_count: u32,
}

#[derive(Template)]
#[template(filters, source = "{{book.pageCount}} {{card | json}} {{payment | json}}")]
struct Page {
    book: Book,
    card: Card,
    payment: Payment,
}

fn main() {}
