#[derive(mustache_runtime::Template)]
#[template(source = "{{price | eq pirce}}\n{{price | money 2}}\n{{tags | upper}}", filters(money))]
struct Page {
    price: f64,
    tags: Vec<u8>,
}

#[derive(mustache_runtime::Template)]
#[template(source = "{{price | fixed 2}}")]
struct WithoutTheOption {
    price: f64,
}

fn money(amount: f64) -> String {
    format!("{amount:.2}")
}

fn main() {}
