use mustache_runtime::mustache;

fn main() {
    let _ = mustache!("{{a}}", 1, a = 2);
}
