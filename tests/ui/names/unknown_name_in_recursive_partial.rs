use mustache_runtime::Template;

#[derive(Template)]
#[template(source = "{{>node}}", partials(node = "{{lable}}{{#children}}{{>node}}{{/children}}"))]
struct Page {
    label: u8,
    children: Vec<Page>,
}

fn main() {
    let _ = Page::render;
}
