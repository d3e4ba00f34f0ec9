use mustache_runtime::Template;

#[derive(Template)]
#[template(path = "latin1.mustache", dir = "$TEMPLATES")]
struct Page;

fn main() {
    let _ = Page::render;
}
