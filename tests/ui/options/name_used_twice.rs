use mustache_runtime::Template;

#[derive(Template)]
#[template(source = "{{id}}")]
struct Page {
    id: u8,
    #[template(rename = "id")] other: u8,
}

fn main() {
    let _ = Page::render;
}
