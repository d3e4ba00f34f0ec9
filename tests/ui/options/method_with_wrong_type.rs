#[derive(mustache_runtime::Context)]
#[template(methods(total -> u8))]
struct Cart;

impl Cart {
    fn total(&self) -> f64 {
        0.0
    }
}

fn main() {}
