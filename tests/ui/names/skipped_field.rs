use mustache_runtime::Template;

#[derive(Template)]
#[template(source = "{{secret}}")]
struct Page {
    #[template(skip)] secret: String,
}

fn main() {
    let _ = Page::render;
}
