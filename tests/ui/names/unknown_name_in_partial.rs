use mustache_runtime::Template;

#[derive(Template)]
#[template(path = "page.mustache", dir = "$TEMPLATES")]
struct Page {
    title: String,
}

fn main() {
    let _ = Page::render;
}
