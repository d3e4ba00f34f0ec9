#![deny(deprecated)]

fn main() {
    mustache_runtime::mustache!(template(source = "{{~a}} {{- b -}}", strict = false));
}
