use mustache_runtime::mustache;

fn main() {
    let _ = mustache!(template(source = "{{<base}}\n{{name}}\n{{/base}}", partials(base = "")), name = 1);
}
