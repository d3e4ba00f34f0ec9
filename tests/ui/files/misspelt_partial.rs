use mustache_runtime::Template;

#[derive(Template)]
#[template(source = "{{>parts/crad}}", dir = "$TEMPLATES")]
struct Page;

fn main() {
    let _ = Page::render;
}
