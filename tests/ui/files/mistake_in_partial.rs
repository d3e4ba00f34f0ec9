use mustache_runtime::Template;

#[derive(Template)]
#[template(source = "{{>parts/unclosed}}", dir = "$TEMPLATES")]
struct Page {
    items: bool,
}

fn main() {
    let _ = Page::render;
}
