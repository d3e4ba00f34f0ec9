use mustache_runtime::Template;

#[derive(Template)]
#[template(source = "{{titel}}\n{{/x}}\n{{tags}}\n{{>gone}}\n{{#tags}}")]
struct Page {
    title: String,
    tags: Vec<u8>,
}

fn main() {
    let _ = Page::render;
}
