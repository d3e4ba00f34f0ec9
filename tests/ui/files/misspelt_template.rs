use mustache_runtime::Template;

#[derive(Template)]
#[template(path = "pgae.mustache", dir = "$TEMPLATES")]
struct Page;

fn main() {
    let _ = Page::render;
}
