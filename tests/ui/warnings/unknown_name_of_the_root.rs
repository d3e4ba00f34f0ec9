#![deny(deprecated)]

fn main() {
    mustache_runtime::mustache!("{{#data}}{{@root.nmae}}{{/data}}", data = serde_json::json!({}), name = 2);
}
