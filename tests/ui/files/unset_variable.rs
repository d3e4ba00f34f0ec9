use mustache_runtime::Template;

#[derive(Template)]
#[template(path = "page.mustache", dir = "$NOT_SET/views")]
struct Page;

fn main() {
    let _ = Page::render;
}
