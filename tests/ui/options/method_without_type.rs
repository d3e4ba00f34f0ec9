use mustache_runtime::Template;

#[derive(Template)]
#[template(source = "{{total}}", methods(total))]
struct Page;

fn main() {
    let _ = Page::render;
}
