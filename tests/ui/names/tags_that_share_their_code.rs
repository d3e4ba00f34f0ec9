use mustache_runtime::Template;

fn translate(key: &str, _: &std::time::Duration) -> String {
    key.into()
}

#[derive(Template)]
#[template(source = "{{\"Save\" | translate language}}\n{{\"Back\" | translate language}}", filters(translate))]
struct Page {
    language: u8,
}

fn main() {}
