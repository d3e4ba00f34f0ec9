use mustache_runtime::mustache;

fn main() {
    let _ = mustache!("Hello {{name, and welcome", name = 1);
}
