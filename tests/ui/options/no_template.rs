use mustache_runtime::Template;

#[derive(Template)]
#[template(strict = false)]
struct Page;

fn main() {
    let _ = Page::render;
}
