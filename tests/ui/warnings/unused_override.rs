#![deny(deprecated)]

#[derive(mustache_runtime::Template)]
#[template(source = "{{<base}}{{$bdoy}}{{/bdoy}}{{/base}}", partials(base = "{{$body}}{{/body}}"))]
struct Page;

fn main() {}
