use mustache_runtime::mustache;

fn main() {
    let _ = mustache!("{{=<%%>=}}");
}
