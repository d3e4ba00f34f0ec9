#[derive(mustache_runtime::Template)]
#[template(source = "{{took}}")]
struct Page {
    took: std::time::Duration,
}

fn main() {}
