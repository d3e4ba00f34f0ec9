use mustache_runtime::Template;

#[derive(Template)]
#[template(path = "a", source = "b")]
struct Page;

fn main() {
    let _ = Page::render;
}
