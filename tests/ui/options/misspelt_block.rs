use mustache_runtime::Template;

#[derive(Template)]
#[template(source = "{{$rows}}{{/rows}}", block = "row")]
struct Page;

fn main() {
    let _ = Page::render;
}
