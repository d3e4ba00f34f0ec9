use mustache_runtime::mustache;

fn main() {
    let _ = mustache!("{{{#on}}1{{/on}}}", on = true);
}
