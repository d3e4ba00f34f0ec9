#[derive(mustache_runtime::Context)]
#[template(path = "page.mustache")]
struct Page;

fn main() {}
