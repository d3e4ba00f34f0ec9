use mustache_runtime::mustache;

fn main() {
    let _ = mustache!("{{#a}}\n{{#b}}\n{{/a}}\n{{/b}}", a = true, b = true);
}
