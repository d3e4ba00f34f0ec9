use mustache_runtime::Template;

#[derive(Template)]
#[template(path = "page.mustache")]
struct Page;

fn main() {
    let _ = Page::render;
}
