use mustache_runtime::Template;

#[derive(Template)]
#[template(source = "", delimiters = "<%%>")]
struct Page;

fn main() {
    let _ = Page::render;
}
