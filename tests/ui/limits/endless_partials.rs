use mustache_runtime::mustache;

fn main() {
    let _ = mustache!(template(source = "{{>a}}", partials(a = "{{>b}}", b = "x{{>a}}")));
}
