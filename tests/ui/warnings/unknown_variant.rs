#![deny(deprecated)]

#[derive(mustache_runtime::Context)]
enum Door {
    Open,
}

fn main() {
    mustache_runtime::mustache!(template(source = r#"{{a | eq "Open"}}{{a | eq "open"}}{{b | eq "x"}}"#, filters), a = Some(Door::Open), b = "");
}
