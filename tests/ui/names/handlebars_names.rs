use mustache_runtime::mustache;

fn main() {
    let _ = mustache!("{{#on}}{{else}}{{/on}}\n{{../on}}\n{{@index}}", on = true);
}
