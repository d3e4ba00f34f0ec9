use mustache_runtime::mustache;

fn main() {
    let _ = mustache!("{{#items}}\n{{/item}}", items = [1]);
}
