use mustache_runtime::Template;

#[derive(Template)]
#[template(sorce = "", stirct = false, escape = "htlm", rename_all = "camelcase")]
struct Page {
    #[template(skipp)] id: u8,
}

fn main() {
    let _ = Page::render;
}
