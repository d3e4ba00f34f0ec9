use mustache_runtime::mustache;

fn main() {
    let _ = mustache!(template(source = "{{#clean}}a{{/clean}}", strict = false), clean = |_: u8| "");
}
